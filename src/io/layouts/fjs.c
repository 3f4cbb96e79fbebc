// Brandimarte's layout. A job's line counts its operations; each of those counts its choices of
// machine, and lists them as machine and duration pairs.
#include "io/layouts/attempt.h"

// Sets `*flexible_line` at the first operation that has a choice.
static bool read_job(LayoutAttempt *attempt, Time job, int *flexible_line) {
    if (!attempt_row(attempt, job, attempt->jobs, "job"))
        return false;
    const Time *numbers = attempt->row.numbers.items;
    const int count = attempt->row.numbers.count;
    Time at = 1, left = numbers[0];
    for (; left > 0 && at + 2 < count && numbers[at] > 0; left--, at += 1 + 2 * numbers[at]) {
        if (numbers[at] > 1 && !*flexible_line)
            *flexible_line = attempt->row.line;
        if (!attempt_add(attempt, job, numbers[at + 1], numbers[at + 2]))
            return false;
    }
    return (!left && at == count && at > 1) ||
           error_at(&attempt->error, attempt->row.line,
                    "this line does not hold the %" PRItime " operation%s that it announces, "
                    "each as a count of machines and their machine and duration pairs",
                    numbers[0], plural(numbers[0]));
}

bool attempt_fjs(LayoutAttempt *attempt) {
    int flexible_line = 0;
    for (Time job = 0; job < attempt->jobs; job++) {
        if (!read_job(attempt, job, &flexible_line))
            return false;
        attempt->plausible = true;
    }
    if (!shop_check_machines(&attempt->shop, &attempt->error))
        return false;
    attempt->recognised = true;
    return !flexible_line || refuse_flexible(&attempt->error, flexible_line);
}
