// SPDX-License-Identifier: GPL-2.0
/* An LCDOT-24 whose SPI controller is held up, fails or dies. */

#include <sched.h>

#include "lcd-test.h"
#include "lcdot24.h"

#define TWO_REFRESHES_MS	20000
#define DEAD_S			130
#define SPIN_ROUNDS		50000

static long long counter(const struct lcd *lcd, const char *name)
{
	return atoll(lcd_get(lcd, format("device/%s", name)));
}

/* The controller's thread has this priority too, so it must wait. */
static void hog_the_cpu(unsigned int ms)
{
	uint64_t until = now_ns() + ms * 1000000ULL;
	int i;

	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 50 }))
		die("sched_setscheduler: %m");
	/* Reading the time is slow to emulate, so do it seldom. */
	while (now_ns() < until)
		for (i = 0; i < SPIN_ROUNDS; i++)
			asm volatile("");
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 });
}

LCD_TEST(a_gap_in_the_clock_is_counted_logged_and_repainted)
{
	struct lcd *lcd = lcd_start("lcdot");
	long long gaps;
	char *wanted;

	ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "0"));
	lcdot_dress(lcd);
	wanted = lcd_appearance(lcd);
	gaps = counter(lcd, "clock_gaps");

	/* Nothing says what a display forgets without its clock, so take the worst. */
	lcd_control(lcd, "power-cycle");
	hog_the_cpu(100);
	sleep_ms(200);
	EXPECT_CONTAINS(take_faults(), "no-clock");
	EXPECT_CONTAINS(kernel_log(), "the clock stopped for");
	EXPECT_EQ(gaps + 1, counter(lcd, "clock_gaps"));
	EXPECT_LT(llabs(counter(lcd, "longest_gap_ns") - lcd_state(lcd, "longest_phase_ns")),
		  1000000);
	EXPECT_STREQ(wanted, lcd_appearance(lcd));
}

LCD_TEST(many_gaps_are_all_counted_but_logged_once_a_minute)
{
	struct lcd *lcd = lcd_start("lcdot");
	int i;

	for (i = 0; i < 12; i++) {
		hog_the_cpu(20);
		sleep_ms(100);
	}
	EXPECT_GE(counter(lcd, "clock_gaps"), 12);
	EXPECT_EQ(1, occurrences(kernel_log(), "the clock stopped for"));
	take_faults();
}

/* The lines logged in each second, while a program writes to each display once a second. */
static void count_lines(struct lcd **lcds, int displays, int lines[DEAD_S])
{
	int second, i;

	for (second = 0; second < DEAD_S; second++) {
		for (i = 0; i < displays; i++)
			put_text(lcds[i]->fd, format("\r%d", second));
		sleep_ms(1000);
		lines[second] = occurrences(kernel_log(), "\n");
	}
}

static int worst_minute(const int lines[DEAD_S])
{
	int second, sum = 0, worst = 0;

	for (second = 0; second < DEAD_S; second++) {
		sum += lines[second] - (second < 60 ? 0 : lines[second - 60]);
		worst = sum > worst ? sum : worst;
	}
	return worst;
}

LCD_TEST(a_dead_controller_logs_at_most_ten_lines_a_minute)
{
	static const char *const deaths[] = { "fail", "time-out" };
	struct lcd *lcds[2];
	int i, displays;

	for (displays = 1; displays <= 2; displays++) {
		int lines[DEAD_S] = {};

		bind_node("lcdot-pair");
		for (i = 0; i < displays; i++) {
			bind_node(format("lcdot-pair-%d", i));
			lcds[i] = lcd_find(format("lcdot-pair.%d", i));
		}
		kernel_log();
		lcd_control(lcds[0], "%s 1000000", deaths[displays - 1]);
		count_lines(lcds, displays, lines);
		EXPECT_GT(lines[0], 0);
		EXPECT_LE(worst_minute(lines), 10);
		for (i = 0; i < displays; i++)
			EXPECT_EQ(0, lcd_state(lcds[i], "powered"));
		unbind_all();
	}
}

