// The keyboard and the mouse.
#include <string.h>

#include "support/screen_parts.h"

// As the default terminal sends them.
static const struct {
    const char *name, *bytes;
} KEYS[] = {
    {"Up", "\033OA"},
    {"Down", "\033OB"},
    {"Right", "\033OC"},
    {"Left", "\033OD"},
    {"Home", "\033[1~"},
    {"End", "\033[4~"},
    {"PgUp", "\033[5~"},
    {"PgDn", "\033[6~"},
    {"Delete", "\033[3~"},
    {"Shift-Tab", "\033[Z"},
    {"Shift-Left", "\033[1;2D"},
    {"Shift-Right", "\033[1;2C"},
    {"F1", "\033OP"},
    {"F2", "\033OQ"},
    {"Enter", "\r"},
    {"Tab", "\t"},
    {"Backspace", "\177"},
    {"Space", " "},
    {"Esc", "\033"},
};

void term_send(Term *term, const char *bytes) {
    term_write(term, bytes, strlen(bytes));
}

static void send_key(Term *term, const char *name) {
    for (int k = 0; k < COUNT_OF(KEYS); k++)
        if (string_equal(name, KEYS[k].name)) {
            term_send(term, KEYS[k].bytes);
            return;
        }
    const char *rest = name;
    utf8_next(&rest);
    if (string_starts_with(name, "Ctrl-"))
        term_write(term, &(char){(char)(name[strlen("Ctrl-")] - 'A' + 1)}, 1);
    else if (*rest)
        term_fail(term, "there is no key", name);
    else
        term_send(term, name);
}

static void send_each(Term *term, const char *keys, void (*after_each)(Term *term)) {
    char *names = string_copy(keys), *rest = NULL;
    for (char *name = strtok_r(names, " ", &rest); name; name = strtok_r(NULL, " ", &rest)) {
        send_key(term, name);
        if (after_each)
            after_each(term);
    }
    free(names);
}

void term_send_keys(Term *term, const char *keys) {
    send_each(term, keys, NULL);
}

void term_tap(Term *term, const char *keys) {
    send_each(term, keys, term_sync);
}

void term_press(Term *term, const char *keys) {
    send_each(term, keys, term_settle);
}

void term_type(Term *term, const char *text) {
    term_send(term, text);
    term_settle(term);
}

void term_paste(Term *term, const char *text) {
    term_send(term, term->bracketed_paste ? "\033[200~" : "");
    term_send(term, text);
    term_type(term, term->bracketed_paste ? "\033[201~" : "");
}

void term_command(Term *term, const char *format, ...) {
    Text line = {0};
    text_add(&line, ":");
    va_list arguments;
    va_start(arguments, format);
    text_addv(&line, format, arguments);
    va_end(arguments);
    text_add(&line, "\r");
    term_type(term, text_string(&line));
    text_free(&line);
}

void term_click(Term *term, int button, Place place) {
    if (!term->mouse)
        return;
    vterm_mouse_move(term->emulator, place.y, place.x, VTERM_MOD_NONE);
    vterm_mouse_button(term->emulator, button, true, VTERM_MOD_NONE);
    if (button < 4)
        vterm_mouse_button(term->emulator, button, false, VTERM_MOD_NONE);
    term_settle(term);
}

void term_hold(Term *term, Place from, Place to) {
    vterm_mouse_move(term->emulator, from.y, from.x, VTERM_MOD_NONE);
    vterm_mouse_button(term->emulator, 1, true, VTERM_MOD_NONE);
    for (int x = from.x; x != to.x; x += to.x > x ? 1 : -1)
        vterm_mouse_move(term->emulator, from.y, x, VTERM_MOD_NONE);
    term_move(term, to);
}

void term_move(Term *term, Place to) {
    vterm_mouse_move(term->emulator, to.y, to.x, VTERM_MOD_NONE);
    term_settle(term);
}

void term_let_go(Term *term) {
    vterm_mouse_button(term->emulator, 1, false, VTERM_MOD_NONE);
    term_settle(term);
}
