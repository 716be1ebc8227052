// SPDX-License-Identifier: GPL-2.0
/* Does config.txt have the other lines that an overlay's UART, I2C or SPI bus needs? */

#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "overlay.h"

#define MINI_UART	"brcm,bcm2835-aux-uart"

static const char *overlay_bus(const struct overlay *overlay)
{
	const struct parameter *parameter;

	for (parameter = overlay->dtbo->parameters; parameter->name; parameter++) {
		const char *value = overlay_given(overlay, parameter)->value;

		if (parameter->kind == PARAMETER_BUS && value)
			return parameter_bus(parameter, value);
	}
	return overlay->dtbo->bus;
}

/* These exchange serial0 and serial1, but for a Pi 5, whose Bluetooth has a UART of its own. */
static const struct config_line *find_uart_swap(const struct config_line *from)
{
	static const char *const names[] = {
		"disable-bt", "miniuart-bt", "pi3-disable-bt", "pi3-miniuart-bt",
	};
	const struct config_line *line = NULL;
	size_t i;

	for (i = 0; !line && i < ARRAY_SIZE(names); i++)
		line = config_find_overlay(from, names[i]);
	return board_has_filter("[pi5]") ? NULL : line;
}

static bool uart_is_enabled(void)
{
	const struct config_line *line = config_last("enable_uart");

	return line && strtoul(line->value, NULL, 0);
}

static bool check_header_uart(const struct overlay *overlay, const struct node *uart)
{
	const struct config_line *swap = find_uart_swap(overlay->line);
	const struct config_line *enable = config_last("enable_uart");

	if (swap)
		return report(swap->place,
			      "%s changes which UART has GPIO 14 and 15; move it above %s",
			      swap->value, overlay->line->place);
	if (uart_is_enabled())
		return false;
	if (enable && !board_has_filter("[pi5]"))
		return report(enable->place, "%s needs the UART; write enable_uart=1",
			      overlay->name);
	return node_is_compatible(uart, MINI_UART) && !find_uart_swap(config_lines()) &&
	       report(overlay->line->place,
		      "the UART is off on this model; add the line enable_uart=1 above this one");
}

/* Our overlay switches a bus on, but only the board's own overlay gives it pins. */
static bool check_bus_overlay(const struct overlay *overlay, const char *kind, unsigned int number)
{
	const char *suffix = board_has_filter("[pi5]") ? "-pi5" : "";
	char *name = format("%s%u", kind, number);
	bool found = !config_find_overlay(config_lines(), name);

	if (found)
		report(overlay->line->place,
		       "%s has no pins yet; add the line dtoverlay=%s%s%s above this one",
		       name, name, strcmp(kind, "spi") ? "" : "-1cs",
		       strcmp(name, "spi1") ? suffix : "");
	free(name);
	return found;
}

/* The firmware slows the core clock when it is idle, and SPI with it, without telling Linux. */
static bool check_core_clock(const struct overlay *overlay)
{
	const char *cure = NULL;

	if (board_has_filter("[pi4]") && !config_last("core_freq_min"))
		cure = "the lines core_freq=500 and core_freq_min=500";
	if ((board_has_filter("[pi3]") || board_has_filter("[pi02]")) &&
	    !config_last("core_freq") && !uart_is_enabled())
		cure = "the line core_freq=250";
	return cure && !config_last("force_turbo") &&
	       report(overlay->line->place, "the SPI clock varies with the load; add %s", cure);
}

bool check_overlay_bus(const struct overlay *overlay)
{
	const char *alias = overlay_bus(overlay);
	const struct node *bus;
	unsigned int number;

	if (!alias || !tree_root())
		return false;

	bus = tree_find_alias(alias);
	if (!bus)
		return report(overlay->line->place,
			      "this board's device tree has no %s; choose another bus, or an overlay that uses GPIOs",
			      alias);

	number = strtoul(alias + strlen(alias) - 1, NULL, 10);
	if (!strncmp(alias, "spi", strlen("spi")))
		return (number && check_bus_overlay(overlay, "spi", number)) ||
		       check_core_clock(overlay);
	if (!strncmp(alias, "i2c", strlen("i2c")))
		return number > 1 && check_bus_overlay(overlay, "i2c", number);
	if (number > (board_has_filter("[pi5]") ? 0 : 1))
		return check_bus_overlay(overlay, "uart", number);
	return check_header_uart(overlay, bus);
}
