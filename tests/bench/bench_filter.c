// One pass of the lp filter.
#include <stdio.h>

#include "bench/measure.h"
#include "bench/shops.h"
#include "nooverlap/io/reader.h"

enum { LIMIT = 60, MOST_MEGABYTES = 100, LEAST_SPEED_UP = 100, RELEASE_LIMIT = 600 };

// The environment variable that may hold the path of release 1.0's program.
#define RELEASE "NOOVERLAP_1_0"

// A shop with one long machine, at its optimal makespan.
typedef struct {
    const char *name;
    char *(*file)(void);
    int horizon;
    double dr, seconds; // of release 1.0, on the machine that docs/fast.md names
} LongShop;

static const LongShop LONG_SHOPS[] = {
    {"la31", shop_file_of_la31, 1784, 378339, 1.9},
    {"ta51", shop_file_of_ta51, 2760, 1495478, 8.6},
    {"ta71", shop_file_of_ta71, 5464, 8909743, 73},
};

static Measure measure_pass(const char *instance, const char *cuts, const char *method) {
    return measure_program(LIMIT + 5, "NOOVERLAP",
                           "filter %s --cuts %s --method %s --time-limit %d --json", instance, cuts,
                           method, LIMIT);
}

// Frees both.
static void compare(const char *work, const char *key, Measure fast, Measure literal) {
    const bool agree =
        json_equal(json_object_get(fast.answer, key), json_object_get(literal.answer, key));
    const double ratio = literal.seconds / fast.seconds;
    print_row(agree && ratio >= LEAST_SPEED_UP,
              "%s | %s; literal %s: %.0f times%s | %.0f MB; literal %.0f MB | "
              "%d times faster than literal",
              work, duration_of(fast.seconds).text, duration_of(literal.seconds).text, ratio,
              agree ? "" : ", and the domains differ", fast.megabytes, literal.megabytes,
              LEAST_SPEED_UP);
    measure_free(&fast);
    measure_free(&literal);
}

static void fast_against_literal(void) {
    Error error = {0};
    Instance *instance = instance_open("ft06", NULL, &error);
    State state = state_default(instance);
    const Measure alone = measure_analysis(LIMIT, &state);
    state.method = METHOD_LITERAL;
    compare("one LP pass, ft06, the work alone", "dr", alone, measure_analysis(LIMIT, &state));
    state_free(&state);
    instance_free(instance);

    const Measure whole = measure_pass("ft06", "11,12", "fast");
    compare("one LP pass, ft06", "tasks", whole, measure_pass("ft06", "11,12", "literal"));
}

static void default_cuts(const char *instance, double target) {
    Measure pass = measure_pass(instance, "11,12", "fast");
    print_row(answer_of(&pass, "undecided") == 0 && pass.seconds <= target &&
                  pass.megabytes < MOST_MEGABYTES,
              "one LP pass, %s | %s | %.0f MB | %s, %d MB", instance,
              duration_of(pass.seconds).text, pass.megabytes, duration_of(target).text,
              MOST_MEGABYTES);
    measure_free(&pass);
}

static void cut_class(const char *cuts) {
    Measure pass = measure_pass("la01", cuts, "fast");
    print_row(answer_of(&pass, "undecided") == 0 && pass.seconds <= LIMIT,
              "one LP pass, la01, cuts %s | %s; dr %.0f, %.0f undecided | %.0f MB | "
              "%d s, none undecided",
              cuts, duration_of(pass.seconds).text, answer_of(&pass, "dr"),
              answer_of(&pass, "undecided"), pass.megabytes, LIMIT);
    measure_free(&pass);
}

static Measure measure_shop(unsigned limit, const char *program, const char *path, int horizon) {
    return measure_program(limit, program, "filter %s --horizon %d --json", path, horizon);
}

// Beside release 1.0 if that is at hand, and else against its recorded figures.
static void long_shop(const LongShop *shop) {
    char *path = shop->file();
    const bool beside = getenv(RELEASE) && *getenv(RELEASE);
    Measure pass = measure_shop(LIMIT, "NOOVERLAP", path, shop->horizon);
    Measure old = beside ? measure_shop(RELEASE_LIMIT, RELEASE, path, shop->horizon)
                         : (Measure){.seconds = shop->seconds};
    const bool agree = answer_of(&pass, "dr") == shop->dr && answer_of(&pass, "undecided") == 0 &&
                       (!beside || json_equal(json_object_get(pass.answer, "tasks"),
                                              json_object_get(old.answer, "tasks")));
    print_row(agree && pass.seconds <= old.seconds / 4 && pass.megabytes < MOST_MEGABYTES,
              "one LP pass, %s | %s; release 1.0 %s%s: %.0f times; dr %.0f%s | %.0f MB | "
              "a quarter of 1.0's time, %d MB",
              shop->name, duration_of(pass.seconds).text, duration_of(old.seconds).text,
              beside ? "" : " as recorded", old.seconds / pass.seconds, answer_of(&pass, "dr"),
              agree ? "" : ", and the domains differ", pass.megabytes, MOST_MEGABYTES);
    measure_free(&pass);
    measure_free(&old);
    remove(path);
    free(path);
}

int main(void) {
    static const char *const LAWRENCE[] = {"la01", "la02", "la03", "la04", "la05"};
    fast_against_literal();
    for (int k = 0; k < COUNT_OF(LAWRENCE); k++)
        default_cuts(LAWRENCE[k], 0.16);
    default_cuts("ft20", 1.6);
    for (int k = 0; k < COUNT_OF(LONG_SHOPS); k++)
        long_shop(&LONG_SHOPS[k]);
    for (int k = 0; k < CUT_CLASSES; k++)
        cut_class(CUT_CLASS_NAMES[k]);
    return 0;
}
