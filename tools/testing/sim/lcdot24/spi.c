// SPDX-License-Identifier: GPL-2.0
/* Displays behind an SPI controller that behaves as the BCM2835's does. */

#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "rig.h"
#include "shifter.h"
#include "sim-compat.h"
#include "switch.h"

#define LCDOT24_SPI_SELECTS	4
#define LCDOT24_SPI_CORE_HZ	250000000
#define LCDOT24_SPI_CORE_NS	4
#define LCDOT24_SPI_MAX_DIVIDER	65536

struct lcdot24_spi {
	struct lcdot24_rig rig;
	struct gpio_chip switches;
	struct spi_controller *host;
	struct hrtimer timer;
	bool hides_speed;

	/* Guarded by the rig's lock. The shifter is valid while there is a transfer. */
	struct spi_transfer *transfer;
	struct lcdot24_shifter shifter;
	unsigned int failures;
	int error;
	unsigned int speed_error_percent;
};

static void lcdot24_spi_catch_up(struct lcdot24_rig *rig, u64 now)
{
	struct lcdot24_spi *spi = container_of(rig, struct lcdot24_spi, rig);

	if (spi->transfer)
		lcdot24_shifter_run(&spi->shifter, &rig->bus, now);
}

static void lcdot24_spi_fail(struct lcdot24_rig *rig, unsigned int transfers, int error)
{
	struct lcdot24_spi *spi = container_of(rig, struct lcdot24_spi, rig);

	spi->failures = transfers;
	spi->error = error;
}

static int lcdot24_spi_apply_switch(struct lcdot24_rig *rig, const char *line)
{
	static const struct sim_switch table[] = {
		SIM_SWITCH("speed-error-percent", struct lcdot24_spi, speed_error_percent, 99),
		{ }
	};

	return sim_switch_apply(table, container_of(rig, struct lcdot24_spi, rig), line);
}

/*
 * Decoding that is left to the end would delay the completion, and show as a
 * pause in the driver's clock. So halve what is left until it is cheap.
 */
static ktime_t lcdot24_spi_next_visit(const struct lcdot24_shifter *shifter, u64 now)
{
	u64 end_ns = lcdot24_shifter_end_ns(shifter);

	return ns_to_ktime(lcdot24_shifter_rest_is_cheap(shifter) ? end_ns : (now + end_ns) / 2);
}

static enum hrtimer_restart lcdot24_spi_visit(struct hrtimer *timer)
{
	struct lcdot24_spi *spi = container_of(timer, struct lcdot24_spi, timer);
	unsigned long flags;
	bool done;
	u64 now;

	spin_lock_irqsave(&spi->rig.lock, flags);
	now = ktime_get_ns();
	lcdot24_shifter_run(&spi->shifter, &spi->rig.bus, now);
	done = now >= lcdot24_shifter_end_ns(&spi->shifter);
	if (done) {
		/* Nothing drives MISO. */
		if (spi->transfer->rx_buf)
			memset(spi->transfer->rx_buf, 0, spi->transfer->len);
		spi->transfer = NULL;
	} else {
		hrtimer_set_expires(timer, lcdot24_spi_next_visit(&spi->shifter, now));
	}
	spin_unlock_irqrestore(&spi->rig.lock, flags);

	if (!done)
		return HRTIMER_RESTART;
	spi_finalize_current_transfer(spi->host);
	return HRTIMER_NORESTART;
}

static u32 lcdot24_spi_divider(u32 speed_hz)
{
	u32 divider = DIV_ROUND_UP(LCDOT24_SPI_CORE_HZ, speed_hz ?: 1);

	return min_t(u32, round_up(divider, 2), LCDOT24_SPI_MAX_DIVIDER);
}

static int lcdot24_spi_transfer_one(struct spi_controller *host, struct spi_device *device,
				    struct spi_transfer *transfer)
{
	struct lcdot24_spi *spi = spi_controller_get_devdata(host);
	u32 divider = lcdot24_spi_divider(transfer->speed_hz);
	unsigned long flags;
	ktime_t visit;

