# SPDX-License-Identifier: GPL-3.0-or-later
# The library as a newcomer meets it: the recipes, the docs' code, the build, an installed copy.
RECIPES = ghosts patches axisymmetric $(if $(HAVE_FORTRAN),fortran)
$(eval $(call test,recipes,sh tests/install/recipes.sh $(RECIPES),$(RECIPES:%=$(BUILD)/hosts/%)))

export CLIENT_FLAGS = $(SANITIZE_FLAGS) $(LDFLAGS)
$(eval $(call test,docs,env LIBS=$$(call quote,$$(if $$(NO_SHARED),$$(KG_LIBS))) \
              sh tests/install/docs.sh,$(LIBRARIES)))
$(eval $(call program,tests/bits,tests/install/bits.c))
$(eval $(call program,tests/team,tests/install/team.c))
$(eval $(call test,team,sh tests/install/team.sh $(OPENMP),$(BUILD)/tests/team))
$(eval $(call test,clean,sh tests/install/clean.sh))
$(eval $(call test,make,sh tests/install/make.sh))
$(eval $(call test,packaging,env $$(INSTALL_SETTINGS) sh tests/install/packaging.sh, \
              $(LIBRARIES)))

# installcheck tries the copy under prefix. If no place was named and nothing is installed
# there, it tries what 'make install' would write.
INSTALL_PLACE_NAMED = $(DESTDIR)$(PREFIX)$(filter command,$(origin prefix) $(origin libdir))
installcheck:
	@place=$$(mktemp -d) && trap '$(RM) -r "$$place"' EXIT && \
	export $(INSTALL_SETTINGS) WITH_FORTRAN=$(call quote,$(HAVE_FORTRAN)) && \
	if [ -z $(call quote,$(INSTALL_PLACE_NAMED)) ] && \
	   [ ! -f "$$libdir/pkgconfig/kinkgeom.pc" ]; then \
	    DESTDIR=$$place/root && \
	    echo "Nothing is installed in $$prefix: checking a copy staged in $$DESTDIR" && \
	    $(MAKE) install DESTDIR="$$DESTDIR" >/dev/null || exit; \
	fi; \
	sh tests/tally.sh run "$$place" clients sh tests/install/clients.sh; \
	sh tests/tally.sh total "$$place" clients
.PHONY: installcheck
