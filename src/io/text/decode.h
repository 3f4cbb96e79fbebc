// Detects the encoding of a file, and converts it to normalised UTF-8.
#pragma once

#include "nooverlap/model/error.h"

// Adds UTF-8 with "\n" line ends, no byte-order mark and no NUL to `out`, which is empty. Takes
// UTF-8, UTF-16 and UTF-32; what is none of these is taken for Windows-1252, and sets `*guessed`.
bool decode_text(const char *bytes, size_t size, Text *out, bool *guessed, Error *error);
