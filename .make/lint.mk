C_FILES := $(wildcard src/*/*.c tests/*/*.c)
FORMATTED := $(C_FILES) $(wildcard include/nooverlap/*/*.h tests/*/*.h tests/*/*.cpp)
LINTED := $(foreach file,$(C_FILES),$(if $(findstring $(or $(ONLY),.c),$(file)),$(file)))

# The analyser's default depth would take the lint past a quarter of an hour.
ANALYSER_DEPTH := -Xclang -analyzer-config -Xclang max-nodes=8000

.PHONY: lint format

lint: $(LINTED:%.c=$(BUILD)/lint/%.ok) ## check format, layering, warnings and clang-tidy
	@clang-format --dry-run --Werror $(FORMATTED)
	@sh .make/layers.sh
	@echo "lint is clean"

format: $(AFTER_DEPS) ## format the source
	@clang-format -i $(FORMATTED)

$(BUILD)/lint/%.ok: %.c .clang-tidy | test-libraries
	@mkdir -p $(@D)
	@$(COMPILE) -Itests -Werror -MT $@ -MF $(@:.ok=.d) -fsyntax-only $<
	@clang-tidy --quiet $< -- $(LANGUAGE) $(LIB_CFLAGS) $(WARNINGS) -Werror -Itests \
	    $(ANALYSER_DEPTH) > $@ 2>&1 || { cat $@; exit 1; }

-include $(wildcard $(BUILD)/lint/*/*/*.d)
