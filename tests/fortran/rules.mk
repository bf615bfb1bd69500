# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call test,fortran-complete,sh tests/fortran/complete.sh))

$(eval $(call fortran_program,tests/fortran, \
              $(addprefix tests/fortran/,support.f90 main.f90 reference.c)))
$(BUILD)/obj/tests/fortran/main.o: $(BUILD)/obj/tests/fortran/support.o \
                                   $(wildcard tests/fortran/*.inc)
$(BUILD)/obj/tests/fortran/%.o: FORTRAN_WARNINGS = -std=f2008 -Wall -fcheck=bounds
$(FORTRAN_MODULE): FORTRAN_WARNINGS := $(FORTRAN_WARNINGS)

ifneq ($(HAVE_FORTRAN),)
$(eval $(call test,fortran,$(BUILD)/tests/fortran $(VERSION),$(BUILD)/tests/fortran))
$(eval $(call test,fortran-wide,env LIBS=$$(call quote,$$(KG_LIBS)) sh tests/fortran/wide.sh, \
              $(STATIC_LIB)))
else
$(eval $(call test,fortran,echo 'Fortran tests skipped: no Fortran in this build'))
endif
