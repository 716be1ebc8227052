/* SPDX-License-Identifier: GPL-2.0 */
/* A host that works the model's pins, on a clock of its own. */
#ifndef _SIM_HD44780_TEST_HOST_H
#define _SIM_HD44780_TEST_HOST_H

#include <kunit/test.h>

#include "../model.h"
#include "sim.h"

#define HOST_POWER_UP_NS	40000000
#define HOST_SHORT_NS		40000
#define HOST_LONG_NS		1640000

struct host {
	struct hd_model model;
	u64 now;
	u16 enable;
	char row[HD_LINE_CELLS + 1];
};

/* A suite's init and exit. The first leaves a struct host in priv; the second allows no fault. */
int host_init(struct kunit *test);
void host_exit(struct kunit *test);

/* Zeros in @config stand for a Daystar on eight wires. */
void host_power_on(struct host *host, struct hd_config config);
/* Power on, wait, run section 3.2 and leave the display on. */
void host_start(struct host *host, struct hd_config config);

/* After @ns, set all pins. The data lines are released while RW is high. */
void host_set(struct host *host, u64 ns, u16 pins);
/* One legal pulse, with no wait after it; returns what the data lines held. */
u8 host_pulse(struct host *host, u16 pins);
/* A byte, in as many pulses as the wiring needs, with no wait after it. */
u8 host_transfer(struct host *host, u16 pins);

/* These wait for the controller afterwards. */
void host_nibbles(struct host *host, const char *nibbles);
void host_command(struct host *host, u8 code);
void host_print(struct host *host, const char *text);
u8 host_read_data(struct host *host);

/* Without the blanks at its end. */
const char *host_row(struct host *host, unsigned int row);

void set_switch(struct kunit *test, const char *line);

void expect_row(struct kunit *test, unsigned int row, const char *text);
void expect_cursor(struct kunit *test, int row, int column);
/* The log holds one fault, of this kind; it is then emptied. */
void expect_fault(struct kunit *test, const char *kind);
void expect_no_fault(struct kunit *test);

#endif
