/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel differences that only the simulator meets. It includes none of the drivers' headers. */
#ifndef _CHARLCD_SIM_COMPAT_H
#define _CHARLCD_SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

/* What a gpio_chip's set() and set_multiple() return. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define SIM_GPIO_SET_TYPE	int
#define SIM_GPIO_SET_DONE	0
#else
#define SIM_GPIO_SET_TYPE	void
#define SIM_GPIO_SET_DONE	((void)0)
#endif

static inline void sim_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     enum hrtimer_mode mode)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, mode);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, mode);
	timer->function = function;
#endif
}

#endif
