#include "tui/unsaved.h"

#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"
#include "tui/events.h"

// Writing a huge instance takes longer than a frame. Except after an edit, it then gets at most a
// tenth of the time.
#define SECONDS_OF_A_SLOW_WRITE 0.01

bool unsaved_any(const Explorer *explorer) {
    return explorer->unsaved.restored || workspace_is_edited(explorer->workspace);
}

const char *unsaved_last_path(const Explorer *explorer) {
    return explorer->path_example == workspace_state(explorer->workspace)->example ? explorer->path
                                                                                   : NULL;
}

const char *unsaved_destination(const Explorer *explorer) {
    const Instance *instance = explorer->workspace->instance;
    if (unsaved_last_path(explorer) || workspace_state(explorer->workspace)->example)
        return unsaved_last_path(explorer);
    if (explorer->unsaved.restored)
        return explorer->unsaved.origin;
    const bool from_yaml = !instance->bundled && string_equal(instance->format, "yaml") &&
                           file_exists(instance->source);
    return from_yaml ? instance->source : NULL;
}

void unsaved_enter(Explorer *explorer) {
    Unsaved *unsaved = &explorer->unsaved;
    Leftover leftover;
    if (!leftover_at(explorer->workspace->instance->source, &leftover))
        return;
    recovery_adopt(&unsaved->file, leftover.path);
    unsaved->restored = true;
    unsaved->origin = leftover.origin ? string_copy(leftover.origin) : NULL;
    explorer_say(explorer, TONE_GOOD, "%s, is restored. Keep it with :save%s", leftover.summary,
                 leftover.origin ? "" : " FILE");
    leftover_free(&leftover);
}

static void write_now(Explorer *explorer) {
    Unsaved *unsaved = &explorer->unsaved;
    const double began = clock_seconds();
    Error error = {0};
    const bool written =
        recovery_write(&unsaved->file, explorer->workspace, unsaved_destination(explorer), &error);
    if (!written && !unsaved->failed)
        explorer_say(explorer, TONE_BAD, "Unsaved work would not survive a crash: %s.",
                     error.cause);
    unsaved->failed = !written;
    state_free(&unsaved->written);
    unsaved->written = state_copy(workspace_state(explorer->workspace));
    const double spent = clock_seconds() - began;
    unsaved->next_write = spent > SECONDS_OF_A_SLOW_WRITE ? began + 10 * spent : 0;
}

void unsaved_keep_up(Explorer *explorer) {
    Unsaved *unsaved = &explorer->unsaved;
    const State *state = workspace_state(explorer->workspace);
    if (!unsaved_any(explorer)) {
        recovery_close(&unsaved->file, false);
        state_free(&unsaved->written);
    } else if (!unsaved->written.instance || !state_same_windows(state, &unsaved->written) ||
               (!state_equal(state, &unsaved->written) && clock_seconds() >= unsaved->next_write)) {
        write_now(explorer);
    }
}

void unsaved_leave(Explorer *explorer) {
    Unsaved *unsaved = &explorer->unsaved;
    const bool keep = terminal_has_ended() && !explorer->quitting && unsaved_any(explorer);
    if (keep)
        write_now(explorer); // with the cursor, and anything that was put off
    recovery_close(&unsaved->file, keep);
    state_free(&unsaved->written);
    leftovers_free(&unsaved->offers);
    free(unsaved->origin);
    *unsaved = (Unsaved){0};
}

static void offer_next(Explorer *explorer);

static void refuse_offer(Explorer *explorer, bool for_good) {
    Leftovers *offers = &explorer->unsaved.offers;
    Leftover *refused = &offers->items[--offers->count];
    char *moved = for_good ? leftover_discard(refused) : NULL;
    if (moved)
        explorer_say(explorer, TONE_QUIET, "Moved it to %s.", moved);
    free(moved);
    leftover_free(refused);
    offer_next(explorer);
}

static void offer_next(Explorer *explorer) {
    const Leftovers *offers = &explorer->unsaved.offers;
    if (!offers->count)
        return;
    Text command = {0};
    text_add(&command, "open! ");
    spell_word(VEC_LAST(*offers).path, &command);
    explorer_confirm(explorer, text_take(&command),
                     "%s, was recovered. No discards it, and Esc asks again next time. Restore it?",
                     VEC_LAST(*offers).summary);
    explorer->if_not = refuse_offer;
}

void unsaved_offer(Explorer *explorer) {
    if (explorer->unsaved.restored)
        return;
    explorer->unsaved.offers = leftovers_find(&explorer->unsaved.file);
    offer_next(explorer);
}
