// Runs the real program on a pseudo-terminal, as the foreground job of a shell would, and reads
// its screen through libvterm. It starts in $SCRATCH (see program.h). Every wait is for something
// to happen, and fails the test with a picture of the screen if that takes too long.
#pragma once

#include <sys/types.h>

#include "support/program.h"

typedef struct Term Term;

// Zero for any of these is the default.
typedef struct {
    int width, height; // 80 by 24
    const char
        *environment; // such as "TERM=vt100 NO_COLOR=1", over a UTF-8 terminal of 256 colours
} TermOptions;

enum { DEFAULT_COLOUR = -1 };

typedef struct {
    char text[32]; // UTF-8; "" in the second half of a wide character
    int fg, bg;    // 0xRRGGBB, or DEFAULT_COLOUR
    bool bold, underline, reverse;
} TermCell;

typedef struct {
    int x, y;
} Place;

// Starts `nooverlap ARGUMENTS`, which a shell reads, and does not wait for it.
Term *term_start(TermOptions options, const char *arguments);
// These start it, and wait until it has settled.
Term *term_open(const char *arguments);
Term *term_open_with(TermOptions options, const char *arguments);
// Leaves by Ctrl-C unless the program has ended. Checks then that it succeeds and restores the
// terminal. Frees the terminal.
void term_close(Term *term);

// Presses keys, with spaces between their names: "x Enter Ctrl-R Shift-Tab F1 Space". It returns
// when the screen shows their effect and the header lacks "solving", or the program has ended.
void term_press(Term *term, const char *keys);
// The same, without waiting for the solver.
void term_tap(Term *term, const char *keys);
// Types text, and settles.
void term_type(Term *term, const char *text);
// Runs a line at the ':' prompt, and settles.
void term_command(Term *term, const char *format, ...) PRINTF_LIKE(2);
// These wait for nothing.
void term_send_keys(Term *term, const char *keys);
void term_send(Term *term, const char *bytes);
void term_signal(Term *term, int signal_number);
void term_hang_up(Term *term);
// Pastes as a terminal does, in brackets only if the program has asked for them, and settles.
void term_paste(Term *term, const char *text);
// Buttons 4 and 5 are the wheel. Nothing is sent unless the program has asked for the mouse.
void term_click(Term *term, int button, Place place);
// A drag: presses the first button and moves a column at a time; moves on; releases. Each settles.
void term_hold(Term *term, Place from, Place to);
void term_move(Term *term, Place to);
void term_let_go(Term *term);
// Returns once a frame of the new size is drawn.
void term_resize(Term *term, int width, int height);

// Waits for a frame drawn after all that was sent has been read.
void term_sync(Term *term);
// The same, and then until the header lacks "solving".
void term_settle(Term *term);
void term_wait_for(Term *term, const char *text);
void term_wait_gone(Term *term, const char *text);
// Waits until the program ends or is suspended, and gives the status as waitpid does.
int term_wait_status(Term *term);
// Takes what the program writes until it ends a frame. False if `seconds` pass first.
bool term_next_frame(Term *term, double seconds);

// The screen, a line a row, without trailing spaces. Valid until the next call on the terminal.
const char *term_text(Term *term);
const char *term_row(Term *term, int y);
TermCell term_cell(const Term *term, Place place);
bool term_shows(Term *term, const char *text);
// Where some text first starts. The test fails if it is not there.
Place term_find(Term *term, const char *text);
// Every cell of some rows with its colours, for comparing screens. The caller frees it.
char *term_picture(const Term *term, int first_row, int rows);
// Every byte that the program has written.
const char *term_output(const Term *term);
// The width and the height.
Place term_size(const Term *term);
pid_t term_pid(const Term *term);
bool term_has_ended(const Term *term);
// Whether the modes, the cursor, the mouse, paste and the main screen are as a shell left them.
bool term_is_restored(const Term *term);

// These look at the screen as it is.
void assert_shows(Term *term, const char *text);
void assert_hides(Term *term, const char *text);
// Checks a figure of the header, such as ("zLP", "1").
void assert_figure(Term *term, const char *name, const char *value);
