// Keys, the mouse, signals and the workers' results, as one stream of events.
#include <curses.h>
#include <math.h>
#include <poll.h>
#include <string.h>

#include "tui/terminal/paste.h"
#include "tui/terminal/signals.h"

enum { ESCAPE = 27, DELETE = 127, ESCAPE_MILLISECONDS = 20, SEQUENCE_MILLISECONDS = 500 };
enum { PASTE_NUMBER = 200, NO_NUMBER = 1000 };

// In application mode, each key of the numeric keypad sends "Esc O" and a letter.
static const char KEYPAD_LETTERS[] = "pqrstuvwxyjklmnoXM";
static const char KEYPAD_KEYS[] = "0123456789*+,-./=\r";

static int keyboard;

void input_begin(int descriptor, bool mouse) {
    keyboard = descriptor;
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    // terminfo names only some of these, and by their place. Without them, read_sequence() has all.
    for (const char *letter = KEYPAD_LETTERS; *letter; letter++)
        define_key((const char[]){ESCAPE, 'O', *letter, '\0'}, 0);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    mouseinterval(0);
    if (mouse)
        mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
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

// From a mouse that sends no sequences, as at the Linux console.
static Event mouse_event(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){0};
    const int direction = mouse.bstate & BUTTON4_PRESSED   ? -1
                          : mouse.bstate & BUTTON5_PRESSED ? 1
                                                           : 0;
    const EventKind kind = direction                         ? EVENT_WHEEL
                           : mouse.bstate & BUTTON1_PRESSED  ? EVENT_CLICK
                           : mouse.bstate & BUTTON1_RELEASED ? EVENT_RELEASE
                                                             : EVENT_NONE;
    return (Event){.kind = kind, .x = mouse.x, .y = mouse.y, .direction = direction};
}

// The key of "Esc [ number final", or "". Terminals often differ from their descriptions in these.
static const char *sequence_name(int number, wint_t final) {
    static const char *const LETTERED[] = {"Up", "Down", "Right", "Left", "", "End", "", "Home"};
    static const char *const NUMBERED[] = {"",     "Home", "",     "Delete", "End",
                                           "PgUp", "PgDn", "Home", "End"};
    if (final == '~')
        return number < COUNT_OF(NUMBERED) ? NUMBERED[number] : "";
    return final >= 'A' && final <= 'H' ? LETTERED[final - 'A'] : "";
}

static Event sequence_event(wint_t opening, int number, wint_t final) {
    const char *letter = final && final < DELETE ? strchr(KEYPAD_LETTERS, (int) final) : NULL;
    if (opening == 'O' && letter)
        return key_event((wint_t)KEYPAD_KEYS[letter - KEYPAD_LETTERS], false);
    if (opening == '[' && number == PASTE_NUMBER && final == '~')
        return paste_read(keyboard);
    const char *name = sequence_name(number, final);
    Event event = {.kind = *name ? EVENT_KEY : EVENT_NONE};
    snprintf(event.key, sizeof event.key, "%s", name);
    return event;
}

// A slow link may part a sequence, and its rest must not be taken for keys.
static bool read_in_sequence(wint_t *code, bool patiently) {
    const int status = get_wch(code);
    if (status != ERR || !patiently)
        return status == OK;
    poll(&(struct pollfd){keyboard, POLLIN, 0}, 1, SEQUENCE_MILLISECONDS);
    return get_wch(code) == OK;
}

// xterm's report: a button in the two low bits, where 3 is a release, and flags. Places count
// from 1.
static Event report_event(int code, int x, int y, bool released) {
    enum { BUTTON = 3, MODIFIERS = 4 | 8 | 16, MOVED = 32, WHEEL = 64 };
    code &= ~MODIFIERS;
    Event event = {.x = x - 1, .y = y - 1};
    if (x < 1 || y < 1)
        return event;
    if (released || code == BUTTON) {
        event.kind = EVENT_RELEASE;
    } else if (code == WHEEL || code == WHEEL + 1) {
        event.kind = EVENT_WHEEL;
        event.direction = code == WHEEL ? -1 : 1;
    } else if (code == 0 || code == MOVED) {
        event.kind = code ? EVENT_DRAG : EVENT_CLICK;
    }
    return event;
}

// After "Esc [ M": three bytes, which are no characters.
static Event read_plain_report(void) {
    int numbers[3];
    for (int k = 0; k < COUNT_OF(numbers); k++) {
        int byte = getch();
        if (byte == ERR &&
            poll(&(struct pollfd){keyboard, POLLIN, 0}, 1, SEQUENCE_MILLISECONDS) > 0)
            byte = getch();
        // ncurses names the byte 127 where that is the terminal's Backspace.
        numbers[k] = (byte == KEY_BACKSPACE ? DELETE : byte) - ' ';
    }
    return report_event(numbers[0], numbers[1], numbers[2], false);
}

// After "Esc [ <": three numbers, and then 'M', or 'm' for a release.
static Event read_decimal_report(void) {
    int numbers[3] = {0}, k = 0;
    wint_t code = 0;
    while (read_in_sequence(&code, true) && code < '@') {
        if (code >= '0' && code <= '9')
            numbers[k] = int_min(10 * numbers[k] + (int)(code - '0'), INT16_MAX);
        else
            k = int_min(k + 1, COUNT_OF(numbers) - 1);
    }
    return code == 'M' || code == 'm'
               ? report_event(numbers[0], numbers[1], numbers[2], code == 'm')
               : (Event){0};
}

// A sequence that the terminal's description lacks would come as Esc and then as keys, and the
// "1;5C" of Ctrl-Right would toggle two cuts. Gives whether one followed this Esc, and reads it.
static bool read_sequence(Event *event) {
    wint_t code = 0;
    const int status = get_wch(&code);
    if (status == KEY_CODE_YES)
        ungetch((int)code);
    else if (status == OK && code != '[' && code != 'O')
        unget_wch((wchar_t)code);
    if (status != OK || (code != '[' && code != 'O'))
        return false;
    const wint_t opening = code;
    int number = 0;
    while (read_in_sequence(&code, number > 0) && code < '@' && (code != '<' || number))
        number = code >= '0' && code <= '9' ? int_min(10 * number + (int)(code - '0'), NO_NUMBER)
                                            : NO_NUMBER;
    const bool bare = opening == '[' && !number;
    *event = bare && code == 'M'   ? read_plain_report()
             : bare && code == '<' ? read_decimal_report()
                                   : sequence_event(opening, number, code);
    return true;
}

static bool take_key(Event *event) {
    // Of mouse reports that come together, as a press and a move do, ncurses gives only the last.
    // So they are read here. It takes them up again after each Ctrl-Z.
    if (has_key(KEY_MOUSE))
        define_key(NULL, KEY_MOUSE);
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
    if (signals_take(&event) || take_key(&event))
        return event;
    struct pollfd sources[] = {{keyboard, POLLIN, 0}, {signals_descriptor(), POLLIN, 0}};
    // A wake-up that comes after the timeout must stay in the pipe, to end the next wait.
    if (poll(sources, COUNT_OF(sources), seconds < 0 ? -1 : (int)ceil(seconds * 1000)) == 0)
        return (Event){.timed_out = true};
    // After a hang-up the keyboard is always readable, and never gives a key.
    if (sources[0].revents & (POLLHUP | POLLERR | POLLNVAL)) {
        signals_note_hang_up();
        return (Event){.kind = EVENT_END};
    }
    signals_drain();
    if (!signals_take(&event))
        take_key(&event);
    return event;
}
