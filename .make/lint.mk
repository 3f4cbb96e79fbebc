C_FILES := $(call files_in,src/* tests/*,*.c)
FORMATTED := $(C_FILES) $(call files_in,include/nooverlap/* src/* tests/*,*.h) $(wildcard tests/*/*.cpp)
LINTED := $(foreach file,$(C_FILES),$(if $(findstring $(or $(ONLY),.c),$(file)),$(file)))
LINT_OBJECTS := $(patsubst %.c,$(BUILD)/lint/%.o,$(LIBRARY_SOURCES) $(PROGRAM_SOURCES))

# The analyser's default depth would take the lint past a quarter of an hour.
ANALYSER_DEPTH := -Xclang -analyzer-config -Xclang max-nodes=8000

.PHONY: lint format
.SECONDARY: $(C_FILES:%.c=$(BUILD)/lint/%.o)

lint: $(LINTED:%.c=$(BUILD)/lint/%.ok) $(LINT_OBJECTS) ## check format, structure, warnings and clang-tidy
	@clang-format --dry-run --Werror $(FORMATTED)
	@sh .make/structure.sh $(BUILD)/lint $(LINT_OBJECTS)
	@echo "lint is clean"

format: $(AFTER_DEPS) ## format the source
	@clang-format -i $(FORMATTED)

# structure.sh reads the symbols of these objects.
$(BUILD)/lint/%.o: %.c | test-libraries
	@mkdir -p $(@D) && $(COMPILE) -Itests -Werror -O0 -g0 -c -o $@ $<

$(BUILD)/lint/%.ok: %.c $(BUILD)/lint/%.o .clang-tidy
	@clang-tidy --quiet $< -- $(LANGUAGE) $(LIB_CFLAGS) $(WARNINGS) -Werror -Itests \
	    $(ANALYSER_DEPTH) > $@ 2>&1 || { cat $@; exit 1; }

-include $(call files_in,$(BUILD)/lint/*/*,*.d)
