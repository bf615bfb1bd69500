# SPDX-License-Identifier: GPL-3.0-or-later
# Builds libkinkgeom and its examples with GNU make. doc/building.md has every target.
#
#   make setup demo     install the missing system packages, then run the demonstration
#   make setup check    likewise, then run the tests
#   make install        into prefix, under DESTDIR
#
# Options, given on the command line, in config.mak or through ./configure:
#
#   prefix=DIR          where to install (/usr/local); also libdir and includedir
#   BUILD=DIR           where everything built goes (build)
#   CC, CFLAGS, CPPFLAGS, LDFLAGS, LIBS, CXX, FC, FCFLAGS, MPICC, MPIEXEC
#                       yours: the flags that the code needs are kept apart from them
#   NO_SHARED=1         the static library alone
#   NO_OPENMP=1         a library without threads
#   NO_FORTRAN=1        no Fortran example or tests
#   NO_MPI=1            no MPI example or tests
#   SANITIZE=LIST       compile with -fsanitize=LIST
#   WERROR=1            make warnings errors, except in tests
#   V=1                 show whole commands
all:

CFLAGS ?= -O3 -g
FCFLAGS ?= -O3 -g
ifeq ($(origin FC),default)
FC = gfortran
endif
MPICC ?= mpicc
MPIEXEC ?= mpiexec
PKG_CONFIG ?= pkg-config
BUILD = build
prefix = $(or $(PREFIX),/usr/local)
exec_prefix = $(prefix)
libdir = $(exec_prefix)/lib
includedir = $(prefix)/include

-include config.mak.autogen
-include config.mak

MAKEFLAGS += --no-print-directory --no-builtin-rules
.DELETE_ON_ERROR:
export CC CXX FC MPICC MPIEXEC PKG_CONFIG NO_FORTRAN NO_MPI NO_OPENVDB

