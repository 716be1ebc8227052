// SPDX-License-Identifier: GPL-2.0
/* One controller: it joins nibbles, keeps the busy time and executes figure 5. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

/* The Daystar gives no figure; this is the HD44780U's. */
#define HD_POWER_UP_NS		40000000

/* An instruction is named by its highest set bit. */
enum hd_instruction {
	HD_CLEAR,
	HD_HOME,
	HD_ENTRY_MODE,
	HD_DISPLAY_CONTROL,
	HD_MOVE,
	HD_FUNCTION_SET,
	HD_SET_CGRAM,
	HD_SET_DDRAM,
};

#define HD_ENTRY_INCREMENT	BIT(1)
#define HD_ENTRY_SHIFT		BIT(0)
#define HD_CONTROL_DISPLAY	BIT(2)
#define HD_CONTROL_CURSOR	BIT(1)
#define HD_CONTROL_BLINK	BIT(0)
#define HD_MOVE_DISPLAY		BIT(3)
#define HD_MOVE_RIGHT		BIT(2)
#define HD_FUNCTION_8_BIT	BIT(4)
#define HD_FUNCTION_2_LINES	BIT(3)
#define HD_FUNCTION_TALL_FONT	BIT(2)
#define HD_BUSY_FLAG		BIT(7)

#define HD_CGRAM_MASK		0x3f
#define HD_DDRAM_MASK		0x7f
#define HD_SECOND_LINE		0x40

void sim_hd44780_reset(struct hd_controller *controller, u64 now)
{
	unsigned int i;

	*controller = (struct hd_controller){
		.eight_bit = true,
		.function_pending = true,
		.increment = true,
		.awake_ns = now + HD_POWER_UP_NS,
		.ready_ns = now + HD_POWER_UP_NS,
	};
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	/* Noise that repeats from run to run, and in which no row is blank. */
	for (i = 0; i < sizeof(controller->cgram); i++)
		controller->cgram[i] = 1 + (i * 11 + 5) % 31;
}

/* Where in ddram[] the address counter points, or -1 if at no cell. */
int sim_hd44780_address_cell(const struct hd_controller *controller)
{
	int address = controller->address;
	int column = address % HD_SECOND_LINE;

	if (controller->in_cgram)
		return -1;
	if (!controller->two_lines)
		return address < HD_RAM_CELLS ? address : -1;
	return column < HD_LINE_CELLS ? address / HD_SECOND_LINE * HD_LINE_CELLS + column : -1;
}

static u8 *hd_addressed_byte(struct hd_controller *controller)
{
	int cell = sim_hd44780_address_cell(controller);

	if (controller->in_cgram)
		return &controller->cgram[controller->address];
	return cell < 0 ? NULL : &controller->ddram[cell];
}

static void hd_check_address(struct hd_model *model, struct hd_controller *controller)
{
	if (!hd_addressed_byte(controller))
		sim_hd44780_fault(model, HD_FAULT_DDRAM_ADDRESS, "no cell at %02x",
				  controller->address);
}

static void hd_fetch(struct hd_controller *controller)
{
	const u8 *byte = hd_addressed_byte(controller);

	controller->data_register = byte ? *byte : 0xff;
	controller->data_fetched = true;
}

static u8 hd_ring_step(unsigned int position, bool up)
{
	return (position + (up ? 1 : HD_RAM_CELLS - 1)) % HD_RAM_CELLS;
}

static void hd_step_address(struct hd_controller *controller, bool up)
{
	int cell = sim_hd44780_address_cell(controller);

	if (cell < 0) {
		controller->address += up ? 1 : -1;
		controller->address &= controller->in_cgram ? HD_CGRAM_MASK : HD_DDRAM_MASK;
		return;
	}
	/* Figure 10 steps back from 00 to 27, not to 67. */
	if (controller->two_lines && !cell && !up)
		cell = HD_LINE_CELLS;
	cell = hd_ring_step(cell, up);
	if (controller->two_lines && cell >= HD_LINE_CELLS)
		cell += HD_SECOND_LINE - HD_LINE_CELLS;
	controller->address = cell;
}

static void hd_go_home(struct hd_controller *controller)
{
	controller->address = 0;
	controller->in_cgram = false;
	controller->offset = 0;
}

/* Four wires into a controller in 8-bit mode: the host has no say in the low bits. */
static bool hd_low_bits_float(const struct hd_model *model, const struct hd_controller *controller)
{
	return controller->eight_bit && model->wired != HD_DATA;
}

static void hd_set_function(struct hd_model *model, struct hd_controller *controller, u8 code)
{
	bool proper = (code & HD_FUNCTION_2_LINES) && !(code & HD_FUNCTION_TALL_FONT);

	/* Steps 1 and 2 of section 3.2 may have any low bits, if step 3 follows. */
	controller->function_pending = hd_low_bits_float(model, controller) ||
				       (!proper && (code & HD_FUNCTION_8_BIT));
	if (!proper && !controller->function_pending && !model->config.any_function_set)
		sim_hd44780_fault(model, HD_FAULT_FUNCTION_SET, "%02x lacks N=1, F=0", code);
	controller->eight_bit = code & HD_FUNCTION_8_BIT;
	controller->two_lines = code & HD_FUNCTION_2_LINES;
}

static void hd_check_function(struct hd_model *model, struct hd_controller *controller)
{
	if (!controller->function_pending || hd_low_bits_float(model, controller))
		return;
	controller->function_pending = false;
	if (!model->config.any_function_set)
		sim_hd44780_fault(model, HD_FAULT_FUNCTION_SET,
				  "used before a function set with N=1, F=0");
}

