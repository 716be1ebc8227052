// SPDX-License-Identifier: GPL-2.0
/* Displays on the lines of a GPIO chip. */

#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "rig.h"
#include "sim-compat.h"

#define LCDOT24_LINE_SCK	0
#define LCDOT24_LINE_DATA	1
#define LCDOT24_LINE_VCC	(LCDOT24_LINE_DATA + LCDOT24_MAX_DISPLAYS)
#define LCDOT24_LINES		(LCDOT24_LINE_VCC + LCDOT24_MAX_DISPLAYS)

struct lcdot24_pins {
	struct gpio_chip chip;
	u32 set_delay_ns;
	struct lcdot24_rig rig;
};

static struct lcdot24_pins *lcdot24_to_pins(struct gpio_chip *chip)
{
	return container_of(chip, struct lcdot24_pins, chip);
}

static noinline void lcdot24_pins_delay(const struct lcdot24_pins *pins)
{
	u64 until = ktime_get_ns() + pins->set_delay_ns;

	while (ktime_get_ns() < until)
		cpu_relax();
}

static noinline void lcdot24_pins_busy_clock(struct lcdot24_rig *rig, bool level, u64 now)
{
	unsigned long flags;

	spin_lock_irqsave(&rig->lock, flags);
	lcdot24_bus_clock(&rig->bus, level, now);
	spin_unlock_irqrestore(&rig->lock, flags);
}

static __always_inline void lcdot24_pins_clock(struct lcdot24_rig *rig, bool level, u64 now)
{
	if (!lcdot24_bus_try_idle_clock(&rig->bus, level, now))
		lcdot24_pins_busy_clock(rig, level, now);
}

/* Lines that are set together change at one instant, which breaks set-up or hold. */
static noinline void lcdot24_pins_drive(struct lcdot24_rig *rig, unsigned long mask,
					unsigned long levels)
{
	unsigned long data = levels >> LCDOT24_LINE_DATA, vcc = levels >> LCDOT24_LINE_VCC;
	unsigned long changed, flags;
	u64 now = 0;

	changed = (data ^ READ_ONCE(rig->bus.data)) & mask >> LCDOT24_LINE_DATA &
		  (BIT(rig->bus.count) - 1);
	if (changed || mask & BIT(LCDOT24_LINE_SCK))
		now = ktime_get_mono_fast_ns();
	if (changed) {
		spin_lock_irqsave(&rig->lock, flags);
		for (; changed; changed &= changed - 1)
			lcdot24_bus_data(&rig->bus, __ffs(changed), data & BIT(__ffs(changed)),
					 now);
		spin_unlock_irqrestore(&rig->lock, flags);
	}
	if (mask & BIT(LCDOT24_LINE_SCK))
		lcdot24_pins_clock(rig, levels & BIT(LCDOT24_LINE_SCK), now);
	for (changed = mask >> LCDOT24_LINE_VCC; changed; changed &= changed - 1)
		lcdot24_rig_switch(rig, __ffs(changed), vcc & BIT(__ffs(changed)));
}

static SIM_GPIO_SET_TYPE lcdot24_pins_set(struct gpio_chip *chip, unsigned int line, int level)
{
	struct lcdot24_pins *pins = lcdot24_to_pins(chip);

	might_sleep_if(chip->can_sleep);
	if (unlikely(pins->set_delay_ns))
		lcdot24_pins_delay(pins);
	if (line == LCDOT24_LINE_SCK)
		lcdot24_pins_clock(&pins->rig, level, ktime_get_mono_fast_ns());
	else
		lcdot24_pins_drive(&pins->rig, BIT(line), level ? BIT(line) : 0);
	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_TYPE lcdot24_pins_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						   unsigned long *levels)
{
	struct lcdot24_pins *pins = lcdot24_to_pins(chip);

	might_sleep_if(chip->can_sleep);
	if (unlikely(pins->set_delay_ns))
		lcdot24_pins_delay(pins);
	lcdot24_pins_drive(&pins->rig, *mask & (BIT(LCDOT24_LINES) - 1), *levels);
	return SIM_GPIO_SET_DONE;
}

static int lcdot24_pins_get(struct gpio_chip *chip, unsigned int line)
{
	const struct lcdot24_rig *rig = &lcdot24_to_pins(chip)->rig;

	if (line >= LCDOT24_LINE_VCC)
		return test_bit(line - LCDOT24_LINE_VCC, &rig->switches);
	if (line >= LCDOT24_LINE_DATA)
		return test_bit(line - LCDOT24_LINE_DATA, &rig->bus.data);
	return rig->bus.clock;
}

static int lcdot24_pins_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int lcdot24_pins_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	lcdot24_pins_set(chip, line, level);
	return 0;
}

static int lcdot24_pins_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdot24_pins *pins;
	int error;

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;
	error = devm_lcdot24_rig_init(dev, &pins->rig, LCDOT24_MAX_DISPLAYS);
	if (error)
		return error;

	device_property_read_u32(dev, "set-delay-ns", &pins->set_delay_ns);
	pins->chip.label = dev_name(dev);
	pins->chip.parent = dev;
	pins->chip.owner = THIS_MODULE;
	pins->chip.base = -1;
	pins->chip.ngpio = LCDOT24_LINES;
	pins->chip.can_sleep = device_property_read_bool(dev, "can-sleep");
	pins->chip.get = lcdot24_pins_get;
	pins->chip.set = lcdot24_pins_set;
	pins->chip.set_multiple = lcdot24_pins_set_multiple;
	pins->chip.get_direction = lcdot24_pins_get_direction;
	pins->chip.direction_output = lcdot24_pins_direction_output;
	return devm_gpiochip_add_data(dev, &pins->chip, pins);
}

static const struct of_device_id lcdot24_pins_matches[] = {
	{ .compatible = "charlcd-sim,lcdot24-pins" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdot24_pins_matches);

struct platform_driver lcdot24_pins_driver = {
	.probe = lcdot24_pins_probe,
	.driver = {
		.name = "charlcd-sim-lcdot24-pins",
		.of_match_table = lcdot24_pins_matches,
	},
};
