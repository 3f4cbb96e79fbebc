// Every argument is checked again here from its own words, with none of the code that found it.
#include "nooverlap/lp/argument.h"
#include "support/check.h"
#include "support/tight.h"

enum { MOST_TASKS = 8 };

static bool overlaps_forced(const M1 *m1, int j, Time t) {
    return t < m1->start + m1->unary->p[m1->task] && m1->start < t + m1->unary->p[j];
}

static Domain starts_left(const M1 *m1, int j) {
    Domain left = {0};
    VEC_EACH (const Range, range, m1->unary->domains[j])
        for (Time t = range->first; t <= range->last; t++)
            if (!overlaps_forced(m1, j, t))
                domain_add(&left, t, t);
    return left;
}

static void check_nowhere(const M1 *m1, const Argument *argument) {
    expect_of(m1, argument->tasks.count == 1);
    Domain left = starts_left(m1, argument->tasks.items[0].task);
    expect_of(m1, domain_is_empty(&left));
    domain_free(&left);
}

static void check_window(const M1 *m1, const ArgumentTask *task, bool may_shrink) {
    const int j = task->task;
    Domain left = task->shrunk ? starts_left(m1, j) : domain_copy(&m1->unary->domains[j]);
    expect_of(m1, may_shrink || !task->shrunk);
    expect_of(m1, task->est == domain_est(&left));
    expect_of(m1, task->lct == domain_lst(&left) + m1->unary->p[j]);
    domain_free(&left);
}

static void check_overload(const M1 *m1, const Argument *argument, bool may_shrink) {
    Time work = 0, room = 0, shortest = TIME_INFINITY;
    Range span = {TIME_INFINITY, -TIME_INFINITY};
    VEC_EACH (const ArgumentTask, task, argument->tasks) {
        check_window(m1, task, may_shrink);
        span = (Range){time_min(span.first, task->est), time_max(span.last, task->lct)};
        work += m1->unary->p[task->task];
        shortest = time_min(shortest, m1->unary->p[task->task]);
    }
    for (Time t = argument->from; t < argument->to; t++)
        room += t < m1->start || t >= m1->start + m1->unary->p[m1->task];
    expect_of(m1, span.first == argument->from && span.last == argument->to);
    expect_of(m1, work == argument->needed && room == argument->available);
    expect_of(m1, work > room && work - shortest <= room);
}

// The heaviest sequence within [from, to), by trying every one.
static int64_t heaviest(const Unary *unary, const Argument *argument, Time from, Time to) {
    int64_t most = 0;
    VEC_EACH (const ArgumentTask, task, argument->tasks) {
        const Time end = domain_next(&unary->domains[task->task], from) + unary->p[task->task];
        if (end <= to)
            most = time_max(most, task->weight + heaviest(unary, argument, end, to));
    }
    return most;
}

// Whether the written-out model keeps the start with only the argument's tasks, less one.
static bool kept_without(const M1 *m1, const Argument *argument, int left_out) {
    Unary fewer = unary_new(argument->tasks.count);
    for (int k = 0; k < fewer.n; k++) {
        const int j = k == left_out ? m1->task : argument->tasks.items[k].task;
        fewer.p[k] = m1->unary->p[j];
        fewer.domains[k] = domain_copy(&m1->unary->domains[j]);
    }
    const Answer answer =
        lp_keeps(&(M1){&fewer, .cuts.builtin = cuts_named("11 12"), .method = METHOD_LITERAL,
                       .forced = true, .task = left_out, .start = m1->start});
    unary_free(&fewer);
    return answer == ANSWER_YES;
}

static void check_weights(const M1 *m1, const Argument *argument) {
    const Range extent = unary_extent(m1->unary);
    const Time end = m1->start + m1->unary->p[m1->task];
    int64_t sum = 0;
    for (int k = 0; k < argument->tasks.count; k++) {
        const int64_t weight = argument->tasks.items[k].weight;
        expect_of(m1, weight > 0 && weight < 50 && kept_without(m1, argument, k));
        sum += weight;
    }
    expect_of(m1, argument->before == heaviest(m1->unary, argument, extent.first, m1->start));
    expect_of(m1, argument->after == heaviest(m1->unary, argument, end, extent.last + 1));
    expect_of(m1, argument->available == argument->before + argument->after);
    expect_of(m1, argument->needed == sum && argument->available < sum);
}

static ArgumentKind check_argument(const M1 *m1, bool kept) {
    const unsigned cuts = m1->cuts.builtin;
    const bool work = cuts & CUT_BIT(11), rigid = work && (cuts & CUT_BIT(12));
    Argument argument = argument_find(m1);
    const ArgumentKind kind = argument.kind;
    bool listed[MOST_TASKS] = {0};
    VEC_EACH (const ArgumentTask, task, argument.tasks) {
        expect_of(m1, task->task != m1->task && !listed[task->task]);
        listed[task->task] = true;
    }
    expect_of(m1, !kept || kind == ARGUMENT_NONE);
    expect_of(m1, kept || kind != ARGUMENT_NONE || !rigid || (cuts & CUT_BIT(13)));
    expect_of(m1, (kind != ARGUMENT_OVERLOAD || work) && (kind != ARGUMENT_WEIGHTS || rigid));
    if (kind == ARGUMENT_NOWHERE)
        check_nowhere(m1, &argument);
    if (kind == ARGUMENT_OVERLOAD)
        check_overload(m1, &argument, rigid);
    if (kind == ARGUMENT_WEIGHTS)
        check_weights(m1, &argument);
    argument_free(&argument);
    return kind;
}

TEST(arguments_are_true_justified_and_minimal) {
    Random random = {11};
    int seen[ARGUMENT_WEIGHTS + 1] = {0};
    for (int round = 0; round < 128; round++) {
        Unary unary = tight_unary(&random, 6, 5);
        M1 m1 = {.unary = &unary,
                 .cuts.builtin = round % 2 ? cuts_named("11 12") : round / 2 % 32U};
        Verdicts verdicts = filter_fully(&m1);
        m1.forced = true;
        for (m1.task = 0; m1.task < unary.n; m1.task++)
            VEC_EACH (const Range, range, unary.domains[m1.task])
                for (m1.start = range->first; m1.start <= range->last; m1.start++)
                    seen[check_argument(&m1, domain_contains(&verdicts.kept[m1.task], m1.start))]++;
        verdicts_free(&verdicts);
        unary_free(&unary);
    }
    for (int kind = 0; kind < COUNT_OF(seen); kind++)
        assert_true(seen[kind] > 40);
}

// Three tasks of 3, 4 and 3 around one at 5: one fits on each side, and that is only two.
TEST(the_weights_for_rules_blind_are_all_one) {
    Unary unary = unary_from(WINDOWS({0, 11, 3}, {0, 11, 4}, {0, 11, 3}, {5, 6, 1}));
    Argument argument = argument_find(
        &(M1){&unary, .cuts.builtin = cuts_named("11 12"), .forced = true, .task = 3, .start = 5});
    assert_int_equal(argument.kind, ARGUMENT_WEIGHTS);
    assert_int_equal(argument.tasks.count, 3);
    assert_int_equal(argument.needed, 3);
    assert_int_equal(argument.before, 1);
    assert_int_equal(argument.after, 1);
    argument_free(&argument);
    unary_free(&unary);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arguments_are_true_justified_and_minimal),
        cmocka_unit_test(the_weights_for_rules_blind_are_all_one),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
