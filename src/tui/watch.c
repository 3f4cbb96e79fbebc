// Users' cut files: loaded only after confirmation, and reloaded when they are saved.
#include "tui/watch.h"
#include "nooverlap/explore/cut_slots.h"
#include "tui/events.h"

#define RELOADED "Reloaded "

void explorer_offer_cut(Explorer *explorer) {
    if (!explorer->offers.count || explorer->mode != MODE_KEYS || explorer->next ||
        explorer->picking)
        return;
    char *command = explorer->offers.items[--explorer->offers.count];
    const char *rest = command;
    StringList words = {0};
    Error ignored = {0};
    command_split(&rest, &words, &ignored);
    explorer_confirm(explorer, command,
                     "This work uses the cut file %s. MathProg can write files, so load it only if "
                     "you trust it. Load it?",
                     words.items[1]);
    string_list_free(&words);
}

static bool differs(const struct stat *a, const struct stat *b) {
    return a->st_ino != b->st_ino || a->st_size != b->st_size ||
           a->st_mtim.tv_sec != b->st_mtim.tv_sec || a->st_mtim.tv_nsec != b->st_mtim.tv_nsec;
}

static Watched *watched_at(const Explorer *explorer, const char *path) {
    VEC_EACH (Watched, watched, explorer->watched)
        if (string_equal(watched->path, path))
            return watched;
    return NULL;
}

static void watch(Explorer *explorer, const CutFile *file) {
    const char *path = cut_file_path(file);
    Watched *watched = watched_at(explorer, path);
    struct stat now = {0};
    // An editor may take the file away for a moment, or empty it, on the way to saving it.
    const bool whole = stat(path, &now) == 0 && now.st_size > 0;
    if (!watched) {
        VEC_PUSH(explorer->watched, (Watched){string_copy(path), .seen = now});
    } else if (whole && differs(&watched->seen, &now)) {
        watched->seen = now;
        watched->reload = RELOAD_DUE;
    }
}

bool explorer_has_reloads_due(const Explorer *explorer) {
    VEC_EACH (const Watched, watched, explorer->watched)
        if (watched->reload == RELOAD_DUE)
            return true;
    return false;
}

void explorer_begin_reloads(Explorer *explorer, StringList *paths) {
    VEC_EACH (Watched, watched, explorer->watched) {
        if (watched->reload != RELOAD_NONE) {
            watched->reload = RELOAD_ON_TRIAL;
            VEC_PUSH(*paths, string_copy(watched->path));
        }
    }
}

// Undo does not restore a file's old text, so every state in the history gets the new version.
static void renew(Explorer *explorer, CutFile *file) {
    Workspace *workspace = explorer->workspace;
    const State *current = workspace_state(workspace);
    const int slot = cut_slot_find(current, cut_file_path(file));
    if (slot < 0 ||
        !string_equal(cut_file_source(file), cut_file_source(current->slots[slot].file))) {
        VEC_EACH (State, state, workspace->history)
            cut_slot_renew(state, file);
        cut_slot_renew(&workspace->opening, file);
        workspace_stop_stepping(workspace);
    }
    explorer_say(explorer, TONE_GOOD, RELOADED "%s.", cut_file_name(file));
}

void explorer_end_reloads(Explorer *explorer, const TriedFiles *tried) {
    VEC_EACH (Watched, watched, explorer->watched) {
        if (watched->reload != RELOAD_ON_TRIAL)
            continue;
        const TriedFile *outcome = trials_find(tried, watched->path);
        watched->reload = RELOAD_NONE;
        watched->trouble = !outcome ? "was not reloaded" : !outcome->file ? "has an error" : NULL;
        if (outcome && outcome->file) {
            renew(explorer, outcome->file);
        } else if (outcome) {
            explorer_complain(explorer, &outcome->error);
            text_add(&explorer->message, ". The last good version stays in force.");
        }
    }
}

void explorer_unwatch_cuts(Explorer *explorer) {
    VEC_EACH (Watched, watched, explorer->watched) {
        free(watched->path);
        cut_file_release(watched->warned_of);
    }
    VEC_FREE(explorer->watched);
}

// The file in a slot if it is the user's own, and else NULL.
static CutFile *own_file(const Explorer *explorer, int slot) {
    CutFile *file = workspace_state(explorer->workspace)->slots[slot].file;
    return file && !cut_is_bundled(cut_file_path(file)) ? file : NULL;
}

bool explorer_has_cuts_to_watch(const Explorer *explorer) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (own_file(explorer, slot))
            return true;
    // A bundled cut does not change, but its translation is reported.
    return workspace_state(explorer->workspace)->slots[0].file &&
           (backend_is_busy(&explorer->backend) || explorer->exporting);
}

void explorer_watch_cuts(Explorer *explorer) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (own_file(explorer, slot))
            watch(explorer, own_file(explorer, slot));
}

bool explorer_has_no_news(const Explorer *explorer) {
    const char *message = text_string(&explorer->message);
    return !*message || string_starts_with(message, RELOADED);
}

// One at a time, since the next key clears it.
static bool tell_warning(Explorer *explorer, Watched *watched, CutFile *file) {
    if (watched->warned_of != file) {
        cut_file_release(watched->warned_of);
        watched->warned_of = cut_file_retain(file);
        watched->warnings_told = 0;
    }
    Error warning;
    if (!explorer_has_no_news(explorer) ||
        !cut_file_warning(file, watched->warnings_told, &warning))
        return false;
    watched->warnings_told++;
    explorer_complain(explorer, &warning);
    return true;
}

// The next key clears the error message, but the old version stays in use until the file is fixed.
static bool remind_of_trouble(Explorer *explorer, const Watched *watched, const CutFile *file) {
    if (!watched->trouble || explorer->message.length)
        return false;
    explorer_say(explorer, TONE_BAD, "%s %s, so its last good version is in force.",
                 cut_file_name(file), watched->trouble);
    return true;
}

bool explorer_tell_of_cuts(Explorer *explorer) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        CutFile *file = own_file(explorer, slot);
        if (file && !watched_at(explorer, cut_file_path(file)))
            watch(explorer, file);
        Watched *watched = file ? watched_at(explorer, cut_file_path(file)) : NULL;
        if (watched &&
            (tell_warning(explorer, watched, file) || remind_of_trouble(explorer, watched, file)))
            return true;
    }
    return false;
}
