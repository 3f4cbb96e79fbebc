// Instances from files of any layout that the program knows.
#pragma once

#include "nooverlap/model/instance.h"

typedef struct {
    const char *format; // --format; NULL to detect it from the content
    const char *name;   // --name: one instance of many, by name or position from 1; or NULL
    // When the file holds many instances and `name` is NULL, reading fails and leaves their
    // names here, unless this is NULL. The caller frees them.
    StringList *choices;
    const char *const *columns; // each --column HEADING=ROLE
    int column_count;
} ReadOptions;

// `where` is a path, "-" or a bundled name. NULL on an error; else the caller frees the instance.
// `options` may be NULL.
Instance *instance_open(const char *where, const ReadOptions *options, Error *error);
// The same for bytes that are not yet decoded. `source` names them in messages.
Instance *instance_parse(const char *bytes, size_t size, const char *source,
                         const ReadOptions *options, Error *error);

// The values of --format.
typedef struct {
    const char *name, *summary;
} FormatInfo;

int format_count(void);
FormatInfo format_info(int index);
