#include "view/export/still.h"

#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/sweeps.h"
#include "nooverlap/view/screen.h"
#include "view/export/export_common.h"
#include "view/export/figure_panes.h"

// Amid the deductions there is no M1 yet, and a probe has its own.
static const M1Solution *solution_shown(const ExportRequest *request, const Still *still) {
    const FigureSubject *subject = &still->subject;
    const Analysis *analysis = subject->analysis;
    if (still->question.sweep_event)
        return NULL;
    if (subject->stepping && subject->step < steps_last(analysis))
        return step_is_on_lane(analysis, subject->step, subject->cursor.lane)
                   ? still->cell.scene.solution
                   : NULL;
    if (panel_has(subject->panel, PANEL_SHOWS_PROBE) && still->note.scene.solution &&
        !request->integer)
        return still->note.scene.solution;
    return request->integer ? analysis->integer : analysis->relaxed;
}

// The schedule that a `why` has found, in the form that explain_machines() gives.
static Explanation witness_of(const Explanation *why) {
    Explanation out = {.scene.is_schedule = true};
    for (int task = 0; task < why->scene.whole.count; task++)
        VEC_PUSH(out.scene.bars, (Bar){task, why->scene.whole.items[task], BAR_PLACED});
    explanation_say(&out, TONE_PLAIN, "A schedule that uses this start.");
    return out;
}

static void explain(Still *still) {
    FigureSubject *subject = &still->subject;
    const Panel panel = subject->panel;
    const bool offers_shop = subject->analysis->state.instance->job_count &&
                             panel != PANEL_SEARCH && !subject->pane && !subject->stepping;
    const Panel of_scene = still->question.sweep_event ? PANEL_TREE
                           : panel == PANEL_SEARCH     ? PANEL_SEARCH
                                                       : PANEL_NONE;
    if (!subject->pane || subject->pane->traits & FIGURE_OF_LANE)
        still->cell = explain_panel(&still->question, of_scene, subject->step);
    if (!panel_has(panel, PANEL_SHOWS_STEP) && panel != PANEL_MACHINES)
        still->note = explain_panel(&still->question, panel, subject->step);
    if (still->note.scene.whole.count && panel == PANEL_WHY && !subject->pane)
        still->shop = witness_of(&still->note);
    else if (panel == PANEL_MACHINES || offers_shop)
        still->shop = explain_machines(&still->question);
    subject->shop = still->shop.lines.count ? &still->shop : NULL;
}

Still *still_new(const ExportRequest *request, const Analysis *analysis, const FigurePane *pane,
                 const Theme *theme) {
    Still *still = NEW(Still, 1);
    const Panel panel = pane ? pane->panel : request->panel;
    const bool stepping = request->step != NOT_STEPPING && !panel_ends_stepping(panel);
    const bool sweeping = stepping && (panel == PANEL_TREE || request->panel == PANEL_TREE);
    const StepFrame frame = {request->step, request->at_test};
    still->question = (Question){.analysis = analysis,
                                 .resource = request->cursor.lane,
                                 .task = request->cursor.task,
                                 .t = request->cursor.t,
                                 .cache = request->cache,
                                 .stop = request->stop,
                                 .at_test = request->at_test,
                                 .sweep_event = sweeping ? request->sweep_event : 0};
    still->settings = export_settings(analysis);
    still->marks =
        stepping
            ? frame_marks(analysis, sweep_frame(analysis, frame, still->question.sweep_event), NULL)
            : (Marks){0};
    still->subject = (FigureSubject){.analysis = shared_retain(analysis),
                                     .lane = request->lane,
                                     .cursor = request->cursor,
                                     .settings = still->settings,
                                     .stepping = stepping,
                                     .marks = stepping ? &still->marks : &analysis->marks,
                                     .cell = &still->cell,
                                     .theme = theme,
                                     .pane = pane,
                                     .panel = panel,
                                     .note = &still->note,
                                     .question = &still->question,
                                     .step = stepping ? request->step : NOT_STEPPING,
                                     .small = request->slide};
    if (request->search) {
        still->search = search_view_copy(request->search);
        still->subject.search = &still->search;
    }
    explain(still);
    still->subject.solution = solution_shown(request, still);
    return still;
}

void still_free(Still *still) {
    free(still->settings);
    search_view_free(&still->search);
    marks_free(&still->marks);
    explanation_free(&still->cell);
    explanation_free(&still->shop);
    explanation_free(&still->note);
    shared_release(still->subject.analysis);
    free(still);
}
