// The search that is drawn: its nodes a second, and the keys on a large tree.
#include "bench/measure.h"
#include "support/screen.h"

enum { LIMIT = 60, LEAST_RATE = 20000, ROUNDS = 8 };

#define TARGET_SECONDS 0.016

static void rate_on(const char *shop, int horizon, const char *rules) {
    Measure ours = measure_program(LIMIT, "NOOVERLAP",
                                   "search %s --horizon %d --rules %s --filter none --json", shop,
                                   horizon, rules);
    const double nodes = answer_of(&ours, "nodes"), rate = nodes / answer_of(&ours, "seconds");
    print_row(rate >= LEAST_RATE,
              "`search` with no filter, %s by %d, rules %s | %.0f nodes, %.0f a second; the whole "
              "process %s | %.0f MB | %d nodes a second",
              shop, horizon, rules, nodes, rate, duration_of(ours.seconds).text, ours.megabytes,
              LEAST_RATE);
    measure_free(&ours);
}

static void keys_in(TermOptions window, int nodes) {
    static const char *const KEYS[] = {"Down", "Down", "Right", "Down", "}", "}",    "Up",  "x",
                                       "x",    "-",    "+",     "End",  "{", "Left", "Home"};
    char *arguments =
        string_format("ft10 --horizon 929 --rules none --filter none --do 'grow %d'", nodes);
    Term *term = term_open_with(window, arguments);
    double seconds[ROUNDS * COUNT_OF(KEYS)];
    for (int k = 0; k < COUNT_OF(seconds); k++) {
        const double began = clock_seconds();
        term_send_keys(term, KEYS[k % COUNT_OF(KEYS)]);
        term_sync(term); // which may take a second frame, so this errs high
        seconds[k] = clock_seconds() - began;
    }
    const double median = median_of(seconds, COUNT_OF(seconds));
    const double worst = seconds[COUNT_OF(seconds) - 1];
    print_row(
        worst <= TARGET_SECONDS,
        "key to screen in a tree of %d nodes, %d x %d | median %s; worst of %d keys %s | | %s",
        nodes, window.width, window.height, duration_of(median).text, COUNT_OF(seconds),
        duration_of(worst).text, duration_of(TARGET_SECONDS).text);
    term_close(term);
    free(arguments);
}

int main(void) {
    rate_on("ft06", 54, "none");
    rate_on("ft06", 54, "overload");
    rate_on("ft06", 55, "all");
    for (int nodes = 100000; nodes <= 1000000; nodes *= 10) {
        keys_in((TermOptions){80, 24, NULL}, nodes);
        keys_in((TermOptions){160, 48, NULL}, nodes);
    }
    return 0;
}
