// Opening and restoring the terminal, and painting a canvas on it.
#include "nooverlap/tui/terminal.h"

#include <curses.h>
#include <string.h>
#include <term.h>
#include <unistd.h>

#include "tui/terminal/signals.h"

#define PASTE_ON "\033[?2004h"
#define PASTE_OFF "\033[?2004l"
#define KEYPAD_NUMERIC "\033>"
// The terminal holds back what comes between these, and so shows a frame whole.
#define DRAGS_ON "\033[?1002h"
#define DRAGS_OFF "\033[?1002l"
#define FRAME_BEGIN "\033[?2026h"
#define FRAME_END "\033[?2026l"
#define CURSOR_ON "\033[?25h"

enum { DIRECT_COLOURS = 1 << 24, MOST_CELLS_A_SIDE = 1000 };

typedef struct {
    int fg, bg;
} Pair;

typedef struct {
    attr_t attributes;
    short pair;
    bool known;
} Look;

static struct {
    SCREEN *screen;
    FILE *keyboard; // when standard input is not the terminal
    bool ansi;      // it takes control sequences, and ignores those that it does not know
    bool drags;     // it reports the mouse, and is asked for its moves too
    bool modes_set; // since the last repaint, before which a shell may have had the terminal
    int colours;
    Theme theme;
    VEC(Pair) pairs; // pair k + 1 of ncurses
    Look looks[ROLE_COUNT][ROLE_COUNT];
    Canvas shown; // what ncurses holds; empty after a repaint
} terminal;

// For the modes that ncurses does not know. It avoids stdio, since a signal handler calls it.
static void send_mode(const char *sequence) {
    for (ssize_t put = 0; terminal.ansi && *sequence; sequence += put)
        if ((put = write(STDOUT_FILENO, sequence, strlen(sequence))) <= 0)
            return;
}

static void restore(void) {
    if (!terminal.screen || isendwin())
        return;
    send_mode(PASTE_OFF);
    send_mode(terminal.drags ? DRAGS_OFF : "");
    endwin();
    // Some terminals bring a hidden cursor back with the main screen, once ncurses has scrolled.
    send_mode(CURSOR_ON);
}

// Checked separately, since a newterm() that fails leaks its screen.
static bool is_described(const char *name) {
    int status = 0;
    if (setupterm(name, STDOUT_FILENO, &status) != OK)
        return false;
    del_curterm(cur_term);
    return true;
}

static SCREEN *open_screen(FILE *keyboard) {
    static const char *const NAMES[] = {NULL, "xterm", "vt100", "ansi"}; // NULL is $TERM
    SCREEN *screen = NULL;
    for (int k = 0; !screen && k < COUNT_OF(NAMES); k++)
        screen = is_described(NAMES[k]) ? newterm(NAMES[k], stdout, keyboard) : NULL;
    if (screen && !tigetstr("cup")) {
        endwin();
        delscreen(screen);
        return NULL;
    }
    return screen;
}

static int count_colours(void) {
    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() != OK)
        return 0;
    use_default_colors();
    return COLORS;
}

bool terminal_open(bool mouse) {
    if (!isatty(STDOUT_FILENO))
        return false;
    terminal.keyboard = isatty(STDIN_FILENO) ? NULL : fopen("/dev/tty", "r");
    FILE *keyboard = isatty(STDIN_FILENO) ? stdin : terminal.keyboard;
    use_tioctl(TRUE); // $LINES and $COLUMNS go stale at the first resize
    terminal.screen = keyboard ? open_screen(keyboard) : NULL;
    if (!terminal.screen) {
        terminal_close();
        return false;
    }
    terminal.ansi = string_starts_with(tigetstr("cup"), "\033[");
    terminal.modes_set = false;
    fatal_set_hook(signals_restore_for_good);
    signals_begin(restore);
    terminal.colours = count_colours();
    curs_set(0);
    input_begin(fileno(keyboard), mouse);
    terminal.drags = mouse && has_mouse();
    return true;
}

void terminal_close(void) {
    if (terminal.screen) {
        restore();
        fatal_set_hook(NULL);
        signals_end();
        delscreen(terminal.screen);
    }
    if (terminal.keyboard)
        fclose(terminal.keyboard);
    VEC_FREE(terminal.pairs);
    canvas_free(&terminal.shown);
    terminal.screen = NULL;
    terminal.keyboard = NULL;
}

