// SPDX-License-Identifier: GPL-2.0
/* A model with a clock of its own, for the tests to send bytes to. */

#include <linux/module.h>
#include <linux/seq_file.h>

#include "bench.h"

int bench_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct bench), GFP_KERNEL);
	sim_fault_clear();
	return test->priv ? 0 : -ENOMEM;
}

/* A case fails on any fault that it did not expect. */
void bench_exit(struct kunit *test)
{
	EXPECT_NO_FAULT();
	sim_fault_clear();
}

static struct bench *bench_empty(struct kunit *test)
{
	struct bench *bench = test->priv;

	memset(bench, 0, sizeof(*bench));
	return bench;
}

static struct bench *bench_power_on(struct bench *bench, struct model *model)
{
	bench->model = model;
	sim_serial_power_on(model, 0);
	bench->now_ns = model_ready_ns(model);
	return bench;
}

struct bench *bench_lb324(struct kunit *test)
{
	struct bench *bench = bench_empty(test);

	sim_lb324_init(&bench->iee, test->name);
	return bench_power_on(bench, &bench->iee.model);
}

struct bench *bench_lb325(struct kunit *test)
{
	struct bench *bench = bench_empty(test);

	sim_lb325_init(&bench->iee, test->name);
	return bench_power_on(bench, &bench->iee.model);
}

struct bench *bench_netmedia(struct kunit *test, unsigned int columns, unsigned int rows)
{
	struct bench *bench = bench_empty(test);

	sim_netmedia_init(&bench->netmedia, test->name, columns, rows);
	return bench_power_on(bench, &bench->netmedia.model);
}

void bench_send_after(struct bench *bench, u64 ns, u8 byte)
{
	bench->now_ns += ns;
	sim_serial_receive(bench->model, byte, bench->now_ns);
}

void bench_send(struct bench *bench, const char *bytes, size_t count)
{
	while (count--)
		bench_send_after(bench, BENCH_BYTE_NS, *bytes++);
}

void bench_repeat(struct bench *bench, u8 byte, size_t count)
{
	while (count--)
		bench_send_after(bench, BENCH_BYTE_NS, byte);
}

void bench_wait_ms(struct bench *bench, unsigned int ms)
{
	bench->now_ns += (u64)ms * NSEC_PER_MSEC;
	sim_serial_advance(bench->model, bench->now_ns);
}

const char *bench_show(struct bench *bench,
		       void (*show)(struct seq_file *out, const struct model *model))
{
	struct seq_file out = { .buf = bench->text, .size = sizeof(bench->text) - 1 };

	show(&out, bench->model);
	bench->text[out.count] = '\0';
	return bench->text;
}

const char *bench_glass(struct bench *bench)
{
	const char *from = bench_show(bench, bench->model->ops->show_glass);
	char *to = bench->text;

	for (; *from; from++) {
		while (*from == '\n' && to > bench->text && to[-1] == ' ')
			to--;
		*to++ = *from == '\n' ? '|' : *from;
	}
	to[-1] = '\0';
	return bench->text;
}

const char *bench_state(struct bench *bench, const char *key)
{
	char *line, *rest = bench->text;

	bench_show(bench, bench->model->ops->show_state);
	while ((line = strsep(&rest, "\n")))
		if (!strcmp(strsep(&line, " "), key))
			return line;
	return "(no such key)";
}

const char *bench_replies(struct bench *bench, bool dsr)
{
	char *to = bench->text;
	u8 byte;

	bench->model->host_ready = dsr;
	while (sim_serial_take_reply(bench->model, &byte))
		*to++ = byte;
	*to = '\0';
	return bench->text;
}

MODULE_DESCRIPTION("Tests of the simulated serial LCD modules");
MODULE_LICENSE("GPL");
