// Recorded sweeps, replayed on plain sets. Every node and every test is worked out again from its
// definition, over all subsets, and the deductions are held against the trace.
#include <stdio.h>

#include "nooverlap/rules/recording.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"

enum { MOST_TASKS = 7, SEEDS = 6000 };

typedef unsigned Leaves; // a bit a leaf
#define LEAF(k) (1U << (k))

// What to record: a deduction's sweep, or else the chosen one.
typedef struct {
    const Problem *problem;
    RuleSet rules;
    const Trace *trace;
    const Deduction *deduction;
    SweepChoice choice;
} Source;

typedef struct {
    const Source *source;
    const Recording *recording;
    const bool *closure;
    Leaves theta, lambda, late;
    Leaves changed; // by the last event
} Replay;

static int seen[RULE_KINDS][2][SWEEP_EVENT_KINDS];

#define REQUIRE(replay, condition) require(replay, condition, #condition)

static void require(const Replay *replay, bool holds, const char *condition) {
    if (holds)
        return;
    print_problem(replay->source->problem);
    fail_msg("%s, rules %x: %s", rule_info(replay->recording->rule)->name, replay->source->rules,
             condition);
}

static Recording record(const Source *source, int shown) {
    return source->deduction ? record_deduction(source->problem, source->rules, source->trace,
                                                source->deduction, shown)
                             : record_sweep(source->problem, source->rules, source->choice, shown);
}

static Time p_of(const Replay *replay, Leaves set) {
    Time p = 0;
    for (int k = 0; k < replay->recording->n; k++)
        p += set & LEAF(k) ? replay->recording->slots[k].p : 0;
    return p;
}

static Time ect_of(const Replay *replay, Leaves set) {
    Time ect = NO_ECT;
    for (Leaves subset = set; subset; subset = (subset - 1) & set) {
        Time est = TIME_INFINITY;
        for (int k = 0; k < replay->recording->n; k++)
            est = subset & LEAF(k) ? time_min(est, replay->recording->slots[k].est) : est;
        ect = time_max(ect, est + p_of(replay, subset));
    }
    return ect;
}

// The most that a measure gives of the white leaves `under` a node, with at most one grey one.
static Time with_a_grey(const Replay *replay, Time (*measure)(const Replay *, Leaves),
                        Leaves under) {
    Time most = measure(replay, replay->theta & under);
    for (int k = 0; k < replay->recording->n; k++)
        if (replay->lambda & under & LEAF(k))
            most = time_max(most, measure(replay, (replay->theta & under) | LEAF(k)));
    return most;
}

static Leaves with_key_below(const Replay *replay, SweepKey key, Time limit) {
    Leaves set = 0;
    for (int k = 0; k < replay->recording->n; k++)
        set |= slot_key(&replay->recording->slots[k], key) < limit ? LEAF(k) : 0;
    return set;
}

static Leaves stated_before(const Replay *replay, int leaf) {
    const Slot *slots = replay->recording->slots;
    const int n = replay->source->problem->n, i = slots[leaf].task;
    Leaves set = 0;
    for (int k = 0; k < replay->recording->n; k++) {
        const int j = slots[k].task;
        set |=
            replay->closure[replay->recording->tree.mirrored ? i * n + j : j * n + i] ? LEAF(k) : 0;
    }
    return set;
}

static Leaves detected_before(const Replay *replay, int leaf) {
    const bool detects = replay->recording->rule != RULE_PRECEDENCE_GRAPH ||
                         replay->source->rules & RULE_BIT(RULE_DETECTABLE);
    return detects ? with_key_below(replay, BY_LST, slot_ect(&replay->recording->slots[leaf])) : 0;
}

static void apply(Replay *replay, const SweepEvent *event) {
    const Leaves own = event->leaf >= 0 ? LEAF(event->leaf) : 0;
    const Leaves theta = replay->theta, lambda = replay->lambda;
    switch (event->kind) {
    case SWEEP_FILL:
        replay->theta = own ? detected_before(replay, event->leaf) : LEAF(replay->recording->n) - 1;
        return;
    case SWEEP_SECOND:
        replay->theta = replay->changed = 0;
        return;
    case SWEEP_INSERT:
        replay->theta |= own;
        break;
    case SWEEP_GREY:
    case SWEEP_GREY_OVERLOADED:
        replay->theta &= ~own;
        replay->lambda |= own;
        break;
    case SWEEP_REMOVE:
        replay->theta &= ~own;
        replay->lambda &= ~own;
        break;
    case SWEEP_INSERT_STATED:
        replay->theta |= stated_before(replay, event->leaf);
        break;
    case SWEEP_REMOVE_STATED:
        replay->theta &= detected_before(replay, event->leaf);
        break;
    default:
        break;
    }
    replay->changed = (theta ^ replay->theta) | (lambda ^ replay->lambda);
}

