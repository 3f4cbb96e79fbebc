// Reading and writing whole files.
#pragma once

#include "nooverlap/model/error.h"

// Reads a file, or standard input for "-", and decodes it to UTF-8. Always sets the file name in
// `error`, for later parse errors.
bool file_read_text(const char *path, Text *out, Error *error);
// The same without the decoding.
bool file_read(const char *path, Text *out, Error *error);
// Replaces the file atomically. A device or a pipe is written to directly.
bool file_write(const char *path, const Text *content, Error *error);
// False for a directory.
bool file_exists(const char *path);
// Whether two paths name one file that exists. False if either is NULL.
bool file_is_same(const char *a, const char *b);
// The last part of a path, within it.
const char *file_base_name(const char *path);
// That without its extension, and as UTF-8, which JSON and YAML need. The caller frees it.
char *file_stem(const char *path);
// The paths that begin with `start` and lie in its folder, sorted. A folder's ends in '/', and
// hidden ones are left out unless `start` asks for them. The caller frees them.
StringList file_paths_from(const char *start);
