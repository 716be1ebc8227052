// SPDX-License-Identifier: GPL-2.0

#include "../text/compose.c"
#include "expect.h"

static void the_highest_window_in_sight_that_names_a_brightness_has_it(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer low, high, cover;

	charlcd_test_open(rig, &high, CSI "LWh=1,layer=2,brightness=20;");
	charlcd_test_open(rig, &low, CSI "LWy=1,brightness=10;");
	charlcd_test_show(test, rig, CSI "L-");
	KUNIT_EXPECT_EQ(test, rig->sent.modes.brightness, 20);

	charlcd_test_open(rig, &cover, CSI "LWh=1,layer=3;");
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_EQ(test, rig->sent.modes.brightness, 10);

	charlcd_writer_close(&low);
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_EQ(test, rig->sent.modes.brightness, 0);
}

static void the_cursor_is_that_of_the_highest_window_that_shows_one(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer field;

	charlcd_test_open(rig, &field, CSI "LWx=5,y=2;ab");
	charlcd_test_show(test, rig, CSI "LCa");
	KUNIT_EXPECT_EQ(test, rig->sent.cursor_column, 1);

	charlcd_test_write(&field, CSI "LB");
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_TRUE(test, rig->sent.modes.block && !rig->sent.modes.underline);
	KUNIT_EXPECT_EQ(test, rig->sent.cursor_row * 100 + rig->sent.cursor_column, 207);

	charlcd_test_write(&field, CSI "LW;");
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_FALSE(test, rig->sent.modes.block || rig->sent.modes.underline);
}

static void a_big_clock_and_its_date_share_the_slots(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer clock;
	unsigned int column;

	/* The user's glyphs are out of sight, so they do not keep their slots. */
	charlcd_test_open(rig, &clock, CSI "LWh=2,font=big;20:48");
	charlcd_test_show(test, rig, CSI "LG01f;" CSI "LG11f;" CSI "LG21f;\n\n\nfév");
	KUNIT_EXPECT_TRUE(test, rig->glass[3][1].is_glyph);
	for (column = 0; column < 20; column++)
		KUNIT_EXPECT_EQ(test, rig->glass[0][column].is_glyph,
				charlcd_is_piece(rig->scene.cells[0][column].character));
	KUNIT_EXPECT_TRUE(test, rig->glass[0][1].is_glyph);
}

static void a_window_has_the_glass_of_a_picture_only_while_it_lasts(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_RICH);
	struct charlcd_writer idle, pop_up;

	charlcd_test_write(&rig->writer, "text");
	rig->screen.modes.has_pixels = true;
	charlcd_test_open(rig, &idle, CSI "LWlayer=-1;\fidle");
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_TRUE(test, rig->sent.modes.has_pixels);

	charlcd_test_open(rig, &pop_up, CSI "LWy=1;\fup");
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_FALSE(test, rig->sent.modes.has_pixels);
	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, ' ');
	KUNIT_EXPECT_EQ(test, rig->glass[1][0].code, 'u');

	charlcd_writer_close(&pop_up);
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_TRUE(test, rig->sent.modes.has_pixels);
}

static void a_covered_marquee_needs_no_frames(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	const struct charlcd_pace pace = { .step_ms = 500 };
	struct charlcd_writer cover;

	charlcd_test_write(&rig->writer, CSI "LWh=1,overflow=marquee;" FULL_ROW "klm");
	KUNIT_EXPECT_EQ(test, charlcd_compose(&rig->scene, &rig->screen, &pace), ms_to_ktime(500));
	charlcd_test_open(rig, &cover, CSI "LWh=1;");
	KUNIT_EXPECT_EQ(test, charlcd_compose(&rig->scene, &rig->screen, &pace), KTIME_MAX);
}

/* What follows is a second account of windows, with none of the text code in it. */

#define MODEL_FILES	20
#define MODEL_WINDOWS	16
#define MODEL_ROWS	4
#define MODEL_COLUMNS	20

struct model_window {
	bool exists;
	int x, y, width, height, layer, linger_ms;
	/* When it was made; and when it goes, or 0 while its file is open. */
	int age, end_ms;
	char text[MODEL_ROWS][MODEL_COLUMNS];
};

struct model {
	struct model_window screen, windows[MODEL_WINDOWS];
	struct model_window *own[MODEL_FILES];
	struct charlcd_writer files[MODEL_FILES];
	int now_ms, made, refused, taken_over;
	u64 seed;
};

static char model_cell(const struct model *model, int row, int column)
{
	bool idle = !memchr_inv(model->screen.text, ' ', sizeof(model->screen.text));
	const struct model_window *window, *top = NULL;

	for (window = model->windows; window < &model->windows[MODEL_WINDOWS]; window++)
		if (window->exists && (window->layer > 0 || idle) &&
		    row >= window->y && row < window->y + window->height &&
		    column >= window->x && column < window->x + window->width &&
		    (!top || window->layer > top->layer ||
		     (window->layer == top->layer && window->age > top->age)))
			top = window;
	top = top ?: &model->screen;
	return top->text[row - top->y][column - top->x];
}

static bool model_matches_next_frame(const struct model *model, struct charlcd_rig *rig)
{
	int row, column;

	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	for (row = 0; row < MODEL_ROWS; row++)
		for (column = 0; column < MODEL_COLUMNS; column++)
			if (rig->glass[row][column].code != model_cell(model, row, column))
				return false;
	return true;
}

