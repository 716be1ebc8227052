// SPDX-License-Identifier: GPL-2.0
/* The GPIO chip and the SPI controller, used as a driver would, on sim-lcdot24.dtsi's nodes. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "../rig.h"
#include "bench.h"

#define PINS	"selftest-lcdot24-pins"
#define SPI	"selftest-lcdot24-spi"
#define PLAIN	"selftest-lcdot24-unswitched"

enum { SCK, DATA0, DATA9, VCC0, VCC9, LINES };

static struct gpiod_lookup_table pins_lookup = {
	.dev_id = PINS,
	.table = {
		GPIO_LOOKUP_IDX(PINS, 0, "test", SCK, 0),
		GPIO_LOOKUP_IDX(PINS, 1, "test", DATA0, 0),
		GPIO_LOOKUP_IDX(PINS, 10, "test", DATA9, 0),
		GPIO_LOOKUP_IDX(PINS, 11, "test", VCC0, 0),
		GPIO_LOOKUP_IDX(PINS, 20, "test", VCC9, 0),
		{ }
	},
};

struct host {
	struct device *dev;
	struct lcdot24_rig *rig;
	struct gpio_desc *lines[LINES];
	struct spi_device *device;
};

static struct host *bind(struct kunit *test, const char *name)
{
	struct host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, host);
	host->dev = bus_find_device_by_name(&platform_bus_type, NULL, name);
	KUNIT_ASSERT_NOT_NULL(test, host->dev);
	test->priv = host;
	KUNIT_ASSERT_EQ(test, device_attach(host->dev), 1);
	host->rig = dev_get_drvdata(host->dev);
	return host;
}

static void unbind(struct kunit *test)
{
	struct host *host = test->priv;

	if (!host)
		return;
	spi_dev_put(host->device);
	device_release_driver(host->dev);
	put_device(host->dev);
	EXPECT_NO_FAULT(test);
}

static void pulse(struct host *host)
{
	udelay(1);
	gpiod_set_value(host->lines[SCK], 0);
	udelay(1);
	gpiod_set_value(host->lines[SCK], 1);
	udelay(1);
}

/* Displays 0 and 9 have power. The lines go back when the chip is unbound. */
static struct host *bind_pins(struct kunit *test)
{
	struct host *host = bind(test, PINS);
	unsigned int i;

	gpiod_add_lookup_table(&pins_lookup);
	for (i = 0; i < LINES; i++)
		host->lines[i] = devm_gpiod_get_index(host->dev, "test", i,
						      i < VCC0 ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	gpiod_remove_lookup_table(&pins_lookup);
	for (i = 0; i < LINES; i++)
		KUNIT_ASSERT_NOT_ERR_OR_NULL(test, host->lines[i]);
	pulse(host);
	gpiod_set_value(host->lines[VCC0], 1);
	gpiod_set_value(host->lines[VCC9], 1);
	return host;
}

/* The device is on chip select 1. */
static struct host *bind_spi(struct kunit *test, const char *name)
{
	struct host *host = bind(test, name);
	struct device_node *node = of_get_next_child(host->dev->of_node, NULL);