/* The worst moment for the controller to recover is just after a try. */
LCD_TEST(a_dead_controller_costs_the_power_until_it_recovers)
{
	struct lcd *lcd = lcd_start("lcdot");
	char *wanted;

	lcdot_dress(lcd);
	wanted = lcd_appearance(lcd);
	lcd_control(lcd, "fail 1000000");
	sleep_ms(50);
	EXPECT_EQ(0, lcd_state(lcd, "powered"));
	put_text(lcd->fd, ESC "[LC");
	EXPECT_EQ(-1, fsync(lcd->fd));
	EXPECT_EQ(EIO, errno);

	sleep_ms(60000);
	kernel_log();
	while (!strstr(kernel_log(), "SPI transfer failed"))
		sleep_ms(20);
	EXPECT_EQ(0, lcd_state(lcd, "powered"));
	lcd_control(lcd, "fail 0");
	sleep_ms(TWO_REFRESHES_MS - 250);
	EXPECT_STREQ(wanted, lcd_appearance(lcd));
}

LCD_TEST(three_failures_in_a_row_cut_the_power_for_under_two_seconds)
{
	struct lcd *lcd = lcd_start("lcdot");
	char *wanted = lcdot_show_corners(lcd, &lcdot_fonts[0]);

	ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "0"));
	lcd_control(lcd, "fail 3");
	sleep_ms(50);
	EXPECT_EQ(0, lcd_state(lcd, "powered"));
	sleep_ms(1900);
	EXPECT_STREQ(wanted, lcdot_glass(lcd));
}

/* Each error alone would be retried at once, and logged, for ever. */
LCD_TEST(a_controller_that_fails_again_and_again_is_backed_off_too)
{
	struct lcd *lcd = lcd_start("lcdot");
	char *wanted = lcdot_show_corners(lcd, &lcdot_fonts[0]);
	int i;

	kernel_log();
	for (i = 0; i < 120; i++) {
		if (lcd_state(lcd, "powered"))
			lcd_control(lcd, "fail 1");
		sleep_ms(500);
	}
	EXPECT_LE(occurrences(kernel_log(), "\n"), 10);

	lcd_control(lcd, "fail 0");
	sleep_ms(2000);
	EXPECT_STREQ(wanted, lcdot_glass(lcd));
}

LCD_TEST(suspend_and_resume_try_a_dead_controller_at_once)
{
	struct lcd *lcd = lcd_start("lcdot");
	char *wanted = lcdot_show_corners(lcd, &lcdot_fonts[0]);

	lcd_control(lcd, "fail 4");
	sleep_ms(2000);
	ASSERT_EQ(0, suspend_and_resume());
	sleep_ms(1000);
	EXPECT_STREQ(wanted, lcdot_glass(lcd));
}

LCD_TEST(a_passing_error_does_not_fail_the_probe)
{
	struct lcd sim = { .sim = "lcdot.0" };

	bind_node("lcdot");
	lcd_control(&sim, "fail 2");
	bind_node("lcdot-supply");
	EXPECT_EQ(1, lcd_state(lcd_find("lcdot"), "powered"));
}

/* That keeps the BCM2835's driver from spinning. The SPI core counts the bytes. */
LCD_TEST(every_transfer_has_a_receive_buffer)
{
	struct lcd *lcd = lcd_start("lcdot");
	long long sent = counter(lcd, "statistics/bytes_tx");
	long long received = counter(lcd, "statistics/bytes_rx");

	lcd_show(lcd, "F");
	sleep_ms(95);
	sent = counter(lcd, "statistics/bytes_tx") - sent;
	EXPECT_GT(sent, 5000);
	EXPECT_EQ(sent, counter(lcd, "statistics/bytes_rx") - received);
}

LCD_TEST(a_bus_that_cannot_receive_is_not_asked_to)
{
	struct lcd *lcd = lcd_start("lcdot-no-miso");
	char *wanted = lcdot_show_corners(lcd, &lcdot_fonts[0]);

	EXPECT_STREQ(wanted, lcdot_glass(lcd));
	EXPECT_EQ(0, counter(lcd, "statistics/bytes_rx"));
}

TEST_HARNESS_MAIN
