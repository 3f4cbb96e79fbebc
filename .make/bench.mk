# Each tests/bench/bench_NAME.c prints rows of one Markdown table: see docs/speed.md.

BENCH_SOURCES := $(sort $(wildcard tests/bench/bench_*.c))
BENCH_HELPERS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out $(BENCH_SOURCES),$(wildcard tests/bench/*.c)))
BENCHES := $(BENCH_SOURCES:%.c=$(BUILD)/%)
CHOSEN_BENCHES := $(foreach bench,$(BENCHES),$(if $(findstring $(or $(ONLY),bench),$(notdir $(bench))),$(bench)))
GECODE_SHOP := $(BUILD)/tests/bench/gecode_shop
GECODE_UNARY := $(BUILD)/tests/bench/gecode_unary
EXAMPLE_PROPAGATOR := $(BUILD)/tests/bench/propagator
GECODE_LIBS := $(addprefix -lgecode,minimodel int search kernel support set float)

.PHONY: bench
.SECONDARY: $(BENCHES:=.o) $(BENCH_HELPERS)

# One at a time, and only once nothing is left to compile.
bench: $(PROGRAM) $(CHOSEN_BENCHES) $(GECODE_SHOP) $(GECODE_UNARY) $(EXAMPLE_PROPAGATOR) ## time the speed targets, beside Gecode; ONLY=gecode runs a part
	@echo '| work | measured | peak memory | target | result |'
	@echo '| --- | --- | --- | --- | --- |'
	@for bench in $(CHOSEN_BENCHES); do \
	    NOOVERLAP='$(abspath $(PROGRAM))' GECODE_SHOP='$(abspath $(GECODE_SHOP))' \
	    GECODE_UNARY='$(abspath $(GECODE_UNARY))' PROPAGATOR='$(abspath $(EXAMPLE_PROPAGATOR))' \
	    $$bench || exit 1; \
	done

$(BENCHES): %: %.o $(BENCH_HELPERS) $(SUPPORT) $(LIBRARY)
	@$(LINK) -o $@ $^ $(TEST_LIBS) $(LIBS)

$(GECODE_SHOP) $(GECODE_UNARY): $(BUILD)/%: %.cpp | libraries
	@sh .make/deps.sh check bench
	@echo "  c++  $<"
	@mkdir -p $(@D) && $(CXX) -O2 -o $@ $< $(GECODE_LIBS)

$(EXAMPLE_PROPAGATOR): docs/propagator.c
	@echo "  cc   $<"
	@mkdir -p $(@D) && $(CC) -std=c11 $(WARNINGS) $(CFLAGS) -o $@ $<
