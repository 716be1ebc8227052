# SPDX-License-Identifier: GPL-2.0
# How a guest program is built from one file and the helpers in this folder.

LIB := $(dir $(lastword $(MAKEFILE_LIST)))
TOP := $(LIB)../../../..
HEADERS := $(wildcard $(LIB)*.h $(TOP)/include/uapi/linux/*.h)
HELPERS := $(patsubst $(LIB)%.c,$(OUTPUT)/lib-%.o,$(wildcard $(LIB)*.c))
CFLAGS := -O1 -Wall -Werror -D_GNU_SOURCE -I$(LIB) -I$(TOP)/include/uapi \
	  -isystem $(KERNEL_SOURCE)/tools/testing/selftests

.SECONDARY:

$(OUTPUT)/lib-%.o: $(LIB)%.c $(HEADERS)
	$(CROSS_COMPILE)gcc $(CFLAGS) -c -o $@ $<

$(OUTPUT)/%: %.c $(HELPERS) $(HEADERS)
	$(CROSS_COMPILE)gcc $(CFLAGS) -static -s -o $@ $< $(HELPERS)
