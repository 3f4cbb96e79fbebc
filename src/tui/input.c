// Keys, the mouse, signals and the workers' news, as one stream of events.
#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "nooverlap/tui/terminal.h"

enum { ESCAPE = 27, DELETE = 127, ESCAPE_MILLISECONDS = 20 };

static const int SIGNALS[] = {SIGTERM, SIGHUP, SIGINT, SIGTSTP, SIGCONT, SIGWINCH};

static int keyboard, wake_pipe[2];
static atomic_int caught[COUNT_OF(SIGNALS)];
static int ending_signal;
static bool hung_up;

void terminal_wake(void) {
    const int saved = errno;
    if (write(wake_pipe[1], "", 1) < 0) // a full pipe will wake it just as well
        errno = saved;
}

static void catch_signal(int signal_number) {
    for (int k = 0; k < COUNT_OF(SIGNALS); k++)
        if (SIGNALS[k] == signal_number)
            caught[k] = 1;
    terminal_wake();
}

static void handle(int signal_number, void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigaction(signal_number, &action, NULL);
}

void input_block_signals(bool blocked) {
    sigset_t set;
    sigemptyset(&set);
    for (int k = 0; k < COUNT_OF(SIGNALS); k++)
        sigaddset(&set, SIGNALS[k]);
    pthread_sigmask(blocked ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

void input_begin(int descriptor, bool mouse) {
    keyboard = descriptor;
    if (pipe(wake_pipe) != 0)
        fatal("cannot make a pipe");
    for (int end = 0; end < 2; end++)
        fcntl(wake_pipe[end], F_SETFL, O_NONBLOCK);
    for (int k = 0; k < COUNT_OF(SIGNALS); k++)
        handle(SIGNALS[k], catch_signal);
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    mouseinterval(0);
    if (mouse)
        mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
}

void input_end(void) {
    for (int k = 0; k < COUNT_OF(SIGNALS); k++)
        handle(SIGNALS[k], SIG_DFL);
    close(wake_pipe[0]);
    close(wake_pipe[1]);
}

bool terminal_has_ended(void) {
    return hung_up || ending_signal;
}

int terminal_ending_signal(void) {
    return ending_signal;
}

static void take_new_size(void) {
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col)
        resize_term(size.ws_row, size.ws_col);
    terminal_repaint();
}

static void suspend(void) {
    endwin();
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, catch_signal);
    refresh();
}

// Gives whether a signal had come, and then sets the event.
static bool take_signal(Event *event) {
    for (int k = 0; k < COUNT_OF(SIGNALS); k++) {
        if (!atomic_exchange(&caught[k], 0))
            continue;
        if (SIGNALS[k] == SIGTERM || SIGNALS[k] == SIGHUP) {
            ending_signal = SIGNALS[k];
            event->kind = EVENT_END;
        } else if (SIGNALS[k] == SIGINT) {
            event->kind = EVENT_INTERRUPT;
        } else {
            if (SIGNALS[k] == SIGTSTP)
                suspend();
            take_new_size();
        }
        return true;
    }
    return false;
}

static const char *special_name(wint_t code, bool is_function) {
    static const struct {
        int code;
        bool is_function;
        const char *name;
    } NAMES[] = {
        {KEY_LEFT, true, "Left"},
        {KEY_RIGHT, true, "Right"},
        {KEY_UP, true, "Up"},
        {KEY_DOWN, true, "Down"},
        {KEY_HOME, true, "Home"},
        {KEY_END, true, "End"},
        {KEY_PPAGE, true, "PgUp"},
        {KEY_NPAGE, true, "PgDn"},
        {KEY_BTAB, true, "Shift-Tab"},
        {KEY_SLEFT, true, "Shift-Left"},
        {KEY_SRIGHT, true, "Shift-Right"},
        {KEY_DC, true, "Delete"},
        {KEY_ENTER, true, "Enter"},
        {KEY_BACKSPACE, true, "Backspace"},
        {KEY_FIND, true, "Home"},
        {KEY_SELECT, true, "End"},
        {'\r', false, "Enter"},
        {'\n', false, "Enter"},
        {'\t', false, "Tab"},
        {'\b', false, "Backspace"},
        {DELETE, false, "Backspace"},
        {ESCAPE, false, "Esc"},
        {' ', false, "Space"},
    };
    for (int k = 0; k < COUNT_OF(NAMES); k++)
        if ((wint_t)NAMES[k].code == code && NAMES[k].is_function == is_function)
            return NAMES[k].name;
    return NULL;
}

