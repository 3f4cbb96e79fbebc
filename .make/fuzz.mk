# Each tests/fuzz/fuzz_NAME.c is a libFuzzer target. It starts from the files in FUZZ_SEEDS_NAME
# and tests/fuzz/NAME/, with the words of tests/fuzz/NAME.dict, where those exist. What it learns,
# and any input that fails, stays in build/fuzz/.

FUZZ_SECONDS ?= 600
FUZZ_SEEDS_readers := tests/io/files instances

FUZZ_NAMES := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_CHOSEN := $(foreach name,$(FUZZ_NAMES),$(if $(findstring $(or $(ONLY),$(name)),$(name)),$(name)))
FUZZERS := $(FUZZ_NAMES:%=$(BUILD)/tests/fuzz/fuzz_%)

.PHONY: fuzz fuzz-run
.SECONDARY: $(FUZZERS:=.o)

fuzz: $(AFTER_DEPS) ## run libFuzzer for FUZZ_SECONDS=600 in all; ONLY=readers picks a target
	@sh .make/deps.sh check fuzz
	@$(MAKE) fuzz-run BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link'

$(FUZZERS): %: %.o $(SUPPORT) $(LIBRARY)
	@$(LINK) -fsanitize=fuzzer -o $@ $^ $(TEST_LIBS) $(LIBS)

# libFuzzer takes 0 seconds for no limit, so each share is rounded up.
define fuzz_one
	@mkdir -p $(BUILD)/corpus/$1
	@echo "  fuzz $1"
	@$(BUILD)/tests/fuzz/fuzz_$1 -max_len=4096 -timeout=10 -artifact_prefix=$(BUILD)/$1- \
	    -max_total_time=$$((($(FUZZ_SECONDS) - 1) / $(words $(FUZZ_CHOSEN)) + 1)) \
	    $(addprefix -dict=,$(wildcard tests/fuzz/$1.dict)) \
	    $(BUILD)/corpus/$1 $(FUZZ_SEEDS_$1) $(wildcard tests/fuzz/$1/) > $(BUILD)/$1.log 2>&1 || \
	    { tail -n 60 $(BUILD)/$1.log; exit 1; }
	@tail -n 1 $(BUILD)/$1.log

endef

fuzz-run: $(FUZZ_CHOSEN:%=$(BUILD)/tests/fuzz/fuzz_%)
	$(foreach name,$(FUZZ_CHOSEN),$(call fuzz_one,$(name)))
