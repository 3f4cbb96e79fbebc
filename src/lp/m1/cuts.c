#include "lp/m1/cut_file.h"

#include <pthread.h>

#include "lp/m1/file_rows.h"
#include "nooverlap/model/shared.h"

enum { MOST_WARNINGS = 8 };

struct CutFile {
    char *name, *path, *source;
    VEC(Error) warnings;
};

static pthread_mutex_t warnings_lock = PTHREAD_MUTEX_INITIALIZER;

static void clear_file(void *value) {
    CutFile *file = value;
    file_rows_forget(file);
    free(file->name);
    free(file->path);
    free(file->source);
    VEC_FREE(file->warnings);
}

CutFile *cut_file_untried(const char *name, const char *path, const char *source) {
    CutFile *file = shared_new(sizeof *file, clear_file);
    file->name = string_copy(name);
    file->path = string_copy(path);
    file->source = string_copy(source);
    return file;
}

CutFile *cut_file_new(const char *name, const char *path, const char *source, Error *error) {
    CutFile *file = cut_file_untried(name, path, source);
    if (cut_file_try(file, NULL, error) == CUT_TRIAL_PASSED)
        return file;
    cut_file_release(file);
    return NULL;
}

void cut_file_warn(CutFile *file, int line, const char *cause) {
    Error warning = {0};
    error_set_file(&warning, file->path);
    error_at(&warning, line, "warning: %s", cause);
    pthread_mutex_lock(&warnings_lock);
    bool wanted = file->warnings.count < MOST_WARNINGS;
    VEC_EACH (const Error, known, file->warnings)
        wanted &= known->line != line || !string_equal(known->cause, warning.cause);
    if (wanted)
        VEC_PUSH(file->warnings, warning);
    pthread_mutex_unlock(&warnings_lock);
}

bool cut_file_warning(const CutFile *file, int k, Error *warning) {
    pthread_mutex_lock(&warnings_lock);
    const bool exists = k < file->warnings.count;
    if (exists)
        *warning = file->warnings.items[k];
    pthread_mutex_unlock(&warnings_lock);
    return exists;
}

CutFile *cut_file_retain(CutFile *file) {
    shared_retain(file);
    return file;
}

void cut_file_release(CutFile *file) {
    shared_release(file);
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
