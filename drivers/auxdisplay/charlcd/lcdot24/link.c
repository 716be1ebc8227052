// SPDX-License-Identifier: GPL-2.0
/*
 * The clock and the supply. Power without a clock may damage the display
 * (section 5), so power comes after the clock and goes before it.
 */

#include <linux/charlcd-compat.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "frequency.h"
#include "keeper.h"
#include "link.h"
#include "packet.h"

/* The datasheet gives no time for the supply to rise or fall. */
#define LCDOT24_SETTLE_MS	10
#define LCDOT24_RESTART_MS	100
/* A frame waits behind one idle transfer, and the clock has a gap after each. */
#define LCDOT24_IDLE_MS		10
/* In a shorter transfer, a BCM2835 stretches the clock after each byte. */
#define LCDOT24_STEADY_BYTES	96
#define LCDOT24_RATE_SAMPLES	3

/**
 * struct lcdot24_bus - the displays on one controller, which all see one clock
 * @node: in lcdot24_buses
 * @controller: the controller
 * @free_running: it needs no keeper
 * @asked_hz: the rate that every display asks for
 * @clock_hz: the rate that they get
 * @keeper: clocks the bus while any link is awake
 * @stalled: cuts the power when the keeper cannot
 * @lock: guards @links, their @awake and @powered, and calls to the keeper
 * @links: the displays
 * @idle: bytes that leave the data line high
 * @idle_length: how many
 */
struct lcdot24_bus {
	struct list_head node;
	struct spi_controller *controller;
	bool free_running;
	u32 asked_hz;
	u32 clock_hz;
	struct lcdot24_keeper keeper;
	struct work_struct stalled;
	struct mutex lock; /* see above */
	struct list_head links;
	u8 *idle;
	unsigned int idle_length;
};

/* Guards the list, and is held while a link joins or leaves a bus. */
static DEFINE_MUTEX(lcdot24_buses_lock);
static LIST_HEAD(lcdot24_buses);

static void lcdot24_bus_update_clock(struct lcdot24_bus *bus)
{
	struct spi_device *sender = NULL;
	struct lcdot24_link *link;

	lockdep_assert_held(&bus->lock);

	list_for_each_entry(link, &bus->links, node)
		if (link->awake && !sender)
			sender = link->spi;
	if (!bus->free_running)
		lcdot24_keeper_use(&bus->keeper, sender);
}

static int lcdot24_link_cut_power(struct lcdot24_link *link)
{
	int error = link->powered && link->vcc ? regulator_disable(link->vcc) : 0;

	if (error)
		dev_err(&link->spi->dev, "cannot switch vcc-supply off: %pe\n", ERR_PTR(error));
	else
		link->powered = false;
	return error;
}

static void lcdot24_bus_stalled(struct work_struct *work)
{
	struct lcdot24_bus *bus = container_of(work, struct lcdot24_bus, stalled);
	struct lcdot24_link *link;

	mutex_lock(&bus->lock);
	list_for_each_entry(link, &bus->links, node)
		lcdot24_link_cut_power(link);
	mutex_unlock(&bus->lock);
	dev_err_ratelimited(&bus->controller->dev, "the LCDOT-24's clock has stopped\n");

	/* Each display's next frame brings its power back. */
	msleep(LCDOT24_RESTART_MS);
	mutex_lock(&bus->lock);
	lcdot24_bus_update_clock(bus);
	mutex_unlock(&bus->lock);
}

/* If the controller does not tell its rate, time it. That reads a little low, never high. */
static int lcdot24_bus_find_rate(struct lcdot24_bus *bus, struct spi_device *spi)
{
	u64 best_ns = U64_MAX;
	unsigned int i;

	for (i = 0; i < LCDOT24_RATE_SAMPLES && !bus->clock_hz; i++) {
		struct spi_transfer transfer = { .tx_buf = bus->idle, .len = bus->idle_length };
		u64 start_ns = ktime_get_ns();
		int error = spi_sync_transfer(spi, &transfer, 1);

		if (error)
			return dev_err_probe(&spi->dev, error, "cannot clock the bus\n");
		best_ns = min(best_ns, ktime_get_ns() - start_ns);
		bus->clock_hz = transfer.effective_speed_hz;
	}
	if (!bus->clock_hz)
		bus->clock_hz = div64_u64((u64)bus->idle_length * BITS_PER_BYTE * NSEC_PER_SEC,
					  best_ns ?: 1);

	if (bus->clock_hz < LCDOT24_MIN_HZ || bus->clock_hz > LCDOT24_MAX_HZ)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-max-frequency gives a clock of %u Hz, outside %u to %u\n",
				     bus->clock_hz, LCDOT24_MIN_HZ, LCDOT24_MAX_HZ);
	return 0;
}

