# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call suite,contour,tests/tools/contour.c $(COMMON_SOURCES)))
$(eval $(call program,tests/gallery,tests/tools/gallery.c $(COMMON_SOURCES)))
$(eval $(call test,tools,sh tests/tools/run.sh, \
    $(BUILD)/disc-line $(BUILD)/field-curvature $(BUILD)/tests/gallery))
