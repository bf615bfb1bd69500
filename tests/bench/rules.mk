# SPDX-License-Identifier: GPL-3.0-or-later
# make bench times the library against a plain loop. ARGS holds its options and rows: ARGS=--help
# lists them. OpenVDB joins in if it is under OPENVDB_PREFIX and Boost's headers are
# there, unless NO_OPENVDB=1.

OPENVDB_PREFIX = /usr
HAVE_OPENVDB := $(if $(NO_OPENVDB),,$(and $(call have,$(CXX)), \
                    $(wildcard $(OPENVDB_PREFIX)/include/openvdb/openvdb.h), \
                    $(call compiles,$(CXX) $(CPPFLAGS),c++,boost/version.hpp)))
OPENVDB_LIBS = $(if $(HAVE_OPENVDB),-L$(OPENVDB_PREFIX)/lib -lopenvdb -ltbb -lstdc++)

BENCH_SOURCES = $(wildcard tests/bench/*.c) $(FLOW_SOURCES) \
                $(addprefix tests/accuracy/,curve.c fast_march.c lattice.c page.c recorded.c \
                                            redistance.c scene.c shape.c sussman.c table.c tally.c)
$(eval $(call program,bench,$(BENCH_SOURCES),$(OPENVDB_LIBS) -pthread))

$(call objects,tests/bench/plain.c): override CFLAGS := -O3
$(call objects,tests/bench/main.c): EXTRA_CFLAGS += $(call quote,-DBENCH_CFLAGS="$(CFLAGS)") \
    $(call quote,-DBENCH_COMPILER="$(shell $(CC) --version | head -n 1)")

# The stamp's name changes when OpenVDB comes or goes, which rebuilds what depends on that.
OPENVDB_STAMP = $(BUILD)/obj/tests/bench/openvdb-$(if $(HAVE_OPENVDB),yes,no)
$(call objects,tests/bench/rival.c tests/bench/redistancers.c): $(OPENVDB_STAMP)
$(OPENVDB_STAMP):
	@$(call note,$@) && $(RM) $(@D)/openvdb-yes $(@D)/openvdb-no && touch $@

ifneq ($(HAVE_OPENVDB),)
$(call objects,tests/bench/rival.c tests/bench/redistancers.c): EXTRA_CFLAGS += -DHAVE_OPENVDB
$(BUILD)/bench: $(BUILD)/obj/tests/bench/openvdb.o
$(BUILD)/obj/tests/bench/openvdb.o: tests/bench/openvdb.cpp tests/bench/openvdb.h
	@mkdir -p $(@D)
	$(call say,CXX) $(CXX) -std=c++17 -O3 -DNDEBUG -DIMATH_HALF_NO_LOOKUP_TABLE \
	    -I$(OPENVDB_PREFIX)/include $(CPPFLAGS) -c $< -o $@
endif

.PHONY: bench
bench: $(BUILD)/bench $(BUILD)/film.vtk
	@KG_BUILD=$(BUILD) $(BUILD)/bench $(ARGS)
