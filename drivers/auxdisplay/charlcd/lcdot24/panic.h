/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_PANIC_H
#define _LCDOT24_PANIC_H

struct device;

int devm_lcdot24_panic_init(struct device *dev);

#endif
