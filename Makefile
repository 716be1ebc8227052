# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
VM := tools/testing/vm
# Debian's own, which sees the Python packages that the test bed installs.
PYTHON := /usr/bin/python3 -B

.PHONY: modules modules_install clean demo test bench fuzz test-kernels test-stress coverage
.PHONY: install uninstall deb test-install

modules modules_install clean:
	$(MAKE) -C $(KDIR) M=$(CURDIR) $@

install uninstall:
	@packaging/install.sh $@ '$(PREFIX)' '$(DESTDIR)'

deb:
	@packaging/build-deb.sh

demo:
	@$(VM)/packages.sh demo
	@$(PYTHON) $(VM)/demo.py

# T=PATTERN runs only the programs and checks that it names; see Documentation/testing.md.
test:
	@$(VM)/packages.sh test
	@$(PYTHON) $(VM)/test.py $(foreach pattern,$(T),'$(pattern)')

test-install:
	@$(VM)/packages.sh test-install
	@$(PYTHON) $(VM)/install.py $(T)

bench:
	@$(VM)/packages.sh test
	@$(PYTHON) $(VM)/bench.py $(T)

fuzz:
	@$(VM)/packages.sh test
	@$(PYTHON) $(VM)/fuzz.py $(T)

# The timing guest of `make test`, on the oldest and newest kernels.
test-kernels:
	@KERNEL=6.1 $(MAKE) --no-print-directory test T=timing/
	@KERNEL=7.3 $(MAKE) --no-print-directory test T=timing/

test-stress:
	@$(MAKE) --no-print-directory test T=stress/

coverage:
	@$(MAKE) --no-print-directory test T=debug/
	@$(PYTHON) $(VM)/coverage.py
