// The top lines: the figures, the switches, and anything else that is in force.
#include <limits.h>
#include <math.h>
#include <string.h>

#include "nooverlap/explore/change.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"

enum { FIRST_FILE_KEY = 6, MOST_ORDERS = 12, WIDE = 110 };

typedef struct {
    const char *name;
    Text value; // empty until it is known
    bool alert;
} HeaderFigure;

static HeaderFigure z_figure(const char *name, const M1Solution *solution) {
    HeaderFigure figure = {.name = name};
    if (solution) {
        spell_solution(solution, &figure.value);
        figure.alert = solution->status == M1_INFEASIBLE || solution->lower > Z_TOLERANCE ||
                       (solution->status == M1_OPTIMAL && solution->z > Z_TOLERANCE);
    }
    return figure;
}

// Until it is proved, zLP bounds it from below too.
static HeaderFigure zne_figure(const Analysis *analysis) {
    if (!analysis || !analysis->integer)
        return z_figure("zNE", NULL);
    M1Solution bounded = *analysis->integer;
    if (analysis->relaxed && analysis->relaxed->status == M1_OPTIMAL)
        bounded.lower = fmax(bounded.lower, ceil(analysis->relaxed->z - Z_TOLERANCE));
    if (bounded.status == M1_UNDECIDED && bounded.point && bounded.z <= bounded.lower + Z_TOLERANCE)
        bounded.status = M1_OPTIMAL;
    return z_figure("zNE", &bounded);
}

static HeaderFigure count_figure(const char *name, bool known, int64_t count) {
    HeaderFigure figure = {.name = name, .alert = known && count == 0};
    if (known)
        text_addf(&figure.value, "%" PRId64, count);
    return figure;
}

// Whether db and dr will change no more.
static bool sizes_are_final(const Screen *screen) {
    const Analysis *analysis = screen->analysis;
    return analysis->filtered || screen->marks != &analysis->marks || analysis->marks.failed ||
           (analysis->state.passes == 1 && !analysis->marks.undecided);
}

// Writes from the right, so that the figures keep their place as the rest changes.
static void draw_figure(Pen *pen, HeaderFigure figure) {
    pen_write_right(pen, figure.alert ? ROLE_HEADER_ALERT : ROLE_HEADER_FIGURE,
                    figure.value.length ? text_string(&figure.value) : "…");
    char *name = string_format("  %s ", figure.name);
    pen_write_right(pen, ROLE_HEADER, pen->canvas->width < 60 ? name + 1 : name);
    free(name);
    text_free(&figure.value);
}

// The yardstick for dr: with one resource, the starts that its schedules use; and otherwise those
// that the schedules of the whole instance use.
static void draw_yardstick(Pen *pen, const Screen *screen) {
    const Analysis *analysis = screen->stale ? NULL : screen->analysis;
    if (screen->workspace->supposed.on)
        return;
    if (!screen->analysis || !screen->analysis->seeks_whole) {
        if (!(analysis && analysis->done && analysis->exact < 0))
            draw_figure(pen, count_figure("exact", analysis && analysis->exact >= 0,
                                          analysis ? analysis->exact : 0));
        return;
    }
    const UsedCount count = analysis ? analysis->used : (UsedCount){0, 1};
    HeaderFigure used = count_figure("used", !count.unknown, count.used);
    if (count.unknown && count.used)
        text_addf(&used.value, "≥%" PRId64, count.used);
    else if (count.unknown && analysis && analysis->whole_is_final)
        text_add(&used.value, "?");
    draw_figure(pen, used);
    if (pen->canvas->width >= WIDE + 30 && analysis && analysis->exact >= 0)
        draw_figure(pen, count_figure("exact per machine", true, analysis->exact));
}

static void draw_caption(Pen *pen, const Screen *screen, Features features, const char *caption) {
    if (pen->canvas->width >= WIDE_SCREEN && screen_shows(screen, features))
        pen_write_right(pen, ROLE_HEADER, caption);
}

