#include "search/solve/tabu.h"

#include <string.h>

#include "search/solve/dispatch.h"

// All but MAX_RESTARTS are numbers of moves.
enum {
    MIN_TENURE = 6,
    MAX_TENURE = 14,
    STALL_LIMIT = 2000, // without improvement, before restarting from the best order
    BETWEEN_REPORTS = 200,
    MAX_RESTARTS = 3, // restarts from one best order, before abandoning it
    SMALL_KICK = 3,   // random moves after a restart
    LARGE_KICK = 30,  // random moves when abandoning it
};

static void keep_as_best(Tabu *tabu) {
    memcpy(tabu->best_order, tabu->sequence.order, (size_t)tabu->solver->problem->n * sizeof(int));
    tabu->best_lateness = tabu->sequence.lateness;
    tabu->best_iteration = tabu->iteration;
    tabu->restarts = 0;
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

static void set_horizon(Tabu *tabu, Time horizon) {
    tabu->horizon = horizon;
    sequence_set_horizon(&tabu->sequence, tabu->horizon);
    evaluate(tabu);
    keep_as_best(tabu);
}

// A sequence that is not late is a better schedule. Saves it, and lowers the horizon below its
// makespan.
static void note_schedule(Tabu *tabu) {
    const Problem *problem = tabu->solver->problem;
    for (int i = 0; i < problem->n; i++)
        tabu->unreported[i] = tabu->sequence.end[i] - problem->p[i];
    set_horizon(tabu, problem_makespan(problem, tabu->unreported) - 1);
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
                 .tabu_until = NEW(int64_t, slots),
                 .hash_mask = (unsigned)slots - 1,
                 .horizon = solver->horizon,
                 .unreported = NEW(Time, n),
                 .best_order = NEW(int, n)};
    tabu.usable = dispatch(&solver->engine, tabu.sequence.order);
    if (tabu.usable)
        set_horizon(&tabu, solver->horizon);
    if (tabu.usable && tabu.sequence.lateness <= 0) {
        note_schedule(&tabu);
        report(&tabu);
    }
    return tabu;
}

void tabu_free(Tabu *tabu) {
    sequence_free(&tabu->sequence);
    neighbourhood_free(&tabu->neighbourhood);
    free(tabu->tabu_until);
    free(tabu->unreported);
    free(tabu->best_order);
}

// The tabu entry of the precedence that a move makes, or undoes, between its task and path[k].
static int64_t *tabu_entry(const Tabu *tabu, const Move *move, int k, bool undone) {
    const PathStep *path = tabu->neighbourhood.path.items;
    const bool moved_first = (move->from < move->to) == undone;
    const unsigned before = (unsigned)path[moved_first ? move->from : k].task;
    const unsigned after = (unsigned)path[moved_first ? k : move->from].task;
    // A hash collision only makes another move tabu for a while, so collisions are not resolved.
    return &tabu->tabu_until[(before * 40503U + after) & tabu->hash_mask];
}

static bool is_tabu(const Tabu *tabu, const Move *move) {
    for (int k = move->to; k != move->from; k += k < move->from ? 1 : -1)
        if (*tabu_entry(tabu, move, k, false) > tabu->iteration)
            return true;
    return false;
}

static Move *any_move(Tabu *tabu) {
    Neighbourhood *near = &tabu->neighbourhood;
    return &near->moves.items[random_between(&tabu->solver->random, 0, near->moves.count - 1)];
}

// The best move that is not tabu, or a random one if all are tabu.
static Move *best_move(Tabu *tabu) {
    Random *random = &tabu->solver->random;
    Move *best = NULL;
    int ties = 0;
    VEC_EACH (Move, move, tabu->neighbourhood.moves) {
        // Aspiration: a tabu move is allowed if its estimate beats the best order.
        if ((best && move->lateness > best->lateness) ||
            (move->lateness >= tabu->best_lateness && is_tabu(tabu, move)))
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
    // Forbid restoring any precedence that the move reversed. A random tenure breaks cycles.
    const int tenure = random_between(&tabu->solver->random, MIN_TENURE, MAX_TENURE);
    for (int k = move->to; k != move->from; k += k < move->from ? 1 : -1)
        *tabu_entry(tabu, move, k, true) = tabu->iteration + tenure;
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
        // The move would close a cycle that the quick test missed. Drop it and choose again.
        *move = near->moves.items[--near->moves.count];
    }
    return false;
}

// Restarts from the best order with a small perturbation. After MAX_RESTARTS restarts without
// improvement, perturbs it heavily and forgets it.
static void restart(Tabu *tabu) {
    const int restarts = tabu->restarts + 1;
    memcpy(tabu->sequence.order, tabu->best_order, (size_t)tabu->solver->problem->n * sizeof(int));
    evaluate(tabu);
    const int kicks = restarts > MAX_RESTARTS ? LARGE_KICK : SMALL_KICK;
    for (int k = 0; k < kicks && tabu->sequence.lateness > 0; k++)
        if (!engine_spend(&tabu->solver->engine, 1) || !step(tabu, any_move))
            break;
    tabu->best_iteration = tabu->iteration;
    tabu->restarts = restarts;
    if (restarts > MAX_RESTARTS)
        keep_as_best(tabu);
}

void tabu_start_from(Tabu *tabu, const Time *starts) {
    if (!tabu->usable)
        return;
    sequence_adopt(&tabu->sequence, starts);
    set_horizon(tabu, tabu->solver->horizon);
}

void tabu_run(Tabu *tabu) {
    Solver *solver = tabu->solver;
    if (!tabu->usable)
        return;
    if (tabu->horizon != solver->horizon) // branch and bound has done better
        tabu_start_from(tabu, solver->result.starts);
    while (solver->result.bound <= tabu->horizon && engine_spend(&solver->engine, 8)) {
        if (tabu->sequence.lateness <= 0)
            note_schedule(tabu);
        else if (tabu->sequence.lateness < tabu->best_lateness)
            keep_as_best(tabu);
        else if (tabu->iteration > tabu->best_iteration + STALL_LIMIT || !step(tabu, best_move))
            restart(tabu);
        if (solver->takes_any || tabu->iteration > tabu->reported_iteration + BETWEEN_REPORTS)
            report(tabu);
    }
    report(tabu);
}
