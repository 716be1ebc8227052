/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a reader loses by a stand-in: its other case, a wrong character, or a
 * question mark.
 *
 * Written by tools/tables/generate.py: change that, not this.
 */

#define CHARLCD_COST_SLIGHT	4
#define CHARLCD_COST_WRONG	64
#define CHARLCD_COST_UNKNOWN	96
