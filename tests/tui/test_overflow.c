// A stack overflow restores the terminal. No input is known to cause one, so this program is linked
// with the explorer's terminal, and runs itself in the explorer's place.
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "nooverlap/model/parallel.h"
#include "support/check.h"
#include "support/screen.h"
#include "tui/terminal/signals.h"

static volatile bool bottomless = true;

static int descend(const volatile char *above) {
    volatile char frame[1024] = {*above};
    return bottomless ? descend(frame) + frame[1] : 0;
}

static void *overflow(void *unused) {
    descend("");
    return unused;
}

// The calling thread only waits, so that it is one of parallel_run()'s own that overflows.
static void overflow_elsewhere(void *caller, int k) {
    (void)k;
    while (bottomless && pthread_equal(pthread_self(), *(pthread_t *)caller))
        continue;
    overflow(NULL);
}

static void draw(void) {
    Canvas canvas = terminal_canvas(true);
    terminal_repaint();
    terminal_show(&canvas);
    canvas_free(&canvas);
}

// Waits for a key, and then overflows. The main thread draws for as long as it can.
static int crash(const char *where) {
    setrlimit(RLIMIT_STACK, &(struct rlimit){1 << 20, 1 << 20});
    if (!terminal_open(true) || !terminal_set_theme("auto", &(Error){0}))
        return 1;
    do
        draw();
    while (terminal_wait(-1).kind != EVENT_KEY);
    if (string_equal(where, "main"))
        overflow(NULL);
    if (string_equal(where, "parallel"))
        parallel_run(2, 2, overflow_elsewhere, &(pthread_t){pthread_self()});
    for (int k = 0; k < 2 && string_equal(where, "workers"); k++)
        signals_start_thread(overflow, NULL);
    while (bottomless)
        draw();
    return 0;
}

TEST(an_overflow_on_any_thread_restores_the_terminal) {
    static const char *const PLACES[] = {"main", "workers", "parallel"};
    for (int k = 0; k < COUNT_OF(PLACES); k++) {
        Term *term =
            term_open_with((TermOptions){.environment = "ASAN_OPTIONS=handle_segv=0"}, PLACES[k]);
        assert_false(term_is_restored(term));
        term_send_keys(term, "x");
        const int status = term_wait_status(term);
        assert_true(WIFSIGNALED(status));
        assert_int_equal(WTERMSIG(status), SIGSEGV);
        assert_true(term_is_restored(term));
        term_close(term);
    }
}

int main(int argc, char **argv) {
    if (argc > 1)
        return crash(argv[1]);
    setenv("NOOVERLAP", argv[0], 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_overflow_on_any_thread_restores_the_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
