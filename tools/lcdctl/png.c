// SPDX-License-Identifier: GPL-2.0
/* PNG files of any colour type. What is transparent is white. */

#include <png.h>

#include "picture.h"
#include "util.h"

struct picture png_decode(FILE *file, const char *name)
{
	const png_color white = { PICTURE_WHITE, PICTURE_WHITE, PICTURE_WHITE };
	png_image image = { .version = PNG_IMAGE_VERSION };

	if (png_image_begin_read_from_stdio(&image, file)) {
		struct picture picture = picture_create(image.width, image.height, name);

		image.format = PNG_FORMAT_GRAY;
		/* As viewers do; libpng would take 16 bits with no gamma as linear. */
		image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
		if (png_image_finish_read(&image, &white, picture.shades, 0, NULL))
			return picture;
	}
	die("%s is a broken PNG file: %s", name, feof(file) ? "it ends too soon" : image.message);
}
