#include "search/solve/tabu.h"

#include <string.h>

#include "search/solve/dispatch.h"

// All but RETURNS count moves.
enum {
    SHORTEST_BAN = 6,
    LONGEST_BAN = 14,
    PATIENCE = 2000, // with no record, before going back to the best order
    BETWEEN_REPORTS = 200,
    RETURNS = 3, // to one best order, before leaving it
    NUDGE = 3,   // random moves after a return
    LEAP = 30,   // random moves when leaving
};

static void keep_as_best(Tabu *tabu) {
    memcpy(tabu->best_order, tabu->sequence.order, (size_t)tabu->solver->problem->n * sizeof(int));
    tabu->best_lateness = tabu->sequence.lateness;
    tabu->best_iteration = tabu->iteration;
    tabu->returns = 0;
}

// Counts the work of a pass over the tasks and their precedences.
static void charge_pass(Tabu *tabu) {
    const Problem *problem = tabu->solver->problem;
    tabu->solver->engine.work += problem->n + problem->precedences.count / 2;
}

static void evaluate(Tabu *tabu) {
    sequence_evaluate(&tabu->sequence);
    charge_pass(tabu);
    charge_pass(tabu);
}

static void aim_at(Tabu *tabu, Time horizon) {
    tabu->horizon = horizon;
    sequence_set_horizon(&tabu->sequence, tabu->horizon);
    evaluate(tabu);
    keep_as_best(tabu);
}

// A sequence that is not late is a better schedule, and it is late for the horizon after that.
static void note_schedule(Tabu *tabu) {
    const Problem *problem = tabu->solver->problem;
    for (int i = 0; i < problem->n; i++)
        tabu->unreported[i] = tabu->sequence.end[i] - problem->p[i];
    aim_at(tabu, problem_makespan(problem, tabu->unreported) - 1);
}

static void report(Tabu *tabu) {
    if (tabu->horizon < tabu->solver->horizon)
        solver_found(tabu->solver, tabu->unreported);
    tabu->reported_iteration = tabu->iteration;
}

Tabu tabu_new(Solver *solver) {
    const int n = solver->problem->n, slots = tree_width(int_min(64 * n, 1 << 14));
    Tabu tabu = {.solver = solver,
                 .sequence = sequence_new(&solver->engine),
                 .banned_until = NEW(int64_t, slots),
                 .hash_mask = (unsigned)slots - 1,
                 .horizon = solver->horizon,
                 .unreported = NEW(Time, n),
                 .best_order = NEW(int, n)};
    tabu.usable = dispatch(&solver->engine, tabu.sequence.order);
    if (tabu.usable)
        aim_at(&tabu, solver->horizon);
    if (tabu.usable && tabu.sequence.lateness <= 0) {
        note_schedule(&tabu);
        report(&tabu);
    }
    return tabu;
}

void tabu_free(Tabu *tabu) {
    sequence_free(&tabu->sequence);
    neighbourhood_free(&tabu->neighbourhood);
    free(tabu->banned_until);
    free(tabu->unreported);
    free(tabu->best_order);
}

// The ban on the order that a move makes, or undoes, between its task and the one at path[k].
static int64_t *ban(const Tabu *tabu, const Move *move, int k, bool undone) {
    const PathStep *path = tabu->neighbourhood.path.items;
    const bool moved_first = (move->from < move->to) == undone;
    const unsigned before = (unsigned)path[moved_first ? move->from : k].task;
    const unsigned after = (unsigned)path[moved_first ? k : move->from].task;
    return &tabu->banned_until[(before * 40503U + after) & tabu->hash_mask];
}

static bool is_banned(const Tabu *tabu, const Move *move) {
    for (int k = move->to; k != move->from; k += k < move->from ? 1 : -1)
        if (*ban(tabu, move, k, false) > tabu->iteration)
            return true;
    return false;
}

static Move *any_move(Tabu *tabu) {
    Neighbourhood *near = &tabu->neighbourhood;
    return &near->moves.items[random_between(&tabu->solver->random, 0, near->moves.count - 1)];
}

// The best move that is allowed, or that promises a record; failing that, any.
static Move *best_move(Tabu *tabu) {
    Random *random = &tabu->solver->random;
    Move *best = NULL;
    int ties = 0;
    VEC_EACH (Move, move, tabu->neighbourhood.moves) {
        if ((best && move->lateness > best->lateness) ||
            (move->lateness >= tabu->best_lateness && is_banned(tabu, move)))
            continue;
        ties = best && move->lateness == best->lateness ? ties + 1 : 1;
        if (ties == 1 || random_between(random, 1, ties) == 1)
            best = move;
    }
    return best ? best : any_move(tabu);
}

static bool try_move(Tabu *tabu, const Move *move) {
    const PathStep *path = tabu->neighbourhood.path.items;
    charge_pass(tabu);
    if (!sequence_move(&tabu->sequence, path[move->from].task, path[move->to].task, move->resource))
        return false;
    const int tenure = random_between(&tabu->solver->random, SHORTEST_BAN, LONGEST_BAN);
    for (int k = move->to; k != move->from; k += k < move->from ? 1 : -1)
        *ban(tabu, move, k, true) = tabu->iteration + tenure;
    return true;
}

// False when no move is possible.
static bool step(Tabu *tabu, Move *(*choose)(Tabu *)) {
    Neighbourhood *near = &tabu->neighbourhood;
    tabu->iteration++;
    tabu->solver->engine.work += neighbourhood_find(near, &tabu->sequence, &tabu->solver->random);
    while (near->moves.count) {
        Move *move = choose(tabu);
        if (try_move(tabu, move))
            return true;
        *move = near->moves.items[--near->moves.count];
    }
    return false;
}

// Goes back to the best order. When that has not helped, forgets it, and wanders off instead.
static void start_again(Tabu *tabu) {
    const int returns = tabu->returns + 1;
    memcpy(tabu->sequence.order, tabu->best_order, (size_t)tabu->solver->problem->n * sizeof(int));
    evaluate(tabu);
    const int kicks = returns > RETURNS ? LEAP : NUDGE;
    for (int k = 0; k < kicks && tabu->sequence.lateness > 0; k++)
        if (!engine_spend(&tabu->solver->engine, 1) || !step(tabu, any_move))
            break;
    tabu->best_iteration = tabu->iteration;
    tabu->returns = returns;
    if (returns > RETURNS)
        keep_as_best(tabu);
}

void tabu_run(Tabu *tabu) {
    Solver *solver = tabu->solver;
    if (!tabu->usable)
        return;
    if (tabu->horizon != solver->horizon) { // branch and bound has done better
        sequence_adopt(&tabu->sequence, solver->result.starts);
        aim_at(tabu, solver->horizon);
    }
    while (solver->result.bound <= tabu->horizon && engine_spend(&solver->engine, 8)) {
        if (tabu->sequence.lateness <= 0)
            note_schedule(tabu);
        else if (tabu->sequence.lateness < tabu->best_lateness)
            keep_as_best(tabu);
        else if (tabu->iteration > tabu->best_iteration + PATIENCE || !step(tabu, best_move))
            start_again(tabu);
        if (tabu->iteration > tabu->reported_iteration + BETWEEN_REPORTS)
            report(tabu);
    }
    report(tabu);
}
