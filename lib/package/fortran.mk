# SPDX-License-Identifier: GPL-3.0-or-later
# Compiling Fortran examples and tests. The library itself has no compiled Fortran.

GNU_FORTRAN = $(findstring GNU Fortran,$(shell $(FC) --version 2>/dev/null))
FORTRAN_WARNINGS = -std=f2008 -Wall -Wextra -Wconversion $(if $(WERROR),-Werror)
ALL_FCFLAGS = $(if $(GNU_FORTRAN),$(FORTRAN_WARNINGS)) $(SANITIZE_FLAGS) $(FCFLAGS)
FORTRAN_MODULE = $(BUILD)/obj/include/kinkgeom.o

# Compilers disagree on the option that places .mod files, so each runs in its object's folder.
$(BUILD)/obj/%.o: %.f90 $(FLAGS_FILE)
	$(call say,FC,$(MODULE_FILES)) cd $(@D) && $(FC) $(ALL_FCFLAGS) \
	    -I$(call quote,$(abspath $(dir $(FORTRAN_MODULE)))) -c $(call quote,$(abspath $<)) -o $(@F)
MODULE_FILES = $(patsubst %,$(@D)/%.mod,$(shell sed -n 's/^module //p' $<))

fortran_objects = $(patsubst %.f90,$(BUILD)/obj/%.o,$(filter %.f90,$(1)))

# $(eval $(call fortran_program,NAME,SOURCES)) links $(BUILD)/NAME from Fortran and C.
define fortran_program
$(call fortran_objects,$(2)): $(FORTRAN_MODULE)
$(BUILD)/$(1): $(call fortran_objects,$(2)) $(call objects,$(filter %.c,$(2))) $(FORTRAN_MODULE) \
               $(STATIC_LIB)
	$$(call say,LINK) $$(FC) $$(FCFLAGS) $$(LDFLAGS) $$^ $$(KG_LIBS) -o $$@
endef

# The module's end is generated, and kept in the tree so that the file stands alone.
fortran-forms:
	@module=$$(sh lib/package/forms.sh) && printf '%s\n' "$$module" >include/kinkgeom.f90
.PHONY: fortran-forms
