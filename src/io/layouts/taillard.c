// Taillard's job shops: a matrix of times and a matrix of machines, with or without labels.
#include "io/layouts/attempt.h"

static bool read_matrix(LayoutAttempt *attempt, bool machines) {
    return machines ? attempt_machines(attempt) : attempt_durations(attempt, true);
}

bool attempt_taillard(LayoutAttempt *attempt) {
    Span first = {0}, second = {0};
    attempt_label(attempt, &first);
    const bool machines_first = span_mentions(first, "machine") && !span_mentions(first, "time");
    // His open shops and flow shops say "processing times" where his job shops say "Times".
    const bool other_shop = span_mentions(first, "processing times");
    attempt->recognised = !other_shop && (machines_first || span_mentions(first, "time"));
    attempt->plausible = attempt_peek(attempt) && attempt->row.numbers.count == attempt->machines;
    if (!attempt_grid(attempt) || !read_matrix(attempt, machines_first))
        return false;
    attempt->recognised |= attempt_label(attempt, &second) && span_mentions(second, "machine");
    if (!read_matrix(attempt, !machines_first) ||
        !shop_check_machines(&attempt->shop, &attempt->error))
        return false;
    if (other_shop && !attempt->forced)
        return error_at(&attempt->error, attempt->header->line,
                        "two layouts fit, Taillard's open shop and his job shop; "
                        "choose with --format openshop or --format taillard");
    return attempt->recognised || attempt->forced || attempt_check_visits(attempt);
}
