// A line of text being typed.
#pragma once

#include "nooverlap/tui/terminal.h"

enum { PROMPT_LONGEST = 4096 }; // in bytes

// Owns its text. It starts as {0}.
typedef struct {
    Text text;
    size_t caret;
    StringList history;
    int recalled; // how far back in the history the text is from; 0 for not at all
} Prompt;

void prompt_set(Prompt *prompt, const char *text);
void prompt_free(Prompt *prompt);
// Types or edits. False when the key is neither.
bool prompt_edit(Prompt *prompt, const Event *key);
// Inserts pasted text at the caret, with `separator` between its lines and without a ':' that opens
// one. False, with nothing inserted, when it does not fit.
bool prompt_paste(Prompt *prompt, const char *pasted, const char *separator);
// Adds the text to the history.
void prompt_remember(Prompt *prompt);
// Extends the last word as far as the candidates agree.
void prompt_complete(Prompt *prompt, const StringList *candidates);
