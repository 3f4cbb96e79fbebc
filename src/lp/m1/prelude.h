// What a cut file finds declared, as cuts.h describes it. The caller frees the texts.
#pragma once

#include "nooverlap/model/unary.h"

#define PRECEDENCES_NAME "PRECEDENCES"

// The declarations share the source's first line, so that GLPK's line numbers are the user's own.
char *prelude_model(const char *source, const Unary *unary, bool with_precedences);
char *prelude_data(const Unary *unary, bool with_precedences);
