// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>

#include "drivers.h"

static struct platform_driver *const hd_drivers[] = {
	&sim_hd44780_gpio_driver,
#if IS_ENABLED(CONFIG_I2C)
	&sim_hd44780_backpack_driver,
#endif
#if IS_ENABLED(CONFIG_PWM)
	&sim_hd44780_pwm_driver,
#endif
};

static int __init hd_init(void)
{
	return platform_register_drivers(hd_drivers, ARRAY_SIZE(hd_drivers));
}
module_init(hd_init);

static void __exit hd_exit(void)
{
	platform_unregister_drivers(hd_drivers, ARRAY_SIZE(hd_drivers));
}
module_exit(hd_exit);

MODULE_DESCRIPTION("Simulated HD44780 displays, an I2C backpack and a PWM output");
MODULE_LICENSE("GPL");
