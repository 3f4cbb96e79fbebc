// Ten thousand seeded keys, clicks and resizes must not crash the explorer.
#include <stdio.h>

#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/screen.h"

enum { EVENTS_A_RUN = 2500, EVENTS_A_FRAME = 4 };

// With no '/' and no '.', no path that is typed can leave the scratch folder. With no 'q', nothing
// quits.
static const char CHARACTERS[] =
    "AAEEDhjklhjklx<123456odnepfF[]sssbSBzawctgimPv+-0ur:?{}(),LO ;'\"!YYYJJJK|";
static const char *const KEYS[] = {
    "Left",   "Right",      "Up",   "Down",      "Left",   "Right",  "Up",     "Down",
    "Home",   "End",        "PgUp", "PgDn",      "Enter",  "Enter",  "Esc",    "Esc",
    "Esc",    "Esc",        "Tab",  "Shift-Tab", "Ctrl-R", "Ctrl-W", "Ctrl-L", "Backspace",
    "Delete", "Shift-Left", "F1",   "é",         "漢"};
static const char *const COMMANDS[] = {"cut-file sousa-wolsey",
                                       "cut-file no-idle",
                                       "theme light",
                                       "theme mono",
                                       "window A 0 30",
                                       "window C -5 12",
                                       "horizon opt",
                                       "horizon 0",
                                       "step 7",
                                       "view tree",
                                       "view search",
                                       "rules none; filter none; node last",
                                       "pin; rules overload; grow 9",
                                       "node 40; fold all; step 3",
                                       "adopt",
                                       "suppose A 1",
                                       "export! tree search",
                                       "save! work",
                                       "open! work",
                                       "open! pages",
                                       "open! odd",
                                       "open! empty",
                                       "open! ft06",
                                       "open! holes",
                                       "open! new",
                                       "new",
                                       "task Z 0 none 2 M9",
                                       "duration A 0",
                                       "reset"};

static int pick(Random *random, int count) {
    return random_between(random, 0, count - 1);
}

static void send_mouse(Term *term, Random *random) {
    static const int BUTTONS[] = {0, 0, 64, 65};
    const Place size = term_size(term);
    const int button = BUTTONS[pick(random, COUNT_OF(BUTTONS))];
    const int x = pick(random, int_min(size.x, 90)), y = pick(random, size.y);
    const int to = button || pick(random, 2) ? x : pick(random, int_min(size.x, 90));
    char report[32];
    snprintf(report, sizeof report, "\033[M%c%c%c\033[M@%c%c\033[M#%c%c", ' ' + button, '!' + x,
             '!' + y, '!' + to, '!' + y, '!' + to, '!' + y);
    term_send(term, report);
}

static void send_event(Term *term, Random *random) {
    const int kind = pick(random, 100);
    if (kind < 55) {
        term_send(term, (const char[]){CHARACTERS[pick(random, COUNT_OF(CHARACTERS) - 1)], 0});
    } else if (kind < 90) {
        term_send_keys(term, KEYS[pick(random, COUNT_OF(KEYS))]);
    } else if (kind < 96) {
        send_mouse(term, random);
    } else if (kind < 98) {
        const int width = random_between(random, 8, 130);
        term_resize(term, width, random_between(random, 3, 45));
    } else {
        term_tap(term, "Esc Esc");
        term_send(term, ":");
        term_send(term, COMMANDS[pick(random, COUNT_OF(COMMANDS))]);
        term_send(term, "\r");
    }
}

static void write_instances(void) {
    scratch_write("empty", "tasks: []\n");
    scratch_write(
        "odd",
        "tasks:\n  - {name: A, est: -4, lct: 3, p: 0}\n  - {name: 作業 B, est: -2, lct: 9, p: 3}\n"
        "  - {name: C, lct: 12, p: 4}\n  - {name: D, lct: 12, p: 2}\n"
        "resources: {Oven: [A, 作業 B, C], Idle: []}\nprecedences: [[A, D]]\n");
    scratch_write("pages",
                  "tasks: [{name: A, lct: 4, p: 2}, {name: C, lct: 6, p: 3}]\n"
                  "lesson: [{text: One, do: [step]}, {text: Two, do: [fix A 1], ask: dr}]\n");
}

TEST(random_keys_and_resizes_do_no_harm) {
    static const char *const INSTANCES[] = {"vilim-table", "ft06", "odd", "pages"};
    write_instances();
    const char *chosen = getenv("SEED");
    const uint64_t seed = chosen ? strtoull(chosen, NULL, 10) : 0;
    for (int k = 0; k < COUNT_OF(INSTANCES); k++) {
        Random random = {seed * COUNT_OF(INSTANCES) + k + 1};
        Term *term =
            term_open_with((TermOptions){.environment = k % 2 ? "NO_COLOR=1" : ""}, INSTANCES[k]);
        for (int event = 0; event < EVENTS_A_RUN && !term_has_ended(term); event++) {
            send_event(term, &random);
            if (event % EVENTS_A_FRAME == 0)
                term_sync(term);
        }
        term_resize(term, 80, 24);
        term_tap(term, "Esc Esc Esc Esc");
        term_send(term, ":open! e0\r1");
        term_wait_for(term, "zLP 1");
        term_close(term);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_keys_and_resizes_do_no_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
