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

$(filter $(BUILD)/tests/cli/% $(BUILD)/tests/tui/%,$(TEST_RUNS)): $(PROGRAM)

-include $(call files_in,$(BUILD)/tests/*,*.d)
