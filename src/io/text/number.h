// Parses integers written as 3, +3, 3.0 or 3e0.
#pragma once

#include "nooverlap/model/error.h"

typedef enum { NUMBER_WHOLE, NUMBER_FRACTION, NUMBER_TOO_LARGE, NUMBER_NONE } NumberKind;

// Exact, however many digits there are. Sets `*value` for NUMBER_WHOLE, within LIMIT_TIME.
NumberKind number_parse(const char *text, size_t length, Time *value);
// The same with a message, in which `what` names the value, such as "the horizon".
bool number_read(const char *text, const char *what, int line, Time *value, Error *error);
// Whether the text says "no bound", as "inf" does.
bool number_is_infinite(const char *text);

// Says that there are more than LIMIT_TASKS. Returns false.
bool refuse_task_count(Error *error, int line);
