// The parts of the fast filter that only long resources reach, against plainer methods.
#include <math.h>
#include <stdatomic.h>

#include "lp/filter/probe_end.h"
#include "lp/filter/probe_energy.h"
#include "support/check.h"
#include "support/tight.h"

// A head or a tail, which is short more often than long.
static int margin(Random *random, int length) {
    return random_between(random, 0, random_between(random, 0, length / 2));
}

// Like the busiest machine of a job shop: it has a schedule, little or no slack, and few tasks that
// can come first or last. Some domains have a hole.
static Unary busy_machine(Random *random, int n, int longest) {
    Unary unary = unary_new(n);
    const int origin = random_between(random, -9, 9);
    int length = random_chance(random, 20);
    for (int j = 0; j < n; j++)
        length += (int)(unary.p[j] = random_between(random, 1 + longest / 5, longest));
    for (int j = 0, start = 0; j < n; start += (int)unary.p[j++]) {
        const int p = (int)unary.p[j];
        const int est = int_min(start, margin(random, length));
        const int lst = int_max(start, length - p - margin(random, length));
        const int hole = random_between(random, est, lst);
        unary.domains[j] = domain_range(origin + est, origin + lst);
        if (hole != start && random_chance(random, 25))
            domain_remove(&unary.domains[j], origin + hole, origin + hole);
    }
    return unary;
}

static void want_all_but(Prober *prober, int i) {
    for (int j = 0; j < prober->grid->n; j++)
        prober_want(prober, j, j != i);
}

// Sets a random weight for each task, and a penalty on some starts. Returns what each start gains.
static double *weigh_at_random(Pricer *pricer, Random *random) {
    const ProbeGrid *grid = pricer->grid;
    double *gains = NEW(double, grid->n * grid->length);
    for (int j = 0; j < grid->n; j++) {
        const int first = random_between(random, 0, grid->length - 1);
        const Piece piece = {j, first, first + random_between(random, 0, 30)};
        const int penalty = random_chance(random, 30) ? random_between(random, 1, 20) : 0;
        pricer->start_weight[j] = random_between(random, 0, 2 * grid->p[j]);
        if (penalty)
            pricer_penalise(pricer, piece, penalty);
        for (int t = 0; t < grid->length; t++)
            if (domain_contains(&grid->starts[j], t))
                gains[j * grid->length + t] =
                    pricer->start_weight[j] - (piece.first <= t && t <= piece.last) * penalty;
    }
    return gains;
}

static void check_side(Pricer *pricer, ProbeSide side, int reach, const double *gains) {
    const ProbeGrid *grid = pricer->grid;
    double *best = NEW(double, reach + 1), weight = 0;
    pricer_run(pricer, side, reach);
    for (int t = 1; t <= reach; t++) {
        best[t] = best[t - 1];
        for (int j = 0; j < grid->n; j++) {
            const int start = side == SIDE_BEFORE ? t - grid->p[j] : grid->length - t;
            if (t >= grid->p[j])
                best[t] = fmax(best[t], best[t - grid->p[j]] + gains[j * grid->length + start]);
        }
        assert_true(pricer->best[side][t] == best[t]);
    }
    Path path = pricer_path(pricer, side, reach);
    VEC_EACH (const Piece, piece, path.pieces)
        for (int t = piece->first; t <= piece->last; t++)
            weight += gains[piece->task * grid->length + t];
    assert_true(weight == best[reach] && path.reach <= reach);
    path_free(&path);
    free(best);
}

TEST(rigid_pricing_finds_the_heaviest_paths) {
    Random random = {31};
    for (int round = 0; round < 1000; round++) {
        Unary unary = busy_machine(&random, random_between(&random, 2, 9), 4 + round % 20);
        ProbeGrid grid = probe_grid_new(&(M1){&unary, .cuts.builtin = cuts_named("11 12")});
        Pricer pricer = pricer_new(&grid);
        pricer_allow(&pricer, grid.starts);
        double *gains = weigh_at_random(&pricer, &random);
        check_side(&pricer, SIDE_BEFORE, random_between(&random, 0, grid.length), gains);
        check_side(&pricer, SIDE_AFTER, random_between(&random, 0, grid.length), gains);
        free(gains);
        pricer_free(&pricer);
        probe_grid_free(&grid);
        unary_free(&unary);
    }
}

