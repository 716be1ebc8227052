// SPDX-License-Identifier: GPL-2.0
/* A host that works the model's pins, on a clock of its own. */

#include <linux/module.h>

#include "host.h"

#define HOST_STEP_NS		500

int host_init(struct kunit *test)
{
	sim_fault_clear();
	test->priv = kunit_kzalloc(test, sizeof(struct host), GFP_KERNEL);
	return test->priv ? 0 : -ENOMEM;
}

void host_exit(struct kunit *test)
{
	expect_no_fault(test);
}

void host_power_on(struct host *host, struct hd_config config)
{
	config.name = "kunit";
	config.columns = config.columns ?: 20;
	config.rows = config.rows ?: 4;
	config.bus_width = config.bus_width ?: 8;
	config.instruction_ns = config.instruction_ns ?: HD_INSTRUCTION_NS;
	config.clear_ns = config.clear_ns ?: HD_CLEAR_NS;
	host->enable = HD_E;
	sim_hd44780_init(&host->model, &config, 0, HD_DATA, host->now);
}

void host_start(struct host *host, struct hd_config config)
{
	host_power_on(host, config);
	host->now += HOST_POWER_UP_NS;
	host->enable = HD_E | HD_E2;
	host_nibbles(host, config.bus_width == 4 ? "\3\3\2" : "\3\3");
	host_command(host, config.bus_width == 4 ? 0x28 : 0x38);
	host_command(host, 0x01);
	host_command(host, 0x06);
	host_command(host, 0x0c);
	host->enable = HD_E;
}

void host_set(struct host *host, u64 ns, u16 pins)
{
	host->now += ns;
	if (pins & HD_RW)
		sim_hd44780_set_pins(&host->model, pins | HD_DATA, 0, host->now);
	else
		sim_hd44780_set_pins(&host->model, pins, HD_DATA, host->now);
}

u8 host_pulse(struct host *host, u16 pins)
{
	u8 levels;

	host_set(host, HOST_STEP_NS, pins);
	host_set(host, HOST_STEP_NS, pins | host->enable);
	levels = sim_hd44780_sample(&host->model, host->now + HOST_STEP_NS);
	host_set(host, HOST_STEP_NS, pins);
	return levels;
}

u8 host_transfer(struct host *host, u16 pins)
{
	u8 first = host_pulse(host, pins);

	if (host->model.config.bus_width == 8)
		return first;
	return (first & 0xf0) | host_pulse(host, (pins & HD_SELECT) | (u8)(pins << 4)) >> 4;
}

void host_nibbles(struct host *host, const char *nibbles)
{
	for (; *nibbles; nibbles++) {
		host_pulse(host, *nibbles << 4);
		host->now += host->model.config.clear_ns;
	}
}

void host_command(struct host *host, u8 code)
{
	host_transfer(host, code);
	host->now += code < 4 ? host->model.config.clear_ns : host->model.config.instruction_ns;
}

void host_print(struct host *host, const char *text)
{
	for (; *text; text++) {
		host_transfer(host, HD_RS | (u8)*text);
		host->now += host->model.config.instruction_ns;
	}
}

u8 host_read_data(struct host *host)
{
	u8 value = host_transfer(host, HD_RS | HD_RW);

	host->now += host->model.config.instruction_ns;
	return value;
}

const char *host_row(struct host *host, unsigned int row)
{
	unsigned int column, length = 0;

	for (column = 0; column < host->model.config.columns; column++) {
		host->row[column] = sim_hd44780_code_at(&host->model, row, column);
		if (host->row[column] != ' ')
			length = column + 1;
	}
	host->row[length] = '\0';
	return host->row;
}

void set_switch(struct kunit *test, const char *line)
{
	struct host *host = test->priv;

	KUNIT_EXPECT_EQ_MSG(test, sim_hd44780_switch(&host->model, line), 0, "%s", line);
}

void expect_row(struct kunit *test, unsigned int row, const char *text)
{
	KUNIT_EXPECT_STREQ_MSG(test, host_row(test->priv, row), text, "row %u", row);
}

void expect_cursor(struct kunit *test, int row, int column)
{
	struct host *host = test->priv;
	int found_row, found_column;

	sim_hd44780_find_cursor(&host->model, &found_row, &found_column);
	KUNIT_EXPECT_EQ(test, found_row, row);
	KUNIT_EXPECT_EQ(test, found_column, column);
}

void expect_fault(struct kunit *test, const char *kind)
{
	KUNIT_EXPECT_EQ_MSG(test, sim_fault_count(kind), 1, "%s", kind);
	KUNIT_EXPECT_EQ_MSG(test, sim_fault_count(NULL), 1, "%s alone", kind);
	sim_fault_clear();
}

void expect_no_fault(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, sim_fault_count(NULL), 0);
	sim_fault_clear();
}

MODULE_DESCRIPTION("Tests of the simulated HD44780");
MODULE_LICENSE("GPL");
