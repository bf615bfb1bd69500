# SPDX-License-Identifier: GPL-3.0-or-later
# make accuracy measures the methods against exact geometry, and fails if a required row is
# missed. ARGS holds its options and sections: ARGS=--help lists them.

ACCURACY_SOURCES = $(filter-out %/main.c tests/accuracy/test_%,$(wildcard tests/accuracy/*.c))

$(eval $(call program,accuracy,tests/accuracy/main.c $(ACCURACY_SOURCES)))
$(eval $(call suite,shapes,tests/accuracy/test_shapes.c $(ACCURACY_SOURCES)))

.PHONY: accuracy
accuracy: $(BUILD)/accuracy
	@$(BUILD)/accuracy $(ARGS)
