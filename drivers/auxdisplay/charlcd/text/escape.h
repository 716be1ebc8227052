/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_ESCAPE_H
#define _CHARLCD_ESCAPE_H

#include <linux/limits.h>
#include <linux/types.h>

#define CHARLCD_ESCAPE_PARAMETERS	32
/* What mainline keeps after "ESC[L"; it gives up on a longer escape. */
#define CHARLCD_SPECIAL_MAX		22
/* Room after "ESC[LW" for every key once, with its longest value. */
#define CHARLCD_WINDOW_SPEC_MAX		191
/* A parameter with parts, such as 38:5:1; none of those means anything here. */
#define CHARLCD_COMPOUND_PARAMETER	U16_MAX

enum charlcd_escape_state {
	CHARLCD_IN_TEXT,
	CHARLCD_IN_ESCAPE,
	CHARLCD_IN_INTERMEDIATE,
	CHARLCD_IN_CSI,
	CHARLCD_IN_SPECIAL,
	CHARLCD_IN_WINDOW,
	CHARLCD_IN_STRING,
	CHARLCD_IN_PALETTE,
};

/* What a byte turned out to be. */
enum charlcd_token {
	CHARLCD_TOKEN_NONE,
	CHARLCD_TOKEN_TEXT,
	/* The last byte of "ESC x", of "ESC[...x", and of "ESC[L..." */
	CHARLCD_TOKEN_SHORT,
	CHARLCD_TOKEN_CSI,
	CHARLCD_TOKEN_SPECIAL,
	/* The end of "ESC[LW...;", a byte that cannot be part of it, and the end of "ESC[Lw" */
	CHARLCD_TOKEN_WINDOW,
	CHARLCD_TOKEN_BAD_WINDOW,
	CHARLCD_TOKEN_NO_WINDOW,
};

/**
 * struct charlcd_escape - an escape as far as it has come
 * @state: where in it the next byte falls
 * @length: its bytes so far, ESC included
 * @first: the byte after ESC
 * @private: a CSI began with '?'
 * @foreign: a CSI has a byte that none of ours has
 * @count: how many @parameters or @special bytes it has
 * @parameters: a CSI's; 0 where omitted
 * @special: the string after "ESC[L", or after "ESC[LW"
 */
struct charlcd_escape {
	enum charlcd_escape_state state;
	u16 length;
	u8 first;
	bool private;
	bool foreign;
	u8 count;
	u16 parameters[CHARLCD_ESCAPE_PARAMETERS];
	char special[CHARLCD_WINDOW_SPEC_MAX + 1];
};

enum charlcd_token charlcd_escape_feed(struct charlcd_escape *escape, u8 byte);

#endif
