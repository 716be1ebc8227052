// SPDX-License-Identifier: GPL-2.0
/* Simulated LCDOT-24 displays, on GPIO lines or behind an SPI controller. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "rig.h"

static struct platform_driver *const lcdot24_drivers[] = {
	&lcdot24_pins_driver,
	&lcdot24_spi_driver,
};

static int __init lcdot24_sim_init(void)
{
	return platform_register_drivers(lcdot24_drivers, ARRAY_SIZE(lcdot24_drivers));
}
module_init(lcdot24_sim_init);

static void __exit lcdot24_sim_exit(void)
{
	platform_unregister_drivers(lcdot24_drivers, ARRAY_SIZE(lcdot24_drivers));
}
module_exit(lcdot24_sim_exit);

MODULE_DESCRIPTION("Simulated LCDOT-24 displays");
MODULE_LICENSE("GPL");
