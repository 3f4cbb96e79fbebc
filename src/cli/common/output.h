// Results go to standard output, and messages and progress to standard error. Whether the writes
// succeeded is checked once, at exit.
#pragma once

#include "cli/common/invocation.h"
#include "nooverlap/explore/explanation.h"
#include "nooverlap/view/theme.h"

// Prints the error, and gives `status` back.
ExitStatus complain(const Error *error, ExitStatus status);
void warn(const char *format, ...) PRINTF_LIKE(1);
// Of random instances that could not be tried, if there are any, with the error on the first.
void warn_of_skipped(int64_t count, const Error *first);

// A line of progress, only on a terminal, and only once the work has taken a while.
bool progress_is_seen(void);
bool progress_is_due(void);
void progress_show(const char *format, ...) PRINTF_LIKE(1);
void progress_clear(void);

// The terminal's width, or 100 when the output is not one.
int output_width(void);
// Text for people: control characters other than newlines become '?', and where the output is
// ASCII the rest is spelt out. These two free what they print.
void print_text(const Invocation *invocation, Text *text);
// Exactly these bytes: CSV, YAML.
void print_data(Text *text);
// Its title and its lines, wrapped.
void print_explanation(const Invocation *invocation, const Explanation *explanation);
// Coloured only on a terminal. Frees the canvas.
void print_canvas(const Invocation *invocation, Canvas *canvas);

// Adds "ft06, horizon 55", with what is not proved of the horizon.
void spell_heading(const Instance *instance, ResolvedHorizon horizon, Text *out);
// For output that has no place for it, such as CSV: says so on standard error.
void warn_of_horizon(ResolvedHorizon horizon);
// Adds "cuts 11,12; rules all; filter lp; passes 1", and any cut file that is on.
void spell_settings(const State *state, Text *out);
