/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_HD44780_BUS_H
#define _CHARLCD_HD44780_BUS_H

#include <linux/bits.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/types.h>

#define HD44780_MAX_CHIPS	2

/**
 * struct hd44780_bus - the pins of one or two controllers
 * @dev: for messages
 * @pins: the data lines from the lowest, then each chip's enable
 * @rs: register select
 * @rw: NULL where it is grounded
 * @width: 4 or 8
 * @chips: how many enable lines there are
 * @sleeps: the pins are behind a slow bus, so every call counts
 * @use_busy_flag: ask a chip whether it is ready, rather than wait its time
 * @busy_flag_stuck: it did not clear, and is not read again before hd44780_bus_restore()
 * @pulse_ns: how long enable is high, and at least how long it is low
 * @rs_level: what @rs was set to last; negative if that is not known
 * @ready: when each chip will have finished, by the clock
 * @error: the first since hd44780_bus_result()
 */
struct hd44780_bus {
	struct device *dev;
	struct gpio_desc *pins[8 + HD44780_MAX_CHIPS];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	unsigned int width;
	unsigned int chips;
	bool sleeps;
	bool use_busy_flag;
	bool busy_flag_stuck;
	u32 pulse_ns;
	int rs_level;
	ktime_t ready[HD44780_MAX_CHIPS];
	int error;
};

static inline unsigned long hd44780_bus_all_chips(const struct hd44780_bus *bus)
{
	return BIT(bus->chips) - 1;
}

int hd44780_get_gpios(struct device *dev, const char *name, struct gpio_desc **pins,
		      unsigned int count, enum gpiod_flags flags);
int hd44780_bus_init(struct hd44780_bus *bus, struct device *dev, u32 pulse_ns);
void hd44780_bus_restore(struct hd44780_bus *bus);
void hd44780_bus_write(struct hd44780_bus *bus, unsigned long chips, bool is_data, u8 byte,
		       unsigned int busy_us);
void hd44780_bus_write_blind(struct hd44780_bus *bus, u8 byte, unsigned int busy_us);
int hd44780_bus_result(struct hd44780_bus *bus);

#endif
