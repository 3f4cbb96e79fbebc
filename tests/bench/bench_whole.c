// The filters of the whole instance.
#include <stdio.h>

#include "bench/measure.h"
#include "bench/shops.h"

enum { LIMIT = 60, FT20_SECONDS = 30 };

static void global_on(const char *name, double target) {
    Measure ours = measure_program(LIMIT, "NOOVERLAP", "filter %s --filter global --json", name);
    const double undecided = answer_of(&ours, "undecided");
    print_row(ours.seconds <= target && undecided == 0,
              "`global`, %s | %s; dr %.0f, %.0f undecided | %.0f MB | %s, none undecided", name,
              duration_of(ours.seconds).text, answer_of(&ours, "dr"), undecided, ours.megabytes,
              duration_of(target).text);
    measure_free(&ours);
}

static void global_on_ft20(void) {
    Measure ours = measure_program(
        LIMIT, "NOOVERLAP", "filter ft20 --filter global --time-limit %d --json", FT20_SECONDS);
    print_row(ours.answer,
              "`global`, ft20 | %s; dr %.0f, %.0f undecided | %.0f MB | all that %d s can settle",
              duration_of(ours.seconds).text, answer_of(&ours, "dr"), answer_of(&ours, "undecided"),
              ours.megabytes, FT20_SECONDS);
    measure_free(&ours);
}

// Gecode's rules are now and then weaker than their definitions, so it may keep a few more starts.
static void singleton_on(const char *name) {
    char *path = shop_file_of_bundled(name);
    Measure ours = measure_program(LIMIT, "NOOVERLAP", "filter %s --filter singleton --json", name);
    Measure peer = measure_program(LIMIT, "GECODE_SHOP", "%s singleton %.0f", path,
                                   answer_of(&ours, "horizon"));
    print_row(ours.seconds <= 0.4 * peer.seconds &&
                  answer_of(&ours, "dr") <= answer_of(&peer, "dr"),
              "one pass of `singleton`, %s | %s; Gecode %s; dr %.0f, Gecode %.0f | %.0f MB; Gecode "
              "%.0f MB | 0.4 of Gecode's time",
              name, duration_of(ours.seconds).text, duration_of(peer.seconds).text,
              answer_of(&ours, "dr"), answer_of(&peer, "dr"), ours.megabytes, peer.megabytes);
    measure_free(&ours);
    measure_free(&peer);
    remove(path);
    free(path);
}

int main(void) {
    static const char *const SMALL[] = {"ft06", "la01", "la02", "la03", "la04", "la05"};
    for (int k = 0; k < COUNT_OF(SMALL); k++)
        global_on(SMALL[k], 0.5);
    global_on("la19", 0.5);
    global_on("ft10", 3);
    global_on_ft20();
    singleton_on("la02");
    singleton_on("la19");
    singleton_on("ft10");
    return 0;
}
