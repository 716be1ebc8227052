/* SPDX-License-Identifier: GPL-2.0 */
/* For benchmarks, which run in guest time: an instruction is a nanosecond. */
#ifndef _BENCH_H
#define _BENCH_H

#include "lcd.h"

/* One line of the table; @note gives the comparison or the target. */
void figure(const char *measure, double value, const char *unit, const char *note);
/* CPU time that was not idle, in all threads and interrupts, since boot. */
uint64_t busy_ns(void);
long long number_after(const char *text, const char *key);
/* The whole system's context switches in a minute of doing nothing. */
long long switches_when_idle(void);
/* The longest that write() of a full screen takes to return, in microseconds. */
double write_latency_us(const struct lcd *lcd);

#endif
