# SPDX-License-Identifier: GPL-3.0-or-later
# make accuracy measures the methods against exact geometry, and fails if a required row is
# missed. ARGS holds its options and sections: ARGS=--help lists them.

ACCURACY_SOURCES = $(filter-out %/main.c tests/accuracy/test_%,$(wildcard tests/accuracy/*.c)) \
                   $(COMMON_SOURCES) $(REINIT_SOURCES)

$(eval $(call program,accuracy,tests/accuracy/main.c $(ACCURACY_SOURCES)))
$(eval $(call suite,shapes,tests/accuracy/test_shapes.c $(ACCURACY_SOURCES)))

# A rough field from a real run: the shear case's last frame before the drops merge.
$(BUILD)/film.vtk: $(BUILD)/shear-drop
	$(call say,RUN) frames=$$(mktemp -d) && trap '$(RM) -r "$$frames"' EXIT && \
	    $< --end 2.75 --frame-rows 25 --out "$$frames" >/dev/null && \
	    cp "$$(ls "$$frames"/flow-*.vtk | tail -n 1)" $@

.PHONY: accuracy
accuracy: $(BUILD)/accuracy $(BUILD)/film.vtk
	@KG_BUILD=$(BUILD) $(BUILD)/accuracy $(ARGS)

# make check has the required rows, less those that need other programs' output.
QUICK_SECTIONS = upkeep rough rough3d advected advected3d parity flower \
                 contact normals smooth crossings noise reinit scaling clamped corners drops \
                 boiling continuity reach spacing edges contact3d smooth3d crossings3d clamped3d \
                 drops3d reach3d spacing3d extrusion boiling3d revolution shrinking
$(eval $(call test,accuracy,sh tests/accuracy/quick.sh $(QUICK_SECTIONS),$(BUILD)/accuracy))

$(eval $(call test,kinds,sh tests/accuracy/quick.sh diffuse fractions walls stretched,$(BUILD)/accuracy))

# With this seed, two sheets tie in the noise.
$(eval $(call test,rival-cores,sh tests/accuracy/quick.sh --seed 5 continuity,$(BUILD)/accuracy))