static void draw_sizes(Pen *pen, const Screen *screen, bool with_yardstick) {
    const bool sized = screen->analysis && !screen->stale && sizes_are_final(screen);
    if (sized && screen->marks->undecided && pen->right > 70)
        draw_figure(pen, count_figure("undecided", true, screen->marks->undecided));
    else if (with_yardstick && screen_shows(screen, FEATURE_EXACT))
        draw_yardstick(pen, screen);
    if (screen_shows(screen, FEATURE_DR))
        draw_figure(pen, count_figure("dr", sized, sized ? screen->marks->dr : 0));
    if (screen_shows(screen, FEATURE_DB))
        draw_figure(pen, count_figure("db", sized, sized ? screen->marks->db : 0));
    draw_caption(pen, screen, FEATURE_DR | FEATURE_DB, "    starts left:");
}

static void draw_status(Pen *pen, const Screen *screen) {
    const Analysis *analysis = screen->stale ? NULL : screen->analysis;
    if (screen->solving) {
        const int percent = analysis && !analysis->done ? analysis_percent(analysis) : 100;
        char *word =
            percent < 100 ? string_format(" solving %d%%", percent) : string_copy(" solving");
        pen_write_right(pen, ROLE_HEADER_ALERT, word);
        free(word);
    } else if (analysis && sizes_are_final(screen) && screen->marks->failed) {
        pen_write_right(pen, ROLE_HEADER_ALERT, " failed");
    }
}

static void draw_figures(Pen *pen, const Screen *screen) {
    const Analysis *analysis = screen->stale ? NULL : screen->analysis;
    const bool secret = screen->asking && screen_is_bare(screen);
    const bool solved = analysis && !secret && analysis->resource == screen->workspace->cursor.lane;
    HeaderFigure zlp = z_figure("zLP", solved ? analysis->relaxed : NULL);
    HeaderFigure zne = zne_figure(solved ? analysis : NULL);
    const bool crowded = pen->right < 74 + (int)(zlp.value.length + zne.value.length) / 2;
    // After a failure no domain is left, and z is of the last ones that there were.
    const bool earlier = solved && screen->marks->failed && analysis->failure > FAILURE_DECISIONS &&
                         screen_shows(screen, FEATURE_ZLP | FEATURE_ZNE) && pen->right > 70;
    draw_sizes(pen, screen, !crowded && !secret && !earlier);
    if (earlier)
        pen_write_right(pen, ROLE_HEADER, " (before it failed)");
    if (screen_shows(screen, FEATURE_ZNE))
        draw_figure(pen, zne);
    else
        text_free(&zne.value);
    if (screen_shows(screen, FEATURE_ZLP))
        draw_figure(pen, zlp);
    else
        text_free(&zlp.value);
    draw_caption(pen, screen, FEATURE_ZLP | FEATURE_ZNE, "  least overlap:");
    draw_status(pen, screen);
}

static void draw_title(Pen *pen, const Frame *frame) {
    const Screen *screen = frame->screen;
    const State *state = workspace_state(screen->workspace);
    Text place = {0};
    if (workspace_lane_count(screen->workspace) > 1)
        text_addf(&place, "  %s", frame->layout->lane.name);
    if (screen->analysis && !screen->stale)
        text_addf(&place, "  horizon %" PRItime, screen->analysis->horizon.value);
    else if (state->horizon.kind == HORIZON_NUMBER)
        text_addf(&place, "  horizon %" PRItime, state->horizon.value);
    Pen name = *pen;
    name.right = int_min(
        pen->right,
        int_max(pen->x + 8, pen->right - glyphs_width(text_string(&place), pen->canvas->ascii)));
    pen_writef(&name, ROLE_HEADER_FIGURE, " %s", state->instance->name);
    pen->x = name.x;
    pen_write(pen, ROLE_HEADER, text_string(&place));
    text_free(&place);
}

