// Private to the terminal: signals, and the pipe through which they and the workers end a wait.
#pragma once

#include <pthread.h>

#include "nooverlap/tui/terminal.h"

// `restore` puts the terminal back when a signal ends the program where it stands.
void signals_begin(void (*restore)(void));
void signals_end(void);
// Restores the terminal for a program that is about to end. Any thread may call it.
void signals_restore_for_good(void);
// Starts a thread that takes none of the signals meant for the wait, and whose stack may overflow
// without taking the terminal with it.
pthread_t signals_start_thread(void *(*run)(void *context), void *context);

// Readable from a signal or a terminal_wake() until signals_drain().
int signals_descriptor(void);
void signals_drain(void);
// Acts on the signals that have come, and gives whether there were any. It then sets the event.
bool signals_take(Event *event);
void signals_note_hang_up(void);