// The probes of one resource, and how many starts each shortcut has settled.
typedef struct {
    M1 m1;
    ProbeGrid grid;
    Prober whole;
    EnergyProber energy;
    int rejected, kept;
} Shortcuts;

static bool end_keeps(const Shortcuts *shortcuts, ForcedSpan block) {
    const ProbeGrid *whole = &shortcuts->grid;
    const ProbeSide side = short_side(whole, block);
    EndGrid *end = end_grid_new(&shortcuts->m1, whole, side, side_reach(whole, side, block));
    if (!end)
        return false;
    const int i = end->place[block.task], v = (int)(shortcuts->m1.start - end->grid.origin);
    Prober prober = prober_new(&end->grid);
    want_all_but(&prober, i);
    const bool keeps = domain_contains(&end->grid.starts[i], v) &&
                       prober_probe(&prober, block_at(&end->grid, i, v), false) == ANSWER_YES;
    prober_free(&prober);
    end_grid_free(end);
    return keeps;
}

static void check_start(Shortcuts *shortcuts, const Verdicts *verdicts) {
    const M1 *m1 = &shortcuts->m1;
    const ProbeGrid *grid = &shortcuts->grid;
    const ForcedSpan block = block_at(grid, m1->task, (int)(m1->start - grid->origin));
    if (!is_near_an_end(grid, block) || !probe_grid_has_room(grid, block))
        return;
    want_all_but(&shortcuts->whole, m1->task);
    const Answer answer = prober_probe(&shortcuts->whole, block, false);
    const Domain *kept = &verdicts->kept[m1->task];
    expect_of(m1, answer == (domain_contains(kept, m1->start) ? ANSWER_YES : ANSWER_NO));
    Domain rejected = energy_rejected(&shortcuts->energy, block);
    VEC_EACH (const Range, range, rejected)
        expect_of(m1, !domain_count(kept, grid->origin + range->first, grid->origin + range->last));
    shortcuts->rejected += domain_contains(&rejected, block.first);
    domain_free(&rejected);
    const bool keeps = end_keeps(shortcuts, block);
    expect_of(m1, !keeps || answer == ANSWER_YES);
    shortcuts->kept += keeps;
}

static void check_shortcuts(Shortcuts *shortcuts, Random *random) {
    M1 *m1 = &shortcuts->m1;
    Verdicts verdicts = filter_fully(m1);
    shortcuts->grid = probe_grid_new(m1);
    shortcuts->whole = prober_new(&shortcuts->grid);
    shortcuts->energy = energy_prober_new(&shortcuts->grid);
    for (m1->task = 0; m1->task < m1->unary->n; m1->task++)
        VEC_EACH (const Range, range, m1->unary->domains[m1->task])
            for (m1->start = range->first; m1->start <= range->last; m1->start++)
                if (random_chance(random, 15))
                    check_start(shortcuts, &verdicts);
    energy_prober_free(&shortcuts->energy);
    prober_free(&shortcuts->whole);
    probe_grid_free(&shortcuts->grid);
    verdicts_free(&verdicts);
}

// The resources are small enough for a checking build to verify every witness.
TEST(the_shortcuts_near_an_end_agree_with_the_whole_probe) {
    Random random = {32};
    Shortcuts shortcuts = {0};
    for (int round = 0; round < 12; round++) {
        Unary unary = busy_machine(&random, random_between(&random, 12, 16), 12);
        shortcuts.m1 = (M1){&unary, .cuts.builtin = cuts_named(round % 2 ? "11 12" : "11 12 13")};
        check_shortcuts(&shortcuts, &random);
        unary_free(&unary);
    }
    assert_true(shortcuts.rejected >= 100 && shortcuts.kept >= 50);
}

// Counts the reports that began during another, and those from a thread that the filter started.
typedef struct {
    atomic_int running, overlaps, from_helpers;
} Reports;