static bool lcdot24_controller_is(struct spi_device *spi, const char *compatible)
{
	return device_property_match_string(&spi->controller->dev, "compatible", compatible) >= 0;
}

static bool lcdot24_is_free_running(struct spi_device *spi)
{
	return lcdot24_controller_is(spi, "spi-gpio-freerun");
}

static unsigned int lcdot24_idle_length(struct spi_device *spi)
{
	size_t length = spi->max_speed_hz / BITS_PER_BYTE * LCDOT24_IDLE_MS / MSEC_PER_SEC;

	if (lcdot24_is_free_running(spi))
		return 1;
	return clamp_t(size_t, length, LCDOT24_STEADY_BYTES, spi_max_transfer_size(spi));
}

static void lcdot24_bus_free(struct lcdot24_bus *bus)
{
	kfree(bus->idle);
	kfree(bus);
}

static struct lcdot24_bus *lcdot24_bus_create(struct spi_device *spi)
{
	struct lcdot24_bus *bus = kzalloc(sizeof(*bus), GFP_KERNEL);
	int error = -ENOMEM;

	if (!bus)
		return ERR_PTR(error);

	bus->idle_length = lcdot24_idle_length(spi);
	bus->idle = kmalloc(bus->idle_length, GFP_KERNEL);
	if (bus->idle) {
		memset(bus->idle, LCDOT24_IDLE_BYTE, bus->idle_length);
		error = lcdot24_bus_find_rate(bus, spi);
	}
	if (error) {
		lcdot24_bus_free(bus);
		return ERR_PTR(error);
	}

	bus->controller = spi->controller;
	bus->free_running = lcdot24_is_free_running(spi);
	bus->asked_hz = spi->max_speed_hz;
	mutex_init(&bus->lock);
	INIT_LIST_HEAD(&bus->links);
	INIT_WORK(&bus->stalled, lcdot24_bus_stalled);
	lcdot24_keeper_init(&bus->keeper, bus->idle, bus->idle_length, &bus->stalled);
	list_add(&bus->node, &lcdot24_buses);
	if (!bus->free_running)
		dev_warn(&spi->dev, "this controller's clock has gaps between transfers\n");
	return bus;
}

static struct lcdot24_bus *lcdot24_bus_get(struct spi_device *spi)
{
	struct lcdot24_bus *bus;

	list_for_each_entry(bus, &lcdot24_buses, node) {
		if (bus->controller != spi->controller)
			continue;
		if (bus->asked_hz == spi->max_speed_hz)
			return bus;

		dev_err(&spi->dev, "spi-max-frequency must be %u, like the others on its clock\n",
			bus->asked_hz);
		return ERR_PTR(-EINVAL);
	}
	return lcdot24_bus_create(spi);
}

static int lcdot24_link_join(struct lcdot24_link *link)
{
	struct lcdot24_bus *bus;

	guard(mutex)(&lcdot24_buses_lock);
	bus = lcdot24_bus_get(link->spi);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	link->bus = bus;
	link->clock_hz = bus->clock_hz;
	mutex_lock(&bus->lock);
	list_add_tail(&link->node, &bus->links);
	mutex_unlock(&bus->lock);
	lcdot24_link_resume(link);
	return 0;
}

/* The clock runs on while the supply falls. */
static int lcdot24_link_power_down(struct lcdot24_link *link)
{
	int error;

	mutex_lock(&link->bus->lock);
	error = lcdot24_link_cut_power(link);
	mutex_unlock(&link->bus->lock);
	msleep(LCDOT24_SETTLE_MS);
	return error;
}

static void lcdot24_link_leave(void *data)
{
	struct lcdot24_link *link = data;
	struct lcdot24_bus *bus = link->bus;

	lcdot24_link_power_down(link);

	guard(mutex)(&lcdot24_buses_lock);
	mutex_lock(&bus->lock);
	list_del(&link->node);
	lcdot24_bus_update_clock(bus);
	mutex_unlock(&bus->lock);
	if (!list_empty(&bus->links))
		return;

	cancel_work_sync(&bus->stalled);
	list_del(&bus->node);
	lcdot24_bus_free(bus);
}

