// SPDX-License-Identifier: GPL-2.0
/* The display behind a PCF8574 port expander, alone on a 100 kHz I2C bus. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "display.h"
#include "drivers.h"
#include "sim.h"

#define HD_PCF_ADDRESS		0x27
#define HD_PCF_RS		BIT(0)
#define HD_PCF_RW		BIT(1)
#define HD_PCF_E		BIT(2)
#define HD_PCF_BL		BIT(3)
#define HD_PCF_POWER_ON		0xff

#define HD_I2C_CLOCK_US		10
#define HD_I2C_BYTE_CLOCKS	9
#define HD_I2C_START_CLOCKS	1
#define HD_I2C_STOP_CLOCKS	1

struct hd_backpack {
	struct i2c_adapter adapter;
	/* Under the display's lock. */
	u8 port;
	unsigned int good_transfers;	/* to come before the bad ones */
	unsigned int bad_transfers;
	struct hd_display display;
};

static u16 hd_port_pins(u8 port)
{
	return (port & HD_DATA_HIGH) | (port & HD_PCF_RS ? HD_RS : 0) |
	       (port & HD_PCF_RW ? HD_RW : 0) | (port & HD_PCF_E ? HD_E : 0) |
	       (port & HD_PCF_BL ? HD_BL : 0);
}

/* The expander only pulls down: a pin written high is a weak pull-up, and serves as an input. */
static u8 hd_port_driven(u8 port)
{
	return ~port & HD_DATA_HIGH;
}

static void hd_backpack_set_port(struct hd_backpack *backpack, u8 port)
{
	backpack->port = port;
	sim_hd44780_set_pins(&backpack->display.model, hd_port_pins(port), hd_port_driven(port),
			     ktime_get_ns());
}

static void hd_backpack_write(struct hd_backpack *backpack, u8 port)
{
	spin_lock_irq(&backpack->display.lock);
	hd_backpack_set_port(backpack, port);
	spin_unlock_irq(&backpack->display.lock);
}

static u8 hd_backpack_read(struct hd_backpack *backpack)
{
	struct hd_display *display = &backpack->display;
	u8 data;

	spin_lock_irq(&display->lock);
	data = sim_hd44780_sample(&display->model, ktime_get_ns());
	data = (data & HD_DATA_HIGH) | (backpack->port & ~HD_DATA_HIGH);
	spin_unlock_irq(&display->lock);
	return data;
}

static int hd_backpack_control(struct hd_display *display, const char *line)
{
	struct hd_backpack *backpack = container_of(display, struct hd_backpack, display);
	unsigned int good, bad;
	char extra;

	if (!strcmp(line, "expander-reset")) {
		display->model.excused = true;
		hd_backpack_set_port(backpack, HD_PCF_POWER_ON);
		display->model.excused = false;
		return 0;
	}

	if (sim_is_command(line, "i2c-fail ", &bad))
		good = 0;
	else if (sscanf(line, "i2c-fail-after %u %u%c", &good, &bad, &extra) != 2)
		return -EINVAL;
	backpack->good_transfers = good;
	backpack->bad_transfers = bad;
	return 0;
}

/* Whether the expander answers the transfer that begins now. */
static bool hd_backpack_answers(struct hd_backpack *backpack)
{
	bool answers;

	spin_lock_irq(&backpack->display.lock);
	answers = backpack->good_transfers || !backpack->bad_transfers;
	sim_count_down(answers ? &backpack->good_transfers : &backpack->bad_transfers);
	spin_unlock_irq(&backpack->display.lock);
	return answers;
}

/* Sleep through the clocks that have gone by since the pins were last touched. */
static void hd_i2c_catch_up(unsigned int *clocks)
{
	unsigned long us = *clocks * HD_I2C_CLOCK_US;

	usleep_range(us, us + 1);
	*clocks = 0;
}

/* Pins change at the acknowledge after a byte, and are sampled at the one before it. */
static int hd_backpack_message(struct hd_backpack *backpack, struct i2c_msg *message,
			       bool answers, unsigned int *clocks)
{
	unsigned int i;

	*clocks += HD_I2C_START_CLOCKS + HD_I2C_BYTE_CLOCKS;
	if (!answers || message->addr != HD_PCF_ADDRESS)
		return -ENXIO;

	for (i = 0; i < message->len; i++) {
		if (message->flags & I2C_M_RD) {
			hd_i2c_catch_up(clocks);
			message->buf[i] = hd_backpack_read(backpack);
			*clocks += HD_I2C_BYTE_CLOCKS;
		} else {
			*clocks += HD_I2C_BYTE_CLOCKS;
			hd_i2c_catch_up(clocks);
			hd_backpack_write(backpack, message->buf[i]);
		}
	}
	return 0;
}

static int hd_backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct hd_backpack *backpack = i2c_get_adapdata(adapter);
	bool answers = hd_backpack_answers(backpack);
	unsigned int clocks = 0;
	int i, error = 0;

	for (i = 0; i < count && !error; i++)
		error = hd_backpack_message(backpack, &messages[i], answers, &clocks);
	clocks += HD_I2C_STOP_CLOCKS;
	hd_i2c_catch_up(&clocks);

	spin_lock_irq(&backpack->display.lock);
	backpack->display.i2c_transfers++;
	spin_unlock_irq(&backpack->display.lock);
	return error ?: count;
}

static u32 hd_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm hd_backpack_algorithm = {
	.master_xfer = hd_backpack_transfer,
	.functionality = hd_backpack_functionality,
};

static int hd_backpack_probe(struct platform_device *pdev)
{
	struct hd_config config = { .bus_width = 4 };
	struct device *dev = &pdev->dev;
	struct hd_backpack *backpack;
	struct i2c_adapter *adapter;
	int error;

	error = sim_hd44780_read_config(dev, &config);
	if (error)
		return error;
	if (config.bus_width != 4 || sim_hd44780_controllers_needed(&config) != 1)
		return dev_err_probe(dev, -EINVAL,
				     "bus-width, columns and rows need more than eight pins\n");
	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;
	backpack->port = HD_PCF_POWER_ON;
	backpack->display.on_i2c = true;
	backpack->display.host_control = hd_backpack_control;
	error = devm_sim_hd44780_start(dev, &backpack->display, &config,
				       hd_port_pins(backpack->port),
				       hd_port_driven(backpack->port));
	if (error)
		return error;

	adapter = &backpack->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = &hd_backpack_algorithm;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, config.name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, backpack);
	return devm_i2c_add_adapter(dev, adapter);
}

static const struct of_device_id hd_backpack_of_match[] = {
	{ .compatible = "charlcd-sim,hd44780-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd_backpack_of_match);

struct platform_driver sim_hd44780_backpack_driver = {
	.probe = hd_backpack_probe,
	.driver = {
		.name = "charlcd-sim-hd44780-backpack",
		.of_match_table = hd_backpack_of_match,
	},
};