static void check_node(const Replay *replay, const TreeSnapshot *tree, int k, int first,
                       int width) {
    const int left_out = replay->recording->left_out;
    const Leaves all = (LEAF(width) - 1) << first;
    const Leaves under = left_out < 0 ? all : all & ~LEAF(left_out);
    const SnapshotNode *node = &tree->nodes[k];
    REQUIRE(replay, node->p == p_of(replay, replay->theta & under));
    REQUIRE(replay, node->ect == ect_of(replay, replay->theta & under));
    REQUIRE(replay, node->grey_p == with_a_grey(replay, p_of, under));
    REQUIRE(replay, node->grey_ect == with_a_grey(replay, ect_of, under));
    REQUIRE(replay, node->updated == !!(replay->changed & all));
    if (width > 1) {
        check_node(replay, tree, 2 * k, first, width / 2);
        check_node(replay, tree, 2 * k + 1, first + width / 2, width / 2);
    } else if (first < tree->leaf_count) {
        REQUIRE(replay, (tree->leaves[first].colour == LEAF_WHITE) == !!(replay->theta & all));
        REQUIRE(replay, (tree->leaves[first].colour == LEAF_GREY) == !!(replay->lambda & all));
    }
}

// The greatest ect of the tasks that a rule on pairs puts before a leaf.
static Time latest_pair(const Replay *replay, int leaf) {
    Time ect = NO_ECT;
    for (int k = 0; k < replay->recording->n; k++) {
        const Slot *slot = &replay->recording->slots[k];
        if (k != leaf && detected_before(replay, leaf) & LEAF(k) &&
            (replay->recording->rule == RULE_PAIRWISE || slot_lst(slot) < slot_ect(slot)))
            ect = time_max(ect, slot_ect(slot));
    }
    return ect;
}

static Time greatest_excess(const Replay *replay) {
    Time excess = NO_ECT;
    for (int k = 0; k < replay->recording->n; k++)
        if (replay->late & LEAF(k) && replay->theta & ~LEAF(k))
            excess = time_max(excess, ect_of(replay, replay->theta & ~LEAF(k)) -
                                          slot_lst(&replay->recording->slots[k]));
    return excess;
}

static Time expected_value(const Replay *replay, const SweepEvent *event) {
    switch (event->kind) {
    case SWEEP_TEST_WITHOUT:
    case SWEEP_TEST_LATE:
        return ect_of(replay, replay->theta & ~LEAF(event->leaf));
    case SWEEP_TEST_GREY:
        return with_a_grey(replay, ect_of, ~0U);
    case SWEEP_TEST_NO_LATE:
        return greatest_excess(replay);
    case SWEEP_TEST_PAIR:
        return latest_pair(replay, event->turn);
    default:
        return ect_of(replay, replay->theta);
    }
}

// Holds a test's limit, and the set that it is made on, to the rule's definition.
static void check_setting(const Replay *replay, const SweepEvent *event) {
    const Slot *slots = replay->recording->slots, *turn = &slots[event->turn];
    const Rule rule = replay->recording->rule;
    if (rule == RULE_OVERLOAD || rule == RULE_EDGE_FINDING) {
        REQUIRE(replay, event->limit ==
                            (event->kind == SWEEP_TEST_GAIN ? slots[event->leaf].est : turn->lct));
        REQUIRE(replay, !(with_key_below(replay, BY_LCT, turn->lct) & ~replay->theta));
        REQUIRE(replay, !(replay->theta & ~with_key_below(replay, BY_LCT, turn->lct + 1)));
    } else if (rule == RULE_NOT_FIRST_NOT_LAST) {
        REQUIRE(replay, event->limit == (event->leaf < 0 ? 0 : slot_lst(&slots[event->leaf])));
        REQUIRE(replay,
                event->second || replay->theta == with_key_below(replay, BY_LST, turn->lct));
    } else {
        const Leaves stated =
            rule == RULE_PRECEDENCE_GRAPH ? stated_before(replay, event->turn) : 0;
        REQUIRE(replay, event->limit == turn->est);
        REQUIRE(replay, event->kind == SWEEP_TEST_PAIR ||
                            replay->theta == (detected_before(replay, event->turn) | stated));
    }
}

