// Shared by the files behind screen.h.
#pragma once

#include <termios.h>
#include <vterm.h>

#include "support/screen.h"

struct Term {
    int master, slave; // the two ends of the pseudo-terminal; -1 after a hang-up
    int reports;       // from the shell: the program's pid, then each status that it waits for
    pid_t shell, pid;
    struct termios modes; // before the program started
    int status;
    bool has_status, ended;

    VTerm *emulator;
    bool alternate_screen, cursor_hidden, mouse, bracketed_paste;
    Text output;
    size_t scanned;   // how much of the output has been searched for the edges of frames
    size_t shown;     // and how much the emulator has been given
    int begun, drawn; // frames
    Text text;
};

// screen_process.c
void term_spawn(Term *term, TermOptions options, const char *arguments);
void term_set_window(const Term *term, int width, int height);

// screen.c
// Takes what the program has written or done. False when there was nothing for `seconds`.
bool term_pump(Term *term, double seconds);
void term_write(Term *term, const char *bytes, size_t length);

// screen_cells.c
// Fails the test, with a picture of the screen.
void term_fail(Term *term, const char *problem, const char *subject);
