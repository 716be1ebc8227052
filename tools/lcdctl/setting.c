// SPDX-License-Identifier: GPL-2.0
/* The settings; see Documentation/ABI/testing/sysfs-class-charlcd. */

#include "setting.h"

#define LIST(_name)		{ .name = #_name, .attribute = #_name, .is_word = true }
#define NUMBER(_name, _range)	{ .name = #_name, .attribute = #_name, .range = _range }

const struct setting settings[] = {
	{
		.name = "brightness",
		.attribute = "backlight/brightness",
		.limit = "backlight/max_brightness",
	},
	LIST(backlight_color),
	{ .name = "contrast", .attribute = "contrast", .limit = "max_contrast" },
	LIST(font),
	LIST(country),
	LIST(encoding),
	LIST(overflow),
	NUMBER(blink_rate_ms, "0, or 50 to 3150"),
	NUMBER(scroll_step_ms, "0, or 20 to 86400000"),
	NUMBER(scroll_pause_ms, "0 to 86400000"),
	NUMBER(flash_ms, "0 to 86400000"),
	NUMBER(refresh_ms, "0 to 86400000"),
	NUMBER(exclusive, "0 or 1"),
	NUMBER(self_test, "0 or 1"),
	{}
};