static Event key_event(wint_t code, bool is_function) {
    Event event = {.kind = EVENT_KEY};
    Text name = {0};
    if (special_name(code, is_function))
        text_add(&name, special_name(code, is_function));
    else if (is_function && code > KEY_F0 && code <= KEY_F(12))
        text_addf(&name, "F%u", code - KEY_F0);
    else if (!is_function && code >= 1 && code <= 26)
        text_addf(&name, "Ctrl-%c", (char)('A' + code - 1));
    else if (!is_function && code <= 0x10FFFF && !codepoint_is_control(code))
        text_add_codepoint(&name, code);
    else
        event.kind = EVENT_NONE;
    event.is_text = !is_function && code > ' ' && !codepoint_is_control(code);
    snprintf(event.key, sizeof event.key, "%s", text_string(&name));
    text_free(&name);
    return event;
}

static Event mouse_event(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){0};
    const int direction = mouse.bstate & BUTTON4_PRESSED   ? -1
                          : mouse.bstate & BUTTON5_PRESSED ? 1
                                                           : 0;
    const EventKind kind = direction                        ? EVENT_WHEEL
                           : mouse.bstate & BUTTON1_PRESSED ? EVENT_CLICK
                                                            : EVENT_NONE;
    return (Event){.kind = kind, .x = mouse.x, .y = mouse.y, .direction = direction};
}

// A sequence that the terminal's description lacks would come as Esc and then as keys, and the
// "1;5C" of Ctrl-Right would toggle two cuts. Gives whether one followed this Esc, and reads it.
static bool read_sequence(Event *event) {
    static const char *const ARROWS[] = {"Up", "Down", "Right", "Left", "", "End", "", "Home"};
    wint_t code = 0;
    const int status = get_wch(&code);
    if (status == KEY_CODE_YES)
        ungetch((int)code);
    else if (status == OK && code != '[' && code != 'O')
        unget_wch((wchar_t)code);
    if (status != OK || (code != '[' && code != 'O'))
        return false;
    while (get_wch(&code) == OK && code < '@')
        continue;
    *event = (Event){.kind = code >= 'A' && code <= 'H' ? EVENT_KEY : EVENT_NONE};
    if (event->kind)
        snprintf(event->key, sizeof event->key, "%s", ARROWS[code - 'A']);
    return true;
}

static bool take_key(Event *event) {
    wint_t code = 0;
    const int status = get_wch(&code);
    if (status == ERR)
        return false;
    if (status == KEY_CODE_YES && code == KEY_MOUSE)
        *event = mouse_event();
    else if (status != OK || code != ESCAPE || !read_sequence(event))
        *event = key_event(code, status == KEY_CODE_YES);
    return true;
}

Event terminal_wait(double seconds) {
    Event event = {0};
    if (take_signal(&event) || take_key(&event))
        return event;
    struct pollfd sources[] = {{keyboard, POLLIN, 0}, {wake_pipe[0], POLLIN, 0}};
    poll(sources, COUNT_OF(sources), seconds < 0 ? -1 : (int)ceil(seconds * 1000));
    // After a hang-up the keyboard is always readable, and never gives a key.
    hung_up = sources[0].revents & (POLLHUP | POLLERR | POLLNVAL);
    if (hung_up)
        return (Event){.kind = EVENT_END};
    char news[64];
    while (read(wake_pipe[0], news, sizeof news) > 0)
        continue;
    if (!take_signal(&event))
        take_key(&event);
    return event;
}
