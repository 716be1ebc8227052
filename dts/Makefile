# SPDX-License-Identifier: GPL-2.0

OUTPUT ?= .
OVERLAYS := $(patsubst %-overlay.dts,$(OUTPUT)/%.dtbo,$(wildcard *-overlay.dts))
# These checks do not know Raspberry Pi's conventions: a unit address with no reg
# lets an overlay load twice, spidev is disabled at the display's address, and a
# parameter may be called label.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-unique_unit_address -Wno-label_is_string

.PHONY: all clean

all: $(OVERLAYS)

$(OUTPUT)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(@D)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

clean:
	rm -f $(OVERLAYS)
