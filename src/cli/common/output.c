#include "cli/common/output.h"

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "nooverlap/explore/spelling.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/print.h"

#define QUIET_SECONDS 0.3
#define SECONDS_BETWEEN_UPDATES 0.1

static double next_progress; // 0 until the first question
static bool progress_is_showing;

static void say(const Text *message) {
    progress_clear();
    fprintf(stderr, "nooverlap: %s\n", text_string(message));
}

ExitStatus complain(const Error *error, ExitStatus status) {
    Text message = {0};
    error_describe(error, &message);
    say(&message);
    text_free(&message);
    return status;
}

// Formats, and makes the result safe to print.
static Text printable(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));
static Text printable(const char *format, va_list arguments) {
    Text raw = {0}, safe = {0};
    text_addv(&raw, format, arguments);
    text_add_printable(&safe, text_string(&raw));
    text_free(&raw);
    return safe;
}

void warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Text message = printable(format, arguments);
    va_end(arguments);
    say(&message);
    text_free(&message);
}

void warn_of_skipped(int64_t count, const Error *first) {
    if (!count)
        return;
    Text cause = {0};
    error_describe(first, &cause);
    warn("skipped %" PRId64 " of the random instances: %s", count, text_string(&cause));
    text_free(&cause);
}

bool progress_is_seen(void) {
    return isatty(STDERR_FILENO);
}

bool progress_is_due(void) {
    if (next_progress == 0)
        next_progress = clock_seconds() + QUIET_SECONDS;
    return clock_seconds() >= next_progress && progress_is_seen();
}

void progress_show(const char *format, ...) {
    if (!progress_is_due())
        return;
    va_list arguments;
    va_start(arguments, format);
    Text line = printable(format, arguments);
    va_end(arguments);
    fprintf(stderr, "\r%-70.70s\r", text_string(&line));
    text_free(&line);
    progress_is_showing = true;
    next_progress = clock_seconds() + SECONDS_BETWEEN_UPDATES;
}

void progress_clear(void) {
    if (progress_is_showing)
        fprintf(stderr, "%70s\r", "");
    progress_is_showing = false;
}

int output_width(void) {
    struct winsize size = {0};
    int64_t columns = 0;
    const char *given = getenv("COLUMNS");
    if (given && string_to_integer(given, 10000, &columns) && columns >= 40)
        return (int)columns;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? int_max(size.ws_col, 40)
                                                                       : 100;
}

void print_data(Text *text) {
    progress_clear();
    fwrite(text_string(text), 1, text->length, stdout);
    text_free(text);
}

// A file or a pipe has no locale of its own, so users' names reach it as they are.
static bool text_is_ascii(const Invocation *invocation) {
    return invocation->config.glyphs == GLYPHS_ASCII ||
           (isatty(STDOUT_FILENO) && config_is_ascii(&invocation->config));
}

void print_text(const Invocation *invocation, Text *text) {
    const bool ascii = text_is_ascii(invocation);
    Text safe = {0};
    char *all = text_take(text);
    for (char *line = all, *end = NULL; line; line = end ? end + 1 : NULL) {
        end = strchr(line, '\n');
        if (end)
            *end = '\0';
        glyphs_add(&safe, line, ascii);
        text_add(&safe, end ? "\n" : "");
    }
    free(all);
    print_data(&safe);
}

void print_explanation(const Invocation *invocation, const Explanation *explanation) {
    Text out = {0};
    text_add_printable(&out, text_string(&explanation->title));
    text_separate(&out, "\n");
    const int margin = explanation->title.length ? 2 : 0;
    VEC_EACH (const Line, line, explanation->lines) {
        const int indent = margin + line->indent;
        const bool wraps = !line->verbatim && isatty(STDOUT_FILENO);
        StringList rows =
            glyphs_wrap(text_string(&line->text), wraps ? output_width() - indent - 1 : INT32_MAX,
                        text_is_ascii(invocation));
        for (int k = 0; k < rows.count; k++)
            text_addf(&out, "%*s%s\n", *rows.items[k] ? indent : 0, "", rows.items[k]);
        string_list_free(&rows);
    }
    print_text(invocation, &out);
}

void print_canvas(const Invocation *invocation, Canvas *canvas) {
    const char *no_colour = getenv("NO_COLOR"), *term = getenv("TERM"),
               *name = invocation->config.theme;
    Theme theme;
    Error ignored = {0}; // the theme was checked when it was chosen
    // Printed output stands among other text, so by default it keeps the terminal's background.
    const bool coloured =
        isatty(STDOUT_FILENO) && !(no_colour && *no_colour) && term &&
        !string_equal(term, "dumb") &&
        theme_load(string_equal(name, "auto") ? "terminal" : name, &theme, &ignored);
    Text out = {0};
    canvas_print(canvas, coloured ? &theme : NULL, &out);
    print_data(&out);
    canvas_free(canvas);
}

void spell_heading(const Instance *instance, ResolvedHorizon horizon, Text *out) {
    text_add_printable(out, instance->name);
    text_addf(out, ", horizon %" PRItime, horizon.value);
    if (*horizon_caveat(horizon.basis))
        text_addf(out, " (%s)", horizon_caveat(horizon.basis));
}

void warn_of_horizon(ResolvedHorizon horizon) {
    if (*horizon_caveat(horizon.basis))
        warn("horizon %" PRItime ": %s", horizon.value, horizon_caveat(horizon.basis));
}

void spell_settings(const State *state, Text *out) {
    text_add(out, "cuts ");
    spell_cuts(state->cuts, ",", out);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (state->slots[slot].on)
            text_addf(out, "; cut %s on", cut_file_name(state->slots[slot].file));
    text_add(out, "; rules ");
    spell_rules(state->rules, out);
    text_addf(out, "; filter %s; passes ", filter_name(state->filter));
    spell_passes(state->passes, out);
}
