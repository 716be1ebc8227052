/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_UTF8_H
#define _CHARLCD_UTF8_H

#include <linux/types.h>

#define CHARLCD_UTF8_MAX	4

/* The start of a character that is valid so far. */
struct charlcd_utf8 {
	u8 bytes[CHARLCD_UTF8_MAX];
	u8 count;
};

bool charlcd_utf8_accepts(const struct charlcd_utf8 *utf8, u8 byte);
u32 charlcd_utf8_add(struct charlcd_utf8 *utf8, u8 byte);
unsigned int charlcd_utf8_encode(u32 character, u8 *bytes);
u32 charlcd_windows_1252(u8 byte);

#endif
