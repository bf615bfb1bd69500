# SPDX-License-Identifier: GPL-3.0-or-later
# Checks on the code itself, for developers and CI.

# FILES chooses what lint and format look at: files or folders.
FILES = .ci examples include lib tests
chosen = $(sort $(shell find $(FILES) -type f \( $(1) \)))
FORMATTED = $(call chosen,-name '*.[ch]' -o -name '*.cpp')
PYTHON_SCRIPTS = $(call chosen,-name '*.py')
SHELL_SCRIPTS = $(call chosen,-name '*.sh' -o -path .ci/run)

# clang-tidy runs beside the compiler in a build of its own, so it gets each
# file's true flags and looks again only at what has changed.
LINT_OBJECTS = $(patsubst %.c,$(BUILD)/lint/obj/%.o, \
                          $(filter-out $(UNBUILDABLE),$(call chosen,-name '*.c')))
LINT_OBJECTS += $(patsubst %.f90,$(BUILD)/lint/obj/%.o, \
                           $(if $(HAVE_FORTRAN),$(filter-out tests/%,$(call chosen,-name '*.f90'))))
ifdef LINTING
AFTER_COMPILING = @$(call tidy,$(filter-out $(OPENMP),$(ALL_CFLAGS)) $(TIDY_FLAGS))
$(call objects,$(call chosen,-name '*.c')): .clang-tidy
endif

# $(call tidy,FLAGS) checks $<. The analyser's path to each finding runs to pages: V=1 shows it.
tidy = $(call note,$@ $@.tidy) && \
       clang-tidy --quiet $< -- $(1) -w -fno-caret-diagnostics >$@.tidy || { \
           awk '/: note: /{ skip = "$(V)" != 1 } /: error: /{ skip = 0 } !skip' $@.tidy; false; }

# The only C++ is the benchmark's wrapper of OpenVDB, which can be parsed only where that is.
LINT_CXX = $(if $(HAVE_OPENVDB),$(call chosen,-name '*.cpp'))
$(BUILD)/lint/%.cpp.ok: %.cpp .clang-tidy
	@$(call tidy,-std=c++17 -DNDEBUG -idirafter $(OPENVDB_PREFIX)/include) && touch $@

lint: lint-format lint-c lint-shell lint-python $(LINT_CXX:%=$(BUILD)/lint/%.ok)
lint-format:
	$(if $(FORMATTED),@clang-format --dry-run --Werror $(FORMATTED))
lint-c:
	$(if $(LINT_OBJECTS),@$(MAKE) --silent --keep-going BUILD=$(BUILD)/lint LINTING=1 WERROR=1 \
	    INTERLEAVE= $(LINT_OBJECTS))
# SC2317 takes every function that is passed by name for dead code.
lint-shell:
	$(if $(SHELL_SCRIPTS),@shellcheck --external-sources --exclude=SC2317 $(SHELL_SCRIPTS))
# The package and its example are fully typed. Tests need no annotations.
TYPED_PYTHON = $(if $(filter lib/python/%,$(PYTHON_SCRIPTS)),lib/python/kinkgeom) \
               $(filter examples/%,$(PYTHON_SCRIPTS))
OTHER_PYTHON = $(filter-out lib/python/% examples/%,$(PYTHON_SCRIPTS))
mypy = $(call watch,$(BUILD)/lint/mypy) env MYPYPATH=lib/python $(VENV)/bin/mypy \
           --no-error-summary --cache-dir $(BUILD)/lint/mypy
lint-python: $(if $(PYTHON_SCRIPTS),$(VENV)/ready)
	$(if $(PYTHON_SCRIPTS),@$(VENV)/bin/ruff check --quiet --no-cache $(PYTHON_SCRIPTS))
	$(if $(strip $(TYPED_PYTHON)),@$(mypy) --strict $(TYPED_PYTHON))
	$(if $(OTHER_PYTHON),@$(mypy) $(OTHER_PYTHON))

format:
	$(if $(FORMATTED),@clang-format -i $(FORMATTED))

.PHONY: lint lint-format lint-c lint-shell lint-python format

# The interface is read from an unoptimised build with full debugging information.
abi-record abi-check:
	@$(MAKE) --silent BUILD=$(BUILD)/abi CFLAGS='-O0 -g' SANITIZE= \
	    $(patsubst $(BUILD)/%,$(BUILD)/abi/%,$(SHARED_LIB))
	@$(call watch,$(BUILD)/abi) sh .ci/abi.sh $@ $(BUILD)/abi

.PHONY: abi-record abi-check
