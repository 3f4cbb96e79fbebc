#include "nooverlap/io/bundled.h"

#include <string.h>

#include "io/text/names.h"

// Instances that are not named here follow, in the order of their paths.
static const char *const TEACHING_ORDER[] = {
    "e0",         "e0-drawn",    "vilim-table",  "overload",
    "detectable", "not-last",    "edge-finding", "precedence-graph",
    "holes",      "rules-blind", "cut13",        "lp-blind",
    NULL};

static const struct {
    const char *alias, *name;
} ALIASES[] = {{"mt06", "ft06"}, {"mt10", "ft10"}, {"mt20", "ft20"}};

static const char FOLDER[] = "instances/", LESSONS[] = "instances/lessons/", EXTENSION[] = ".yaml";

// The name of the instance in a file, which the caller frees; NULL for other files.
static char *name_of(const EmbeddedFile *file) {
    if (!string_starts_with(file->path, FOLDER) || !string_ends_with(file->path, EXTENSION))
        return NULL;
    const bool lesson = string_starts_with(file->path, LESSONS);
    const char *stem = file->path + strlen(lesson ? LESSONS : FOLDER);
    if (lesson)
        stem += strspn(stem, "0123456789");
    if (strchr(stem, '/'))
        return NULL;
    const int length = (int)(strlen(stem) - strlen(EXTENSION));
    return string_format("%s%.*s", lesson ? "lesson" : "", length, stem);
}

static void add_names(StringList *names, bool lessons) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        char *name = name_of(file);
        if (name && string_starts_with(file->path, LESSONS) == lessons &&
            word_position(name, TEACHING_ORDER) < 0)
            VEC_PUSH(*names, name);
        else
            free(name);
    }
}

StringList bundled_names(void) {
    StringList names = {0};
    add_names(&names, true);
    for (const char *const *name = TEACHING_ORDER; *name; name++)
        VEC_PUSH(names, string_copy(*name));
    add_names(&names, false);
    return names;
}

const EmbeddedFile *bundled_find(const char *name) {
    for (int k = 0; k < COUNT_OF(ALIASES); k++)
        if (string_equal(name, ALIASES[k].alias))
            name = ALIASES[k].name;
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        char *candidate = name_of(file);
        const bool found = candidate && string_equal(candidate, name);
        free(candidate);
        if (found)
            return file;
    }
    return NULL;
}
