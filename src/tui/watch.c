// Users' cut files: loaded only after confirmation, and reloaded when they are saved.
#include "tui/watch.h"
#include "nooverlap/explore/cut_slots.h"
#include "tui/events.h"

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

// Undo does not restore a file's old text, so every state in the history gets the new version.
static bool reload(Explorer *explorer, const CutFile *old) {
    Workspace *workspace = explorer->workspace;
    Error error = {0};
    CutFile *file = cut_load(cut_file_path(old), &error);
    if (!file) {
        explorer_complain(explorer, &error);
        text_add(&explorer->message, ". The last good version stays in force.");
        return false;
    }
    if (!string_equal(cut_file_source(file), cut_file_source(old))) {
        VEC_EACH (State, state, workspace->history)
            cut_slot_renew(state, file);
        cut_slot_renew(&workspace->opening, file);
        workspace_stop_stepping(workspace);
    }
    explorer_say(explorer, TONE_GOOD, "Reloaded %s.", cut_file_name(file));
    cut_file_release(file);
    return true;
}

static bool watch(Explorer *explorer, const CutFile *file) {
    struct stat now;
    // An editor may take the file away for a moment, or empty it, on the way to saving it.
    if (stat(cut_file_path(file), &now) != 0 || now.st_size == 0)
        return false;
    VEC_EACH (Watched, watched, explorer->watched) {
        if (string_equal(watched->path, cut_file_path(file))) {
            const bool saved = differs(&watched->seen, &now);
            if (saved)
                watched->broken = !reload(explorer, file);
            watched->seen = now;
            return saved;
        }
    }
    VEC_PUSH(explorer->watched, (Watched){string_copy(cut_file_path(file)), now, false});
    return false;
}

// The file in a slot if it is the user's own, and else NULL.
static const CutFile *own_file(const Explorer *explorer, int slot) {
    const CutFile *file = workspace_state(explorer->workspace)->slots[slot].file;
    return file && !cut_is_bundled(cut_file_path(file)) ? file : NULL;
}

bool explorer_has_cuts_to_watch(const Explorer *explorer) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (own_file(explorer, slot))
            return true;
    return false;
}

// The next key clears the error message, but the old version stays in use until the file is fixed.
static void remind_of_broken(Explorer *explorer, const CutFile *file) {
    VEC_EACH (const Watched, watched, explorer->watched)
        if (watched->broken && !explorer->message.length &&
            string_equal(watched->path, cut_file_path(file)))
            explorer_say(explorer, TONE_BAD,
                         "%s has an error, so its last good version is in force.",
                         cut_file_name(file));
}

bool explorer_watch_cuts(Explorer *explorer) {
    bool changed = false;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        if (!own_file(explorer, slot))
            continue;
        changed |= watch(explorer, own_file(explorer, slot));
        remind_of_broken(explorer, own_file(explorer, slot));
    }
    return changed;
}
