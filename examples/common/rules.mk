# SPDX-License-Identifier: GPL-3.0-or-later
# Helpers shared by the example programs and the accuracy measurement.
# Their headers are included as "common/NAME.h".
COMMON_SOURCES := $(wildcard examples/common/*.c)
