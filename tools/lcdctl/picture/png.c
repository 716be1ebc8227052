// SPDX-License-Identifier: GPL-2.0
/* PNG files of any colour type. */

#include <png.h>
#include <stdlib.h>

#include "../util.h"
#include "picture.h"

#define PNG_OPAQUE	255
/* A light icon has at least one part in this many clear, and at most one as dark. */
#define PNG_ICON_PARTS	10

struct png_pixel {
	unsigned char shade;
	unsigned char alpha;
};

/* Such an icon is meant for a dark ground, and would be lost on the display's light one. */
static bool png_is_light_icon(const struct png_pixel *pixels, size_t count)
{
	size_t i, clear = 0, dark = 0;

	for (i = 0; i < count; i++) {
		if (pixels[i].alpha <= PNG_OPAQUE / 2)
			clear++;
		else if (pixels[i].shade <= PICTURE_WHITE / 2)
			dark++;
	}
	if (!clear || clear == count)
		return false;
	return !dark || (clear * PNG_ICON_PARTS >= count && dark * PNG_ICON_PARTS <= count - clear);
}

/* What is transparent becomes white. */
static void png_flatten(struct picture *picture, const struct png_pixel *pixels)
{
	size_t i, count = picture->width * picture->height;
	bool negative = png_is_light_icon(pixels, count);

	for (i = 0; i < count; i++) {
		unsigned int ink = negative ? pixels[i].shade : PICTURE_WHITE - pixels[i].shade;

		picture->shades[i] = PICTURE_WHITE - ink * pixels[i].alpha / PNG_OPAQUE;
	}
}

struct picture png_decode(FILE *file, const char *name)
{
	png_image image = { .version = PNG_IMAGE_VERSION };

	if (png_image_begin_read_from_stdio(&image, file)) {
		struct picture picture = picture_create(image.width, image.height, name);
		struct png_pixel *pixels = allocate(image.width * image.height, sizeof(*pixels));

		image.format = PNG_FORMAT_GA;
		/* As viewers do; libpng would take 16 bits with no gamma as linear. */
		image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
		if (png_image_finish_read(&image, NULL, pixels, 0, NULL)) {
			png_flatten(&picture, pixels);
			free(pixels);
			return picture;
		}
	}
	die("%s is a broken PNG file: %s", name, feof(file) ? "it ends too soon" : image.message);
}
