# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call program,minimal,examples/minimal/minimal.c))
all: $(BUILD)/minimal
