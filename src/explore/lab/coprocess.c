#include "explore/lab/coprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { LONGEST_LINE = 65536, POLL_MILLISECONDS = 20 };
#define SECONDS_TO_EXIT 0.5

static void close_pipe(int *end) {
    if (*end >= 0)
        close(*end);
    *end = -1;
}

// No end is a standard stream, even if one of those is closed, and no program inherits an end.
static bool open_pipe(int *reading, int *writing) {
    int ends[2];
    if (pipe(ends) != 0)
        return false;
    *reading = fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    *writing = fcntl(ends[1], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(ends[0]);
    close(ends[1]);
    return *reading >= 0 && *writing >= 0;
}

// The lifeline closes however this process ends, even by SIGKILL, which no handler could catch.
// After the fork, the watchdog makes only calls that are safe in a threaded program.
static bool start_watchdog(Coprocess *child) {
    int watched = -1;
    const pid_t pid = open_pipe(&watched, &child->lifeline) ? fork() : -1;
    if (pid == 0) {
        char byte = 0;
        close(child->lifeline);
        setpgid(0, 0);
        while (read(watched, &byte, 1) < 0 && errno == EINTR)
            continue;
        kill(-getpid(), SIGKILL);
        _exit(0);
    }
    close_pipe(&watched);
    child->watchdog = pid > 0 ? pid : 0;
    return pid > 0 && setpgid(pid, pid) == 0;
}

// Returns an errno, or 0.
static int spawn(Coprocess *child, const char *const *argv, int its_input, int its_output) {
    StringList words = {0};
    do
        VEC_PUSH(words, string_copy(*argv));
    while (*++argv);
    VEC_PUSH(words, NULL);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, its_input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, its_output, STDOUT_FILENO);
    sigset_t ignored_here;
    sigemptyset(&ignored_here);
    sigaddset(&ignored_here, SIGPIPE);
    sigaddset(&ignored_here, SIGXFSZ);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    posix_spawnattr_setpgroup(&attributes, child->watchdog);
    posix_spawnattr_setsigdefault(&attributes, &ignored_here);
    pid_t pid = 0;
    const int failure =
        posix_spawnp(&pid, words.items[0], &actions, &attributes, words.items, environ);
    child->pid = failure ? 0 : pid;
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    string_list_free(&words);
    return failure;
}

bool coprocess_start(Coprocess *child, const char *const *argv, double patience, Error *error) {
    *child = (Coprocess){.lifeline = -1, .input = -1, .output = -1, .patience = patience};
    int its_input = -1, its_output = -1;
    const bool ready = start_watchdog(child) && open_pipe(&its_input, &child->input) &&
                       open_pipe(&child->output, &its_output) &&
                       fcntl(child->input, F_SETFL, O_NONBLOCK) == 0;
    const int failure = ready ? spawn(child, argv, its_input, its_output) : errno;
    close_pipe(&its_input);
    close_pipe(&its_output);
    if (ready && !failure)
        return true;
    if (failure == ENOENT && !strchr(*argv, '/') && access(*argv, F_OK) == 0)
        return error_at(error, 0, "is not on the PATH; write ./%s for the file here", *argv);
    return error_at(error, 0, "cannot be started: %s%s", strerror(failure),
                    failure == EACCES || failure == ENOEXEC
                        ? "; if it is a script, name its interpreter before it"
                        : "");
}

static bool has_exited(Coprocess *child) {
    if (child->pid && waitpid(child->pid, &child->status, WNOHANG) != 0)
        child->pid = 0;
    return !child->pid;
}

static bool exits_soon(Coprocess *child) {
    const double deadline = clock_seconds() + SECONDS_TO_EXIT;
    while (!has_exited(child) && clock_seconds() < deadline)
        poll(NULL, 0, 1);
    return !child->pid;
}

static void kill_and_wait(pid_t pid) {
    kill(pid, SIGKILL);
    while (waitpid(pid, NULL, 0) < 0 && errno == EINTR)
        continue;
}

void coprocess_end(Coprocess *child) {
    const bool warned = child->input < 0;
    close_pipe(&child->input);
    close_pipe(&child->output);
    if (!(warned ? has_exited(child) : exits_soon(child)))
        kill_and_wait(child->pid);
    if (child->watchdog) {
        kill(-child->watchdog, SIGKILL);
        kill_and_wait(child->watchdog);
    }
    close_pipe(&child->lifeline);
    text_free(&child->unread);
}

