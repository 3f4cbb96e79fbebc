# Each test_NAME.c under tests/ is a cmocka program, linked with the library and tests/support.

TEST_SOURCES := $(call files_in,tests/*,test_*.c)
SUPPORT_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
SUPPORT := $(BUILD)/libsupport.a
TEST_LIBS = $(call once,TEST_LIBS,pkg-config --libs cmocka vterm)
CHOSEN_TESTS := $(foreach test,$(TEST_SOURCES),$(if $(findstring $(or $(ONLY),test),$(test)),$(test)))
TEST_RUNS := $(CHOSEN_TESTS:%.c=$(BUILD)/%.run)
SANITIZERS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer \
              -DNOOVERLAP_CHECKS=1

.PHONY: test test-libraries sanitize coverage
.SECONDARY: $(TEST_SOURCES:%.c=$(BUILD)/%) $(TEST_SOURCES:%.c=$(BUILD)/%.o)

test: $(TEST_RUNS) ## run the tests; ONLY=rules runs those with "rules" in their path
	@cat $(TEST_RUNS:.run=.log) | grep -c '^\[ *OK \]' | sed 's/$$/ passed, 0 failed/'

sanitize: $(AFTER_DEPS) ## run the tests under ASan and UBSan, checking invariants and witnesses
	@$(MAKE) test BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZERS)'

coverage: $(AFTER_DEPS) ## run the tests and report the lines of src/ that they reach
	@mkdir -p $(BUILD)/coverage && find $(BUILD)/coverage -name '*.gcda' -exec rm {} +
	@$(MAKE) test BUILD=$(BUILD)/coverage CC=gcc CFLAGS='-O1 -g --coverage'
	@gcovr --root . --filter src/ --fail-under-line 90 --gcov-ignore-parse-errors $(BUILD)/coverage/src

test-libraries: libraries
	@CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' sh .make/deps.sh check test

$(BUILD)/tests/%.o: tests/%.c | test-libraries
	@echo "  cc   $<"
	@mkdir -p $(@D) && $(COMPILE) -Itests -c -o $@ $<

$(SUPPORT): $(SUPPORT_OBJECTS)
	@rm -f $@ && $(AR) qcs $@ $^

$(TEST_SOURCES:%.c=$(BUILD)/%): %: %.o $(SUPPORT) $(LIBRARY)
	@$(LINK) -o $@ $^ $(TEST_LIBS) $(LIBS)

# Tests run side by side, so each keeps its output until it ends.
$(BUILD)/%.run: $(BUILD)/% FORCE
	@NOOVERLAP='$(abspath $(PROGRAM))' $< > $<.log 2>&1 || { cat $<.log; exit 1; }
	@echo "  ok   $* ($$(grep -c '^\[ *OK \]' $<.log))"

$(filter $(addprefix $(BUILD)/tests/,cli/% promises/% tui/%),$(TEST_RUNS)): $(PROGRAM)

# tests/promises runs a program written for release 1.0, built as its user would: on include/ alone.
# It is linked with one generated file for each header of that release.
PROMISES := $(BUILD)/tests/promises
OLD_HEADER_LIST := tests/promises/release-1.0/headers.txt
OLD_HEADERS := $(shell sed -n 's/^\[\(.*\)\]$$/\1/p' $(OLD_HEADER_LIST))
COMPILE_CLIENT = $(CC) -std=c11 -Iinclude $(CPPFLAGS) $(CFLAGS) -MMD -MP
OLD_HEADER_OBJECTS := $(OLD_HEADERS:%=$(PROMISES)/headers/%.o)

$(OLD_HEADER_OBJECTS): $(PROMISES)/headers/%.o: $(OLD_HEADER_LIST) tests/promises/header.awk \
                                                $(BUILD)/compile-flags
	@mkdir -p $(@D) && awk -v header=$* -f tests/promises/header.awk $< > $(@:.o=.c)
	@$(COMPILE_CLIENT) -c -o $@ $(@:.o=.c)

$(PROMISES)/client.o: tests/promises/release-1.0/client.c $(BUILD)/compile-flags
	@echo "  cc   $<"
	@mkdir -p $(@D) && $(COMPILE_CLIENT) -c -o $@ $<

$(PROMISES)/client: $(PROMISES)/client.o $(OLD_HEADER_OBJECTS) $(LIBRARY)
	@$(LINK) -o $@ $^ $(LIBS)

$(filter $(PROMISES)/%,$(TEST_RUNS)): $(PROMISES)/client

-include $(call files_in,$(BUILD)/tests/*,*.d) $(wildcard $(OLD_HEADER_OBJECTS:.o=.d))
