.PHONY: races

races: $(AFTER_DEPS) ## press keys mid-solve under ThreadSanitizer
	@TSAN_OPTIONS=halt_on_error=1 $(MAKE) test ONLY=tests/tui/test_races BUILD=$(BUILD)/races \
	    CFLAGS='-O1 -g -fsanitize=thread'
