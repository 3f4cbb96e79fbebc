# test_overflow runs the explorer's terminal in its own process. These objects come after the
# library on the linker's line, so the library is named again.
OVERFLOW_TEST := $(BUILD)/tests/tui/test_overflow
$(OVERFLOW_TEST): $(patsubst %,$(BUILD)/src/tui/terminal/%.o,input paste signals terminal)
$(OVERFLOW_TEST): private LIBS = $(LIBRARY) $(FOUND_LIBS) -lglpk -lm $(ICONV) $(LDLIBS)
