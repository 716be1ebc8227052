# SPDX-License-Identifier: GPL-2.0
"""What `make test` runs. A module here is found by its list JOBS."""