// Adds what the program writes within that time. False when nothing came.
static bool receive(Coprocess *child, int milliseconds) {
    struct pollfd watched = {child->output, POLLIN, 0};
    if (child->output < 0 || poll(&watched, 1, milliseconds) <= 0)
        return false;
    char block[4096];
    const ssize_t count = read(child->output, block, sizeof block);
    if (count == 0 || (count < 0 && errno != EINTR))
        close_pipe(&child->output);
    for (ssize_t k = 0; k < count; k++) // a NUL would hide the rest of the line
        text_add_bytes(&child->unread, block[k] ? &block[k] : "?", 1);
    return count > 0;
}

static bool take_line(Coprocess *child, Text *line) {
    Text *unread = &child->unread;
    const size_t length = strcspn(text_string(unread), "\n");
    if (length == unread->length)
        return false;
    text_clear(line);
    text_add_bytes(line, unread->bytes, length);
    unread->length -= length + 1;
    memmove(unread->bytes, unread->bytes + length + 1, unread->length + 1);
    return true;
}

static void blame_end(Coprocess *child, Error *error) {
    if (!exits_soon(child))
        error_at(error, 0, "closed its standard output without an answer");
    else if (WIFSIGNALED(child->status))
        error_at(error, 0, "crashed with signal %d (%s)", WTERMSIG(child->status),
                 strsignal(WTERMSIG(child->status)));
    else
        error_at(error, 0, "exited with status %d before it answered%s", WEXITSTATUS(child->status),
                 !WEXITSTATUS(child->status) && child->slowest > 0
                     ? "; it must answer line after line until its input ends"
                     : "");
}

// A program that buffers its output gives it up at the end of its input, and a hung one does not.
static void blame_silence(Coprocess *child, double seconds, Error *error) {
    if (child->unread.length) {
        error_at(error, 0, "wrote '%.80s', but no newline in %.2g s", child->unread.bytes, seconds);
        return;
    }
    close_pipe(&child->input);
    if (receive(child, (int)(SECONDS_TO_EXIT * 1000)))
        error_at(error, 0,
                 "gave no answer in %.2g s, but did once its input was closed: it must read one "
                 "line at a time, and flush its output after each answer",
                 seconds);
    else
        error_at(error, 0, "gave no answer in %.2g s: it hangs, or needs a longer --answer-time",
                 seconds);
}

// A stop excuses only a wait that is usual for this program, or a hang would pass for a clean run.
static Answer await_line(Coprocess *child, Text *answer, const Stop *stop, Error *error) {
    const double began = clock_seconds();
    while (!take_line(child, answer)) {
        const double waited = clock_seconds() - began;
        const bool stopped = stop_requested(stop);
        if (child->unread.length > LONGEST_LINE) {
            error_at(error, 0, "wrote a line of more than 64 kB: '%.40s...'", child->unread.bytes);
            return ANSWER_NO;
        }
        if (waited > child->patience ||
            (stopped && waited > SECONDS_TO_EXIT + 2 * child->slowest)) {
            blame_silence(child, waited > child->patience ? child->patience : waited, error);
            return ANSWER_NO;
        }
        if (stopped)
            return ANSWER_UNDECIDED;
        if (!receive(child, POLL_MILLISECONDS) && (child->output < 0 || has_exited(child)) &&
            !receive(child, 0)) {
            blame_end(child, error);
            return ANSWER_NO;
        }
    }
    const double taken = clock_seconds() - began;
    child->slowest = taken > child->slowest ? taken : child->slowest;
    return ANSWER_YES;
}

// A line is shorter than PIPE_BUF, so it is written whole or not at all. If the program is gone,
// reading will tell how it ended.
static bool send_line(Coprocess *child, const char *line, Error *error) {
    char *ended = string_format("%s\n", line);
    const bool full = write(child->input, ended, strlen(ended)) < 0 && errno == EAGAIN;
    free(ended);
    return !full || error_at(error, 0, "does not read its standard input");
}

Answer coprocess_ask(Coprocess *child, const char *line, Text *answer, const Stop *stop,
                     Error *error) {
    if (!send_line(child, line, error))
        return ANSWER_NO;
    const Answer outcome = await_line(child, answer, stop, error);
    if (outcome != ANSWER_YES || !child->unread.length)
        return outcome;
    error_at(error, 0,
             "wrote more than one line: '%.80s', then '%.*s'; other output belongs on standard "
             "error",
             text_string(answer), int_min(80, (int)strcspn(child->unread.bytes, "\n")),
             child->unread.bytes);
    return ANSWER_NO;
}
