// Following the program's output, and waiting on it.
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "nooverlap/model/stop.h"
#include "support/check.h"
#include "support/screen_parts.h"

#define PATIENCE_SECONDS 60
// The explorer brackets each frame with this and 'h' or 'l', so that terminals show it whole.
#define FRAME_EDGE "\033[?2026"
#define PASTE_MODE "\033[?2004"

static int note_property(VTermProp property, VTermValue *value, void *context) {
    Term *term = context;
    if (property == VTERM_PROP_ALTSCREEN)
        term->alternate_screen = value->boolean;
    else if (property == VTERM_PROP_CURSORVISIBLE)
        term->cursor_hidden = !value->boolean;
    else if (property == VTERM_PROP_MOUSE)
        term->mouse = value->number != VTERM_PROP_MOUSE_NONE;
    return 1;
}

static void answer(const char *bytes, size_t length, void *term) {
    term_write(term, bytes, length);
}

Term *term_start(TermOptions options, const char *arguments) {
    static const VTermScreenCallbacks CALLBACKS = {.settermprop = note_property};
    options.width = options.width ? options.width : 80;
    options.height = options.height ? options.height : 24;
    Term *term = NEW(Term, 1);
    term->emulator = vterm_new(options.height, options.width);
    vterm_set_utf8(term->emulator, 1);
    vterm_output_set_callback(term->emulator, answer, term);
    VTermScreen *screen = vterm_obtain_screen(term->emulator);
    vterm_screen_set_callbacks(screen, &CALLBACKS, term);
    vterm_screen_enable_altscreen(screen, 1);
    vterm_screen_reset(screen, 1);
    term_spawn(term, options, arguments);
    return term;
}

// libvterm reports no property for this mode.
static void follow_paste_mode(Term *term, size_t from, size_t end) {
    const size_t length = strlen(PASTE_MODE);
    const char *output = text_string(&term->output);
    for (size_t last = from > length ? from : length; last < end; last++)
        if (strncmp(output + last - length, PASTE_MODE, length) == 0)
            term->bracketed_paste = output[last] == 'h';
}

static void show_until(Term *term, size_t end) {
    const size_t from = term->shown;
    if (end <= from)
        return;
    term->shown = end;
    follow_paste_mode(term, from, end);
    vterm_input_write(term->emulator, text_string(&term->output) + from, end - from);
}

// The emulator is given whole frames only, so the screen is never seen half drawn.
static void take_output(Term *term, const char *bytes, size_t length) {
    text_add_bytes(&term->output, bytes, length);
    const char *output = text_string(&term->output);
    const size_t edge = strlen(FRAME_EDGE);
    for (; term->scanned + edge < term->output.length; term->scanned++) {
        const char *at = output + term->scanned;
        if (*at != '\033' || strncmp(at, FRAME_EDGE, edge) != 0)
            continue;
        term->begun += at[edge] == 'h';
        if (at[edge] == 'l') {
            term->drawn = term->begun;
            show_until(term, term->scanned + edge + 1);
        }
    }
}

bool term_pump(Term *term, double seconds) {
    struct pollfd sources[] = {{term->master, POLLIN, 0},
                               {term->ended ? -1 : term->reports, POLLIN, 0}};
    if (poll(sources, COUNT_OF(sources), (int)(seconds * 1000)) <= 0)
        return false;
    if (sources[1].revents) {
        term->has_status = read(term->reports, &term->status, sizeof term->status) > 0;
        term->ended = !term->has_status || !WIFSTOPPED(term->status);
    }
    char block[4096];
    for (ssize_t count = 0; (count = read(term->master, block, sizeof block)) > 0;)
        take_output(term, block, (size_t)count);
    if (term->begun == term->drawn || term->has_status)
        show_until(term, term->output.length);
    return true;
}

// One turn of a wait that began at `since`.
static void wait_on(Term *term, double since, const char *problem, const char *subject) {
    if (term->ended || clock_seconds() > since + PATIENCE_SECONDS)
        term_fail(term, problem, subject);
    term_pump(term, 0.001);
}

void term_write(Term *term, const char *bytes, size_t length) {
    for (const double since = clock_seconds(); length && !term->ended;) {
        const ssize_t count = write(term->master, bytes, length);
        if (count <= 0) {
            wait_on(term, since, "the program does not read", "");
            continue;
        }
        bytes += count;
        length -= (size_t)count;
    }
}

static bool has_unread_input(const Term *term) {
    return poll(&(struct pollfd){term->slave, POLLIN, 0}, 1, 0) > 0;
}

void term_sync(Term *term) {
    const double since = clock_seconds();
    while (!term->ended && (!term->drawn || has_unread_input(term)))
        wait_on(term, since, "the program does not read", "");
    term_pump(term, 0);
    const int earlier = term->begun;
    term_write(term, "", 1); // no key, but it asks for a frame
    while (!term->ended && term->drawn <= earlier)
        wait_on(term, since, "no frame came", "");
}

void term_settle(Term *term) {
    term_sync(term);
    for (const double since = clock_seconds();
         !term->ended && strstr(term_row(term, 0), "solv") /* a narrow header cuts it short */;)
        wait_on(term, since, "still solving", "");
}

void term_wait_for(Term *term, const char *text) {
    for (const double since = clock_seconds(); !term_shows(term, text);)
        wait_on(term, since, "never saw", text);
}

void term_wait_gone(Term *term, const char *text) {
    for (const double since = clock_seconds(); term_shows(term, text);)
        wait_on(term, since, "still saw", text);
}

int term_wait_status(Term *term) {
    for (const double since = clock_seconds(); !term->has_status;)
        wait_on(term, since, "the program goes on", "");
    term->has_status = term->ended;
    return term->status;
}

bool term_next_frame(Term *term, double seconds) {
    const int earlier = term->drawn;
    const double deadline = clock_seconds() + seconds;
    while (term->drawn == earlier && !term->ended && clock_seconds() < deadline)
        term_pump(term, 0.01);
    return term->drawn > earlier;
}

void term_resize(Term *term, int width, int height) {
    term_sync(term);
    vterm_set_size(term->emulator, height, width);
    term_set_window(term, width, height);
    term_sync(term); // the signal is taken before any key that follows it
    term_sync(term);
}

Term *term_open_with(TermOptions options, const char *arguments) {
    Term *term = term_start(options, arguments);
    term_settle(term);
    if (term->ended)
        term_fail(term, "the program ended at once:", arguments);
    return term;
}

Term *term_open(const char *arguments) {
    return term_open_with((TermOptions){0}, arguments);
}

static void leave(Term *term) {
    // The first may only close a prompt, and the second only ask about unsaved work.
    for (int tries = 0; tries < 4 && !term->ended; tries++) {
        term_signal(term, SIGINT);
        term_sync(term);
        term_sync(term);
    }
    if (term_wait_status(term) != 0)
        term_fail(term, "the program failed", "");
    if (!term_is_restored(term))
        term_fail(term, "the terminal was not restored", "");
}

void term_close(Term *term) {
    if (!term->ended)
        leave(term);
    if (strstr(term_output(term), "Sanitizer") || strstr(term_output(term), "runtime error"))
        term_fail(term, "a sanitizer complained", "");
    term_hang_up(term);
    close(term->reports);
    waitpid(term->shell, NULL, 0);
    vterm_free(term->emulator);
    text_free(&term->output);
    text_free(&term->text);
    free(term);
}

const char *term_output(const Term *term) {
    return text_string(&term->output);
}
