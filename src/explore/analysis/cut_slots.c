#include "nooverlap/explore/cut_slots.h"

#include <string.h>
#include <unistd.h>

#include "nooverlap/explore/horizon.h"
#include "nooverlap/io/embedded.h"
#include "nooverlap/io/file.h"

static _Thread_local CutLoader chosen_loader;

// Paths come first, since a bundled cut's path is its name, and a user's file may share that name.
int cut_slot_find(const State *state, const char *name) {
    int named = -1;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        const CutFile *file = state->slots[slot].file;
        if (file && string_equal(cut_file_path(file), name))
            return slot;
        if (file && named < 0 && string_equal(cut_file_name(file), name))
            named = slot;
    }
    return named;
}

bool cut_is_bundled(const char *name) {
    return embedded_find("instances/cuts", name, "mod") != NULL;
}

// Saved work may be opened from another folder, so a cut file is known by its full path.
static char *full_path(const char *path) {
    char folder[4096];
    if (*path == '/' || !getcwd(folder, sizeof folder))
        return string_copy(path);
    return string_format("%s/%s", folder, string_starts_with(path, "./") ? path + 2 : path);
}

static CutFile *read_from_disk(const char *path, Error *error) {
    Text source = {0};
    CutFile *file = NULL;
    if (file_read_text(path, &source, error)) {
        char *full = full_path(path);
        const char *base = file_base_name(full);
        char *name = string_format("%.*s", (int)strcspn(base + 1, ".") + 1, base);
        file = cut_file_untried(name, full, text_string(&source));
        free(name);
        free(full);
    }
    text_free(&source);
    return file;
}

CutFile *cut_read(const char *name, Error *error) {
    const EmbeddedFile *bundled = embedded_find("instances/cuts", name, "mod");
    return bundled ? cut_file_untried(name, name, bundled->bytes) : read_from_disk(name, error);
}

// Leaves the error alone when no resource has a model to try the file on.
static bool passes_on_own_resources(CutFile *file, const State *state, const Stop *stop,
                                    Error *error) {
    Problem problem = state_problem(state, horizon_resolve(state, NULL, stop).value);
    Error first = {0}, later = {0};
    bool passed = false;
    for (int r = 0; !passed && r < problem.resources.count; r++) {
        Unary unary = unary_of(&problem, r);
        unary_add_orders(&unary, &problem);
        if (unary.n && !unary_has_empty_domain(&unary) && m1_cells(&unary) <= LIMIT_CELLS)
            passed = cut_file_try_on(file, &unary, stop, *first.cause ? &later : &first) ==
                     CUT_TRIAL_PASSED;
        unary_free(&unary);
    }
    problem_free(&problem);
    if (*first.cause)
        error_at(error, first.line, "%s, on %s", first.cause, state->instance->name);
    return passed;
}

// A bundled cut needs no trial.
CutFile *cut_load_for(const State *state, const char *name, const Stop *stop, Error *error) {
    CutFile *file = cut_read(name, error);
    if (!file || cut_is_bundled(name))
        return file;
    Error fault = {0};
    const CutTrial trial = cut_file_try(file, stop, &fault);
    if (trial == CUT_TRIAL_PASSED ||
        (trial == CUT_TRIAL_FAILED && state && passes_on_own_resources(file, state, stop, &fault)))
        return file;
    *error = fault;
    error_set_file(error, name);
    cut_file_release(file);
    return NULL;
}

CutFile *cut_load(const char *name, Error *error) {
    return cut_load_for(NULL, name, NULL, error);
}

CutLoader cut_set_loader(CutLoader loader) {
    const CutLoader before = chosen_loader;
    chosen_loader = loader;
    return before;
}

static int slot_for(const State *state, const CutFile *file) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        const CutFile *held = state->slots[slot].file;
        if (!held || string_equal(cut_file_path(held), cut_file_path(file)))
            return slot;
    }
    return -1;
}

int cut_slot_load(State *state, const char *name, Error *error) {
    Error own = {0};
    CutFile *file = chosen_loader.load && !cut_is_bundled(name)
                        ? chosen_loader.load(chosen_loader.context, state, name, &own)
                        : cut_load_for(state, name, NULL, &own);
    if (!file) {
        *error = own;
        return -1;
    }
    const int slot = slot_for(state, file);
    if (slot < 0) {
        cut_file_release(file);
        error_at(error, 0, "the limit is %d cut files at a time", CUT_FILE_SLOTS);
        return -1;
    }
    cut_file_release(state->slots[slot].file);
    state->slots[slot].file = file;
    return slot;
}

void cut_slot_renew(State *state, CutFile *file) {
    const int slot = slot_for(state, file);
    if (slot < 0 || !state->slots[slot].file)
        return;
    cut_file_release(state->slots[slot].file);
    state->slots[slot].file = cut_file_retain(file);
}
