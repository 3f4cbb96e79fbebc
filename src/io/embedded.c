#include "nooverlap/io/embedded.h"

#include "nooverlap/model/text.h"

const EmbeddedFile *embedded_find(const char *folder, const char *name, const char *extension) {
    char *path = string_format("%s/%s.%s", folder, name, extension);
    const EmbeddedFile *file = embedded_files;
    while (file->path && !string_equal(file->path, path))
        file++;
    free(path);
    return file->path ? file : NULL;
}
