// SPDX-License-Identifier: GPL-2.0
/* The HD44780's parallel bus on GPIOs. Sections are those of the Daystar Nova's datasheet. */

#include <linux/bitops.h>
#include <linux/charlcd-class.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "bus.h"

/* Section 4.4 asks for 450 ns of a 1000 ns cycle, and 140 ns of set-up. */
#define HD44780_PULSE_MIN_NS	500
#define HD44780_PULSE_MAX_NS	100000
#define HD44780_SETUP_NS	200
#define HD44780_HOLD_NS		20

/* Waking takes about this long, so sleep that much less and spin the rest. */
#define HD44780_WAKE_NS		3000

#define HD44780_BUSY_POLL_US	10
#define HD44780_BUSY_LIMIT_MS	20
/* Someone who asks for the busy flag may have a slow clone, so be slow while it is stuck. */
#define HD44780_STUCK_BUSY_US	500

static void hd44780_bus_note(struct hd44780_bus *bus, int error)
{
	if (error < 0 && !bus->error)
		bus->error = error;
}

static void hd44780_bus_set(struct hd44780_bus *bus, struct gpio_desc **pins, unsigned int count,
			    unsigned long levels)
{
	hd44780_bus_note(bus, gpiod_set_array_value_cansleep(count, pins, NULL, &levels));
}

static void hd44780_bus_enable(struct hd44780_bus *bus, unsigned long chips)
{
	hd44780_bus_set(bus, &bus->pins[bus->width], bus->chips, chips);
}

/* Unlike ndelay(), which rounds up to a microsecond on 32-bit Arm. */
static void hd44780_spin_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

static void hd44780_spin(unsigned int ns)
{
	hd44780_spin_until(ktime_add_ns(ktime_get(), ns));
}

