/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_WINDOW_SPEC_H
#define _CHARLCD_WINDOW_SPEC_H

#include "screen.h"

int charlcd_window_spec_parse(const struct charlcd_screen *screen, char *text,
			      struct charlcd_window_spec *spec);

#endif
