/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN. Text needs none of them: write() it.
 *
 * Every structure has one layout for 32-bit and 64-bit callers. Reserved
 * fields must be zero on the way in, and are zero on the way out. An ioctl
 * that changes anything needs a file open for writing (else EBADF), and a
 * display with the feature (else EOPNOTSUPP).
 */
#ifndef _UAPI_LINUX_CHARLCD_H
#define _UAPI_LINUX_CHARLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define CHARLCD_FEATURE_BACKLIGHT	(1U << 0)

/**
 * struct charlcd_info - what a display can do in its current font
 * @features: CHARLCD_FEATURE_* bits
 * @rows: height in cells
 * @columns: width in cells
 * @glyph_slots: how many glyphs ESC[LG can define
 * @glyph_rows: how many of a glyph's eight rows a cell shows
 * @pixel_width: width of the picture; 0 if the display takes none
 * @pixel_height: its height
 * @reserved: zero
 */
struct charlcd_info {
	__u32 features;
	__u16 rows;
	__u16 columns;
	__u16 glyph_slots;
	__u16 glyph_rows;
	__u16 pixel_width;
	__u16 pixel_height;
	__u32 reserved[4];
};

#define CHARLCD_IOCTL_TYPE		0xBC

#define CHARLCD_GET_INFO		_IOR(CHARLCD_IOCTL_TYPE, 0x00, struct charlcd_info)

#endif /* _UAPI_LINUX_CHARLCD_H */
