// check-propagator on the example, and on Gecode's unary. Each time includes the program's own.
#include "bench/measure.h"

enum { LIMIT = 60, TRIES = 1000 };

static void check(const char *name, const char *variable, const char *words, const char *options) {
    if (!getenv(variable))
        fatal("run the benchmark with `make bench`");
    Measure measure =
        measure_program(LIMIT, "NOOVERLAP", "check-propagator %s --tries %d --json -- %s %s",
                        options, TRIES, getenv(variable), words);
    print_row(measure.seconds <= 1 && answer_of(&measure, "tried") == TRIES,
              "`check-propagator %s`, 1,000 instances, %s | %s; %.0f lines | %.0f MB | 1 s",
              options, name, duration_of(measure.seconds).text, answer_of(&measure, "lines"),
              measure.megabytes);
    measure_free(&measure);
}

int main(void) {
    check("the example", "PROPAGATOR", "", "--rules detectable");
    check("Gecode", "GECODE_UNARY", "bounds", "--rules detectable,edge-finding --tasks 12");
    return 0;
}