/* Returns the execution time. */
static u32 hd_execute(struct hd_model *model, struct hd_controller *controller, u8 code)
{
	int instruction = fls(code) - 1;

	if (instruction != HD_FUNCTION_SET)
		hd_check_function(model, controller);

	switch (instruction) {
	case HD_CLEAR:
		model->clears++;
		memset(controller->ddram, ' ', sizeof(controller->ddram));
		if (!model->config.clear_keeps_address)
			hd_go_home(controller);
		controller->data_fetched = false;
		return model->config.clear_ns;
	case HD_HOME:
		hd_go_home(controller);
		controller->data_fetched = false;
		return model->config.clear_ns;
	case HD_ENTRY_MODE:
		controller->increment = code & HD_ENTRY_INCREMENT;
		controller->shift = code & HD_ENTRY_SHIFT;
		break;
	case HD_DISPLAY_CONTROL:
		controller->display = code & HD_CONTROL_DISPLAY;
		controller->cursor = code & HD_CONTROL_CURSOR;
		controller->blink = code & HD_CONTROL_BLINK;
		break;
	case HD_MOVE:
		if (code & HD_MOVE_DISPLAY) {
			controller->offset = hd_ring_step(controller->offset,
							  !(code & HD_MOVE_RIGHT));
		} else {
			hd_step_address(controller, code & HD_MOVE_RIGHT);
			hd_fetch(controller);
		}
		break;
	case HD_FUNCTION_SET:
		hd_set_function(model, controller, code);
		break;
	case HD_SET_CGRAM:
	case HD_SET_DDRAM:
		controller->in_cgram = instruction == HD_SET_CGRAM;
		controller->address = code & ~BIT(instruction);
		hd_check_address(model, controller);
		hd_fetch(controller);
		break;
	default:
		sim_hd44780_fault(model, HD_FAULT_INSTRUCTION, "00 is no instruction");
	}
	return model->config.instruction_ns;
}

static void hd_write_data(struct hd_model *model, struct hd_controller *controller, u8 value,
			  u64 now)
{
	u8 *byte = hd_addressed_byte(controller);

	hd_check_function(model, controller);
	if (byte) {
		*byte = value;
		model->history[model->history_count++ % HD_HISTORY] = (struct hd_ram_write){
			.ns = now,
			.controller = controller - model->controllers,
			.cgram = controller->in_cgram,
			.address = controller->address,
			.value = value,
		};
	} else {
		hd_check_address(model, controller);
	}
	controller->data_register = value;
	controller->data_fetched = false;
	hd_step_address(controller, controller->increment);
	if (controller->shift && !controller->in_cgram)
		controller->offset = hd_ring_step(controller->offset, controller->increment);
}

static void hd_finish_data_read(struct hd_model *model, struct hd_controller *controller)
{
	if (!controller->data_fetched)
		sim_hd44780_fault(model, HD_FAULT_STALE_READ, "data read with no address set");
	hd_check_address(model, controller);
	hd_step_address(controller, controller->increment);
	hd_fetch(controller);
}

/* What the controller puts on DB7-DB0 for a read that starts now. */
u8 sim_hd44780_output(const struct hd_model *model, const struct hd_controller *controller,
		      u64 now)
{
	u8 value = controller->address;

	if (model->pins & HD_RS)
		value = controller->data_register;
	else if (model->stuck_busy || now < controller->ready_ns)
		value |= HD_BUSY_FLAG;

	if (controller->eight_bit)
		return value;
	return (controller->mid_byte ? value << 4 : value) | (HD_DATA & ~HD_DATA_HIGH);
}

static bool hd_accepts(struct hd_model *model, struct hd_controller *controller, u64 rise_ns)
{
	if (rise_ns >= controller->ready_ns)
		return true;
	sim_hd44780_fault(model, rise_ns < controller->awake_ns ? HD_FAULT_POWER_UP : HD_FAULT_BUSY,
			  "RS %d, RW %d, data %02x came %llu ns too soon", !!(model->pins & HD_RS),
			  !!(model->pins & HD_RW), model->pins & model->wired,
			  controller->ready_ns - rise_ns);
	return false;
}

/* Returns true, with the whole byte in @value, if this nibble was the second. */
static bool hd_join_nibble(struct hd_model *model, struct hd_controller *controller, u8 *value)
{
	u16 select = model->pins & HD_SELECT;

	controller->mid_byte = !controller->mid_byte;
	if (controller->mid_byte) {
		controller->first_nibble = *value & HD_DATA_HIGH;
		controller->first_select = select;
		return false;
	}
	if (select != controller->first_select)
		sim_hd44780_fault(model, HD_FAULT_NIBBLE_PAIR, "RS or RW changed within a byte");
	*value = controller->first_nibble | *value >> 4;
	return true;
}

/* Act on an enable pulse that rose at @rise_ns and falls now. */
void sim_hd44780_strobe(struct hd_model *model, struct hd_controller *controller, u64 rise_ns,
			u64 now)
{
	u32 duration = model->config.instruction_ns;
	u16 select = model->pins & HD_SELECT;
	/* Open inputs are pulled up. */
	u8 value = model->pins | ~model->wired;

	if (select != HD_RW && !model->in_stray && !hd_accepts(model, controller, rise_ns))
		return;
	if (!controller->eight_bit && !hd_join_nibble(model, controller, &value))
		return;

	switch (select) {
	case HD_RW:
		model->reads++;
		return;
	case HD_RW | HD_RS:
		model->reads++;
		hd_finish_data_read(model, controller);
		break;
	case HD_RS:
		model->transfers++;
		hd_write_data(model, controller, value, now);
		break;
	default:
		model->transfers++;
		duration = hd_execute(model, controller, value);
	}
	if (!model->in_stray)
		controller->ready_ns = now + duration;
}
