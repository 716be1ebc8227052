// SPDX-License-Identifier: GPL-2.0
/*
 * A panic stops the clock, so it must cut the power too. regulator_disable()
 * takes mutexes, so the fixed regulator's GPIO is set directly.
 */

#include <dt-bindings/gpio/gpio.h>
#include <linux/gpio/consumer.h>
#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/panic_notifier.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "panic.h"

struct lcdot24_panic {
	struct notifier_block notifier;
	struct gpio_desc *enable;
};

static int lcdot24_panic_notify(struct notifier_block *notifier, unsigned long event, void *message)
{
	gpiod_set_value(container_of(notifier, struct lcdot24_panic, notifier)->enable, 0);
	return NOTIFY_DONE;
}

static void lcdot24_panic_unregister(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

static bool lcdot24_panic_node_uses(struct device_node *node, struct device_node *supply)
{
	struct property *property;

	for_each_property_of_node(node, property) {
		const char *suffix = strrchr(property->name, '-');
		u32 handle;

		if (suffix && !strcmp(suffix, "-supply") &&
		    !of_property_read_u32(node, property->name, &handle) &&
		    handle == supply->phandle)
			return true;
	}
	return false;
}

/* Another consumer may be the disk that takes the crash dump, or the one to reboot from. */
static bool lcdot24_panic_feeds_others(struct device_node *supply)
{
	struct device_node *node = NULL;

	while ((node = of_find_all_nodes(node))) {
		if (of_device_is_available(node) && lcdot24_panic_node_uses(node, supply) &&
		    !of_device_is_compatible(node, "lcd-solution,lcdot-24")) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* Returns why a panic must leave @supply alone, or NULL. */
static const char *lcdot24_panic_check_supply(struct device_node *supply)
{
	struct of_phandle_args line;

	if (!of_device_is_compatible(supply, "regulator-fixed") ||
	    (of_parse_phandle_with_args(supply, "gpios", "#gpio-cells", 0, &line) &&
	     of_parse_phandle_with_args(supply, "gpio", "#gpio-cells", 0, &line)))
		return "it is not a regulator-fixed with a GPIO";

	of_node_put(line.np);
	/* Such a line is set by changing its direction, for which pinctrl takes a mutex. */
	if (line.args_count > 1 && line.args[line.args_count - 1] & GPIO_SINGLE_ENDED)
		return "its GPIO is open-drain or open-source";
	if (of_property_read_bool(supply, "regulator-always-on"))
		return "it is always on";
	if (lcdot24_panic_feeds_others(supply))
		return "it feeds other devices too";
	return NULL;
}

/*
 * This is the regulator's own descriptor, with its polarity. It takes no
 * reference and must not be put: the device link keeps the regulator bound.
 */
static struct gpio_desc *lcdot24_panic_borrow_gpio(struct device_node *supply)
{
	struct device *regulator = bus_find_device_by_of_node(&platform_bus_type, supply);
	struct gpio_desc *enable;

	if (!regulator)
		return ERR_PTR(-ENODEV);

	/* The line is free if its chip was rebound under the regulator. Do not keep it then. */
	enable = gpiod_get(regulator, NULL, GPIOD_ASIS);
	if (!IS_ERR(enable)) {
		gpiod_put(enable);
		enable = ERR_PTR(-ESTALE);
	} else if (PTR_ERR(enable) == -EBUSY) {
		enable = gpiod_get(regulator, NULL, GPIOD_ASIS | GPIOD_FLAGS_BIT_NONEXCLUSIVE);
	}
	put_device(regulator);
	return enable;
}

/* Returns why a panic cannot cut the supply of @dev, or NULL with @enable set. */
static const char *lcdot24_panic_find_switch(struct device *dev, struct gpio_desc **enable)
{
	struct device_node *supply = of_parse_phandle(dev_of_node(dev), "vcc-supply", 0);
	const char *reason = lcdot24_panic_check_supply(supply);

	if (!reason) {
		*enable = lcdot24_panic_borrow_gpio(supply);
		if (IS_ERR(*enable))
			reason = "its GPIO cannot be shared";
		else if (gpiod_cansleep(*enable))
			reason = "its GPIO can sleep";
	}
	of_node_put(supply);
	return reason;
}

/* @dev must already hold its vcc-supply, and be linked to it. */
int devm_lcdot24_panic_init(struct device *dev)
{
	struct lcdot24_panic *hook = devm_kzalloc(dev, sizeof(*hook), GFP_KERNEL);
	const char *reason;

	if (!hook)
		return -ENOMEM;

	reason = lcdot24_panic_find_switch(dev, &hook->enable);
	if (reason) {
		dev_warn(dev, "a panic will leave vcc-supply on: %s\n", reason);
		return 0;
	}

	hook->notifier.notifier_call = lcdot24_panic_notify;
	/*
	 * Late, so that a GPIO driver that has crashed keeps no other notifier from
	 * running; but before the class's message, which takes tens of milliseconds.
	 */
	hook->notifier.priority = INT_MIN + 1;
	atomic_notifier_chain_register(&panic_notifier_list, &hook->notifier);
	return devm_add_action_or_reset(dev, lcdot24_panic_unregister, &hook->notifier);
}
