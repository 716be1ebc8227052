# SPDX-License-Identifier: GPL-2.0
"""What the checks and commands share: kernels, builds, guests and judging."""
