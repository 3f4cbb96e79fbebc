// Detects the format of a text from its content alone.
#pragma once

typedef enum {
    SYNTAX_UNKNOWN,
    SYNTAX_YAML,
    SYNTAX_JSON,
    SYNTAX_DZN,
    SYNTAX_TABLE,
    SYNTAX_NUMBERS,
} Syntax;

Syntax detect_syntax(const char *text);
