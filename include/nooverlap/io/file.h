// Whole files in and out.
#pragma once

#include "nooverlap/model/error.h"

// Reads a file, or standard input for "-", and decodes it (see decode.h). Names the file in
// `error` whether or not it fails, for the messages that parsing may bring.
bool file_read_text(const char *path, Text *out, Error *error);
// The same without the decoding.
bool file_read(const char *path, Text *out, Error *error);
// Replaces the file in one step, or leaves it as it was. A device or a pipe is written to.
bool file_write(const char *path, const Text *content, Error *error);
// A directory is not a file.
bool file_exists(const char *path);
