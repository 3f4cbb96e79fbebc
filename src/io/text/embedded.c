#include "nooverlap/io/embedded.h"

#include "nooverlap/model/text.h"

#include <string.h>

const EmbeddedFile *embedded_find(const char *folder, const char *name, const char *extension) {
    char *path = string_format("%s/%s.%s", folder, name, extension);
    const EmbeddedFile *file = embedded_files;
    while (file->path && !string_equal(file->path, path))
        file++;
    free(path);
    return file->path ? file : NULL;
}

StringList embedded_names(const char *folder) {
    StringList names = {0};
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        const char *base = strrchr(file->path, '/') + 1;
        if (string_starts_with(file->path, folder) && base == file->path + strlen(folder) + 1)
            VEC_PUSH(names, string_format("%.*s", (int)strcspn(base, "."), base));
    }
    return names;
}
