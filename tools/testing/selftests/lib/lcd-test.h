/* SPDX-License-Identifier: GPL-2.0 */
/* LCD_TEST(name) { ... }: a case that fails on any simulator fault, and unbinds what it bound. */
#ifndef _LCD_TEST_H
#define _LCD_TEST_H

#include <kselftest_harness.h>

#include "lcd.h"

/* In guest time, most of which is skipped. */
#define LCD_TEST_TIMEOUT_S	3000

FIXTURE(lcd) {};

FIXTURE_SETUP(lcd)
{
	unbind_all();
	take_faults();
	kernel_log();
}

FIXTURE_TEARDOWN(lcd)
{
	char *faults;

	unbind_all();
	faults = take_faults();
	EXPECT_STREQ("", faults);
}

#define LCD_TEST(name)	TEST_F_TIMEOUT(lcd, name, LCD_TEST_TIMEOUT_S)

#define EXPECT_CONTAINS(text, part) do {				\
	const char *whole = (text), *wanted = (part);			\
									\
	EXPECT_TRUE(strstr(whole, wanted))				\
		TH_LOG("\"%s\" is not in:\n%s", wanted, whole);		\
} while (0)

#endif
