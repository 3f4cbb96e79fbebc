# `make help` lists the targets. CC, CFLAGS, CPPFLAGS, LDFLAGS and LDLIBS are yours to set.

VERSION := 1.1.0
# Only the command line chooses BUILD. Other tools export that name, and `make clean` removes it.
ifneq ($(origin BUILD),command line)
override BUILD := build
endif
CFLAGS ?= -O2 -g

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wundef \
            -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla

# SIGWINCH, TIOCGWINSZ and the count of processors are not in POSIX.1-2008, and macOS and the BSDs
# hide them from a program that asks for it by name. Two of them keep iconv outside the C library.
SYSTEM := $(shell uname -s)
FEATURES := -D_XOPEN_SOURCE=700
ifeq ($(SYSTEM),Darwin)
FEATURES += -D_DARWIN_C_SOURCE -Dst_mtim=st_mtimespec
else ifneq ($(filter %BSD DragonFly,$(SYSTEM)),)
FEATURES := -DNCURSES_WIDECHAR=1
endif
ICONV := $(if $(filter Darwin OpenBSD,$(SYSTEM)),-liconv)
LANGUAGE := -std=c11 $(FEATURES) -Iinclude -Isrc -DNOOVERLAP_VERSION='"$(VERSION)"'

# Asked at first use and not before: `make deps run` installs the libraries on its way.
once = $(eval $1 := $$(shell $2 2>/dev/null))$($1)
LIB_CFLAGS = $(call once,LIB_CFLAGS,pkg-config --cflags-only-I ncursesw yaml-0.1 jansson)
FOUND_LIBS = $(call once,FOUND_LIBS,pkg-config --libs ncursesw yaml-0.1 jansson)
LIBS = $(FOUND_LIBS) -lglpk -lm $(ICONV) $(LDLIBS)
COMPILE = $(CC) $(LANGUAGE) $(LIB_CFLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -pthread -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -pthread

# The files that match $2 in the folders $1 and in their rooms.
files_in = $(sort $(wildcard $(1:%=%/$2) $(1:%=%/*/$2)))

LIBRARY_SOURCES := $(call files_in,$(addprefix src/,model io rules search lp explore view),*.c)
PROGRAM_SOURCES := $(call files_in,src/tui src/cli,*.c)
EMBEDDED := $(sort $(wildcard instances/*.yaml instances/*/*.* themes/*.yaml))
LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
PROGRAM_OBJECTS := $(PROGRAM_SOURCES:%.c=$(BUILD)/%.o)
LIBRARY := $(BUILD)/libnooverlap.a
PROGRAM := $(BUILD)/nooverlap

ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
else ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif
MAKEFLAGS += --no-print-directory
export CC CPPFLAGS # for deps.sh
.DELETE_ON_ERROR:
.PHONY: all run deps clean help libraries FORCE

all: $(PROGRAM) ## build build/nooverlap

run: $(PROGRAM) ## open the explorer; ARGS='e0' passes arguments
	@$(PROGRAM) $(ARGS)

deps: ## install what is missing for the other targets on this command line
	@sh .make/deps.sh install $(filter-out deps,$(MAKECMDGOALS))

clean: ## remove everything that was built
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1	/p' $(filter-out %.d,$(MAKEFILE_LIST)) | \
	    awk -F '	' '{ printf "  make %-10s %s\n", $$1, $$2 }'

AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

libraries: $(AFTER_DEPS)
	@sh .make/deps.sh check build

$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY)
	@echo "  link $@"
	@$(LINK) -o $@ $^ $(LIBS)

$(LIBRARY): $(LIBRARY_OBJECTS) $(BUILD)/contents $(BUILD)/link-flags
	@rm -f $@ && $(AR) qcs $@ $(LIBRARY_OBJECTS)

$(BUILD)/src/%.o: src/%.c $(BUILD)/compile-flags | libraries
	@echo "  cc   $<"
	@mkdir -p $(@D) && $(COMPILE) -c -o $@ $<

$(BUILD)/embedded.o: $(BUILD)/embedded.c $(BUILD)/compile-flags | libraries
	@$(COMPILE) -c -o $@ $<

$(BUILD)/embedded.c: .make/embed.sh $(EMBEDDED) $(BUILD)/contents
	@sh .make/embed.sh $(EMBEDDED) > $@

$(patsubst %.c,$(BUILD)/%.o,$(call files_in,tests/*,*.c)): $(BUILD)/compile-flags

# No timestamp shows that a file came or went, or that a flag changed. So each of these files holds
# such a list, and is written only when the list differs.
$(BUILD)/contents: export LIST = $(LIBRARY_SOURCES) $(EMBEDDED)
$(BUILD)/compile-flags: export LIST = $(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS)
$(BUILD)/link-flags: export LIST = $(LDFLAGS) $(LDLIBS)
$(BUILD)/contents $(BUILD)/compile-flags $(BUILD)/link-flags: FORCE
	@mkdir -p $(@D) && printf '%s\n' "$$LIST" > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

include .make/test.mk $(filter-out .make/test.mk,$(sort $(wildcard .make/*.mk)))
-include $(LIBRARY_OBJECTS:.o=.d) $(PROGRAM_OBJECTS:.o=.d)
