# The generated manuals, installing, and the two packages: see docs/install.md.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
DATADIR ?= $(PREFIX)/share/nooverlap
DOCDIR ?= $(PREFIX)/share/doc/nooverlap
BASHDIR ?= $(PREFIX)/share/bash-completion/completions
ZSHDIR ?= $(PREFIX)/share/zsh/site-functions
MAINTAINER ?= The nooverlap project

DOCUMENTS := $(wildcard README.md LICENSE docs/*.md docs/*.svg docs/*.c)
DISTRIBUTED := $(wildcard Makefile README.md LICENSE src include themes instances tests docs \
                          .make .ci .clang-format .clang-tidy .gitignore)
RELEASE := nooverlap-$(VERSION)
DEB_ROOT := $(BUILD)/deb/debian/nooverlap

.PHONY: docs install uninstall dist deb

# Through a second file, so that a failure leaves the page as it was.
generate = $(PROGRAM) manual $1 > $(BUILD)/manual.new && mv $(BUILD)/manual.new $2

docs: $(PROGRAM) ## regenerate the man page, the completions and docs/reference.md
	@$(call generate,man,docs/nooverlap.1)
	@$(call generate,bash,docs/nooverlap.bash)
	@$(call generate,zsh,docs/nooverlap.zsh)
	@$(call generate,markdown,docs/reference.md)

# Runs the shell function `each MODE FILE DESTINATION` on everything that is installed.
each_installed = \
    each 755 $(PROGRAM) "$(DESTDIR)$(BINDIR)/nooverlap"; \
    each 644 docs/nooverlap.1 "$(DESTDIR)$(MANDIR)/man1/nooverlap.1"; \
    each 644 docs/nooverlap.bash "$(DESTDIR)$(BASHDIR)/nooverlap"; \
    each 644 docs/nooverlap.zsh "$(DESTDIR)$(ZSHDIR)/_nooverlap"; \
    for file in $(DOCUMENTS); do each 644 $$file "$(DESTDIR)$(DOCDIR)/$$file"; done; \
    for file in $(EMBEDDED); do each 644 $$file "$(DESTDIR)$(DATADIR)/$$file"; done

# A shell such as dash leaves the ~ of PREFIX=~/.local as it is.
ifneq ($(filter ~/%,$(PREFIX)),)
override PREFIX := $(HOME)$(patsubst ~%,%,$(PREFIX))
endif

install: $(PROGRAM) ## install under PREFIX=/usr/local; DESTDIR stages it elsewhere
	@set -e; umask 022; each() { mkdir -p "$${3%/*}"; install -m "$$1" "$$2" "$$3"; }; $(each_installed)
	@echo "installed $(DESTDIR)$(BINDIR)/nooverlap"

# Files that someone else put in these folders stay, and so then do the folders.
uninstall: ## remove what `make install` installed, given the same PREFIX
	@set -e; each() { rm -f "$$3"; }; $(each_installed)
	@for folder in "$(DESTDIR)$(DOCDIR)" "$(DESTDIR)$(DATADIR)"; do \
	    find "$$folder" -depth -type d -exec rmdir {} \; 2>/dev/null || true; \
	done

dist: ## pack the source as build/nooverlap-VERSION.tar.gz
	@rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/$(RELEASE)
	@cp -R $(DISTRIBUTED) $(BUILD)/dist/$(RELEASE)
	@cd $(BUILD)/dist && tar -cf $(RELEASE).tar $(RELEASE) && gzip -9n $(RELEASE).tar
	@mv $(BUILD)/dist/$(RELEASE).tar.gz $(BUILD) && rm -rf $(BUILD)/dist
	@echo "wrote $(BUILD)/$(RELEASE).tar.gz"

# dpkg-shlibdeps works out Depends from the program, and wants a debian/control beside it.
deb: $(PROGRAM) ## build a Debian package in build/
	@sh .make/deps.sh check deb
	@rm -rf $(BUILD)/deb
	@$(MAKE) -s install DESTDIR=$(DEB_ROOT) PREFIX=/usr ZSHDIR=/usr/share/zsh/vendor-completions >/dev/null
	@strip $(DEB_ROOT)/usr/bin/nooverlap
	@gzip -9n $(DEB_ROOT)/usr/share/man/man1/nooverlap.1
	@ln -s LICENSE $(DEB_ROOT)/usr/share/doc/nooverlap/copyright
	@touch $(BUILD)/deb/debian/control && install -d -m 755 $(DEB_ROOT)/DEBIAN
	@set -e; cd $(BUILD)/deb; architecture=$$(dpkg --print-architecture); \
	depends=$$(dpkg-shlibdeps -O debian/nooverlap/usr/bin/nooverlap); \
	printf '%s\n' 'Package: nooverlap' 'Version: $(VERSION)' "Architecture: $$architecture" \
	    "Maintainer: $(MAINTAINER)" "Installed-Size: $$(du -sk debian/nooverlap | cut -f1)" \
	    "Depends: $${depends#*=}" 'Section: math' 'Priority: optional' \
	    'Description: terminal explorer for the noOverlap scheduling constraint' \
	    " Shows, start by start, what Vilím's rules and a time-indexed linear program" \
	    ' remove from the domains of tasks that share a resource, and why.' \
	    > debian/nooverlap/DEBIAN/control; \
	package=nooverlap_$(VERSION)_$$architecture.deb; \
	dpkg-deb --root-owner-group --build debian/nooverlap ../$$package >/dev/null; \
	echo "wrote $(BUILD)/$$package"
	@rm -rf $(BUILD)/deb
