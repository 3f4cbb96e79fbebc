# The faults are listed in .make/mutants.txt.

MUTANT_TESTS := $(sort $(shell sed -n 's/^test  *//p' .make/mutants.txt))

.PHONY: mutants

# The scratch copy starts from these objects, so that it compiles only what it changes.
mutants: $(MUTANT_TESTS:%=$(BUILD)/%) ## plant faults, and check that a test fails for each; ONLY=cut
	@MAKE='$(MAKE)' sh .make/mutants.sh '$(BUILD)' '$(ONLY)'
