// SPDX-License-Identifier: GPL-2.0
/* What the simulated displays share: their debugfs files and the fault log. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* The first faults tell the story; the rest are only counted. */
#define SIM_FAULTS_KEPT		32
#define SIM_LINE_MAX		256
#define SIM_POWER_OFF_MS	10

struct sim_fault_record {
	char kind[32];
	char text[160];
};

struct sim_published_file {
	const struct sim_file *file;
	void *data;
};

struct sim_display {
	struct list_head link;
	struct dentry *directory;
	struct sim_published_file files[];
};

/* Guards the list below. */
static DEFINE_MUTEX(sim_displays_lock);
static LIST_HEAD(sim_displays);
static struct sys_off_handler *sim_power_off_handler, *sim_restart_handler;

static struct dentry *sim_root;

/* Guards the two variables below. */
static DEFINE_SPINLOCK(sim_faults_lock);
static struct sim_fault_record sim_faults[SIM_FAULTS_KEPT];
static unsigned int sim_faults_seen;

void sim_fault(const char *display, const char *kind, const char *format, ...)
{
	struct va_format detail = { .fmt = format };
	unsigned long flags;
	va_list arguments;

	va_start(arguments, format);
	detail.va = &arguments;
	spin_lock_irqsave(&sim_faults_lock, flags);
	if (sim_faults_seen < SIM_FAULTS_KEPT) {
		struct sim_fault_record *fault = &sim_faults[sim_faults_seen];

		strscpy(fault->kind, kind, sizeof(fault->kind));
		snprintf(fault->text, sizeof(fault->text), "%s at %llu ns: %pV", display,
			 ktime_get_ns(), &detail);
	}
	sim_faults_seen++;
	spin_unlock_irqrestore(&sim_faults_lock, flags);
	va_end(arguments);
}
EXPORT_SYMBOL_GPL(sim_fault);

unsigned int sim_fault_count(const char *kind)
{
	unsigned int i, count = 0;

	spin_lock_irq(&sim_faults_lock);
	for (i = 0; i < sim_faults_seen; i++)
		count += !kind || (i < SIM_FAULTS_KEPT && !strcmp(sim_faults[i].kind, kind));
	spin_unlock_irq(&sim_faults_lock);
	return count;
}
EXPORT_SYMBOL_GPL(sim_fault_count);

void sim_fault_clear(void)
{
	spin_lock_irq(&sim_faults_lock);
	sim_faults_seen = 0;
	spin_unlock_irq(&sim_faults_lock);
}
EXPORT_SYMBOL_GPL(sim_fault_clear);

static void sim_faults_show(struct seq_file *out, void *unused)
{
	unsigned long flags;
	unsigned int i;

	spin_lock_irqsave(&sim_faults_lock, flags);
	for (i = 0; i < sim_faults_seen && i < SIM_FAULTS_KEPT; i++)
		seq_printf(out, "%s: %s\n", sim_faults[i].kind, sim_faults[i].text);
	if (i < sim_faults_seen)
		seq_printf(out, "and %u more\n", sim_faults_seen - i);
	spin_unlock_irqrestore(&sim_faults_lock, flags);
}

static int sim_faults_store(const char *line, void *unused)
{
	sim_fault_clear();
	return 0;
}

void sim_show_cell(struct seq_file *out, const u8 *codes, unsigned int count)
{
	if (count == 1 && codes[0] >= ' ' && codes[0] <= '~' && codes[0] != '{')
		seq_putc(out, codes[0]);
	else
		seq_printf(out, "{%*phD}", count, codes);
}
EXPORT_SYMBOL_GPL(sim_show_cell);

bool sim_is_command(const char *line, const char *prefix, unsigned int *number)
{
	size_t length = str_has_prefix(line, prefix);

	return length && !kstrtouint(line + length, 10, number);
}
EXPORT_SYMBOL_GPL(sim_is_command);

static int sim_file_show(struct seq_file *out, void *unused)
{
	const struct sim_published_file *published = out->private;

	if (!published->file->show)
		return -EPERM;
	published->file->show(out, published->data);
	return 0;
}

