/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between Linux 6.1 and 7.3 that the charlcd modules meet. */
#ifndef _LINUX_CHARLCD_COMPAT_H
#define _LINUX_CHARLCD_COMPAT_H

#include <linux/console.h>
#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/*
 * Stable kernels take helpers from later ones, so each stand-in is a macro
 * that hides the real thing if it is there after all.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#undef devm_spi_alloc_host
#define devm_spi_alloc_host		devm_spi_alloc_master
/* Until then console_lock() guards the list. */
#define console_list_lock()		do { } while (0)
#define console_list_unlock()		do { } while (0)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define spi_get_chipselect(spi, index)	((spi)->chip_select)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define copy_splice_read		generic_file_splice_read
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep		pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void charlcd_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup			charlcd_hrtimer_setup
#endif

/* The types in a line discipline's and a serdev client's receive_buf(). */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define CHARLCD_TTY_FLAG		char
#define CHARLCD_TTY_COUNT		int
#else
#define CHARLCD_TTY_FLAG		u8
#define CHARLCD_TTY_COUNT		size_t
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define CHARLCD_SERDEV_COUNT		int
#elif LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define CHARLCD_SERDEV_COUNT		ssize_t
#else
#define CHARLCD_SERDEV_COUNT		size_t
#endif

/* The member of an i2c_driver that takes a probe() with one argument. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define CHARLCD_I2C_PROBE		probe_new
#else
#define CHARLCD_I2C_PROBE		probe
#endif

/* What a gpio_chip's set() returns; it can report an error from 6.17. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define CHARLCD_GPIO_SET_TYPE		void
#else
#define CHARLCD_GPIO_SET_TYPE		int
#endif

#endif /* _LINUX_CHARLCD_COMPAT_H */