static void check_test(Replay *replay, const SweepEvent *event) {
    REQUIRE(replay, event->value == expected_value(replay, event));
    check_setting(replay, event);
    if (!event_holds(event) || event->leaf < 0)
        return;
    if (event->kind == SWEEP_TEST_GREY)
        REQUIRE(replay, replay->lambda & LEAF(event->leaf) &&
                            ect_of(replay, replay->theta | LEAF(event->leaf)) == event->value);
    if (event->kind == SWEEP_TEST_LATE)
        REQUIRE(replay, replay->late & LEAF(event->leaf));
    replay->late ^= LEAF(event->leaf);
}

// The bound that the rule gives on the sets, in the sweep's time.
static Time expected_bound(const Replay *replay, const SweepEvent *event) {
    const Recording *recording = replay->recording;
    Time lst = NO_ECT;
    if (!recording->tree.width)
        return latest_pair(replay, event->leaf);
    if (recording->rule != RULE_NOT_FIRST_NOT_LAST)
        return ect_of(replay, replay->theta & ~LEAF(event->leaf));
    for (int k = 0; k < recording->n; k++)
        if (k != event->leaf && replay->theta & LEAF(k))
            lst = time_max(lst, slot_lst(&recording->slots[k]));
    return lst;
}

static void check_deduction(const Replay *replay, const SweepEvent *event, const Deduction *made) {
    const Recording *recording = replay->recording;
    const Time sign = recording->tree.mirrored ? -1 : 1;
    REQUIRE(replay, event_holds(event - 1) || event[-1].kind == SWEEP_GREY_OVERLOADED);
    REQUIRE(replay, made->rule == recording->rule && made->fails == (event->kind == SWEEP_FAIL));
    REQUIRE(replay, made->task == (event->leaf < 0 ? -1 : recording->slots[event->leaf].task));
    if (event->leaf < 0)
        return;
    const Slot *slot = &recording->slots[event->leaf];
    REQUIRE(replay, event->value == expected_bound(replay, event));
    REQUIRE(replay, made->value == sign * event->value && made->landed == sign * event->limit);
    REQUIRE(replay, made->est == (sign > 0 ? slot->est : -slot->lct));
    REQUIRE(replay, made->lct == (sign > 0 ? slot->lct : -slot->est));
}

static void check_orders(const Replay *replay) {
    const Recording *recording = replay->recording;
    const Slot *slots = recording->slots;
    for (int k = 1; k < recording->n; k++) {
        REQUIRE(replay, slots[k - 1].est <= slots[k].est);
        for (const SweepOrder *order = recording->orders; order < recording->orders + 2; order++) {
            const Time rise = !order->leaves
                                  ? 0
                                  : slot_key(&slots[order->leaves[k]], order->key) -
                                        slot_key(&slots[order->leaves[k - 1]], order->key);
            REQUIRE(replay, order->falling ? rise <= 0 : rise >= 0);
        }
    }
    int turn = -1, turns = 0;
    VEC_EACH (const SweepEvent, event, recording->events) {
        if (event->turn >= 0 && event->turn != turn)
            REQUIRE(replay, event->turn == recording->orders[event->second].leaves[turns++]);
        turn = event->turn;
        turns = turn < 0 ? 0 : turns;
    }
}

// The trace's deductions from `first` on must be those of the sweep. Gives how many there are.
static int check_sweep(const Source *source, const Deduction *first) {
    Recording whole = record(source, -1);
    bool *closure = precedence_closure(source->problem);
    Replay replay = {.source = source, .recording = &whole, .closure = closure};
    int made = 0;
    check_orders(&replay);
    for (int k = 0; k < whole.events.count; k++) {
        const SweepEvent *event = &whole.events.items[k];
        Recording shown = record(source, k);
        replay.recording = &shown;
        seen[whole.rule][whole.tree.mirrored][event->kind]++;
        apply(&replay, event);
        if (shown.tree.width)
            check_node(&replay, &shown.tree, 1, 0, shown.tree.width);
        if (event_is_test(event))
            check_test(&replay, event);
        if (event->kind == SWEEP_DEDUCE || event->kind == SWEEP_FAIL) {
            const Trace *trace = source->trace;
            REQUIRE(&replay,
                    first && first + made < trace->deductions.items + trace->deductions.count);
            check_deduction(&replay, event, first + made++);
        }
        recording_free(&shown);
    }
    recording_free(&whole);
    free(closure);
    return made;
}

