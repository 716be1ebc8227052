/* SPDX-License-Identifier: GPL-2.0 */
/* The IEE LB324 and LB325. Sections are those of both their datasheets, unless one is named. */
#ifndef _CHARLCD_SERIAL_IEE_H
#define _CHARLCD_SERIAL_IEE_H

#include <linux/completion.h>
#include <linux/mutex.h>

#include "iee-reply.h"
#include "serial.h"

/* Section 4.2.1. An undefined code may crash a module. */
#define IEE_READ_CAPACITY	0x01
#define IEE_READ_CURSOR		0x03
#define IEE_READ_CELL		0x04
#define IEE_BLINK_BEGIN		0x06
#define IEE_BLINK_END		0x07
#define IEE_ADVANCE		0x09
#define IEE_RETURN		0x0d
#define IEE_CURSOR_OFF		0x0e
#define IEE_CURSOR_ON		0x0f
#define IEE_CLEAR		0x15
#define IEE_HOME		0x16
#define IEE_BACKLIGHT_ON	0x17
#define IEE_BACKLIGHT_OFF	0x18
/* The one entry mode that runs on from row to row and never scrolls. */
#define IEE_WRAP_AROUND		0x1a
#define IEE_ESCAPE		0x1b
#define   IEE_IDENTIFY		0x05
#define     IEE_IDENTIFY_MAKER	0x49
#define   IEE_DEFINE_GLYPHS	0x26
#define     IEE_GLYPHS_5X8	0x01
#define   IEE_RESET		0x40
#define   IEE_FONT		0x74
#define IEE_EXTENDED		0x1f
#define   IEE_MOVE		0x24
#define   IEE_SELF_TEST		0x40
#define   IEE_BLINK_INTERVAL	0x45

/* The LB325's alone. */
#define LB325_DRAW		0x05

/* The LB324's alone; the last two follow IEE_ESCAPE. */
#define LB324_CLOCK		0x05
#define LB324_STORE		0x0b
#define LB324_PLAY		0x19
#define LB324_SCROLL_TOP	0x1c
#define LB324_DELAY		0x1d
#define LB324_SCROLL_BOTTOM	0x1e
#define LB324_SELECT		0x3d
#define   LB324_SELECTED	0x02
#define LB324_COUNTRY		0x52

#define IEE_MOVE_LENGTH		4
#define IEE_BLINK_STEP_MS	50
/* Past the end of every 5x8 font, so that a glyph hides no character. */
#define IEE_FIRST_GLYPH		0xf8
#define IEE_CELL_BYTES		(1 + CHARLCD_MAX_MARKS)
#define IEE_UNKNOWN		-1

/* What a module has been left to do by itself. */
enum iee_task {
	IEE_TASK_NONE,
	IEE_TASK_SELF_TEST,
	/* The clock, a message or a scrolling row, which any byte ends. */
	IEE_TASK_SHOW,
};

/**
 * struct iee - a module; all up to @reply_lock is the worker's
 * @serial: its display and link
 * @capacity: its model's reply to IEE_READ_CAPACITY
 * @can_be_deselected: its model has LB324_SELECT
 * @wrong_model: it gave another capacity, and is sent nothing more
 * @has_answered: it has a return line
 * @answers: it answered the last query
 * @in_doubt: its glass may differ from the last frame for a known reason
 * @must_clear: its glass holds something that no character overwrites
 * @task: what it does by itself; the self_test attribute reads it too
 * @font: the last selected; NULL after a reset or a message
 * @country: likewise
 * @has_picture: it shows pixels, not text
 * @cursor: the number of the cell that the next character goes to
 * @blinking: a bit for each cell that has been in a blink field since the last clear
 * @reply_lock: guards @reply
 * @reply: what it has said
 * @replied: completed by each whole reply
 */
struct iee {
	struct charlcd_serial serial;
	u8 capacity;
	bool can_be_deselected;
	bool wrong_model;
	bool has_answered;
	bool answers;
	bool in_doubt;
	bool must_clear;
	enum iee_task task;
	const struct charlcd_font *font;
	u8 country;
	bool has_picture;
	int cursor;
	u32 blinking[CHARLCD_MAX_ROWS];

	struct mutex reply_lock; /* see above */
	struct iee_reply reply;
	struct completion replied;
};

static inline struct iee *to_iee(struct charlcd_display *display)
{
	return container_of(display, struct iee, serial.display);
}

#define iee_put(iee, bytes...)	CHARLCD_PUT(charlcd_link_append, &(iee)->serial.link, bytes)

/* The country's characters replace ASCII only in the font that the class maps them in. */
static inline u8 iee_country_of(const struct charlcd_modes *modes)
{
	return modes->font->flags & CHARLCD_FONT_NATIONAL ? modes->country : 0;
}

/* iee.c */
extern const struct charlcd_display_ops iee_ops;
void iee_move(struct iee *iee, unsigned int row, unsigned int column);
int iee_start_task(struct iee *iee, enum iee_task task, const u8 *command, unsigned int length);

/* iee-resync.c */
void iee_receive(struct charlcd_serial *serial, const u8 *bytes, size_t count);
int iee_resync(struct iee *iee, struct charlcd_update *update);

/* iee-fonts.c */
void iee_describe_lb324_fonts(struct charlcd_display *display);
void iee_describe_lb325_fonts(struct charlcd_display *display);
unsigned int iee_encode_cell(const struct charlcd_font *font, const struct charlcd_code *cell,
			     u8 bytes[IEE_CELL_BYTES], bool *whole);

/* iee-lb324.c */
int iee_lb324_ioctl(struct charlcd_display *display, unsigned int command, void __user *argument);

#endif
