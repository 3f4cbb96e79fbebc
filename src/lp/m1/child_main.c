#include "lp/m1/child_main.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#include "lp/m1/glpk_guard.h"
#include "lp/m1/mathprog.h"

enum {
    STACK_BYTES = 16 << 20,
    SIGNAL_STACK_BYTES = 256 << 10,
    MOST_BYTES_KEPT = 64 << 20,
    MOST_DESCRIPTORS = 1024
};

const char CHILD_VARIABLE[] = "NOOVERLAP_TRANSLATOR";

static const Channel PARENT = {.socket = STDIN_FILENO};
static uintptr_t stack_top;

static void on_fault(int signal_number, siginfo_t *fault, void *unused) {
    (void)unused;
    const uintptr_t depth = stack_top - (uintptr_t)fault->si_addr;
    const bool overflow = (signal_number == SIGSEGV || signal_number == SIGBUS) &&
                          depth > STACK_BYTES / 2 && depth < 2 * (uintptr_t)STACK_BYTES;
    _exit(signal_number == SIGPROF ? CHILD_OUT_OF_TIME
          : overflow               ? CHILD_OUT_OF_STACK
                                   : CHILD_CRASHED);
}

// The exit status then says what happened, and no core is dumped.
static void catch_faults(void) {
    static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGPROF};
    static char spare_stack[SIGNAL_STACK_BYTES];
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    const struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    for (int k = 0; k < COUNT_OF(FAULTS); k++)
        sigaction(FAULTS[k], &action, NULL);
}

// 0 for no limit.
static void limit_time(int milliseconds) {
    const struct timeval limit = {milliseconds / 1000, (suseconds_t)(milliseconds % 1000) * 1000};
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = limit}, NULL);
}

static void tell_parent(const Notice *notice) {
    notice_send(&PARENT, notice);
}

static void answer(const TranslationRequest *request) {
    FileRows rows = {0};
    size_t peak = 0;
    Notice outcome = mathprog_translate(request, (MathprogHost){tell_parent, limit_time}, &rows);
    limit_time(0);
    glp_mem_usage(NULL, NULL, NULL, &peak);
    // Only ending gives memory back to the system, or closes the files that a failure left open.
    outcome.worn_out = peak > MOST_BYTES_KEPT || outcome.kind >= NOTICE_OUT_OF_MEMORY;
    tell_parent(&outcome);
    if (outcome.kind == NOTICE_ROWS)
        rows_send(&PARENT, &rows);
    file_rows_free(&rows);
    glpk_drop_environment();
}

static void *serve(void *unused) {
    (void)unused;
    stack_top = (uintptr_t)__builtin_frame_address(0);
    catch_faults();
    for (TranslationRequest request; request_receive(&PARENT, &request); request_free(&request))
        answer(&request);
    _exit(EXIT_SUCCESS);
}

// The translating thread cannot look up from its work, so this one watches for the parent's end.
static _Noreturn void run_child(void) {
    for (int descriptor = STDERR_FILENO + 1; descriptor < MOST_DESCRIPTORS; descriptor++)
        close(descriptor);
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    if (pthread_create(&thread, &attributes, serve, NULL) != 0)
        _exit(EXIT_FAILURE);
    while (poll(&(struct pollfd){.fd = PARENT.socket, .events = POLLHUP}, 1, -1) <= 0)
        continue;
    _exit(EXIT_SUCCESS);
}

// After fork() in a threaded program only exec is safe, and the program at hand is the one that is
// sure to hold this code. The priority puts this before the program's own constructors.
__attribute__((constructor(101))) static void take_over_if_child(void) {
    struct stat input;
    if (!getenv(CHILD_VARIABLE) || fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode))
        return;
    if (getuid() != geteuid() || getgid() != getegid()) // MathProg can write files
        _exit(EXIT_FAILURE);
    run_child();
}
