// The files of instances/ and themes/, built into the program.
#pragma once

#include <stddef.h>

#include "nooverlap/model/text.h"

typedef struct {
    const char *path;  // as in the source tree, such as "themes/dark.yaml"
    const char *bytes; // followed by a NUL
    size_t size;
} EmbeddedFile;

// Sorted by path, and ended by an entry whose path is NULL.
extern const EmbeddedFile embedded_files[];

// The file folder/name.extension, or NULL.
const EmbeddedFile *embedded_find(const char *folder, const char *name, const char *extension);

// The names, without extension, of the built-in files of a folder. The caller frees them.
StringList embedded_names(const char *folder);
