// Actions that change the state, each by way of a command, or what the explorer is doing.
#include <string.h>

#include "nooverlap/explore/spelling.h"
#include "tui/actions.h"
#include "tui/frame.h"

// Frees the command.
static void run(Explorer *explorer, char *command) {
    explorer_do(explorer, command);
    free(command);
}

// Makes the decision or, when it stands already, takes it back.
static void toggle(Explorer *explorer, Decision decision) {
    static const char *const UNDOING[] = {
        [DECISION_FIX] = "unfix", [DECISION_FORBID] = "allow", [DECISION_ORDER] = "unorder"};
    const State *state = workspace_state(explorer->workspace);
    if (decision.task < 0)
        return;
    explorer->workspace->cursor_is_loose = false;
    const Decision *standing = state_decision(state, decision.kind, decision.task, decision.value);
    Text command = {0};
    spell_decision(state->instance, &decision, &command);
    if (standing && (decision.kind != DECISION_FIX || standing->value == decision.value))
        run(explorer,
            string_format("%s%s", UNDOING[decision.kind], strchr(text_string(&command), ' ')));
    else
        explorer_do(explorer, text_string(&command));
    text_free(&command);
}

// The chart of all machines hides the cursor's time, so there it is the start that the chart shows.
static void toggle_start(Explorer *explorer, DecisionKind kind) {
    const Cursor *cursor = &explorer->workspace->cursor;
    const Scene *scene = explorer_screen(explorer).scene;
    const Supposition supposed = explorer->workspace->supposed;
    if (explorer_hides_cursor(explorer))
        explorer_say(explorer, TONE_QUIET, "No start is on screen.");
    else if (supposed.on) // the cursor follows the steps, and the question is this start
        toggle(explorer, (Decision){kind, supposed.task, supposed.t, 0});
    else if (!panel_has(explorer->panel, PANEL_OF_INSTANCE))
        toggle(explorer, (Decision){kind, cursor->task, cursor->t, 0});
    else if (scene && scene->is_schedule && cursor->task >= 0)
        toggle(explorer, (Decision){kind, cursor->task, scene->bars.items[cursor->task].start, 0});
}

void act_fix(Explorer *explorer, const char *argument) {
    (void)argument;
    const Explanation *note = explorer_screen(explorer).note;
    const int chosen = explorer->viewport.selected - 1;
    if (!panel_has(explorer->panel, PANEL_IS_MENU)) {
        toggle_start(explorer, DECISION_FIX);
    } else if (note && chosen >= 0 && chosen < note->lines.count &&
               note->lines.items[chosen].command) {
        explorer_do(explorer, note->lines.items[chosen].command);
        explorer_show_panel(explorer, PANEL_NONE);
    }
}

void act_forbid(Explorer *explorer, const char *argument) {
    (void)argument;
    toggle_start(explorer, DECISION_FORBID);
}

void act_order(Explorer *explorer, const char *argument) {
    (void)argument;
    const Cursor *cursor = &explorer->workspace->cursor;
    const Lane lane = workspace_lane(explorer->workspace, cursor->lane);
    if (explorer->mode == MODE_ORDER) {
        toggle(explorer, (Decision){DECISION_ORDER, explorer->ordered, cursor->task, 0});
    } else if (lane.count < 2) {
        explorer_say(explorer, TONE_QUIET, "There is no other task here.");
    } else {
        explorer_show_panel(explorer, PANEL_NONE);
        explorer->mode = MODE_ORDER;
        explorer->ordered = cursor->task;
        act_down(explorer, lane_row(lane, cursor->task) + 1 < lane.count ? "+" : "-");
    }
}

void act_cut_file(Explorer *explorer, const char *argument) {
    const CutFile *file = workspace_state(explorer->workspace)->slots[*argument - '0'].file;
    if (!file) {
        explorer_say(explorer, TONE_QUIET,
                     "No cut file is on this key. Load one with :cut-file FILE, or try :cut-file "
                     "sousa-wolsey");
        return;
    }
    Text command = {0};
    text_add(&command, "cut ");
    spell_word(cut_file_path(file), &command);
    run(explorer, text_take(&command));
}

void act_filter(Explorer *explorer, const char *argument) {
    (void)argument;
    const Filter now = workspace_state(explorer->workspace)->filter;
    const Filter next = now < FILTER_COUNT ? (Filter)((now + 1) % FILTER_COUNT) : FILTER_LP;
    run(explorer, string_format("filter %s", filter_name(next)));
}

void act_passes(Explorer *explorer, const char *argument) {
    (void)argument;
    if (explorer->workspace->search.on)
        explorer_say(explorer, TONE_QUIET, "Each node of the search tree has all passes.");
    else
        explorer_do(explorer,
                    workspace_state(explorer->workspace)->passes == 1 ? "passes all" : "passes 1");
}

void act_horizon(Explorer *explorer, const char *argument) {
    const State *state = workspace_state(explorer->workspace);
    Time horizon = state->horizon.value;
    if (explorer->backend.current) {
        horizon = explorer->backend.analysis->horizon.value;
    } else if (!horizon_is_at_hand(state, &horizon)) {
        explorer_say(explorer, TONE_QUIET, "The search for the horizon is still on.");
        return;
    }
    run(explorer, string_format("horizon %" PRItime, horizon + direction_of(argument)));
}

void act_pin(Explorer *explorer, const char *argument) {
    (void)argument;
    const bool pinned = explorer->workspace->pin.instance;
    explorer_do(explorer, pinned ? "unpin" : "pin");
    if (!pinned)
        explorer_say(explorer, TONE_PLAIN,
                     "Pinned. Change anything, and the y grid shows the starts gained and lost.");
}

void act_step(Explorer *explorer, const char *argument) {
    if (!explorer_offers_chain(explorer)) {
        explorer_do(explorer, argument);
        return;
    }
    const Cursor *cursor = &explorer->workspace->cursor;
    Text command = {0};
    text_add(&command, "suppose ");
    spell_word(explorer->workspace->instance->tasks.items[cursor->task].name, &command);
    text_addf(&command, " %" PRItime, cursor->t);
    run(explorer, text_take(&command));
}

void act_play(Explorer *explorer, const char *argument) {
    (void)argument;
    explorer->next_step = explorer->next_step > 0 ? 0 : clock_seconds();
}

void act_panel(Explorer *explorer, const char *argument) {
    Error ignored = {0};
    const Panel panel = (Panel)parse_choice(argument, PANEL_NAMES, "", &ignored);
    explorer_show_panel(explorer, explorer->panel == panel ? PANEL_NONE : panel);
    if (panel_has(explorer->panel, PANEL_IS_HELP))
        show_help_page(explorer, HELP_KEYS);
    if (panel_ends_stepping(explorer->panel))
        workspace_stop_stepping(explorer->workspace);
    // A tree is that of a step.
    if (panel_has(explorer->panel, PANEL_NEEDS_STEP) && explorer->workspace->step == NOT_STEPPING &&
        !explorer->workspace->moves.count)
        explorer_do(explorer, "step");
}

void act_prompt(Explorer *explorer, const char *argument) {
    prompt_set(&explorer->prompt, argument);
    explorer->mode = MODE_COMMAND;
}

void act_close(Explorer *explorer, const char *argument) {
    (void)argument;
    if (explorer->panel == PANEL_NONE)
        workspace_stop_stepping(explorer->workspace);
    explorer_show_panel(explorer, PANEL_NONE);
}

void act_repaint(Explorer *explorer, const char *argument) {
    (void)explorer;
    (void)argument;
    terminal_repaint();
}
