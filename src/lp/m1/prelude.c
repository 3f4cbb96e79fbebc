#include "lp/m1/prelude.h"

// GLPK makes a variable only when a row names it, so a wide margin costs nothing.
enum { MARGIN = 100000000 };

char *prelude_model(const char *source, const Unary *unary, bool with_precedences) {
    const Range extent = unary_extent(unary);
    return string_format(
        "param n := %d; set TASKS := 1..n; set TIMES := %" PRItime "..%" PRItime "; "
        "param p{TASKS}; param est{TASKS}; param lst{TASKS}; set D{TASKS}; %s"
        "param ect{i in TASKS} := est[i] + p[i]; param lct{i in TASKS} := lst[i] + p[i]; "
        "var x{TASKS, %" PRItime "..%" PRItime "}; var y{TASKS, %" PRItime "..%" PRItime "}; %s%s",
        unary->n, extent.first, extent.last,
        with_precedences ? "set " PRECEDENCES_NAME " dimen 2; " : "", extent.first - MARGIN,
        extent.last + MARGIN, extent.first - MARGIN, extent.last + MARGIN, source,
        string_ends_with(source, "\n") ? "" : "\n");
}

// Marks the tasks that follow task i, directly or not.
static void mark_followers(const IntList *successors, int i, bool *follows) {
    IntList pending = {0};
    VEC_PUSH(pending, i);
    while (pending.count) {
        const IntList next = successors[pending.items[--pending.count]];
        VEC_EACH (const int, j, next) {
            if (!follows[*j])
                VEC_PUSH(pending, *j);
            follows[*j] = true;
        }
    }
    VEC_FREE(pending);
}

static void add_precedences(const Unary *unary, Text *out) {
    IntList *successors = NEW(IntList, unary->n);
    VEC_EACH (const Precedence, order, unary->orders)
        VEC_PUSH(successors[order->before], order->after);
    text_add(out, ";\nset " PRECEDENCES_NAME " :=");
    for (int i = 0; i < unary->n; i++) {
        bool *follows = NEW(bool, unary->n);
        mark_followers(successors, i, follows);
        for (int j = 0; j < unary->n; j++)
            if (follows[j] && j != i)
                text_addf(out, " (%d,%d)", i + 1, j + 1);
        free(follows);
    }
    for (int i = 0; i < unary->n; i++)
        VEC_FREE(successors[i]);
    free(successors);
}

char *prelude_data(const Unary *unary, bool with_precedences) {
    Text out = {0};
    text_add(&out, "data;\nparam : p est lst :=");
    for (int i = 0; i < unary->n; i++)
        text_addf(&out, "\n%d %" PRItime " %" PRItime " %" PRItime, i + 1, unary->p[i],
                  unary_est(unary, i), unary_lst(unary, i));
    for (int i = 0; i < unary->n; i++) {
        text_addf(&out, ";\nset D[%d] :=", i + 1);
        VEC_EACH (const Range, range, unary->domains[i])
            for (Time t = range->first; t <= range->last; t++)
                text_addf(&out, " %" PRItime, t);
    }
    if (with_precedences)
        add_precedences(unary, &out);
    text_add(&out, ";\nend;\n");
    return text_take(&out);
}
