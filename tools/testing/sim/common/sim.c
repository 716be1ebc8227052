// SPDX-License-Identifier: GPL-2.0
/* What the simulated displays share: their debugfs files and the fault log. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* The first faults tell the story; the rest are only counted. */
#define SIM_FAULTS_KEPT		32
#define SIM_LINE_MAX		256

struct sim_fault_record {
	char kind[32];
	char text[160];
};

struct sim_published_file {
	const struct sim_file *file;
	void *data;
};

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
	unsigned int i;

	spin_lock_irq(&sim_faults_lock);
	for (i = 0; i < sim_faults_seen && i < SIM_FAULTS_KEPT; i++)
		seq_printf(out, "%s: %s\n", sim_faults[i].kind, sim_faults[i].text);
	if (i < sim_faults_seen)
		seq_printf(out, "and %u more\n", sim_faults_seen - i);
	spin_unlock_irq(&sim_faults_lock);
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

static void sim_unpublish(void *directory)
{
	debugfs_remove(directory);
}

int devm_sim_publish(struct device *dev, const char *name, const struct sim_file *files,
		     void *data)
{
	struct sim_published_file *published;
	unsigned int i, count = 0;
	struct dentry *directory;

	while (files[count].name)
		count++;
	published = devm_kcalloc(dev, count, sizeof(*published), GFP_KERNEL);
	if (!published)
		return -ENOMEM;

	directory = debugfs_create_dir(name, sim_root);
	for (i = 0; i < count; i++) {
		published[i] = (struct sim_published_file){ &files[i], data };
		debugfs_create_file(files[i].name, 0600, directory, &published[i],
				    &sim_file_operations);
	}
	return devm_add_action_or_reset(dev, sim_unpublish, directory);
}
EXPORT_SYMBOL_GPL(devm_sim_publish);

static int __init sim_init(void)
{
	static const struct sim_file file = { "faults", sim_faults_show, sim_faults_store };
	static struct sim_published_file faults = { &file };

	sim_root = debugfs_create_dir("charlcd-sim", NULL);
	debugfs_create_file(file.name, 0600, sim_root, &faults, &sim_file_operations);
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	debugfs_remove(sim_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Fault log and debugfs files of the simulated displays");
MODULE_LICENSE("GPL");
