// The pseudo-terminal, and a stand-in for the shell: without a parent on its terminal, a program
// cannot be suspended.
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/check.h"
#include "support/screen_parts.h"

void term_set_window(const Term *term, int width, int height) {
    const struct winsize size = {.ws_row = (unsigned short)height, .ws_col = (unsigned short)width};
    assert_int_equal(ioctl(term->master, TIOCSWINSZ, &size), 0);
}

static _Noreturn void become_program(int terminal, const char *line) {
    static const int SIGNALS[] = {SIGHUP, SIGTTOU, SIGINT, SIGQUIT, SIGTSTP, SIGTERM, SIGPIPE};
    setpgid(0, 0);
    tcsetpgrp(terminal, getpid());
    for (int k = 0; k < COUNT_OF(SIGNALS); k++)
        signal(SIGNALS[k], SIG_DFL);
    for (int descriptor = 0; descriptor < 3; descriptor++)
        dup2(terminal, descriptor);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    execl("/bin/sh", "sh", "-c", line, (char *)NULL);
    _exit(127);
}

static bool report(int reports, int value) {
    return write(reports, &value, sizeof value) == sizeof value;
}

static _Noreturn void become_shell(const Term *term, int reports, const char *line) {
    close(term->master);
    setsid();
    ioctl(term->slave, TIOCSCTTY, 0);
    signal(SIGHUP, SIG_IGN);
    signal(SIGTTOU, SIG_IGN);
    const pid_t pid = fork();
    if (pid == 0)
        become_program(term->slave, line);
    report(reports, pid);
    int status = 0;
    while (waitpid(pid, &status, WUNTRACED) == pid && report(reports, status) && WIFSTOPPED(status))
        continue;
    _exit(0);
}

static char *shell_line(TermOptions options, const char *arguments) {
    const char *folder = scratch_folder(), *name = getenv("NOOVERLAP");
    char *program = name ? realpath(name, NULL) : NULL;
    assert_non_null(program);
    static int started; // each has its own state, so that none is offered another's unsaved work
    char *line = string_format("cd '%s' && unset LINES && exec env HOME=\"$PWD\" "
                               "XDG_STATE_HOME=\"$PWD/.state-%d\" TERM=tmux-256color %s '%s' %s",
                               folder, ++started, options.environment ? options.environment : "",
                               program, arguments);
    free(program);
    return line;
}

void term_spawn(Term *term, TermOptions options, const char *arguments) {
    term->master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(term->master >= 0 && grantpt(term->master) == 0 && unlockpt(term->master) == 0);
    term->slave = open(ptsname(term->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_int_equal(tcgetattr(term->slave, &term->modes), 0);
    fcntl(term->master, F_SETFL, O_NONBLOCK);
    term_set_window(term, options.width, options.height);
    int reports[2];
    assert_int_equal(pipe(reports), 0);
    const int own[] = {term->master, reports[0], reports[1]};
    for (int k = 0; k < COUNT_OF(own); k++)
        fcntl(own[k], F_SETFD, FD_CLOEXEC);
    char *line = shell_line(options, arguments);
    term->shell = fork();
    if (term->shell == 0)
        become_shell(term, reports[1], line);
    free(line);
    close(reports[1]);
    term->reports = reports[0];
    assert_int_equal(read(term->reports, &term->pid, sizeof term->pid), sizeof term->pid);
    assert_true(term->pid > 0);
}

void term_signal(Term *term, int signal_number) {
    assert_false(term->ended);
    assert_int_equal(kill(term->pid, signal_number), 0);
}

void term_hang_up(Term *term) {
    close(term->master);
    close(term->slave);
    term->master = term->slave = -1;
}

pid_t term_pid(const Term *term) {
    return term->pid;
}

bool term_has_ended(const Term *term) {
    return term->ended;
}

bool term_is_restored(const Term *term) {
    struct termios now;
    return tcgetattr(term->master, &now) == 0 && now.c_lflag == term->modes.c_lflag &&
           now.c_iflag == term->modes.c_iflag && now.c_oflag == term->modes.c_oflag &&
           !term->alternate_screen && !term->cursor_hidden && !term->mouse &&
           !term->bracketed_paste;
}