static void hd44780_wait_until(ktime_t deadline)
{
	ktime_t wake = ktime_sub_ns(deadline, HD44780_WAKE_NS);

	while (ktime_before(ktime_get(), wake)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
	hd44780_spin_until(deadline);
}

static void hd44780_bus_select(struct hd44780_bus *bus, bool is_data)
{
	if (bus->rs_level == is_data)
		return;

	hd44780_bus_set(bus, &bus->rs, 1, is_data);
	bus->rs_level = is_data;
	hd44780_spin(HD44780_SETUP_NS);
}

/* One read cycle; returns the level of DB7. */
static bool hd44780_bus_sample(struct hd44780_bus *bus, unsigned int chip)
{
	int level;

	hd44780_bus_enable(bus, BIT(chip));
	hd44780_spin(bus->pulse_ns);
	level = gpiod_get_value_cansleep(bus->pins[bus->width - 1]);
	hd44780_bus_note(bus, level);
	hd44780_bus_enable(bus, 0);
	hd44780_spin(bus->pulse_ns);
	return level > 0;
}

/* Sections 4.5 and 4.6. */
static bool hd44780_bus_is_busy(struct hd44780_bus *bus, unsigned int chip)
{
	bool busy = hd44780_bus_sample(bus, chip);

	if (bus->width == 4)
		hd44780_bus_sample(bus, chip);
	return busy;
}

static void hd44780_bus_turn(struct hd44780_bus *bus, bool reading)
{
	unsigned int i;

	for (i = 0; reading && i < bus->width; i++)
		hd44780_bus_note(bus, gpiod_direction_input(bus->pins[i]));
	hd44780_bus_set(bus, &bus->rw, 1, reading);
	for (i = 0; !reading && i < bus->width; i++)
		hd44780_bus_note(bus, gpiod_direction_output(bus->pins[i], 0));
	hd44780_spin(HD44780_SETUP_NS);
}

static ktime_t hd44780_bus_ready(const struct hd44780_bus *bus, unsigned long chips)
{
	return max(chips & BIT(0) ? bus->ready[0] : 0, chips & BIT(1) ? bus->ready[1] : 0);
}

static void hd44780_bus_poll(struct hd44780_bus *bus, unsigned long chips)
{
	ktime_t limit = ktime_add_ms(max(ktime_get(), hd44780_bus_ready(bus, chips)),
				     HD44780_BUSY_LIMIT_MS);
	unsigned int chip;

	hd44780_spin(bus->pulse_ns);
	hd44780_bus_select(bus, false);
	hd44780_bus_turn(bus, true);
	for_each_set_bit(chip, &chips, bus->chips) {
		while (!bus->busy_flag_stuck) {
			/* Judged before the read, in case this thread is kept waiting after it. */
			bool last_chance = ktime_after(ktime_get(), limit);

			if (!hd44780_bus_is_busy(bus, chip)) {
				bus->ready[chip] = 0;
				break;
			}
			bus->busy_flag_stuck = last_chance;
			usleep_range(HD44780_BUSY_POLL_US, 2 * HD44780_BUSY_POLL_US);
		}
	}
	hd44780_bus_turn(bus, false);
}

/* Latch as many @bits as the bus is wide, no sooner than @earliest. Returns when it did. */
static ktime_t hd44780_bus_strobe(struct hd44780_bus *bus, unsigned long chips, u8 bits,
				  ktime_t earliest)
{
	ktime_t latched;

	/* Data is taken as enable falls, so an expander can raise both in one transfer. */
	if (bus->sleeps) {
		hd44780_wait_until(earliest);
		hd44780_bus_set(bus, bus->pins, bus->width + bus->chips,
				chips << bus->width | bits);
	} else {
		hd44780_bus_set(bus, bus->pins, bus->width, bits);
		hd44780_wait_until(earliest);
		hd44780_bus_enable(bus, chips);
	}
	hd44780_spin(bus->pulse_ns);
	hd44780_bus_enable(bus, 0);

	latched = ktime_get();
	hd44780_spin_until(ktime_add_ns(latched, HD44780_HOLD_NS));
	return latched;
}

static void hd44780_bus_occupy(struct hd44780_bus *bus, unsigned long chips, ktime_t latched,
			       unsigned int busy_us)
{
	unsigned int chip;

	for_each_set_bit(chip, &chips, bus->chips)
		bus->ready[chip] = ktime_add_us(latched, busy_us);
}

/* Write to each chip in the mask @chips, once it is ready; it is then busy for @busy_us. */
void hd44780_bus_write(struct hd44780_bus *bus, unsigned long chips, bool is_data, u8 byte,
		       unsigned int busy_us)
{
	ktime_t time;

	if (bus->use_busy_flag && !bus->busy_flag_stuck && !bus->error)
		hd44780_bus_poll(bus, chips);
	if (bus->error)
		return;
	if (bus->busy_flag_stuck)
		busy_us = max_t(unsigned int, busy_us, HD44780_STUCK_BUSY_US);

	hd44780_bus_select(bus, is_data);
	time = hd44780_bus_ready(bus, chips);
	if (bus->width == 4) {
		time = hd44780_bus_strobe(bus, chips, byte >> 4, time);
		time = ktime_add_ns(time, bus->pulse_ns);
		byte &= 0x0f;
	}
	hd44780_bus_occupy(bus, chips, hd44780_bus_strobe(bus, chips, byte, time), busy_us);
}

/*
 * One pulse to all chips, with as much of @byte as the bus has lines for. Their
 * state is unknown, so the busy flag cannot be read and this waits @busy_us out.
 */
void hd44780_bus_write_blind(struct hd44780_bus *bus, u8 byte, unsigned int busy_us)
{
	unsigned long chips = hd44780_bus_all_chips(bus);
	ktime_t latched;

	if (bus->error)
		return;

	hd44780_bus_select(bus, false);
	latched = hd44780_bus_strobe(bus, chips, byte >> (8 - bus->width),
				     hd44780_bus_ready(bus, chips));
	hd44780_bus_occupy(bus, chips, latched, busy_us);
	hd44780_wait_until(hd44780_bus_ready(bus, chips));
}

/*
 * Set the control lines again, and give the busy flag another chance. A write to
 * an I2C expander may have failed, which before Linux 6.17 is not even reported.
 */
void hd44780_bus_restore(struct hd44780_bus *bus)
{
	hd44780_bus_enable(bus, 0);
	hd44780_spin(HD44780_SETUP_NS);
	if (bus->use_busy_flag)
		hd44780_bus_turn(bus, false);
	else if (bus->rw)
		hd44780_bus_set(bus, &bus->rw, 1, 0);
	bus->rs_level = -1;
	bus->busy_flag_stuck = false;
}

/* The first error since the last call; nothing was sent after it. */
int hd44780_bus_result(struct hd44780_bus *bus)
{
	int error = bus->error;

	bus->error = 0;
	return error;
}

/* Get the first @count lines of the property "@name-gpios", with the given @flags. */
int hd44780_get_gpios(struct device *dev, const char *name, struct gpio_desc **pins,
		      unsigned int count, enum gpiod_flags flags)
{
	char property[sizeof("backlight-gpios")];
	int listed = gpiod_count(dev, name);
	unsigned int i;

	snprintf(property, sizeof(property), "%s-gpios", name);
	for (i = 0; i < count; i++) {
		pins[i] = devm_gpiod_get_index(dev, name, i, flags);
		if (IS_ERR(pins[i]))
			return dev_err_probe(dev, PTR_ERR(pins[i]), "cannot get %s\n", property);
	}
	if (listed > (int)count)
		dev_warn(dev, "%s has %d lines, but only the first is used\n", property, listed);
	return charlcd_link_supplier(dev, property);
}

static int hd44780_bus_get(struct hd44780_bus *bus, const char *name, struct gpio_desc **pins,
			   unsigned int count)
{
	int error = hd44780_get_gpios(bus->dev, name, pins, count, GPIOD_OUT_LOW);

	while (!error && count--)
		bus->sleeps |= gpiod_cansleep(pins[count]);
	return error;
}

static int hd44780_bus_read_properties(struct hd44780_bus *bus)
{
	struct device *dev = bus->dev;
	int width = gpiod_count(dev, "data"), chips = gpiod_count(dev, "enable");

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > HD44780_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");
	bus->width = width;
	bus->chips = chips;

	bus->use_busy_flag = device_property_read_bool(dev, "hit,use-busy-flag");
	if (bus->use_busy_flag && gpiod_count(dev, "rw") < 1)
		return dev_err_probe(dev, -EINVAL, "hit,use-busy-flag needs rw-gpios\n");

	return charlcd_read_number(dev, "hit,enable-pulse-ns", &bus->pulse_ns, HD44780_PULSE_MIN_NS,
				   HD44780_PULSE_MAX_NS);
}

/* @pulse_ns is the default for hit,enable-pulse-ns. */
int hd44780_bus_init(struct hd44780_bus *bus, struct device *dev, u32 pulse_ns)
{
	int error;

	bus->dev = dev;
	bus->pulse_ns = pulse_ns;
	error = hd44780_bus_read_properties(bus);
	if (error)
		return error;

	/* An expander starts with all pins high: enable must fall while that is still a read. */
	error = hd44780_bus_get(bus, "enable", &bus->pins[bus->width], bus->chips);
	if (error)
		return error;

	error = hd44780_bus_get(bus, "rw", &bus->rw, gpiod_count(dev, "rw") > 0);
	if (error)
		return error;

	error = hd44780_bus_get(bus, "rs", &bus->rs, 1);
	if (error)
		return error;

	return hd44780_bus_get(bus, "data", bus->pins, bus->width);
}
