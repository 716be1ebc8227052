// SPDX-License-Identifier: GPL-2.0
/*
 * The time of each byte of an I2C transfer, and damage on request. A transfer's length and outcome
 * are settled when it begins. Its bytes reach the model later, stamped with their true times, so
 * no byte needs a timer.
 */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "i2c-bus.h"
#include "switch.h"

#define HD_I2C_BYTE_CLOCKS	9
#define HD_I2C_START_CLOCKS	1
#define HD_I2C_STOP_CLOCKS	1
#define HD_I2C_ADDRESS_CLOCKS	(HD_I2C_START_CLOCKS + HD_I2C_BYTE_CLOCKS)

static u64 hd_i2c_clocks_ns(const struct hd_i2c_transfer *transfer, unsigned int clocks)
{
	return div_u64((u64)clocks * NSEC_PER_SEC, transfer->hz);
}

/* Whether the expander answers the transfer that begins now. */
static bool hd_i2c_answers(struct hd_i2c_bus *bus)
{
	bool good = bus->good_transfers || !bus->bad_transfers;

	sim_count_down(good ? &bus->good_transfers : &bus->bad_transfers);
	return good && !bus->absent;
}

/* Add a message to the transfer, and return the clocks that it takes. */
static unsigned int hd_i2c_plan(struct hd_i2c_bus *bus, const struct i2c_msg *message, bool answers)
{
	struct hd_i2c_transfer *transfer = &bus->transfer;
	unsigned int taken = message->len, refused = 0;

	if (!answers || message->addr != bus->expander.chip->address) {
		transfer->error = -ENXIO;
		return HD_I2C_ADDRESS_CLOCKS;
	}
	if (bus->cut_pending && transfer->bytes_left + taken > bus->cut_after_bytes) {
		bus->cut_pending = false;
		transfer->error = -EREMOTEIO;
		taken = bus->cut_after_bytes - transfer->bytes_left;
		refused = 1;
	}
	transfer->bytes_left += taken;
	return HD_I2C_ADDRESS_CLOCKS + (taken + refused) * HD_I2C_BYTE_CLOCKS;
}

u64 sim_hd44780_i2c_begin(struct hd_i2c_bus *bus, struct i2c_msg *messages, int count, u64 now)
{
	struct hd_i2c_transfer *transfer = &bus->transfer;
	unsigned int clocks = HD_I2C_STOP_CLOCKS;
	bool answers = hd_i2c_answers(bus);
	int i;

	*transfer = (struct hd_i2c_transfer){
		.start_ns = now,
		.hz = bus->hz,
		.message = messages,
		.clocks = HD_I2C_ADDRESS_CLOCKS,
	};
	for (i = 0; i < count && !transfer->error; i++)
		clocks += hd_i2c_plan(bus, &messages[i], answers);
	transfer->duration_ns = hd_i2c_clocks_ns(transfer, clocks);
	return transfer->duration_ns;
}
EXPORT_SYMBOL_GPL(sim_hd44780_i2c_begin);

/* Returns false if the next data byte is not due yet. */
static bool hd_i2c_next_byte(struct hd_i2c_bus *bus, u64 now)
{
	struct hd_i2c_transfer *transfer = &bus->transfer;
	unsigned int clocks;
	bool reading;
	u8 *byte;
	u64 due;

	while (transfer->offset == transfer->message->len) {
		transfer->message++;
		transfer->offset = 0;
		transfer->clocks += HD_I2C_ADDRESS_CLOCKS;
	}

	/* Pins change at the acknowledge after a byte, and are sampled at the one before it. */
	reading = transfer->message->flags & I2C_M_RD;
	clocks = transfer->clocks + (reading ? 0 : HD_I2C_BYTE_CLOCKS);
	due = transfer->start_ns + hd_i2c_clocks_ns(transfer, clocks);
	if (due > now)
		return false;

	byte = &transfer->message->buf[transfer->offset];
	if (reading)
		*byte = sim_hd44780_expander_read(&bus->expander, due);
	else
		sim_hd44780_expander_write(&bus->expander, *byte, !transfer->offset, due);
	transfer->offset++;
	transfer->clocks += HD_I2C_BYTE_CLOCKS;
	return true;
}

void sim_hd44780_i2c_advance(struct hd_i2c_bus *bus, u64 now)
{
	while (bus->transfer.bytes_left && hd_i2c_next_byte(bus, now)) {
		bus->transfer.bytes_left--;
		bus->bytes++;
	}
}
EXPORT_SYMBOL_GPL(sim_hd44780_i2c_advance);

int sim_hd44780_i2c_end(struct hd_i2c_bus *bus)
{
	const struct hd_i2c_transfer *transfer = &bus->transfer;

	sim_hd44780_i2c_advance(bus, transfer->start_ns + transfer->duration_ns);
	bus->transfers++;
	bus->longest_ns = max(bus->longest_ns, transfer->duration_ns);
	return transfer->error;
}
EXPORT_SYMBOL_GPL(sim_hd44780_i2c_end);

/* The expander takes no more of the transfer that is under way, if there is one. */
static void hd_i2c_abort(struct hd_i2c_transfer *transfer)
{
	if (transfer->bytes_left)
		transfer->error = -EREMOTEIO;
	transfer->bytes_left = 0;
}

static void hd_i2c_set_present(struct hd_i2c_bus *bus, bool present, u64 now)
{
	if (!present)
		hd_i2c_abort(&bus->transfer);
	else if (bus->absent)
		sim_hd44780_expander_power_on(&bus->expander, now);
	bus->absent = !present;
}

int sim_hd44780_i2c_control(struct hd_i2c_bus *bus, const char *line, u64 now)
{
	unsigned int number, good;
	char extra;

	if (!strcmp(line, "expander-reset")) {
		if (bus->expander.chip->reset_ends_transfer)
			hd_i2c_abort(&bus->transfer);
		sim_hd44780_expander_reset(&bus->expander, now);
	} else if (sim_is_command(line, "present ", &number) && number <= 1) {
		hd_i2c_set_present(bus, number, now);
	} else if (sim_is_command(line, "i2c-cut ", &number)) {
		bus->cut_pending = true;
		bus->cut_after_bytes = number;
	} else if (sim_is_command(line, "i2c-fail ", &number)) {
		bus->good_transfers = 0;
		bus->bad_transfers = number;
	} else if (sscanf(line, "i2c-fail-after %u %u%c", &good, &number, &extra) == 2) {
		bus->good_transfers = good;
		bus->bad_transfers = number;
	} else if (sim_is_command(line, SIM_SWITCH_PREFIX "bus-hz ", &number) &&
		   sim_hd44780_i2c_valid_hz(number)) {
		bus->hz = number;
	} else {
		return -EINVAL;
	}
	return 0;
}
EXPORT_SYMBOL_GPL(sim_hd44780_i2c_control);
