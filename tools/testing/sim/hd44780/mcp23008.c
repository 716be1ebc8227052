// SPDX-License-Identifier: GPL-2.0
/* The MCP23008's registers (Microchip DS21919, sections 1.3 and 1.6), without its interrupts. */

#include <linux/export.h>
#include <linux/string.h>

#include "expander.h"

#define HD_MCP_ADDRESS		0x20

enum hd_mcp_register {
	HD_MCP_IODIR,
	HD_MCP_IPOL,
	HD_MCP_GPINTEN,
	HD_MCP_DEFVAL,
	HD_MCP_INTCON,
	HD_MCP_IOCON,
	HD_MCP_GPPU,
	HD_MCP_INTF,
	HD_MCP_INTCAP,
	HD_MCP_GPIO,
	HD_MCP_OLAT,
};

#define HD_MCP_ALL_INPUTS	0xff
#define HD_MCP_IOCON_BITS	GENMASK(5, 1)
#define HD_MCP_IOCON_SEQOP	BIT(5)	/* set: the address pointer stays where it is */

/* The display has pull-ups of its own on these pins, and none on E. */
static u8 hd_mcp_bus_pins(const struct hd_expander *expander)
{
	return expander->wiring->rs | sim_hd44780_data_bits(expander->wiring);
}

static void hd_mcp_update_pins(struct hd_expander *expander)
{
	const u8 *registers = expander->registers;
	u8 pulled_up = registers[HD_MCP_GPPU] | hd_mcp_bus_pins(expander);
	u8 inputs = registers[HD_MCP_IODIR];

	expander->driven = ~inputs;
	expander->levels = (registers[HD_MCP_OLAT] & ~inputs) | (pulled_up & inputs);
}

static bool hd_mcp_enable_floats(const struct hd_expander *expander)
{
	return !((expander->driven | expander->levels) & expander->wiring->enable);
}

static void hd_mcp_reset(struct hd_expander *expander)
{
	memset(expander->registers, 0, sizeof(expander->registers));
	expander->registers[HD_MCP_IODIR] = HD_MCP_ALL_INPUTS;
	expander->pointer = 0;
	hd_mcp_update_pins(expander);
}

static void hd_mcp_step_pointer(struct hd_expander *expander)
{
	if (!(expander->registers[HD_MCP_IOCON] & HD_MCP_IOCON_SEQOP))
		expander->pointer = expander->pointer < HD_MCP_OLAT ? expander->pointer + 1 : 0;
}

static void hd_mcp_store(struct hd_expander *expander, u8 value)
{
	switch (expander->pointer) {
	case HD_MCP_IODIR ... HD_MCP_INTCON:
	case HD_MCP_GPPU:
		expander->registers[expander->pointer] = value;
		break;
	case HD_MCP_IOCON:
		expander->registers[HD_MCP_IOCON] = value & HD_MCP_IOCON_BITS;
		break;
	case HD_MCP_GPIO:
	case HD_MCP_OLAT:
		expander->registers[HD_MCP_OLAT] = value;
		break;
	}
}

static void hd_mcp_write(struct hd_expander *expander, u8 byte, bool first)
{
	bool floated = hd_mcp_enable_floats(expander);
	u8 before = expander->levels;

	if (first) {
		expander->pointer = byte;
		if (byte >= HD_MCP_REGISTERS)
			sim_hd44780_fault(expander->model, HD_FAULT_EXPANDER_REGISTER,
					  "no register at %02x", byte);
		return;
	}
	hd_mcp_store(expander, byte);
	hd_mcp_step_pointer(expander);
	hd_mcp_update_pins(expander);

	/* No host can help that E floats after a reset, but it can take hold of E first. */
	if (!hd_mcp_enable_floats(expander))
		return;
	if (!floated)
		sim_hd44780_fault(expander->model, HD_FAULT_FLOATING_ENABLE, "E was released");
	else if ((before ^ expander->levels) & hd_mcp_bus_pins(expander))
		sim_hd44780_fault(expander->model, HD_FAULT_FLOATING_ENABLE,
				  "RS or data changed while E floated");
}

static u8 hd_mcp_read(struct hd_expander *expander, u8 levels)
{
	const u8 *registers = expander->registers;
	u8 value = 0;

	if (expander->pointer == HD_MCP_GPIO)
		value = levels ^ (registers[HD_MCP_IPOL] & registers[HD_MCP_IODIR]);
	else if (expander->pointer < HD_MCP_REGISTERS)
		value = registers[expander->pointer];
	hd_mcp_step_pointer(expander);
	return value;
}

const struct hd_expander_chip sim_hd44780_mcp23008 = {
	.address = HD_MCP_ADDRESS,
	.reset_ends_transfer = true,
	.reset = hd_mcp_reset,
	.write = hd_mcp_write,
	.read = hd_mcp_read,
};
EXPORT_SYMBOL_GPL(sim_hd44780_mcp23008);