	spin_lock_irqsave(&spi->rig.lock, flags);
	if (spi->failures) {
		int error = spi->error;

		spi->failures--;
		spin_unlock_irqrestore(&spi->rig.lock, flags);
		return error;
	}
	if (!spi->hides_speed)
		transfer->effective_speed_hz = LCDOT24_SPI_CORE_HZ / divider;
	spi->transfer = transfer;
	spi->shifter = (struct lcdot24_shifter){
		.bytes = transfer->tx_buf,
		.length = transfer->len,
		.target = transfer->cs_off ? LCDOT24_SPI_SELECTS : lcdot24_chip_select(device),
		.rests_high = device->mode & SPI_CPOL,
		.late_data = device->mode & SPI_CPHA,
		.phase_ns = DIV_ROUND_UP(divider / 2 * LCDOT24_SPI_CORE_NS * 100,
					 100 - spi->speed_error_percent),
		.start_ns = ktime_get_ns(),
	};
	visit = lcdot24_spi_next_visit(&spi->shifter, spi->shifter.start_ns);
	/* Still under the lock: being preempted here would stretch the transfer. */
	hrtimer_start(&spi->timer, visit, HRTIMER_MODE_ABS);
	spin_unlock_irqrestore(&spi->rig.lock, flags);
	return 1;
}

/* The core has given up on the transfer, so its buffers may go. */
static void lcdot24_spi_handle_err(struct spi_controller *host, struct spi_message *message)
{
	struct lcdot24_spi *spi = spi_controller_get_devdata(host);

	hrtimer_cancel(&spi->timer);
	spin_lock_irq(&spi->rig.lock);
	lcdot24_spi_catch_up(&spi->rig, ktime_get_ns());
	spi->transfer = NULL;
	spin_unlock_irq(&spi->rig.lock);
}

static SIM_GPIO_SET_TYPE lcdot24_switch_set(struct gpio_chip *chip, unsigned int line, int level)
{
	lcdot24_rig_switch(gpiochip_get_data(chip), line, level);
	return SIM_GPIO_SET_DONE;
}

static int lcdot24_switch_get(struct gpio_chip *chip, unsigned int line)
{
	const struct lcdot24_rig *rig = gpiochip_get_data(chip);

	return test_bit(line, &rig->switches);
}

static int lcdot24_switch_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int lcdot24_switch_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	lcdot24_switch_set(chip, line, level);
	return 0;
}

static int lcdot24_spi_add_switches(struct device *dev, struct lcdot24_spi *spi)
{
	struct gpio_chip *chip = &spi->switches;

	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = LCDOT24_SPI_SELECTS;
	chip->get = lcdot24_switch_get;
	chip->set = lcdot24_switch_set;
	chip->get_direction = lcdot24_switch_get_direction;
	chip->direction_output = lcdot24_switch_direction_output;
	return devm_gpiochip_add_data(dev, chip, &spi->rig);
}

static void lcdot24_spi_stop_timer(void *timer)
{
	hrtimer_cancel(timer);
}

static int lcdot24_spi_add_host(struct device *dev, struct lcdot24_spi *spi)
{
	struct spi_controller *host = devm_lcdot24_alloc_host(dev);
	int error;

	if (!host)
		return -ENOMEM;
	spi->host = host;
	sim_hrtimer_setup(&spi->timer, lcdot24_spi_visit, HRTIMER_MODE_ABS);
	/* The timer's function may still be returning when the last transfer is complete. */
	error = devm_add_action_or_reset(dev, lcdot24_spi_stop_timer, &spi->timer);
	if (error)
		return error;

	spi_controller_set_devdata(host, spi);
	device_set_node(&host->dev, dev_fwnode(dev));
	host->bus_num = -1;
	host->num_chipselect = LCDOT24_SPI_SELECTS;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = LCDOT24_SPI_CORE_HZ / 2;
	host->transfer_one = lcdot24_spi_transfer_one;
	host->handle_err = lcdot24_spi_handle_err;
	return devm_spi_register_controller(dev, host);
}

static int lcdot24_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdot24_spi *spi;
	int error;

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return -ENOMEM;
	spi->hides_speed = device_property_read_bool(dev, "no-effective-speed");
	spi->rig.catch_up = lcdot24_spi_catch_up;
	spi->rig.fail = lcdot24_spi_fail;
	spi->rig.host_switch = lcdot24_spi_apply_switch;
	error = devm_lcdot24_rig_init(dev, &spi->rig, LCDOT24_SPI_SELECTS);
	if (error)
		return error;

	/* The switches outlive the host, whose devices cut their power as they leave. */
	error = lcdot24_spi_add_switches(dev, spi);
	if (error)
		return error;
	return lcdot24_spi_add_host(dev, spi);
}

static const struct of_device_id lcdot24_spi_matches[] = {
	{ .compatible = "charlcd-sim,lcdot24-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdot24_spi_matches);

struct platform_driver lcdot24_spi_driver = {
	.probe = lcdot24_spi_probe,
	.driver = {
		.name = "charlcd-sim-lcdot24-spi",
		.of_match_table = lcdot24_spi_matches,
	},
};
