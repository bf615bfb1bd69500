# SPDX-License-Identifier: GPL-3.0-or-later
EXPERIMENT_SOURCES = $(addprefix tests/flow/,collide.c experiments.c rest.c) $(FLOW_SOURCES)

$(eval $(call suite,flow-parts,tests/flow/parts.c $(EXPERIMENT_SOURCES)))
$(eval $(call suite,flow-physics,tests/flow/physics.c $(EXPERIMENT_SOURCES)))

# CASES="bubble couette" runs only those, and leaves the page as it is.
$(eval $(call program,tests/flow-validate,tests/flow/validate.c $(EXPERIMENT_SOURCES)))
.PHONY: validate
validate: $(BUILD)/tests/flow-validate
	@KG_BUILD=$(BUILD) $(call watch,$(BUILD)/validate) \
	    sh tests/flow/validate.sh doc/validation.md $(CASES)
