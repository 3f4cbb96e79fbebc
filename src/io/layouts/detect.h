// Detects the format of a text from its content alone.
#pragma once

#include "io/read/reading.h"

typedef enum {
    SYNTAX_UNKNOWN,
    SYNTAX_YAML,
    SYNTAX_JSON,
    SYNTAX_DZN,
    SYNTAX_TABLE,
    SYNTAX_NUMBERS,
    SYNTAX_RPQ,
    SYNTAX_PYTHON,
} Syntax;

Syntax detect_syntax(Reading *reading);
