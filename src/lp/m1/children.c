#include "lp/m1/children.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "lp/m1/child_main.h"

#ifndef SOCK_CLOEXEC
#define SOCK_CLOEXEC 0
#endif

enum { MOST_IDLE = 16, PATH_BYTES = 4096 };

extern char **environ; // NOLINT(readability-redundant-declaration): only some systems declare it

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; // over all that follows
static Child idle[MOST_IDLE];
static int idle_count;
static pid_t owner; // of the idle children; 0 before the first

int child_end(Child child) {
    int how = 0;
    kill(child.pid, SIGKILL);
    close(child.socket);
    while (waitpid(child.pid, &how, 0) < 0 && errno == EINTR)
        continue;
    return how;
}

// They would end by themselves a moment later. This way none outlives the program at all.
static void end_idle_children(void) {
    pthread_mutex_lock(&lock);
    while (owner == getpid() && idle_count)
        child_end(idle[--idle_count]);
    pthread_mutex_unlock(&lock);
}

// A copy of this process, made by fork(), must not talk to the original's children.
static void claim_children(void) {
    if (!owner)
        atexit(end_idle_children);
    while (owner != getpid() && idle_count)
        close(idle[--idle_count].socket);
    owner = getpid();
}

// These links lead to the running program even once its file has been replaced.
static void find_own_program(char path[PATH_BYTES]) {
#ifdef __APPLE__
    _NSGetExecutablePath(path, &(uint32_t){PATH_BYTES});
#else
    static const char *const LINKS[] = {"/proc/curproc/file", "/proc/curproc/exe",
                                        "/proc/self/exe"};
    int k = 0;
    while (k + 1 < COUNT_OF(LINKS) && access(LINKS[k], F_OK) != 0)
        k++;
    snprintf(path, PATH_BYTES, "%s", LINKS[k]);
#endif
}

// The caller frees the list, and not its strings.
static char **environment_with(char *setting) {
    int count = 0;
    while (environ && environ[count])
        count++;
    char **list = NEW(char *, count + 2);
    for (int k = 0; k < count; k++)
        list[k] = environ[k];
    list[count] = setting;
    return list;
}

// Ctrl-C reaches the child too, but what it means is for the parent to say.
static void block_interrupts(posix_spawnattr_t *attributes) {
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGINT);
    sigaddset(&blocked, SIGQUIT);
    posix_spawnattr_setsigmask(attributes, &blocked);
    posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGMASK);
}

// With `socket` as its input, and no output. Gives 0, or the error's number.
static int spawn(int socket, pid_t *pid) {
    char path[PATH_BYTES] = "", name[] = "nooverlap-translator";
    char *setting = string_format("%s=1", CHILD_VARIABLE),
         **environment = environment_with(setting);
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    find_own_program(path);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawnattr_init(&attributes);
    block_interrupts(&attributes);
    const int failure =
        posix_spawn(pid, path, &actions, &attributes, (char *[]){name, NULL}, environment);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    free(environment);
    free(setting);
    return failure;
}

// If the program began with its output closed, a socket must not take that number.
static int moved_past_standard_streams(int descriptor) {
    const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(descriptor);
    return moved;
}

static int start(Child *child) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return errno;
    for (int end = 0; end < 2; end++)
        ends[end] = moved_past_standard_streams(ends[end]);
    const int failure = ends[0] < 0 || ends[1] < 0 ? EMFILE : spawn(ends[1], &child->pid);
    close(ends[1]);
    child->socket = ends[0];
    if (failure)
        close(ends[0]);
    else
        fcntl(ends[0], F_SETFL, O_NONBLOCK);
    return failure;
}

// An idle child says nothing, so anything to read means that it was killed.
static bool take_idle(Child *child) {
    while (idle_count) {
        *child = idle[--idle_count];
        if (poll(&(struct pollfd){.fd = child->socket, .events = POLLIN}, 1, 0) == 0)
            return true;
        child_end(*child);
    }
    return false;
}

bool child_take(Child *child, Error *error) {
    pthread_mutex_lock(&lock);
    claim_children();
    const int failure = take_idle(child) ? 0 : start(child);
    pthread_mutex_unlock(&lock);
    return !failure ||
           error_at(error, 0, "cannot start a process to translate it: %s", strerror(failure));
}

void child_put_back(Child child) {
    pthread_mutex_lock(&lock);
    const bool kept = idle_count < MOST_IDLE;
    if (kept)
        idle[idle_count++] = child;
    pthread_mutex_unlock(&lock);
    if (!kept)
        child_end(child);
}