# These goals change what the others find, so beside one of them every goal
# gets a make of its own, in the order given.
ORDERED_GOALS = setup clean distclean install uninstall
ifneq ($(and $(filter $(ORDERED_GOALS),$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) in-order
$(sort $(MAKECMDGOALS)): in-order
	@:
in-order:
	@for goal in $(MAKECMDGOALS); do \
	    $(MAKE) $$goal SETUP_FOR='$(filter-out setup,$(MAKECMDGOALS))' || exit; \
	done

else

# ---- What this machine has, where ./configure has not said ----

have = $(shell command -v $(firstword $(1)) 2>/dev/null)
package = $(shell $(PKG_CONFIG) $(1) 2>/dev/null)
hash := \#
# $(call compiles,COMPILER,LANGUAGE,HEADER) is empty unless the compiler finds the header.
compiles = $(shell echo '$(hash)include <$(3)>' | $(1) -E -x $(2) - >/dev/null 2>&1 && echo yes)

ifndef CONFIGURED
GSL_CFLAGS := $(call package,--cflags gsl)
GSL_LIBS := $(call package,--libs gsl)
OPENMP_FLAGS := $(if $(call compiles,$(CC) -fopenmp,c,omp.h),-fopenmp)
endif
CHECK_CFLAGS := $(call package,--cflags check)
CHECK_LIBS := $(call package,--libs check)
OPENMP = $(if $(NO_OPENMP),,$(OPENMP_FLAGS))
HAVE_FORTRAN := $(if $(NO_FORTRAN),,$(call have,$(FC)))
HAVE_MPI := $(if $(NO_MPI),,$(and $(call have,$(MPICC)),$(call have,$(MPIEXEC)), \
    $(call compiles,$(MPICC),c,mpi.h)))

VERSION := $(shell sh lib/package/version.sh)
MAJOR = $(firstword $(subst ., ,$(VERSION)))

# The shared library's file, the name that programs record, and the name that the linker seeks.
ifeq ($(findstring -apple-,$(shell $(CC) -dumpmachine 2>/dev/null)),)
SHARED_FILE = libkinkgeom.so.$(VERSION)
SONAME = libkinkgeom.so.$(MAJOR)
LINK_NAME = libkinkgeom.so
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME) -Wl,--version-script,lib/package/exports.map
else
SHARED_FILE = libkinkgeom.$(VERSION).dylib
SONAME = libkinkgeom.$(MAJOR).dylib
LINK_NAME = libkinkgeom.dylib
SHARED_FLAGS = -dynamiclib -install_name $(call quote,$(libdir)/$(SONAME)) \
               -compatibility_version $(MAJOR) -current_version $(VERSION)
endif

# ---- Flags ----

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
           $(if $(WERROR),-Werror)
SANITIZE_FLAGS = $(if $(SANITIZE),-fsanitize=$(SANITIZE) -fno-sanitize-recover=all \
                                  -fno-omit-frame-pointer)
KG_CFLAGS = -std=c11 -Iinclude $(GSL_CFLAGS) $(WARNINGS) $(SANITIZE_FLAGS)
LIB_CFLAGS = -Ilib -fPIC -fvisibility=hidden $(or $(OPENMP),-Wno-unknown-pragmas)
NEEDED_LIBS = $(GSL_LIBS) $(OPENMP) $(LIBS) -lm
KG_LIBS = $(NEEDED_LIBS) $(SANITIZE_FLAGS)

# These follow the user's flags, to undo -ffast-math and its kin: NaN stands for missing data.
# No contraction into FMA: results are the same bits on every instruction set. In a link, such
# flags add code that makes the whole process flush to zero; only another -O undoes -Ofast there.
not_ofast = $(if $(filter -Ofast,$(lastword $(filter -O%,$(CC) $(1)))),-O3)
EXACT_MATH = $(call not_ofast,$(CPPFLAGS) $(CFLAGS)) -ffp-contract=off -fno-fast-math
LIB_MATH = -fno-math-errno -fno-trapping-math
ALL_CFLAGS = $(KG_CFLAGS) $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(EXACT_MATH) $(EXTRA_MATH)
ALL_LDFLAGS = $(CFLAGS) $(LDFLAGS) $(call not_ofast,$(CFLAGS) $(LDFLAGS)) -fno-fast-math \
              -fno-unsafe-math-optimizations

# Measuring to a patch is a long chain of divisions, which GCC overlaps with others only if asked.
INTERLEAVE_FLAGS = -fschedule-insns -fsched-pressure
INTERLEAVE = $(if $(call compiles,$(CC) -Werror $(INTERLEAVE_FLAGS),c,stddef.h),$(INTERLEAVE_FLAGS))

# A target may set these for itself. Its prerequisites inherit LINKER, but only compile.
COMPILER = $(CC)
LINKER = $(CC)

$(BUILD)/obj/lib/%.o: EXTRA_CFLAGS = $(LIB_CFLAGS)
$(BUILD)/obj/lib/%.o: EXTRA_MATH = $(LIB_MATH)
$(BUILD)/obj/lib/distance/nearest.o: EXTRA_CFLAGS = $(LIB_CFLAGS) $(INTERLEAVE)
$(BUILD)/obj/examples/%.o: EXTRA_CFLAGS = -Iexamples
$(BUILD)/obj/tests/%.o: EXTRA_CFLAGS = -Ilib -Itests -Iexamples $(CHECK_CFLAGS)
$(BUILD)/obj/tests/%.o: WARNINGS = -Wall -Wextra

quote = '$(subst ','\'',$(1))'

# 'make clean' removes what these two commands have recorded: $(call note,FILES), and
# $(call watch,FOLDER) COMMAND for a program that chooses its files' names.
note = sh lib/package/made.sh note $(BUILD) $(1)
watch = sh lib/package/made.sh watch $(BUILD) $(1)

# $(call show,WORD) opens a command, and shows WORD and the target in its place.
# $(call say,WORD[,FILES]) first notes the target, and any files that are written beside it.
show = $(if $(filter 1,$(V)),,@$(if $(findstring s,$(firstword -$(MAKEFLAGS))),, \
                                    printf '  %-5s %s\n' $(1) $@;))
define say
@$(call note,$@ $(2))
$(call show,$(1))
endef

# Every object depends on this file, which changes when the flags do.
FLAGS_FILE = $(BUILD)/flags
FLAGS := $(CC) $(KG_CFLAGS) $(LIB_CFLAGS) $(CPPFLAGS) $(EXACT_MATH) $(LIB_MATH) $(ALL_LDFLAGS) \
         $(SHARED_FLAGS) $(KG_LIBS) $(CXX) $(FC) $(FCFLAGS) $(MPICC)
