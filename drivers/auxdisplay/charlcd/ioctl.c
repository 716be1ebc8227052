// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcdN: the class's own, and the checks common to the drivers'. */

#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "text/writer.h"
#include "device.h"

static u32 charlcd_features(const struct charlcd_display *display)
{
	return display->features | (display->max_brightness ? CHARLCD_FEATURE_BACKLIGHT : 0) |
	       (display->pixel_width ? CHARLCD_FEATURE_PIXELS : 0);
}

/* The size is that of the window which @writer's file writes on. */
static struct charlcd_info charlcd_info(struct charlcd_device *lcd,
					const struct charlcd_writer *writer)
{
	const struct charlcd_display *display = lcd->display;
	const struct charlcd_window *window;
	bool glyphs;

	guard(mutex)(&lcd->lock);
	window = writer->window;
	glyphs = lcd->screen.modes.font->flags & CHARLCD_FONT_GLYPHS &&
		 window->spec.size == CHARLCD_SIZE_NORMAL;
	return (struct charlcd_info){
		.features = charlcd_features(display),
		.rows = window->rows,
		.columns = window->columns,
		.glyph_slots = glyphs ? CHARLCD_GLYPH_SLOTS : 0,
		.glyph_rows = glyphs ? display->glyph_rows : 0,
		.pixel_width = display->pixel_width,
		.pixel_height = display->pixel_height,
	};
}

static int charlcd_get_info(struct charlcd_info info, void __user *argument)
{
	return copy_to_user(argument, &info, sizeof(info)) ? -EFAULT : 0;
}

static int charlcd_get_window_size(struct charlcd_info info, void __user *argument)
{
	struct winsize size = {
		.ws_row = info.rows,
		.ws_col = info.columns,
		.ws_xpixel = info.pixel_width,
		.ws_ypixel = info.pixel_height,
	};

	return copy_to_user(argument, &size, sizeof(size)) ? -EFAULT : 0;
}

static int charlcd_set_pixels(struct charlcd_device *lcd, void __user *argument)
{
	const struct charlcd_display *display = lcd->display;
	struct charlcd_pixels picture;
	u8 *pixels;

	if (copy_from_user(&picture, argument, sizeof(picture)))
		return -EFAULT;
	if (memchr_inv(picture.reserved, 0, sizeof(picture.reserved)) ||
	    picture.width != display->pixel_width || picture.height != display->pixel_height ||
	    picture.size != DIV_ROUND_UP(picture.width, BITS_PER_BYTE) * picture.height)
		return -EINVAL;

	pixels = memdup_user(u64_to_user_ptr(picture.data), picture.size);
	if (IS_ERR(pixels))
		return PTR_ERR(pixels);

	mutex_lock(&lcd->lock);
	memcpy(lcd->screen.pixels, pixels, picture.size);
	lcd->screen.modes.has_pixels = true;
	charlcd_worker_written(lcd, CHARLCD_WROTE_TEXT);
	mutex_unlock(&lcd->lock);
	kfree(pixels);
	return 0;
}

long charlcd_ioctl(struct charlcd_device *lcd, const struct charlcd_writer *writer, fmode_t mode,
		   unsigned int command, void __user *argument)
{
	u32 feature = command == CHARLCD_SET_PIXELS ? CHARLCD_FEATURE_PIXELS :
						      charlcd_ioctl_feature(command);

	if (command == TIOCGWINSZ)
		return charlcd_get_window_size(charlcd_info(lcd, writer), argument);
	if (command == CHARLCD_GET_INFO)
		return charlcd_get_info(charlcd_info(lcd, writer), argument);

	if (!feature)
		return -ENOTTY;
	if (!(mode & FMODE_WRITE))
		return -EBADF;
	if (!(charlcd_features(lcd->display) & feature))
		return -EOPNOTSUPP;

	if (command == CHARLCD_SET_PIXELS)
		return charlcd_set_pixels(lcd, argument);
	return lcd->display->ops->ioctl(lcd->display, command, argument);
}
