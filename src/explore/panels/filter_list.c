// The list of all filters, and the starts that each leaves.
#include "explore/panels/compare_score.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"

static void spell_left(const Question *question, const Score *score, Text *out) {
    if (!score)
        text_add(out, stop_requested(question->stop) ? "?" : "…");
    else
        text_addf(out, "%s%" PRId64, score->analysis->marks.undecided ? "≤" : "",
                  score->analysis->marks.dr);
}

static Explanation list_of(const Question *question, const Score *const *scores) {
    Explanation out = {0};
    Text left[FILTER_KINDS] = {0};
    int width = 4;
    bool undecided = false;
    for (Filter filter = 0; filter < FILTER_KINDS; filter++) {
        spell_left(question, scores[filter], &left[filter]);
        width = int_max(width, text_width(&left[filter]));
        undecided |= scores[filter] && scores[filter]->analysis->marks.undecided;
    }
    text_add(&out.title, "filters, and the starts that they leave");
    explanation_say(&out, TONE_HEADING, "  %-9s %*s  it keeps a start when", "filter", width, "dr");
    for (Filter filter = 0; filter < FILTER_KINDS; filter++) {
        const bool current = filter == question->analysis->state.filter;
        explanation_say(&out, TONE_PLAIN, "%s %-9s %*s%s  %s", current ? "●" : " ",
                        filter_name(filter), width - text_width(&left[filter]), "",
                        text_string(&left[filter]), filter_info(filter)->summary);
        Line *line = &VEC_LAST(out.lines);
        line->command = string_format("filter %s", filter_name(filter));
        line->current = current;
        text_free(&left[filter]);
    }
    VEC_EACH (Line, line, out.lines)
        line->verbatim = true;
    if (undecided)
        explanation_say(&out, TONE_QUIET, "≤ counts starts that a limit left undecided.");
    return out;
}

Explanation explain_filters(const Question *question) {
    const Score *scores[FILTER_KINDS] = {0};
    State state = question->analysis->state; // borrows what that owns
    for (state.filter = 0; state.filter < FILTER_KINDS && !stop_requested(question->stop);
         state.filter++) {
        Explanation so_far = list_of(question, scores);
        question_publish(question, &so_far);
        explanation_free(&so_far);
        scores[state.filter] = score_find(question, &state);
    }
    const Explanation list = list_of(question, scores);
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        shared_release(scores[filter]);
    return list;
}
