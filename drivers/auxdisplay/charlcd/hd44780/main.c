// SPDX-License-Identifier: GPL-2.0
/* The IEE Daystar Nova and other HD44780 displays on GPIOs: from device tree to a display. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "hd44780.h"

/* The HD44780U takes nothing for 40 ms after its supply rises, and the WS0010 for 500. */
#define HD44780_STARTUP_MS		100
#define WS0010_STARTUP_MS		600
/* Clear and home take 1.64 ms by the datasheet, and up to 10 on clones. They are seldom sent. */
#define HD44780_CLEAR_US		12000
#define HD44780_PWM_LEVELS		255
/* No controller is quicker than the HD44780U, and a slower clone than this is a typing error. */
#define HD44780_INSTRUCTION_MIN_US	37
#define HD44780_INSTRUCTION_MAX_US	10000
#define HD44780_CLEAR_MIN_US		1520
#define HD44780_CLEAR_MAX_US		100000

/**
 * struct hd44780_model - what a compatible string says
 * @name: for the model attribute
 * @rows: 0 if the device tree must say
 * @columns: 0 if the device tree must say
 * @roms: how many of the ROMs, from A00, it may have
 * @glyph_rows: how many of a glyph's rows are above its cursor
 * @line_modes: it allows a function set for one line
 * @instruction_us: the default for hit,instruction-time-us
 * @pulse_ns: the default for hit,enable-pulse-ns
 */
struct hd44780_model {
	const char *name;
	u8 rows;
	u8 columns;
	u8 roms;
	u8 glyph_rows;
	bool line_modes;
	u32 instruction_us;
	u32 pulse_ns;
};

/* Sections 2.2.7, 3.1 and 4.4 of its datasheet; the pulse allows for hosts that post writes. */
static const struct hd44780_model hd44780_daystar = {
	.name = "daystar-nova",
	.rows = 4,
	.columns = 20,
	.roms = 1,
	.glyph_rows = 7,
	.instruction_us = 40,
	.pulse_ns = 560,
};

/* The HD44780U at its slowest clock, 190 kHz; and clones that want an enable cycle of 1200 ns. */
static const struct hd44780_model hd44780_generic = {
	.name = "hd44780",
	.roms = 4,
	.glyph_rows = 8,
	.line_modes = true,
	.instruction_us = 53,
	.pulse_ns = 650,
};

static int hd44780_read_layout(struct hd44780 *lcd, struct device *dev)
{
	u32 rows = lcd->display.rows, columns = lcd->display.columns;
	bool folded = rows > 2 && lcd->bus.chips == 1;

	if (folded && 2 * columns > HD44780_LINE_CELLS)
		return dev_err_probe(dev, -EINVAL, "a %ux%u display needs two enable-gpios\n",
				     columns, rows);
	if (lcd->bus.chips == 2 && rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "a %ux%u display takes one line in enable-gpios\n",
				     columns, rows);

	lcd->split_row = device_property_read_bool(dev, "hit,split-row");
	if (lcd->split_row && (rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL, "hit,split-row needs one row of even width\n");

	if (!folded)
		return 0;

	lcd->display.row_order = charlcd_hd44780_row_order;
	lcd->third_row = columns;
	return charlcd_read_number(dev, "internal-buffer-width", &lcd->third_row, columns,
				   HD44780_LINE_CELLS - columns);
}

static int hd44780_read_timing(struct hd44780 *lcd, struct device *dev)
{
	int error;

	lcd->ws0010_start = device_property_read_bool(dev, "hit,ws0010-start");
	lcd->display.startup_ms = lcd->ws0010_start ? WS0010_STARTUP_MS : HD44780_STARTUP_MS;

	error = charlcd_read_number(dev, "hit,instruction-time-us", &lcd->instruction_us,
				    HD44780_INSTRUCTION_MIN_US, HD44780_INSTRUCTION_MAX_US);
	if (error)
		return error;

	lcd->clear_us = HD44780_CLEAR_US;
	return charlcd_read_number(dev, "hit,clear-time-us", &lcd->clear_us, HD44780_CLEAR_MIN_US,
				   HD44780_CLEAR_MAX_US);
}

static int hd44780_get_backlight(struct hd44780 *lcd, struct device *dev)
{
	struct pwm_state state;
	int error;

	error = hd44780_get_gpios(dev, "backlight", &lcd->backlight_gpio,
				  gpiod_count(dev, "backlight") != -ENOENT, GPIOD_OUT_HIGH);
	if (error)
		return error;

	lcd->display.max_brightness = !!lcd->backlight_gpio;
	if (!device_property_present(dev, "pwms"))
		return 0;
	if (lcd->backlight_gpio)
		return dev_err_probe(dev, -EINVAL, "give backlight-gpios or pwms, not both\n");

	lcd->backlight_pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(lcd->backlight_pwm))
		return dev_err_probe(dev, PTR_ERR(lcd->backlight_pwm), "cannot get pwms\n");

	pwm_init_state(lcd->backlight_pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms must give a period\n");

	lcd->display.max_brightness = HD44780_PWM_LEVELS;
	return 0;
}

static int hd44780_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct hd44780_model *model = device_get_match_data(dev);
	struct charlcd_display *display;
	struct hd44780 *lcd;
	int error;

	if (!model)
		return -ENODEV;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	display = &lcd->display;
	charlcd_describe_hd44780(display);
	display->ops = &hd44780_ops;
	display->model = model->name;
	display->rows = model->rows;
	display->columns = model->columns;
	display->font_count = model->roms;
	display->glyph_rows = model->glyph_rows;
	display->move_cost = 1;
	lcd->instruction_us = model->instruction_us;

	error = charlcd_read_hd44780_properties(dev, display);
	if (error)
		return error;

	error = hd44780_read_timing(lcd, dev);
	if (error)
		return error;

	error = hd44780_bus_init(&lcd->bus, dev, model->pulse_ns);
	if (error)
		return error;

	error = hd44780_read_layout(lcd, dev);
	if (error)
		return error;

	error = hd44780_get_backlight(lcd, dev);
	if (error)
		return error;

	platform_set_drvdata(pdev, lcd);
	if (model->line_modes && !lcd->split_row)
		display->flags |= CHARLCD_DISPLAY_LINE_MODES;
	return devm_charlcd_display_register(dev, display);
}

/* Some PWM controllers refuse to sleep while enabled. The first frame after resume undoes this. */
static int hd44780_suspend(struct device *dev)
{
	struct hd44780 *lcd = dev_get_drvdata(dev);

	if (lcd->backlight_pwm)
		pwm_disable(lcd->backlight_pwm);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hd44780_pm_ops, hd44780_suspend, NULL);

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "iee,03805-06-0100", .data = &hd44780_daystar },
	{ .compatible = "hit,hd44780u", .data = &hd44780_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_of_match);

static struct platform_driver hd44780_driver = {
	.probe = hd44780_probe,
	.driver = {
		.name = "charlcd-hd44780",
		.of_match_table = hd44780_of_match,
		.pm = pm_sleep_ptr(&hd44780_pm_ops),
	},
};
module_platform_driver(hd44780_driver);

MODULE_DESCRIPTION("IEE Daystar Nova and other HD44780 character LCDs on GPIOs");
MODULE_LICENSE("GPL");