static void draw_switch(Pen *pen, bool on, const char *label) {
    pen_writef(pen, on ? ROLE_ON : ROLE_QUIET, " %s%s", switch_mark(pen->canvas, on), label);
}

// How tightly the switches are set: from whole names and generous gaps down to keys with no
// headings.
typedef enum { FIT_NAMES, FIT_ROOMY, FIT_CLOSE, FIT_FLUSH, FIT_INITIALS } SwitchFit;

// With a pen that has no cells, it only measures.
static int write_switches(Pen pen, const Screen *screen, SwitchFit fit, Features shown) {
    const State *state = workspace_state(screen->workspace);
    const bool terse = fit == FIT_INITIALS;
    const char *gap = fit <= FIT_ROOMY ? "   " : "  ";
    const int left = pen.x;
    if (shown & FEATURES_OF_CUTS)
        pen_write(&pen, ROLE_TEXT, terse ? "" : fit == FIT_FLUSH ? "cuts" : " cuts");
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (shown & cut_feature(cut))
            draw_switch(&pen, state->cuts & CUT_BIT(cut),
                        (const char[]){'1', (char)('0' + cut % 10), 0});
    if (shown & FEATURES_OF_RULES)
        pen_writef(&pen, ROLE_TEXT, "%s%s", terse || pen.x == left ? " " : gap,
                   terse ? "" : "rules");
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        const RuleInfo *info = rule_info(SWITCHED_RULES[k]);
        const char *key = screen_key(screen, info->name, info->key);
        if (shown & rule_feature(SWITCHED_RULES[k]))
            draw_switch(&pen, state->rules & RULE_BIT(SWITCHED_RULES[k]),
                        terse && *key      ? key
                        : fit == FIT_NAMES ? info->name
                                           : info->label);
    }
    if (shown & FEATURE_FILTER) {
        pen_writef(&pen, ROLE_TEXT, "%sfilter ", pen.x == left ? " " : gap);
        pen_write(&pen, filter_has(state->filter, FILTER_JUDGES) ? ROLE_ON : ROLE_QUIET,
                  filter_name(state->filter));
    }
    return pen.x;
}

// The elementary rules take room only when they are on, or when there is plenty.
static void draw_switches(Pen pen, const Screen *screen) {
    const State *state = workspace_state(screen->workspace);
    Features shown = ~screen->hidden;
    for (Rule rule = RULE_COUNT; rule < RULE_KINDS && pen.right < WIDE; rule++)
        if (!(state->rules & RULE_BIT(rule)))
            shown &= ~rule_feature(rule);
    Canvas nothing = {.ascii = pen.canvas->ascii};
    SwitchFit fit = FIT_NAMES;
    while (fit < FIT_INITIALS &&
           write_switches((Pen){&nothing, 0, 0, INT_MAX}, screen, fit, shown) > pen.right)
        fit++;
    write_switches(pen, screen, fit, shown);
}

static void spell_pin(const Screen *screen, Text *out) {
    text_separate(out, "   ");
    const PinnedFile *file = screen->workspace->pinned_file;
    const SearchView *search = &screen->workspace->search;
    if (search->on && !file) // at a node, only the pin's setting counts
        text_add(out, search->rival.instance ? "starts against the pinned setting"
                                             : "this setting is pinned");
    else if (file)
        text_addf(out, "starts against %s", file_base_name(file->path));
    else
        text_add(out, workspace_state(screen->workspace)->slots[1].file ? "pin"
                                                                        : "starts against the pin");
    if (!screen->pinned || screen->stale || !sizes_are_final(screen))
        return;
    const Difference difference =
        marks_difference_since(screen->pinned, screen->workspace->instance, screen->marks);
    text_addf(out, ": %" PRId64 " lost, %" PRId64 " gained", difference.lost, difference.gained);
}