bool terminal_set_theme(const char *name, Error *error) {
    const bool automatic = string_equal(name, "auto");
    if (!automatic && !theme_load(name, &terminal.theme, error))
        return false;
    if ((automatic || terminal.colours < 8) &&
        !theme_load(theme_default_name(terminal.colours), &terminal.theme, error))
        return false;
    terminal.pairs.count = 0;
    for (Role role = 0; role < ROLE_COUNT; role++)
        for (Role overlay = 0; overlay < ROLE_COUNT; overlay++)
            terminal.looks[role][overlay].known = false;
    terminal_repaint();
    return true;
}

static int terminal_colour(Colour colour) {
    if (colour < 8)
        return colour;
    if (terminal.colours >= DIRECT_COLOURS) // where every number above 7 is red, green and blue
        return int_max(8, (int)colour_rgb(colour));
    return colour_reduce(colour, terminal.colours >= 256 ? 256 : terminal.colours >= 16 ? 16 : 8);
}

static short pair_of(Style style) {
    Pair pair = {terminal_colour(style.fg), terminal_colour(style.bg)};
    if (pair.fg == pair.bg && pair.fg >= 0) // two shades that a small palette cannot tell apart
        pair.fg = pair.bg == COLOR_BLACK || pair.bg == COLOR_BLUE ? COLOR_WHITE : COLOR_BLACK;
    for (int k = 0; k < terminal.pairs.count; k++)
        if (terminal.pairs.items[k].fg == pair.fg && terminal.pairs.items[k].bg == pair.bg)
            return (short)(k + 1);
    if (terminal.colours < 8 || terminal.pairs.count + 1 >= COLOR_PAIRS)
        return 0;
    VEC_PUSH(terminal.pairs, pair);
    init_extended_pair(terminal.pairs.count, pair.fg, pair.bg);
    return (short)terminal.pairs.count;
}

static Look look_of(const Cell *cell) {
    static const attr_t ATTRIBUTES[] = {A_BOLD, A_DIM, A_UNDERLINE, A_REVERSE}; // as in Attribute
    Look *look = &terminal.looks[cell->role][cell->overlay];
    if (!look->known) {
        const Style style = theme_style(&terminal.theme, cell->role, cell->overlay);
        *look = (Look){A_NORMAL, pair_of(style), true};
        for (int k = 0; k < COUNT_OF(ATTRIBUTES); k++)
            look->attributes |= style.attributes & 1U << k ? ATTRIBUTES[k] : A_NORMAL;
    }
    return *look;
}

Canvas terminal_canvas(bool ascii) {
    return canvas_new(int_clamp(COLS, 1, MOST_CELLS_A_SIDE), int_clamp(LINES, 1, MOST_CELLS_A_SIDE),
                      ascii);
}

static bool row_is_shown(const Canvas *canvas, int y) {
    if (canvas->width != terminal.shown.width || canvas->height != terminal.shown.height)
        return false;
    const Cell *now = canvas_cell(canvas, 0, y), *shown = canvas_cell(&terminal.shown, 0, y);
    for (int x = 0; x < canvas->width; x++)
        if (now[x].role != shown[x].role || now[x].overlay != shown[x].overlay ||
            memcmp(now[x].characters, shown[x].characters, sizeof now->characters) != 0)
            return false;
    return true;
}

static void put_row(const Canvas *canvas, int y) {
    for (int x = 0; x < canvas->width; x++) {
        const Cell *cell = canvas_cell(canvas, x, y);
        if (!cell->characters[0])
            continue;
        wchar_t characters[CELL_CHARACTERS + 1] = {0};
        for (int k = 0; k < CELL_CHARACTERS; k++)
            characters[k] = (wchar_t)cell->characters[k];
        const Look look = look_of(cell);
        cchar_t shown;
        setcchar(&shown, characters, look.attributes, look.pair, NULL);
        mvadd_wch(y, x, &shown);
    }
}

// In a large window, handing every cell to ncurses is a good part of a frame.
void terminal_show(const Canvas *canvas) {
    for (int y = 0; y < canvas->height; y++)
        if (!row_is_shown(canvas, y))
            put_row(canvas, y);
    canvas_free(&terminal.shown);
    terminal.shown = *canvas;
    terminal.shown.cells = CLONE(canvas->cells, canvas->width * canvas->height);
    send_mode(FRAME_BEGIN);
    refresh();
    if (!terminal.modes_set)
        send_mode(terminal.drags ? PASTE_ON KEYPAD_NUMERIC DRAGS_ON : PASTE_ON KEYPAD_NUMERIC);
    terminal.modes_set = true;
    send_mode(FRAME_END);
}

void terminal_repaint(void) {
    clearok(curscr, TRUE);
    canvas_free(&terminal.shown);
    terminal.modes_set = false;
}
