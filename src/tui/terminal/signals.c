#include "tui/terminal/signals.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "nooverlap/model/signal_stack.h"

enum { SECONDS_TO_END = 3 };

static const int HEARD[] = {SIGTSTP, SIGTERM, SIGHUP, SIGINT, SIGCONT, SIGWINCH};
static const int FATAL[] = {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGQUIT};

static void (*restore_terminal)(void);
static struct sigaction before[COUNT_OF(FATAL)];
static int wake_pipe[2];
static atomic_int caught[COUNT_OF(HEARD)], ending_signal;
static bool hung_up;
static pthread_t main_thread;
static void *main_stack;
static atomic_bool dying, main_has_stopped;

static void handle(int signal_number, void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(signal_number, &action, NULL);
}

static void stop_handling(void) {
    for (int k = 0; k < COUNT_OF(HEARD); k++)
        handle(HEARD[k], SIG_DFL);
    for (int k = 0; k < COUNT_OF(FATAL); k++)
        sigaction(FATAL[k], &before[k], NULL);
}

// Makes the main thread enter signals_restore_for_good(), and waits up to a second until it has.
static void stop_main_thread(void) {
    if (!main_has_stopped)
        pthread_kill(main_thread, SIGQUIT);
    for (int milliseconds = 0; !main_has_stopped && milliseconds < 1000; milliseconds++)
        poll(NULL, 0, 1);
}

// Not safe in a signal handler, but the program is lost either way, and the terminal need not be.
// The first thread to come does the work, and any other waits for the end. The main thread is made
// to come too, or it might draw again on the restored terminal.
void signals_restore_for_good(void) {
    static _Thread_local bool entered;
    if (entered) // restoring has crashed in its turn
        return;
    entered = true;
    if (pthread_equal(pthread_self(), main_thread))
        main_has_stopped = true;
    if (atomic_exchange(&dying, true)) {
        for (unsigned left = SECONDS_TO_END; left;)
            left = sleep(left);
        return;
    }
    stop_main_thread();
    restore_terminal();
}

static void restore_and_die(int signal_number) {
    signals_restore_for_good();
    stop_handling();
    raise(signal_number == SIGALRM ? ending_signal : signal_number);
}

void terminal_wake(void) {
    const int saved = errno;
    if (write(wake_pipe[1], "", 1) < 0) // a full pipe will wake it just as well
        errno = saved;
}

// A command that never returns, such as opening a pipe that nobody writes to, keeps the wait
// from hearing anything. A second Ctrl-C then ends the program, and so does the alarm.
static void catch_signal(int signal_number) {
    if (signal_number == SIGTERM || signal_number == SIGHUP) {
        ending_signal = signal_number;
        handle(SIGALRM, restore_and_die);
        alarm(SECONDS_TO_END);
    }
    for (int k = 0; k < COUNT_OF(HEARD); k++)
        if (HEARD[k] == signal_number && atomic_exchange(&caught[k], 1) && signal_number == SIGINT)
            restore_and_die(SIGINT);
    terminal_wake();
}

typedef struct {
    void *(*run)(void *context);
    void *context;
} ThreadStart;

static void *run_thread(void *given) {
    const ThreadStart start = *(ThreadStart *)given;
    free(given);
    void *stack = signal_stack_begin(), *result = start.run(start.context);
    signal_stack_end(stack);
    return result;
}

pthread_t signals_start_thread(void *(*run)(void *context), void *context) {
    sigset_t set, usual;
    sigemptyset(&set);
    for (int k = 0; k < COUNT_OF(HEARD); k++)
        sigaddset(&set, HEARD[k]);
    pthread_sigmask(SIG_BLOCK, &set, &usual);
    pthread_t thread;
    ThreadStart *start = NEW(ThreadStart, 1);
    *start = (ThreadStart){run, context};
    if (pthread_create(&thread, NULL, run_thread, start) != 0)
        fatal("cannot start a thread");
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return thread;
}

void signals_begin(void (*restore)(void)) {
    restore_terminal = restore;
    main_thread = pthread_self();
    main_stack = signal_stack_begin();
    if (pipe(wake_pipe) != 0)
        fatal("cannot make a pipe");
    for (int end = 0; end < 2; end++)
        fcntl(wake_pipe[end], F_SETFL, O_NONBLOCK);
    const struct sigaction on_crash = {.sa_handler = restore_and_die, .sa_flags = SA_ONSTACK};
    for (int k = 0; k < COUNT_OF(FATAL); k++)
        sigaction(FATAL[k], &on_crash, &before[k]);
    for (int k = 0; k < COUNT_OF(HEARD); k++)
        handle(HEARD[k], catch_signal);
}

void signals_end(void) {
    alarm(0);
    stop_handling();
    signal_stack_end(main_stack);
    close(wake_pipe[0]);
    close(wake_pipe[1]);
}

int signals_descriptor(void) {
    return wake_pipe[0];
}

void signals_drain(void) {
    char news[64];
    while (read(wake_pipe[0], news, sizeof news) > 0)
        continue;
}

void signals_note_hang_up(void) {
    hung_up = true;
}

bool terminal_has_ended(void) {
    return hung_up || ending_signal;
}

int terminal_ending_signal(void) {
    return ending_signal;
}

static void suspend(void) {
    restore_terminal();
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, catch_signal);
    if (!ending_signal) // killed while stopped, it must not take the terminal back from the shell
        refresh();
}

static void take_new_size(void) {
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col)
        resize_term(size.ws_row, size.ws_col);
}

bool signals_take(Event *event) {
    bool any = false;
    for (int k = 0; k < COUNT_OF(HEARD); k++) {
        if (!atomic_exchange(&caught[k], 0))
            continue;
        any = true;
        if (HEARD[k] == SIGTSTP)
            suspend();
        else if (HEARD[k] == SIGINT)
            *event = (Event){.kind = EVENT_INTERRUPT};
    }
    if (ending_signal) {
        *event = (Event){.kind = EVENT_END};
        return true;
    }
    if (any) {
        take_new_size();
        terminal_repaint(); // after Ctrl-C too, at which the terminal drops output not yet shown
    }
    return any;
}
