// The lines that check-propagator writes to a program, and those that it reads back.
#pragma once

#include "nooverlap/model/unary.h"

// "n est lct p est lct p ...". The caller frees it.
char *protocol_question(const Unary *specimen);
// Narrows the specimen to "est lct est lct ...". After "fail", or a window too short for its task,
// no task has a start. False for any other line, and for one that widens a window.
bool protocol_apply(const char *answer, Unary *specimen, Error *error);
