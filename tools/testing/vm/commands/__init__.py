# SPDX-License-Identifier: GPL-2.0
"""One program for each target of the top Makefile."""
