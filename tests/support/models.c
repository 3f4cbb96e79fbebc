#include "support/models.h"

#include <math.h>
#include <stdio.h>

#include "nooverlap/io/embedded.h"
#include "support/check.h"

Unary random_tight_unary(Random *random, int most_tasks, int longest) {
    Problem problem = random_problem(random, (Shape){most_tasks, longest, .holes = true});
    Unary unary = unary_of(&problem, 0);
    problem_free(&problem);
    for (int extra = random_between(random, 0, 2 * longest); unary.n && extra > 0; extra--)
        unary.p[random_between(random, 0, unary.n - 1)]++;
    return unary;
}

void maybe_force(Random *random, M1 *m1) {
    m1->forced = m1->unary->n && random_chance(random, 60);
    if (!m1->forced)
        return;
    m1->task = random_between(random, 0, m1->unary->n - 1);
    m1->start = random_between(random, (int)unary_est(m1->unary, m1->task),
                               (int)unary_lst(m1->unary, m1->task));
}

static void print_model(const M1 *m1) {
    print_unary(m1->unary);
    fprintf(stderr, "cuts %#x, method %d, integer %d, forcing task %d at %" PRItime "\n",
            m1->cuts.builtin, m1->method, m1->integer, m1->forced ? m1->task : -1, m1->start);
}

static bool is_sound(const M1 *m1, const M1Solution *solution) {
    if (solution->status != M1_OPTIMAL)
        return solution->status == M1_INFEASIBLE && !solution->point;
    return rows_accept(m1, solution->point) && solution->lower == solution->z &&
           fabs(point_z(solution->point) - solution->z) < Z_TOLERANCE;
}

double checked_z(const M1 *m1) {
    M1Solution solution = m1_solve(m1);
    if (!is_sound(m1, &solution)) {
        print_model(m1);
        fail_msg("status %d, z %.9f: %s", solution.status, solution.z, solution.error.cause);
    }
    m1_solution_free(&solution);
    return solution.status == M1_OPTIMAL ? solution.z : Z_INFEASIBLE;
}

void assert_z(M1 m1, double z) {
    for (m1.method = METHOD_FAST; m1.method <= METHOD_LITERAL; m1.method++) {
        const double found = checked_z(&m1);
        if (fabs(found - z) > Z_TOLERANCE) {
            print_model(&m1);
            fail_msg("z is %.9f, not %.9f", found, z);
        }
    }
}

CutFile *cut_file_of(const char *source) {
    Error error = {0};
    CutFile *file = cut_file_new("mine", "mine.mod", source, &error);
    if (!file)
        fail_msg("line %d: %s", error.line, error.cause);
    return file;
}

CutFile *cut_file_bundled(const char *name) {
    const EmbeddedFile *embedded = embedded_find("instances/cuts", name, "mod");
    assert_non_null(embedded);
    return cut_file_of(embedded->bytes);
}
