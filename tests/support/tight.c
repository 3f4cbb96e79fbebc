#include "support/tight.h"

#include <stdio.h>

#include "support/check.h"
#include "support/problems.h"

// Around a real schedule, so that there usually is one.
Unary tight_unary(Random *random, int most_tasks, int longest) {
    Unary unary = unary_new(random_between(random, most_tasks - 1, most_tasks));
    const int origin = random_between(random, -6, 3);
    int *starts = NEW(int, unary.n), end = origin;
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = random_between(random, 1, longest);
        starts[i] = end + random_chance(random, 15);
        end = starts[i] + (int)unary.p[i];
    }
    end -= random_chance(random, 5);
    for (int i = 0; i < unary.n; i++) {
        const int reach = random_chance(random, 35) ? longest : end - origin;
        const Time est = int_max(origin, starts[i] - random_between(random, 0, reach));
        const Time lst = time_min(end - unary.p[i], starts[i] + random_between(random, 0, reach));
        unary.domains[i] = domain_range(time_min(est, lst), lst);
        while (lst - est >= 2 && random_chance(random, 20)) {
            const int hole = random_between(random, (int)est + 1, (int)lst - 1);
            domain_remove(&unary.domains[i], hole, hole);
        }
    }
    free(starts);
    return unary;
}

unsigned cuts_named(const char *numbers) {
    unsigned cuts = 0;
    for (char *end; *numbers; numbers = end)
        cuts |= CUT_BIT(strtol(numbers, &end, 10));
    return cuts;
}

void expect_of(const M1 *m1, bool holds) {
    if (!holds) {
        print_unary(m1->unary);
        fprintf(stderr, "cuts %#x, integer %d, forced %d: task %d at %" PRItime "\n",
                m1->cuts.builtin, m1->integer, m1->forced, m1->task, m1->start);
    }
    assert_true(holds);
}

Verdicts filter_fully(const M1 *m1) {
    Verdicts verdicts;
    Error error = {0};
    expect_of(m1, lp_filter(m1, NULL, NULL, &verdicts, &error) == M1_OPTIMAL);
    expect_of(m1, verdicts_open_count(&verdicts, m1->unary) == 0);
    return verdicts;
}

int64_t kept_count(const Verdicts *verdicts) {
    int64_t count = 0;
    for (int i = 0; i < verdicts->n; i++)
        count += domain_size(&verdicts->kept[i]);
    return count;
}

int end_lp_thread(void **fixture) {
    (void)fixture;
    lp_thread_end();
    return 0;
}