static _Thread_local bool is_the_caller;

static void count_report(void *context, const Verdicts *so_far) {
    Reports *reports = context;
    reports->overlaps += reports->running++ > 0;
    reports->from_helpers += !is_the_caller;
    Verdicts copy = verdicts_copy(so_far); // as the explorer does
    verdicts_free(&copy);
    reports->running--;
}

// Returns how many starts are kept.
static int64_t check_threads(M1 m1, Reports *reports) {
    Verdicts alone = filter_fully(&m1), shared;
    Error error = {0};
    m1.threads = 2;
    const Progress progress = {count_report, reports};
    expect_of(&m1, lp_filter(&m1, NULL, &progress, &shared, &error) == M1_OPTIMAL);
    expect_of(&m1, domains_equal(alone.kept, shared.kept, alone.n));
    expect_of(&m1, domains_equal(alone.rejected, shared.rejected, alone.n));
    const int64_t kept = kept_count(&shared);
    verdicts_free(&alone);
    verdicts_free(&shared);
    return kept;
}

// The busiest machine of la31 (Lawrence, 1984), with no slack. Release 1.0, which had neither
// threads nor shortcuts, kept the same number of starts; schedules use 34919.
TEST(the_verdicts_are_equal_on_one_and_two_threads) {
    is_the_caller = true;
    Reports reports = {0};
    Unary unary = unary_from(
        WINDOWS({391, 1784, 53}, {564, 1784, 12}, {368, 1668, 83}, {0, 1218, 93}, {77, 1302, 44},
                {139, 1567, 95}, {323, 1682, 46}, {155, 1603, 87}, {138, 1560, 78}, {74, 1210, 69},
                {126, 1519, 20}, {301, 1469, 58}, {302, 1646, 42}, {444, 1734, 80}, {427, 1784, 75},
                {400, 1645, 47}, {227, 1587, 33}, {123, 1553, 62}, {388, 1745, 57}, {332, 1622, 84},
                {29, 1464, 82}, {169, 1509, 52}, {151, 1370, 81}, {267, 1709, 91}, {249, 1663, 7},
                {80, 1373, 63}, {155, 1487, 26}, {163, 1593, 12}, {36, 1498, 63}, {421, 1784, 89}));
    assert_int_equal(check_threads((M1){&unary, .cuts.builtin = cuts_named("11 12")}, &reports),
                     34968);
    assert_int_equal(reports.overlaps, 0);
    unary_free(&unary);
}

TEST(small_work_starts_no_thread) {
    is_the_caller = true;
    Reports reports = {0};
    Unary unary = unary_from(WINDOWS({0, 7, 2}, {0, 7, 3}, {0, 4, 1}, {3, 7, 1}));
    check_threads((M1){&unary, .cuts.builtin = CUTS_ALL}, &reports);
    assert_int_equal(reports.from_helpers, 0);
    unary_free(&unary);
}

// The fixed task's y of 1 is more than its neighbour can put on both of its outer starts.
TEST(a_spread_point_beside_a_fixed_task_has_no_negative_y) {
    Unary unary = unary_from(WINDOWS({1, 2, 1}, {0, 4, 1}, {5, 6, 1}));
    ProbeGrid grid = probe_grid_new(&(M1){&unary, .cuts.builtin = cuts_named("13")});
    const ForcedSpan block = block_at(&grid, 2, 5);
    Domain *starts = NEW(Domain, grid.n);
    Spread *spread = spread_new(&grid);
    assert_true(probe_grid_narrow(&grid, block, false, starts));
    assert_true(spread_fits(spread, block, starts));
    spread_free(spread);
    domains_free(starts, grid.n);
    probe_grid_free(&grid);
    unary_free(&unary);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rigid_pricing_finds_the_heaviest_paths),
        cmocka_unit_test(the_shortcuts_near_an_end_agree_with_the_whole_probe),
        cmocka_unit_test(the_verdicts_are_equal_on_one_and_two_threads),
        cmocka_unit_test(small_work_starts_no_thread),
        cmocka_unit_test(a_spread_point_beside_a_fixed_task_has_no_negative_y),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