	host->device = to_spi_device(bus_find_device_by_of_node(&spi_bus_type, node));
	of_node_put(node);
	KUNIT_ASSERT_NOT_NULL(test, host->device);
	return host;
}

static void pins_feed_two_displays_at_once(struct kunit *test)
{
	static const u16 red[] = { START, 0xed, 0xcc, END }, green[] = { START, 0xed, 0x33, END };
	struct host *host = bind_pins(test);
	unsigned int i;

	for (i = 0; i < 4 * 12; i++) {
		unsigned long levels = (bench_word(red[i / 12]) >> (i % 12) & 1) |
				       (bench_word(green[i / 12]) >> (i % 12) & 1) << 1;

		gpiod_set_array_value(2, &host->lines[DATA0], NULL, &levels);
		pulse(host);
	}
	KUNIT_EXPECT_EQ(test, host->rig->bus.displays[0].chip.color, 0xcc);
	KUNIT_EXPECT_EQ(test, host->rig->bus.displays[9].chip.color, 0x33);
}

static void pins_set_together_break_timing(struct kunit *test)
{
	struct host *host = bind_pins(test);
	unsigned long levels = 0;

	gpiod_set_array_value(2, &host->lines[SCK], NULL, &levels);
	EXPECT_FAULT(test, "setup");
	udelay(1);
	levels = 3;
	gpiod_set_array_value(2, &host->lines[SCK], NULL, &levels);
	EXPECT_FAULT(test, "hold");
}

static void spi_rounds_down_and_takes_its_time(struct kunit *test)
{
	struct host *host = bind_spi(test, SPI);
	struct spi_transfer transfer = { .len = 1000, .speed_hz = 4000000 };
	u64 start_ns;

	transfer.tx_buf = kunit_kzalloc(test, transfer.len, GFP_KERNEL);
	start_ns = ktime_get_ns();
	KUNIT_EXPECT_EQ(test, spi_sync_transfer(host->device, &transfer, 1), 0);
	KUNIT_EXPECT_GE(test, ktime_get_ns() - start_ns, 1000 * 8 * 256);
	KUNIT_EXPECT_EQ(test, transfer.effective_speed_hz, 250000000 / 64);
	transfer.bits_per_word = 12;
	KUNIT_EXPECT_EQ(test, spi_sync_transfer(host->device, &transfer, 1), -EINVAL);
}

static void spi_power_may_come_during_a_transfer(struct kunit *test)
{
	static const u8 green[] = BENCH_GREEN_FRAME;
	struct host *host = bind_spi(test, PLAIN);
	struct spi_transfer transfer = { .len = 4096 };
	u8 *bytes = kunit_kmalloc(test, transfer.len, GFP_KERNEL);
	struct spi_message message;

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	memset(bytes, 0xff, transfer.len);
	memcpy(bytes + 4000, green, sizeof(green));
	transfer.tx_buf = bytes;
	spi_message_init_with_transfers(&message, &transfer, 1);
	KUNIT_ASSERT_EQ(test, spi_async(host->device, &message), 0);
	msleep(20);
	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "power 1"), 0);
	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 1, "power 1"), 0);
	/* This waits its turn behind the message. */
	KUNIT_EXPECT_EQ(test, spi_write(host->device, bytes, 1), 0);

	KUNIT_EXPECT_EQ(test, host->rig->bus.displays[0].words, 0);
	KUNIT_EXPECT_EQ(test, host->rig->bus.displays[1].chip.color, 0x33);
	KUNIT_EXPECT_EQ(test, transfer.effective_speed_hz, 0);
}

static void spi_failures_send_nothing(struct kunit *test)
{
	struct host *host = bind_spi(test, SPI);
	u8 *byte = kunit_kzalloc(test, 1, GFP_KERNEL);

	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "fail 2"), 0);
	KUNIT_EXPECT_EQ(test, spi_write(host->device, byte, 1), -EIO);
	KUNIT_EXPECT_EQ(test, spi_write(host->device, byte, 1), -EIO);
	KUNIT_EXPECT_EQ(test, host->rig->bus.edges, 0);
	KUNIT_EXPECT_EQ(test, spi_write(host->device, byte, 1), 0);
	KUNIT_EXPECT_EQ(test, host->rig->bus.edges, 16);
}

static void spi_stays_dead_until_told(struct kunit *test)
{
	struct host *host = bind_spi(test, SPI);
	u8 *byte = kunit_kzalloc(test, 1, GFP_KERNEL);

	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "time-out 4294967295"), 0);
	KUNIT_EXPECT_EQ(test, spi_write(host->device, byte, 1), -ETIMEDOUT);
	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "time-out 0"), 0);
	KUNIT_EXPECT_EQ(test, spi_write(host->device, byte, 1), 0);
}

static void spi_may_run_slower_than_it_says(struct kunit *test)
{
	struct host *host = bind_spi(test, SPI);
	struct spi_transfer transfer = { .len = 1, .speed_hz = 1000000 };
	const struct lcdot24_bus *bus = &host->rig->bus;

	transfer.tx_buf = kunit_kzalloc(test, transfer.len, GFP_KERNEL);
	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "switch speed-error-percent 100"),
			-EINVAL);
	KUNIT_EXPECT_EQ(test, lcdot24_rig_control(host->rig, 0, "switch speed-error-percent 20"),
			0);
	KUNIT_EXPECT_EQ(test, spi_sync_transfer(host->device, &transfer, 1), 0);
	KUNIT_EXPECT_EQ(test, transfer.effective_speed_hz, 1000000);
	KUNIT_EXPECT_EQ(test, bus->last_edge_ns - bus->previous_edge_ns, 625);
}

static struct kunit_case hosts_cases[] = {
	KUNIT_CASE(pins_feed_two_displays_at_once),
	KUNIT_CASE(pins_set_together_break_timing),
	KUNIT_CASE(spi_rounds_down_and_takes_its_time),
	KUNIT_CASE(spi_power_may_come_during_a_transfer),
	KUNIT_CASE(spi_failures_send_nothing),
	KUNIT_CASE(spi_stays_dead_until_told),
	KUNIT_CASE(spi_may_run_slower_than_it_says),
	{ }
};

static struct kunit_suite hosts_suite = {
	.name = "sim-lcdot24-hosts",
	.exit = unbind,
	.test_cases = hosts_cases,
};

kunit_test_suite(hosts_suite);
