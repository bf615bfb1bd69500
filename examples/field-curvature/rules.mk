# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call program,field-curvature,$(wildcard examples/field-curvature/*.c) $(COMMON_SOURCES)))
all: $(BUILD)/field-curvature
