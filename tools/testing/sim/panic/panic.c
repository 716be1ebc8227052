// SPDX-License-Identifier: GPL-2.0
/*
 * Panic the guest, and log where that leaves the supply switches of the named
 * LCDOT-24 simulators. Loaded with no names, it does nothing.
 */

#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/panic.h>
#include <linux/platform_device.h>
#include <linux/version.h>

#include "../lcdot24/rig.h"

#define SIM_PANIC_MAX_RIGS	8

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 12, 0)
#define SIM_DUMP_DETAIL		enum kmsg_dump_reason
#else
#define SIM_DUMP_DETAIL		struct kmsg_dump_detail *
#endif

static char *names[SIM_PANIC_MAX_RIGS];
static unsigned int count;
module_param_array(names, charp, &count, 0);
MODULE_PARM_DESC(names, "the simulators' nodes");

static const struct lcdot24_rig *sim_panic_rigs[SIM_PANIC_MAX_RIGS];

static void sim_panic_log_switches(const char *when)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		pr_notice("%s panic: %s switches %lx\n", when, names[i],
			  sim_panic_rigs[i]->switches);
}

/* Dumpers run once every panic notifier has returned. */
static void sim_panic_dump(struct kmsg_dumper *dumper, SIM_DUMP_DETAIL detail)
{
	sim_panic_log_switches("after");
}

static struct kmsg_dumper sim_panic_dumper = { .dump = sim_panic_dump };

static int __init sim_panic_init(void)
{
	unsigned int i;
	int error;

	if (!count)
		return 0;

	for (i = 0; i < count; i++) {
		struct device *dev = bus_find_device_by_name(&platform_bus_type, NULL, names[i]);

		sim_panic_rigs[i] = dev ? dev_get_drvdata(dev) : NULL;
		put_device(dev);
		if (!sim_panic_rigs[i])
			return -ENODEV;
	}

	error = kmsg_dump_register(&sim_panic_dumper);
	if (error)
		return error;

	sim_panic_log_switches("before");
	panic("as the test asked");
}
module_init(sim_panic_init);

static void __exit sim_panic_exit(void)
{
}
module_exit(sim_panic_exit);

MODULE_DESCRIPTION("Panics a guest that has simulated LCDOT-24s");
MODULE_LICENSE("GPL");
