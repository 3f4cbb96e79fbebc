// A searchable list of instances.
#include <string.h>
#include <strings.h>

#include "nooverlap/model/instance_edit.h"
#include "nooverlap/view/picker.h"
#include "tui/explorer_state.h"

typedef struct {
    const Catalogue *catalogue;
    Prompt search;
    PickerView view;
    bool closed, chosen;
} Picker;

// An exact match wins over names that only contain the text.
static void search(Picker *picker) {
    const char *typed = text_string(&picker->search.text);
    picker->view.matches.count = picker->view.selected = 0;
    for (int k = 0; k < picker->catalogue->count; k++) {
        const Entry *entry = &picker->catalogue->items[k];
        if (strcasecmp(entry->name, typed) == 0)
            picker->view.selected = picker->view.matches.count;
        if (string_holds(entry->name, typed) || string_holds(entry->summary, typed))
            VEC_PUSH(picker->view.matches, k);
    }
}

static void move(Picker *picker, int rows) {
    picker->view.selected =
        int_clamp(picker->view.selected + rows, 0, picker->view.matches.count - 1);
}

static void press(Picker *picker, const Event *event) {
    static const struct {
        const char *key;
        int rows;
    } MOVES[] = {{"Up", -1},          {"Down", 1},  {"Tab", 1},
                 {"PgUp", -10},       {"PgDn", 10}, {"Home", -LIMIT_TASKS},
                 {"End", LIMIT_TASKS}};
    const bool blank = !picker->search.text.length;
    for (int k = 0; k < COUNT_OF(MOVES); k++) {
        if (string_equal(event->key, MOVES[k].key)) {
            move(picker, MOVES[k].rows);
            return;
        }
    }
    if (string_equal(event->key, "Enter")) {
        picker->closed = picker->chosen = picker->view.matches.count > 0;
    } else if (blank && (string_equal(event->key, "Esc") || string_equal(event->key, "q"))) {
        picker->closed = true;
    } else if (string_equal(event->key, "Esc") || (blank && string_equal(event->key, "/"))) {
        prompt_set(&picker->search, "");
        search(picker);
    } else if (prompt_edit(&picker->search, event)) {
        search(picker);
    }
}

static void paste(Picker *picker, const char *pasted) {
    if (prompt_paste(&picker->search, pasted, " "))
        search(picker);
}

static void click(Picker *picker, int y) {
    const int row = picker_row_at(&picker->view, y);
    picker->closed = picker->chosen = row == picker->view.selected && row >= 0;
    if (row >= 0)
        picker->view.selected = row;
}

char *picker_run(const Catalogue *catalogue, int first, const char *title, bool ascii) {
    Picker picker = {.catalogue = catalogue, .view = {.catalogue = catalogue, .title = title}};
    search(&picker);
    move(&picker, first);
    while (!picker.closed && !terminal_has_ended()) {
        Canvas canvas = terminal_canvas(ascii);
        picker.view.search = text_string(&picker.search.text);
        draw_picker(&canvas, &picker.view);
        terminal_show(&canvas);
        canvas_free(&canvas);
        const Event event = terminal_wait(-1);
        if (event.kind == EVENT_KEY)
            press(&picker, &event);
        else if (event.kind == EVENT_PASTE)
            paste(&picker, event.pasted);
        else if (event.kind == EVENT_CLICK)
            click(&picker, event.y);
        else if (event.kind == EVENT_WHEEL)
            move(&picker, event.direction);
        else
            picker.closed = event.kind == EVENT_INTERRUPT || event.kind == EVENT_END;
    }
    const PickerView *view = &picker.view;
    char *name = picker.chosen
                     ? string_copy(catalogue->items[view->matches.items[view->selected]].name)
                     : NULL;
    VEC_FREE(picker.view.matches);
    prompt_free(&picker.search);
    return name;
}

// The leftovers, the newest first, then the empty instance, and then what is bundled.
static Catalogue catalogue_after(const Leftovers *leftovers) {
    Catalogue all = {0}, bundled = catalogue_bundled();
    for (int k = leftovers->count - 1; k >= 0; k--)
        VEC_PUSH(all, (Entry){.name = string_format("recovered-%d", leftovers->count - k),
                              .summary = string_format("%s.", leftovers->items[k].summary),
                              .description =
                                  string_format("The explorer ended before this work was saved. "
                                                "Open it to restore it. It is kept in %s",
                                                leftovers->items[k].path)});
    VEC_PUSH(all, (Entry){.name = string_copy(BLANK_NAME),
                          .summary = string_copy("Make an example of your own, from nothing."),
                          .description = string_copy(
                              "Add tasks, and change their windows and durations by keys or with "
                              "the mouse. Everything is solved again as you go.")});
    VEC_EACH (const Entry, entry, bundled)
        VEC_PUSH(all, *entry);
    VEC_FREE(bundled);
    return all;
}

static int entry_named(const Catalogue *catalogue, const char *name) {
    for (int k = 0; name && k < catalogue->count; k++)
        if (string_equal(catalogue->items[k].name, name))
            return k;
    return -1;
}

char *picker_run_bundled(const RecoveryFile *own, const char *current, bool after, bool ascii) {
    Leftovers leftovers = leftovers_find(own);
    Catalogue catalogue = catalogue_after(&leftovers);
    const int open = entry_named(&catalogue, current);
    const int first = leftovers.count ? 0 : 1; // recovered work, or else the first lesson
    char *name =
        picker_run(&catalogue, open < 0 ? first : open + after, "lessons and examples", ascii);
    const int chosen = entry_named(&catalogue, name);
    if (chosen >= 0 && chosen < leftovers.count) {
        free(name);
        name = string_copy(leftovers.items[leftovers.count - 1 - chosen].path);
    }
    catalogue_free(&catalogue);
    leftovers_free(&leftovers);
    return name;
}

char *picker_run_first(bool ascii) {
    return picker_run_bundled(&(RecoveryFile){0}, NULL, false, ascii);
}
