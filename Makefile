# SPDX-License-Identifier: GPL-3.0-or-later
all:

BUILD = build
CFLAGS = -O2 -g
WARNINGS = -Wall -Wextra -Wconversion
# No contraction into FMA: results are the same bits on every instruction set.
KG_CFLAGS = -std=c11 -ffp-contract=off -Iinclude $(WARNINGS) -MMD -MP
LIB_CFLAGS = -Ilib -fPIC -fvisibility=hidden -fno-math-errno -fno-trapping-math -fopenmp
KG_LIBS = $(shell pkg-config --libs gsl) -fopenmp -lm
CHECK_LIBS = $(shell pkg-config --libs check)

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
STATIC_LIB = $(BUILD)/libkinkgeom.a

$(BUILD)/obj/lib/%.o: EXTRA_CFLAGS = $(LIB_CFLAGS)
$(BUILD)/obj/tests/%.o: EXTRA_CFLAGS = -Ilib -Itests -Iexamples -Wno-conversion
$(BUILD)/obj/examples/%.o: EXTRA_CFLAGS = -Iexamples
$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(KG_CFLAGS) $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(STATIC_LIB): $(call objects,$(wildcard lib/*.c lib/*/*.c))
	$(RM) $@
	$(AR) rcs $@ $^

# $(eval $(call program,NAME,SOURCES,LIBRARIES)) links $(BUILD)/NAME.
define program
$(BUILD)/$(1): $(call objects,$(2)) $(STATIC_LIB)
	@mkdir -p $$(@D)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) $$^ $(3) $$(KG_LIBS) -o $$@
endef

# $(eval $(call suite,NAME,SOURCES,LIBRARIES)) adds a Check program, run by check-NAME and check.
define suite
$(call program,tests/$(1),$(2) tests/runner.c,$(3) $$(CHECK_LIBS))
.PHONY: check-$(1)
check: check-$(1)
check-$(1): $(BUILD)/tests/$(1)
	KG_BUILD=$(BUILD) $$<
endef

# Each folder of examples or tests says what it builds.
include $(wildcard examples/*/rules.mk tests/*/rules.mk)

all: $(STATIC_LIB)
clean:
	$(RM) -r $(BUILD)
.PHONY: all check clean
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
