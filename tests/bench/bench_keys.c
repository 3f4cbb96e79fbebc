// From a key to the frame that shows it, on the real program, while it is solving.
#include <stdio.h>
#include <string.h>

#include "bench/measure.h"
#include "bench/shops.h"
#include "nooverlap/model/random.h"
#include "support/screen.h"

enum { ROUNDS = 6, LONG_RESOURCE = 100000 };

#define TARGET_SECONDS 0.016
#define SECONDS_BETWEEN_KEYS 0.03 // as a held key repeats

// Moves, and changes of state.
static const char *const KEYS[] = {"]",     "Right", "Right", "Down",  "Down", "+",   "3",
                                   "Right", "PgDn",  "}",     "Tab",   "Left", "x",   "Up",
                                   "End",   "-",     "u",     "Right", "Down", "Home"};

static void pass_time(Term *term) {
    for (const double until = clock_seconds() + SECONDS_BETWEEN_KEYS; clock_seconds() < until;)
        term_next_frame(term, until - clock_seconds());
}

static bool is_solving(Term *term) {
    return strstr(term_row(term, 0), "solving") != NULL;
}

static double time_key(Term *term, const char *key) {
    const double began = clock_seconds();
    term_send_keys(term, key);
    term_sync(term); // which may take a second frame, so this errs high
    return clock_seconds() - began;
}

static void time_keys_in(TermOptions window, const char *name, const char *arguments) {
    Term *term = term_start(window, arguments);
    term_wait_for(term, "starts at t");
    double seconds[ROUNDS * COUNT_OF(KEYS)];
    int count = 0;
    for (int k = 0; k < COUNT_OF(seconds); k++) {
        pass_time(term);
        if (!is_solving(term))
            term_tap(term, "]");
        const bool was_solving = is_solving(term);
        seconds[count] = time_key(term, KEYS[k % COUNT_OF(KEYS)]);
        count += was_solving || is_solving(term);
    }
    const double began = clock_seconds();
    term_send(term, "]q");
    term_wait_status(term);
    const double to_quit = clock_seconds() - began, median = median_of(seconds, count);
    print_row(seconds[count - 1] <= TARGET_SECONDS,
              "key to screen while solving, %s, %d x %d | median %s; worst of %d keys %s; quitting "
              "%s | | %s",
              name, window.width, window.height, duration_of(median).text, count,
              duration_of(seconds[count - 1]).text, duration_of(to_quit).text,
              duration_of(TARGET_SECONDS).text);
    term_close(term);
}

static void time_keys(const char *name, const char *arguments) {
    time_keys_in((TermOptions){80, 24, NULL}, name, arguments);
    time_keys_in((TermOptions){200, 55, NULL}, name, arguments);
}

// Tasks in a row, each with a window that reaches over a few of its neighbours.
static void write_long_resource(void) {
    Random random = {1};
    Text table = {0};
    text_add(&table, "name,est,lct,p\n");
    for (int k = 0, t = 30; k < LONG_RESOURCE; k++) {
        const int p = random_between(&random, 1, 9), early = random_between(&random, 0, 30);
        text_addf(&table, "T%d,%d,%d,%d\n", k, t - early, t + p + random_between(&random, 0, 30),
                  p);
        t += p + 1;
    }
    scratch_write("long.csv", text_string(&table));
    text_free(&table);
}

int main(void) {
    time_keys("la01", "la01");
    time_keys("ft10", "ft10");
    char *ta71 = shop_file_of_ta71(), *arguments = string_format("%s --horizon 5464", ta71);
    time_keys("ta71", arguments);
    remove(ta71);
    free(arguments);
    free(ta71);
    write_long_resource();
    time_keys("100,000 tasks", "long.csv");
    return 0;
}