static int lcdot24_link_set_up_spi(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	u32 bus_hz = spi->controller->min_speed_hz;
	int error;

	/* Its thread would never sleep, and the scheduler would stop it with the power on. */
	if (lcdot24_controller_is(spi, "spi-gpio"))
		return dev_err_probe(dev, -EINVAL,
				     "spi-gpio cannot keep the clock: use spi-gpio-freerun\n");
	if (!device_property_present(dev, "spi-max-frequency"))
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency is missing\n");
	if (spi->max_speed_hz < bus_hz)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency is below the bus's %u Hz\n",
				     bus_hz);
	if (spi->max_speed_hz < LCDOT24_MIN_HZ || spi->max_speed_hz > LCDOT24_MAX_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency and the bus's clock must be %u to %u Hz\n",
				     LCDOT24_MIN_HZ, LCDOT24_MAX_HZ);
	/* Between two transfers the data line may take any level. */
	if (spi_max_transfer_size(spi) < LCDOT24_PACKET_BYTES)
		return dev_err_probe(dev, -EINVAL, "the controller cannot send a frame whole\n");

	spi->mode = (spi->mode & ~(SPI_MODE_X_MASK | SPI_LSB_FIRST)) | SPI_MODE_2;
	spi->bits_per_word = BITS_PER_BYTE;
	/* A gap in the clock lasts until the controller's thread runs. */
	spi->rt = !lcdot24_is_free_running(spi);
	error = spi_setup(spi);
	return error ? dev_err_probe(dev, error, "cannot set SPI mode 2\n") : 0;
}

/* Start the clock, but not yet the power. */
int devm_lcdot24_link_init(struct lcdot24_link *link, struct spi_device *spi)
{
	struct device *dev = &spi->dev;

	link->spi = spi;
	if (device_property_present(dev, "vcc-supply")) {
		link->vcc = devm_regulator_get_optional(dev, "vcc");
		if (IS_ERR(link->vcc))
			return dev_err_probe(dev, PTR_ERR(link->vcc), "cannot get vcc-supply\n");
	} else {
		dev_warn(dev, "no vcc-supply: power without a clock may damage the display\n");
	}

	return lcdot24_link_set_up_spi(spi) ?: lcdot24_link_join(link) ?:
	       devm_add_action_or_reset(dev, lcdot24_link_leave, link);
}

static int lcdot24_link_switch_on(struct lcdot24_link *link)
{
	struct lcdot24_bus *bus = link->bus;
	int error;

	guard(mutex)(&bus->lock);
	if (!bus->free_running && !lcdot24_keeper_is_running(&bus->keeper))
		return -EIO;

	error = link->vcc ? regulator_enable(link->vcc) : 0;
	link->powered = !error;
	return error;
}

/* Returns 0 if it had power already, 1 if it has only now, or an errno. */
int lcdot24_link_power_up(struct lcdot24_link *link)
{
	struct lcdot24_bus *bus = link->bus;
	int error;

	scoped_guard(mutex, &bus->lock)
		if (link->powered)
			return 0;

	/* Once a transfer is through, the clock has really run. */
	error = spi_write(link->spi, bus->idle, 1) ?: lcdot24_link_switch_on(link);
	if (error)
		return error;

	msleep(LCDOT24_SETTLE_MS);
	return 1;
}

int lcdot24_link_send(struct lcdot24_link *link, const struct lcdot24_packet *packet)
{
	unsigned int length = lcdot24_packet_length(packet);

	if (!link->bus->free_running)
		length = max_t(unsigned int, length, LCDOT24_STEADY_BYTES);
	return spi_write(link->spi, packet->bytes, length);
}

/* A supply that is always on, or that has another consumer, outlasts regulator_disable(). */
static bool lcdot24_bus_is_safe(struct lcdot24_bus *bus)
{
	struct lcdot24_link *link;
	bool live = false;

	list_for_each_entry(link, &bus->links, node) {
		if (link->awake)
			return true;
		live |= regulator_is_enabled(link->vcc);
	}
	return !live;
}

/* Cut the power and give up the clock. On failure the clock keeps running. */
int lcdot24_link_suspend(struct lcdot24_link *link)
{
	struct lcdot24_bus *bus = link->bus;
	int error;

	error = link->vcc ? lcdot24_link_power_down(link) : -EBUSY;
	if (error)
		return error;

	guard(mutex)(&bus->lock);
	link->awake = false;
	if (!lcdot24_bus_is_safe(bus)) {
		link->awake = true;
		return -EBUSY;
	}
	lcdot24_bus_update_clock(bus);
	return 0;
}

void lcdot24_link_resume(struct lcdot24_link *link)
{
	guard(mutex)(&link->bus->lock);
	link->awake = true;
	lcdot24_bus_update_clock(link->bus);
}
