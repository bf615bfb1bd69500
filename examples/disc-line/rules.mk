# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call program,disc-line,$(wildcard examples/disc-line/*.c) $(COMMON_SOURCES)))
all: $(BUILD)/disc-line
