// What happens at the selected node of the search tree.
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/why.h"

static Time est_of(const Analysis *analysis, int task) {
    return domain_est(&analysis->marks.left[task]);
}

static void place_at_est(const Analysis *analysis, int task, Scene *scene) {
    VEC_PUSH(scene->bars, (Bar){task, est_of(analysis, task), BAR_PLACED});
}

static void tell_choice(const Question *question, NodeSubject subject, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const char *first = task_name(analysis, subject.task),
               *second = task_name(analysis, subject.other);
    text_add(&out->title, "A choice");
    Text *line = explanation_say(out, TONE_PLAIN, "At their ests, %" PRItime " and %" PRItime ", ",
                                 est_of(analysis, subject.task), est_of(analysis, subject.other));
    text_addf(line, "%s and %s overlap", first, second);
    if (analysis->posed->resources.count > 1)
        text_addf(line, " on %s", resource_name(analysis, subject.resource));
    text_add(line, ".");
    explanation_say(out, TONE_PLAIN, "The left branch puts %s first, and the right one %s.", first,
                    second);
    if (analysis->marks.undecided)
        explanation_say(out, TONE_QUIET, "A limit kept the filter from judging every start.");
    if (question->resource == subject.resource) {
        place_at_est(analysis, subject.task, &out->scene);
        place_at_est(analysis, subject.other, &out->scene);
    }
}

static void tell_schedule(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    text_add(&out->title, "A schedule");
    explanation_say(out, TONE_GOOD,
                    "With every task at its est, no two overlap. The search ends here.");
    out->scene.is_schedule = true;
    if (question->resource < analysis->posed->resources.count)
        VEC_EACH (const int, task, analysis->posed->resources.items[question->resource])
            place_at_est(analysis, *task, &out->scene);
}

static void tell_failure(const Question *question, NodeSubject subject, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const int last = VEC_LAST(analysis->rounds)->trace.deductions.count - 1;
    explain_failure_briefly(analysis, out);
    text_add(&out->title, "A failure");
    if (analysis->failure != FAILURE_RULES || last < 0)
        return;
    const Reason reason = reason_at(analysis, analysis->rounds.count - 1, last);
    if (subject.resource < 0 || subject.resource == question->resource)
        scene_of_deduction(reason, &out->scene);
}

Explanation explain_node(const Question *question) {
    const Analysis *analysis = question->analysis;
    Explanation out = {0};
    if (!analysis->filtered && !analysis->failure) {
        explanation_say(&out, TONE_QUIET, "The filter is still at work on this node.");
        return out;
    }
    if (!analysis->failure && VEC_LAST(analysis->rounds)->outcome == ANSWER_UNDECIDED) {
        explanation_say(&out, TONE_QUIET, "A limit stopped the rules, so this node is undecided.");
        return out;
    }
    const NodeSubject subject = node_subject(analysis);
    if (subject.kind == NODE_CHOICE)
        tell_choice(question, subject, &out);
    else if (subject.kind == NODE_SCHEDULE)
        tell_schedule(question, &out);
    else
        tell_failure(question, subject, &out);
    return out;
}
