#include "nooverlap/lp/cuts.h"

#include <string.h>

#include "lp/m1/file_rows.h"
#include "nooverlap/model/shared.h"

// Within the cell limit, no resource that has a schedule has more than MOST_TRIAL_TASKS tasks.
enum { TRIAL_TASKS = 10, MOST_TRIAL_TASKS = 44 };

struct CutFile {
    char *name, *path, *source;
};

// GLPK's hooks catch printf and display, but not what they redirect by name.
static bool spares_terminal(const CutFile *file, Error *error) {
    static const char *const devices[] = {"/dev/stdout", "/dev/stderr", "/dev/stdin", "/dev/tty"};
    int line = 1;
    for (const char *at = file->source; *at; line += *at++ == '\n') {
        for (int k = 0; (*at == '"' || *at == '\'') && k < COUNT_OF(devices); k++) {
            if (string_starts_with(at + 1, devices[k])) {
                error_set_file(error, file->path);
                return error_at(error, line, "a cut file may not use %s", devices[k]);
            }
        }
    }
    return true;
}

// With holes and compulsory parts among the tasks.
static bool translates_on(const CutFile *file, int tasks, Error *error) {
    Unary example = unary_new(tasks);
    for (int i = 0; i < example.n; i++) {
        example.p[i] = 1 + i % 3;
        example.domains[i] = domain_range(2 * (Time)i, 2 * (Time)i + 3 - i % 4);
    }
    domain_remove(&example.domains[0], 1, 1);
    FileRows rows = {0};
    const M1Status status = mathprog_translate(file, &example, &rows, error);
    file_rows_free(&rows);
    unary_free(&example);
    return status == M1_OPTIMAL;
}

// A file is tried when it loads, before any resource is known. One that names a task by a high
// number gets a second trial.
static bool translates(const CutFile *file, Error *error) {
    Error first = {0}, second = {0};
    if (translates_on(file, TRIAL_TASKS, &first))
        return true;
    const bool of_an_index = strstr(first.cause, "out of domain");
    if (of_an_index && translates_on(file, MOST_TRIAL_TASKS, &second))
        return true;
    *error = first;
    if (of_an_index)
        error_at(error, first.line, "%s, on a trial instance of %d tasks", first.cause,
                 TRIAL_TASKS);
    return false;
}

static void clear_file(void *value) {
    CutFile *file = value;
    free(file->name);
    free(file->path);
    free(file->source);
}

CutFile *cut_file_new(const char *name, const char *path, const char *source, Error *error) {
    CutFile *file = shared_new(sizeof *file, clear_file);
    file->name = string_copy(name);
    file->path = string_copy(path);
    file->source = string_copy(source);
    if (spares_terminal(file, error) && translates(file, error))
        return file;
    cut_file_release(file);
    return NULL;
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