static void check_closing_sweeps(const Problem *settled, RuleSet rules) {
    for (int r = 0; r < settled->resources.count; r++)
        for (int k = 0; k < 2 * SWITCHED_RULE_COUNT; k++)
            if (rules & RULE_BIT(SWITCHED_RULES[k / 2]))
                check_sweep(
                    &(Source){settled, rules, .choice = {SWITCHED_RULES[k / 2], r, (Side)(k % 2)}},
                    NULL);
}

// Each sweep is asked for by each of its deductions, on the domains just before that one.
static void check_problem(Problem *problem, RuleSet rules) {
    Problem settled = problem_copy(problem);
    Trace trace = {0};
    if (rules_propagate(&settled, rules, &trace, NULL) == ANSWER_YES)
        check_closing_sweeps(&settled, rules);
    const Deduction *first = NULL, *end = trace.deductions.items;
    VEC_EACH (const Deduction, made, trace.deductions) {
        assert_int_equal(made->sweep > 0, made->resource >= 0);
        if (made->sweep) {
            first = made == end ? made : first;
            assert_int_equal(made->sweep, first->sweep);
            end = first + check_sweep(&(Source){problem, rules, &trace, made, {0}}, first);
            assert_true(made < end && end[-1].sweep == made->sweep);
        } else {
            assert_ptr_equal(made, end++);
        }
        if (!made->fails) {
            const Range lost = deduction_lost(made, problem->p[made->task]);
            domain_remove(&problem->domains[made->task], lost.first, lost.last);
        }
    }
    trace_free(&trace);
    problem_free(&settled);
}

TEST(every_sweep_replays_on_plain_sets) {
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        Problem problem = tight_problem(seed, MOST_TASKS);
        // Alone, a rule has the most to do.
        check_problem(&problem, seed % 3 ? RULE_BIT(SWITCHED_RULES[seed % SWITCHED_RULE_COUNT])
                                         : rule_set_numbered(seed / 3));
        problem_free(&problem);
    }
    // Random precedences seldom fail: here two tasks precede a third, and leave it no room.
    Problem crowded = problem_from(WINDOWS({0, 9, 4}, {0, 9, 3}, {0, 8, 2}));
    VEC_PUSH(crowded.precedences, (Precedence){0, 2});
    VEC_PUSH(crowded.precedences, (Precedence){1, 2});
    check_problem(&crowded, RULE_BIT(RULE_PRECEDENCE_GRAPH));
    problem_free(&crowded);
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        const Rule rule = SWITCHED_RULES[k];
        assert_true(seen[rule][FORWARD][SWEEP_FAIL] + seen[rule][MIRRORED][SWEEP_FAIL] > 0 &&
                    seen[rule][FORWARD][SWEEP_END]);
        if (rule != RULE_OVERLOAD)
            assert_true(seen[rule][FORWARD][SWEEP_DEDUCE] && seen[rule][MIRRORED][SWEEP_DEDUCE]);
    }
    for (SweepEventKind kind = 0; kind < SWEEP_EVENT_KINDS; kind++) {
        int count = 0;
        for (Rule rule = 0; rule < RULE_KINDS; rule++)
            count += seen[rule][FORWARD][kind] + seen[rule][MIRRORED][kind];
        if (!count)
            fail_msg("no sweep had an event of kind %d", kind);
    }
}

TEST(only_resources_up_to_the_limit_are_recorded) {
    Window windows[SWEEP_MOST_RECORDED + 1] = {{0, 3, 3}};
    for (int k = 1; k < COUNT_OF(windows); k++)
        windows[k] = (Window){0, 1000 - k, 1};
    for (int n = SWEEP_MOST_RECORDED; n <= SWEEP_MOST_RECORDED + 1; n++) {
        Problem problem = problem_from(windows, n), settled = problem_copy(&problem);
        Trace trace = {0};
        rules_propagate(&settled, RULE_BIT(RULE_EDGE_FINDING), &trace, NULL);
        assert_int_equal(trace.deductions.count, n - 1);
        Recording recording = record_deduction(&problem, 0, &trace, trace.deductions.items, 0);
        int made = 0;
        VEC_EACH (const SweepEvent, event, recording.events)
            if (event->kind == SWEEP_DEDUCE)
                assert_int_equal(recording.slots[event->leaf].task,
                                 trace.deductions.items[made++].task);
        assert_int_equal(made, n > SWEEP_MOST_RECORDED ? 0 : n - 1);
        recording_free(&recording);
        trace_free(&trace);
        problem_free(&settled);
        problem_free(&problem);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sweep_replays_on_plain_sets),
        cmocka_unit_test(only_resources_up_to_the_limit_are_recorded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
