// SPDX-License-Identifier: GPL-2.0
/* Which cell of which controller's RAM each place on the glass shows: figures 6 to 10. */

#include <linux/export.h>

#include "model.h"

#define HD_COLUMNS_MIN		8

/* Returns 0 if there is no such glass. */
unsigned int sim_hd44780_controllers_needed(const struct hd_config *config)
{
	if (config->columns < HD_COLUMNS_MIN || config->columns > HD_LINE_CELLS)
		return 0;
	if (config->split_row)
		return config->rows == 1 && config->columns % 2 == 0;
	if (config->rows == 4)
		return config->columns * config->rows > HD_RAM_CELLS ? 2 : 1;
	return config->rows == 1 || config->rows == 2;
}
EXPORT_SYMBOL_GPL(sim_hd44780_controllers_needed);

static const struct hd_controller *hd_row_controller(const struct hd_model *model,
						     unsigned int row)
{
	return &model->controllers[model->controller_count > 1 ? row / 2 : 0];
}

/* An index into ddram[], or -1 for a place that is not scanned. */
static int hd_cell_at(const struct hd_model *model, unsigned int row, unsigned int column)
{
	const struct hd_controller *controller = hd_row_controller(model, row);
	unsigned int width = model->config.columns, line = row % 2;
	unsigned int cells = sim_hd44780_line_cells(model);

	if (model->config.split_row) {
		line = column / (width / 2);
		column %= width / 2;
	} else if (model->controller_count == 1) {
		column += row / 2 * width;
	}

	column += controller->offset;
	if (controller->two_lines)
		return sim_hd44780_cell(model, controller,
					line * HD_LONG_LINE_CELLS + column % cells);
	return line ? -1 : sim_hd44780_cell(model, controller, column % (2 * cells));
}

u8 sim_hd44780_code_at(const struct hd_model *model, unsigned int row, unsigned int column)
{
	const struct hd_controller *controller = hd_row_controller(model, row);
	int cell = hd_cell_at(model, row, column);

	return controller->display && cell >= 0 ? controller->ddram[cell] : ' ';
}
EXPORT_SYMBOL_GPL(sim_hd44780_code_at);

bool sim_hd44780_shows_cursor(const struct hd_controller *controller)
{
	return controller->display && (controller->cursor || controller->blink);
}

/* Of two controllers, the one that shows a cursor counts; failing that, the last one used. */
void sim_hd44780_find_cursor(const struct hd_model *model, int *row, int *column)
{
	const struct hd_controller *owner = &model->controllers[model->last_pulsed];
	unsigned int i;
	int cell;

	for (i = 0; i < model->controller_count; i++)
		if (sim_hd44780_shows_cursor(&model->controllers[i]))
			owner = &model->controllers[i];

	cell = sim_hd44780_address_cell(model, owner);
	for (*row = 0; cell >= 0 && *row < model->config.rows; ++*row)
		for (*column = 0; *column < model->config.columns; ++*column)
			if (hd_row_controller(model, *row) == owner &&
			    hd_cell_at(model, *row, *column) == cell)
				return;
	*row = -1;
	*column = -1;
}
EXPORT_SYMBOL_GPL(sim_hd44780_find_cursor);