// What is in force, and has no switch of its own.
static void spell_extras(const Screen *screen, Text *out) {
    const State *state = workspace_state(screen->workspace);
    const bool superseded = screen->stale && state->horizon.kind == HORIZON_NUMBER;
    if (screen->analysis && !superseded && *horizon_caveat(screen->analysis->horizon.basis))
        text_addf(out, "horizon: %s", horizon_caveat(screen->analysis->horizon.basis));
    const Supposition *supposed = &screen->workspace->supposed;
    if (supposed->on) {
        text_separate(out, "   ");
        text_addf(out, "supposing that %s starts at %" PRItime,
                  state->instance->tasks.items[supposed->task].name, supposed->t);
    }
    const SearchView *search = &screen->workspace->search;
    if (search->on && !panel_has(screen->panel, PANEL_OF_NODE | PANEL_IS_HELP)) {
        text_separate(out, "   ");
        text_addf(out, "at node %d of the search tree", search->node + 1);
        text_add(out, filter_has(state->filter, FILTER_JUDGES) ? ", with all passes" : "");
    }
    const StringList *ignored = &state->instance->ignored_columns;
    for (int k = 0; k < ignored->count; k++) {
        text_separate(out, k ? ", " : "   ");
        text_addf(out, "%s%s",
                  k                    ? ""
                  : ignored->count > 1 ? "ignored columns: "
                                       : "ignored column: ",
                  ignored->items[k]);
    }
    if (screen->workspace->pin.instance)
        spell_pin(screen, out);
    if (state->passes != 1 && !search->on) {
        text_separate(out, "   ");
        text_add(out, "passes ");
        spell_passes(state->passes, out);
    }
    if (state->method != METHOD_FAST) {
        text_separate(out, "   ");
        text_add(out, "method literal");
    }
    int shown = 0;
    VEC_EACH (const Decision, decision, state->decisions) {
        if ((decision->kind == DECISION_ORDER || decision->kind == DECISION_WINDOW) &&
            shown++ < MOST_ORDERS) {
            text_separate(out, "   ");
            spell_decision(state->instance, decision, out);
        }
    }
}

int header_height_over_side(const Screen *screen) {
    Text extras = {0};
    spell_extras(screen, &extras);
    const bool more = extras.length;
    text_free(&extras);
    return 1 + more;
}

int header_height(const Screen *screen) {
    const bool files = workspace_state(screen->workspace)->slots[0].file;
    return screen_shows(screen, FEATURES_OF_SWITCHES) +
           (files ? 2 : header_height_over_side(screen));
}

static void draw_extras(Pen pen, const Screen *screen, bool with_files) {
    const State *state = workspace_state(screen->workspace);
    for (int slot = 0; with_files && slot < CUT_FILE_SLOTS && state->slots[slot].file; slot++) {
        char action[] = "cut-file-1";
        action[strlen(action) - 1] = (char)('1' + slot);
        const char usual[] = {(char)('0' + FIRST_FILE_KEY + slot), 0};
        pen_writef(&pen, ROLE_KEY, " %s", screen_key(screen, action, usual));
        draw_switch(&pen, state->slots[slot].on, cut_file_name(state->slots[slot].file));
        pen.x += 2;
    }
    Text extras = {0};
    spell_extras(screen, &extras);
    pen_writef(&pen, ROLE_TEXT, " %s", text_string(&extras));
    text_free(&extras);
}

void draw_header(const Frame *frame) {
    const Box box = frame->layout->header;
    canvas_fill(frame->canvas, (Box){box.x, box.y, box.width, 1}, " ", ROLE_HEADER);
    Pen pen = pen_in(frame->canvas, box, 0);
    pen.right--;
    draw_figures(&pen, frame->screen);
    draw_title(&pen, frame);
    const bool here =
        !frame->layout->side.height && !panel_has(frame->screen->panel, PANEL_IS_HELP);
    const bool switches = here && screen_shows(frame->screen, FEATURES_OF_SWITCHES);
    if (switches)
        draw_switches(pen_in(frame->canvas, box, 1), frame->screen);
    draw_extras(pen_in(frame->canvas, box, 1 + switches), frame->screen, here);
}
