#include "nooverlap/lp/cuts.h"

#include <stdatomic.h>

struct CutFile {
    atomic_int references;
    char *name, *path, *source;
};

CutFile *cut_file_new(const char *name, const char *path, const char *source, Error *error) {
    CutFile *file = NEW(CutFile, 1);
    atomic_init(&file->references, 1);
    file->name = string_copy(name);
    file->path = string_copy(path);
    file->source = string_copy(source);
    (void)error;
    return file;
}

CutFile *cut_file_retain(CutFile *file) {
    if (file)
        atomic_fetch_add(&file->references, 1);
    return file;
}

void cut_file_release(CutFile *file) {
    if (!file || atomic_fetch_sub(&file->references, 1) > 1)
        return;
    free(file->name);
    free(file->path);
    free(file->source);
    free(file);
}

const char *cut_file_name(const CutFile *file) {
    return file->name;
}

const char *cut_file_path(const CutFile *file) {
    return file->path;
}

const char *cut_file_source(const CutFile *file) {
    return file->source;
}

bool cuts_have_files(const Cuts *cuts) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (cuts->files[slot])
            return true;
    return false;
}

// Cut 14 restates (2). Cut 12 does nothing without 11, and with it implies 15.
unsigned cuts_class(unsigned builtin) {
    const unsigned linked = CUT_BIT(11) | CUT_BIT(12);
    const unsigned idle = (builtin & linked) == linked ? CUT_BIT(15) : CUT_BIT(12);
    return builtin & CUTS_ALL & ~(CUT_BIT(14) | idle);
}