$(FLAGS_FILE): FORCE
	$(if $(GSL_LIBS),,$(error GSL was not found through $(PKG_CONFIG): run 'make setup'))
	@echo $(call quote,$(FLAGS)) | cmp -s - $@ || \
	    { $(call note,$@) && echo $(call quote,$(FLAGS)) >$@; }

# ---- The library ----

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIB_OBJECTS = $(call objects,$(sort $(wildcard lib/*.c lib/*/*.c)))
STATIC_LIB = $(BUILD)/libkinkgeom.a
SHARED_LIB = $(BUILD)/$(SHARED_FILE)
LIBRARIES = $(STATIC_LIB) $(if $(NO_SHARED),,$(SHARED_LIB))

$(BUILD)/obj/%.o: %.c $(FLAGS_FILE)
	$(call say,CC,$(@:.o=.d)) $(COMPILER) $(ALL_CFLAGS) -MMD -MP -c $< -o $@
	$(AFTER_COMPILING)

$(STATIC_LIB): $(LIB_OBJECTS)
	@$(RM) $@
	$(call say,AR) $(AR) rcs $@ $^

$(SHARED_LIB): $(LIB_OBJECTS) lib/package/exports.map
	$(call say,LINK,$(BUILD)/$(SONAME) $(BUILD)/$(LINK_NAME)) $(CC) $(SHARED_FLAGS) \
	    $(ALL_LDFLAGS) $(LIB_OBJECTS) $(KG_LIBS) -o $@
	@ln -sf $(@F) $(BUILD)/$(SONAME)
	@ln -sf $(SONAME) $(BUILD)/$(LINK_NAME)

all: $(LIBRARIES) $(if $(call have,autoconf),configure)

# ---- Examples and tests: each folder's rules.mk says what it builds ----

# $(eval $(call program,NAME,SOURCES,LIBRARIES)) links $(BUILD)/NAME.
define program
$(BUILD)/$(1): $(call objects,$(2)) $(STATIC_LIB)
	$$(call say,LINK) $$(LINKER) $$(ALL_LDFLAGS) $$^ $(3) $$(KG_LIBS) -o $$@
endef

# $(eval $(call test,NAME,COMMAND,PREREQUISITES)) adds a command, run by check-NAME and check.
# tests/tally.sh says how its output is counted.
define test
CHECKS += $(1)
.PHONY: check-$(1)
check-$(1): $(3)
	@$(call note,$(BUILD)/results/$(1).log $(BUILD)/results/$(1).count)
	@KG_BUILD=$(BUILD) sh tests/tally.sh run $(BUILD)/results $(1) $(2)
endef

# $(eval $(call suite,NAME,SOURCES,LIBRARIES)) adds a Check program as a test.
define suite
$(call program,tests/$(1),$(2) tests/runner.c,$(3) $$(CHECK_LIBS))
$(call test,$(1),$(BUILD)/tests/$(1),$(BUILD)/tests/$(1))
endef

$(call objects,tests/runner.c): | need-check
need-check:
	$(if $(CHECK_LIBS),,$(error Check was not found through $(PKG_CONFIG): run 'make setup check'))

include lib/package/fortran.mk
include $(sort $(wildcard examples/*/rules.mk tests/*/rules.mk))

# One failure, even to compile, does not stop the other tests.
check: need-check
	@$(RM) $(CHECKS:%=$(BUILD)/results/%.count)
	-@$(MAKE) --keep-going $(addprefix check-,$(CHECKS))
	@sh tests/tally.sh total $(BUILD)/results $(CHECKS)

# ---- Everything else ----

include lib/package/rules.mk .ci/rules.mk

clean:
	@sh lib/package/made.sh clean $(call quote,$(BUILD))
distclean: clean
	$(RM) -r config.mak.autogen config.log config.status autom4te.cache

.PHONY: all check need-check clean distclean FORCE
-include $(wildcard $(patsubst %.c,$(BUILD)/obj/%.d,$(wildcard lib/*.c */*/*.c)))

endif
