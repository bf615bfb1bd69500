# SPDX-License-Identifier: GPL-3.0-or-later
# Getting the library onto a machine: setup, configure, install, uninstall and dist.

# SETUP_FOR holds the goals named beside setup.
setup:
	@sh lib/package/setup.sh $(or $(SETUP_FOR),check configure)
	@! command -v autoconf >/dev/null || $(MAKE) --silent configure

configure: configure.ac include/kinkgeom.h
	$(if $(call have,autoconf),,$(error autoconf was not found: run 'make setup configure'))
	$(call show,GEN) autoconf --force && $(RM) -r autom4te.cache configure~

INSTALL_SETTINGS = $(foreach name,DESTDIR prefix libdir includedir BUILD VERSION NEEDED_LIBS \
                                  NO_SHARED SHARED_FILE SONAME LINK_NAME, \
                             $(name)=$(call quote,$($(name))))

install: $(LIBRARIES)
install uninstall:
	@$(INSTALL_SETTINGS) sh lib/package/install.sh $@

DIST = libkinkgeom-$(VERSION)
DIST_ENTRIES = .ci .clang-format .clang-tidy .gitignore CMakeLists.txt COPYING ChangeLog \
               Makefile README.md configure.ac pyproject.toml doc examples include lib tests
# In a clone, only tracked files ship.
LIST_FILES = $(if $(wildcard .git),git ls-files, \
                  find $(wildcard $(DIST_ENTRIES)) -type f ! -name '*.pyc')

dist: configure
	@$(call note,$(BUILD)/$(DIST).tar.gz)
	@place=$$(mktemp -d) && trap '$(RM) -r "$$place"' EXIT && mkdir "$$place/$(DIST)" && \
	$(LIST_FILES) >"$$place/list" && tar -cf "$$place/tar" -T "$$place/list" configure && \
	tar -xf "$$place/tar" -C "$$place/$(DIST)" && \
	tar -czf $(BUILD)/$(DIST).tar.gz -C "$$place" $(DIST)
	@echo "Wrote $(BUILD)/$(DIST).tar.gz"

.PHONY: setup install uninstall dist