static void model_make_window(struct kunit *test, struct model *model, struct charlcd_rig *rig,
			      int file)
{
	static const int layers[] = { -2, -1, 1, 1, 9 };
	struct model_window *window, *place = model->own[file], *unused = NULL, new = {
		.exists = true,
		.x = charlcd_test_seeded(&model->seed, 3) * 7,
		.y = charlcd_test_seeded(&model->seed, 2) * 2,
		.width = 4 + charlcd_test_seeded(&model->seed, 2) * 9,
		.height = 1 + charlcd_test_seeded(&model->seed, 2) * 2,
		.layer = layers[charlcd_test_seeded(&model->seed, ARRAY_SIZE(layers))],
		.linger_ms = charlcd_test_seeded(&model->seed, 3) * 2000,
		.age = ++model->made,
	};
	char escape[64];
	int part;

	snprintf(escape, sizeof(escape), CSI "LWx=%d,y=%d,w=%d,h=%d,layer=%d,linger=%d;", new.x,
		 new.y, new.width, new.height, new.layer, new.linger_ms);
	new.width = min(new.width, MODEL_COLUMNS - new.x);
	new.height = min(new.height, MODEL_ROWS - new.y);
	memset(new.text, ' ', sizeof(new.text));

	/* A frame that comes in the middle of the escape shows nothing of it. */
	part = charlcd_test_seeded(&model->seed, strlen(escape));
	KUNIT_ASSERT_EQ(test, charlcd_writer_feed(&model->files[file], (u8 *)escape, part), 0);
	KUNIT_ASSERT_TRUE_MSG(test, model_matches_next_frame(model, rig), "%*pE", part, escape);

	for (window = model->windows; window < &model->windows[MODEL_WINDOWS]; window++) {
		if (!window->exists)
			unused = window;
		else if (window->end_ms && window->layer == new.layer && window->x == new.x &&
			 window->y == new.y && window->width == new.width &&
			 window->height == new.height &&
			 (place == model->own[file] || window->age > place->age))
			place = window;
	}
	model->taken_over += place != model->own[file];
	place = place ?: unused;

	KUNIT_ASSERT_EQ(test, charlcd_test_write(&model->files[file], escape + part),
			place ? 0 : -ENOSPC);
	model->refused += !place;
	if (!place)
		return;

	if (model->own[file])
		model->own[file]->exists = false;
	*place = new;
	model->own[file] = place;
}

static void model_write(struct model *model, int file)
{
	struct model_window *window = model->own[file] ?: &model->screen;
	int row = charlcd_test_seeded(&model->seed, window->height);
	int column = charlcd_test_seeded(&model->seed, window->width);
	char text[32], letter = 'a' + file;

	if (!charlcd_test_seeded(&model->seed, model->own[file] ? 8 : 2)) {
		memset(window->text, ' ', sizeof(window->text));
		charlcd_test_write(&model->files[file], "\f");
		return;
	}

	memset(&window->text[row][column], letter, min(3, window->width - column));
	snprintf(text, sizeof(text), CSI "Lx%dy%d;%c%c%c", column, row, letter, letter, letter);
	charlcd_test_write(&model->files[file], text);
}

static void model_step(struct kunit *test, struct model *model, struct charlcd_rig *rig)
{
	int i, file = charlcd_test_seeded(&model->seed, MODEL_FILES);
	struct model_window *own = model->own[file];

	switch (charlcd_test_seeded(&model->seed, 12)) {
	case 0 ... 3:
		model_make_window(test, model, rig, file);
		break;
	case 4 ... 5:
		charlcd_writer_close(&model->files[file]);
		charlcd_writer_open(&model->files[file], &rig->screen);
		if (own)
			own->end_ms = model->now_ms + own->linger_ms;
		model->own[file] = NULL;
		break;
	case 6:
		charlcd_test_write(&model->files[file], CSI "Lw");
		if (own)
			own->exists = false;
		model->own[file] = NULL;
		break;
	case 7:
		model->now_ms += 500;
		charlcd_screen_set_time(&rig->screen, ms_to_ktime(model->now_ms));
		break;
	default:
		model_write(model, file);
	}

	for (i = 0; i < MODEL_WINDOWS; i++)
		if (model->windows[i].end_ms && model->windows[i].end_ms <= model->now_ms)
			model->windows[i].exists = false;
}

static void the_glass_equals_a_simple_composition(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct model *model = kunit_kzalloc(test, sizeof(*model), GFP_KERNEL);
	int step;

	KUNIT_ASSERT_NOT_NULL(test, model);
	model->screen = (struct model_window){ .width = MODEL_COLUMNS, .height = MODEL_ROWS };
	memset(model->screen.text, ' ', sizeof(model->screen.text));
	model->now_ms = 1;
	charlcd_screen_set_time(&rig->screen, ms_to_ktime(model->now_ms));
	for (step = 0; step < MODEL_FILES; step++)
		charlcd_writer_open(&model->files[step], &rig->screen);

	for (step = 0; step < 4000; step++) {
		model_step(test, model, rig);
		KUNIT_ASSERT_TRUE_MSG(test, model_matches_next_frame(model, rig), "step %d", step);
	}
	KUNIT_EXPECT_NULL_MSG(test, rig->fault, "%s", rig->fault);
	KUNIT_EXPECT_GT(test, model->refused, 0);
	KUNIT_EXPECT_GT(test, model->taken_over, 0);
}

CHARLCD_SUITE(compose,
	      KUNIT_CASE(the_highest_window_in_sight_that_names_a_brightness_has_it),
	      KUNIT_CASE(the_cursor_is_that_of_the_highest_window_that_shows_one),
	      KUNIT_CASE(a_big_clock_and_its_date_share_the_slots),
	      KUNIT_CASE(a_window_has_the_glass_of_a_picture_only_while_it_lasts),
	      KUNIT_CASE(a_covered_marquee_needs_no_frames),
	      KUNIT_CASE(the_glass_equals_a_simple_composition));