static int sim_file_open(struct inode *inode, struct file *file)
{
	return single_open(file, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *file, const char __user *buffer, size_t count,
			      loff_t *position)
{
	const struct sim_published_file *published = file_inode(file)->i_private;
	char *line;
	int error;

	if (!published->file->store)
		return -EPERM;
	if (count > SIM_LINE_MAX)
		return -EINVAL;
	line = memdup_user_nul(buffer, count);
	if (IS_ERR(line))
		return PTR_ERR(line);
	error = published->file->store(strim(line), published->data);
	kfree(line);
	return error ?: count;
}

static const struct file_operations sim_file_operations = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void sim_unpublish(void *data)
{
	struct sim_display *display = data;

	mutex_lock(&sim_displays_lock);
	list_del(&display->link);
	mutex_unlock(&sim_displays_lock);
	debugfs_remove(display->directory);
}

int devm_sim_publish(struct device *dev, const char *name, const struct sim_file *files,
		     void *data)
{
	struct sim_display *display;
	unsigned int i, count = 0;

	while (files[count].name)
		count++;
	display = devm_kzalloc(dev, struct_size(display, files, count + 1), GFP_KERNEL);
	if (!display)
		return -ENOMEM;

	display->directory = debugfs_create_dir(name, sim_root);
	for (i = 0; i < count; i++) {
		display->files[i] = (struct sim_published_file){ &files[i], data };
		debugfs_create_file(files[i].name, 0600, display->directory, &display->files[i],
				    &sim_file_operations);
	}

	mutex_lock(&sim_displays_lock);
	list_add_tail(&display->link, &sim_displays);
	mutex_unlock(&sim_displays_lock);
	return devm_add_action_or_reset(dev, sim_unpublish, display);
}
EXPORT_SYMBOL_GPL(devm_sim_publish);

static void sim_log_file(const char *when, const char *display,
			 const struct sim_published_file *published)
{
	static char text[2048];
	struct seq_file out = { .buf = text, .size = sizeof(text) - 1 };
	char *line, *rest = text;

	published->file->show(&out, published->data);
	text[out.count] = '\0';
	while ((line = strsep(&rest, "\n")) && rest)
		pr_notice("%s: %s %s: %s\n", when, display, published->file->name, line);
}

static const struct sim_file sim_faults_file = { "faults", sim_faults_show, sim_faults_store };
static struct sim_published_file sim_published_faults = { &sim_faults_file };

static void sim_log_display(const char *when, const struct sim_display *display)
{
	const struct sim_published_file *published;

	for (published = display->files; published->file; published++)
		if (!strcmp(published->file->name, "glass") ||
		    !strcmp(published->file->name, "state"))
			sim_log_file(when, display->directory->d_name.name, published);
}

void sim_log(const char *when, const char *name)
{
	struct sim_display *display;

	if (!name) {
		sim_log_file(when, "all", &sim_published_faults);
		return;
	}
	list_for_each_entry(display, &sim_displays, link)
		if (!strcmp(display->directory->d_name.name, name))
			sim_log_display(when, display);
}
EXPORT_SYMBOL_GPL(sim_log);

/* No program outlives the drivers' shutdown, so the log says what it left behind. */
static int sim_shut_down(struct sys_off_data *data)
{
	const char *when = data->cb_data;
	struct sim_display *display;

	/* Long enough for a clock that has stopped to be missed. */
	msleep(SIM_POWER_OFF_MS);
	mutex_lock(&sim_displays_lock);
	list_for_each_entry(display, &sim_displays, link)
		sim_log_display(when, display);
	mutex_unlock(&sim_displays_lock);
	sim_log(when, NULL);
	return NOTIFY_DONE;
}

static int __init sim_init(void)
{
	sim_power_off_handler = register_sys_off_handler(SYS_OFF_MODE_POWER_OFF_PREPARE,
							 SYS_OFF_PRIO_DEFAULT, sim_shut_down,
							 "at power-off");
	if (IS_ERR(sim_power_off_handler))
		return PTR_ERR(sim_power_off_handler);

	sim_restart_handler = register_sys_off_handler(SYS_OFF_MODE_RESTART_PREPARE,
						       SYS_OFF_PRIO_DEFAULT, sim_shut_down,
						       "at reboot");
	if (IS_ERR(sim_restart_handler)) {
		unregister_sys_off_handler(sim_power_off_handler);
		return PTR_ERR(sim_restart_handler);
	}

	sim_root = debugfs_create_dir("charlcd-sim", NULL);
	debugfs_create_file(sim_faults_file.name, 0600, sim_root, &sim_published_faults,
			    &sim_file_operations);
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	unregister_sys_off_handler(sim_restart_handler);
	unregister_sys_off_handler(sim_power_off_handler);
	debugfs_remove(sim_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Fault log and debugfs files of the simulated displays");
MODULE_LICENSE("GPL");
