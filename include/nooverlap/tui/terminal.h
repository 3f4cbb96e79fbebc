// The terminal, behind which is all use of ncurses. There is one, so it has no handle.
#pragma once

#include "nooverlap/view/theme.h"

// False when there is no terminal that can place a cursor. From here on every way out of the
// program, fatal ones included, restores the terminal.
bool terminal_open(bool mouse);
void terminal_close(void);

// Chooses a theme by name or path, or "auto". With no colours it is always the monochrome one.
bool terminal_set_theme(const char *name, Error *error);
// A blank canvas of the terminal's size. The caller frees it.
Canvas terminal_canvas(bool ascii);
void terminal_show(const Canvas *canvas);
// Redraws everything at the next frame.
void terminal_repaint(void);

typedef enum {
    EVENT_NONE, // the time is up, a worker has news, or the size has changed
    EVENT_KEY,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_INTERRUPT, // Ctrl-C
    EVENT_END,       // a hang-up, or a request to terminate
    EVENT_PASTE,
    EVENT_DRAG,    // the mouse has moved with its first button down
    EVENT_RELEASE, // of a button
} EventKind;

typedef struct {
    EventKind kind;
    char key[16]; // its name: see keys.h
    bool is_text; // the name is the character that was typed
    int x, y;
    int direction;  // of the wheel: -1 is up
    bool timed_out; // nothing happened at all
    // UTF-8 with no control character but '\n', valid until the next wait. NULL if far too long.
    const char *pasted;
} Event;

// Waits without using the processor, for at most `seconds` unless that is negative.
Event terminal_wait(double seconds);
// Ends the current or next wait. Safe from any thread.
void terminal_wake(void);
// Whether EVENT_END has come.
bool terminal_has_ended(void);
// The signal behind EVENT_END, or 0.
int terminal_ending_signal(void);

// Between terminal.c and input.c.
void input_begin(int descriptor, bool mouse);
