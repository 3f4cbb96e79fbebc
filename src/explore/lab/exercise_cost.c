#include "explore/lab/exercise_cost.h"

enum { LEAST_HORIZON = 15, MOST_HORIZON = 40 };

enum {
    COST_BYSTANDER = 14,
    COST_DECOY = 1,      // a bystander in a failure, without which the set is always every task
    COST_APART = 30,     // a task whose window meets no other on its machine
    COST_SHORT_AXIS = 3, // for each step below LEAST_HORIZON
    COST_TWINS = 6,      // two tasks with one window and one duration
    COST_NO_CHOICE = 4,  // a task with one start
    COST_EQUAL_LENGTHS = 2,
    COST_UNIT = 3,
    COST_SLIGHT = 2, // the answer is one step from what is given
    COST_ORDER = 2,
    COST_STEP = 1,
    COST_LONG_ANSWER = 5, // for each step past what a student does by hand
};

enum {
    LIKE_DURATIONS = 12,
    LIKE_TASK = 4,
    LIKE_SET = 3,
    LIKE_GIVERS = 2,
    LIKE_HORIZON = 3,
    LIKE_RULE = 3,
    LIKE_BOUND = 2,
    LIKE_STEPS = 2,
    LIKE_VALUE = 2,
};

bool exercise_fits(const Unary *specimen, int longest) {
    for (int i = 0; i < specimen->n; i++)
        if (specimen->p[i] > longest)
            return false;
    return unary_steps(specimen) <=
           MOST_HORIZON * int_max(longest, EXERCISE_USUAL_LONGEST) / EXERCISE_USUAL_LONGEST;
}

static int flaws_of_task(const Unary *specimen, int i) {
    int flaws = (specimen->p[i] == 1 ? COST_UNIT : 0) +
                (domain_size(&specimen->domains[i]) == 1 ? COST_NO_CHOICE : 0);
    bool apart = true;
    for (int j = 0; j < specimen->n; j++) {
        apart &= j == i || specimen->task[j] != specimen->task[i] ||
                 unary_lct(specimen, j) <= unary_est(specimen, i) ||
                 unary_lct(specimen, i) <= unary_est(specimen, j);
        if (j < i && specimen->p[j] == specimen->p[i])
            flaws += domain_equal(&specimen->domains[i], &specimen->domains[j])
                         ? COST_TWINS
                         : COST_EQUAL_LENGTHS;
    }
    return flaws + (apart ? COST_APART : 0);
}

static bool is_slight(const Exercise *exercise) {
    const Unary *specimen = &exercise->specimen;
    const Time given = exercise->bound == BOUND_EST ? unary_est(specimen, exercise->task)
                                                    : unary_lct(specimen, exercise->task);
    return exercise->kind != EXERCISE_STARTS && llabs(exercise->value - given) == 1;
}

int exercise_flaws(const Exercise *exercise, int longest) {
    const Unary *specimen = &exercise->specimen;
    const int least = int_min(LEAST_HORIZON, specimen->n * longest);
    const int decoys =
        exercise->kind == EXERCISE_FAILURE ? int_min(exercise->bystanders, specimen->n / 3) : 0;
    int flaws = COST_BYSTANDER * (exercise->bystanders - decoys) + COST_DECOY * decoys +
                COST_SHORT_AXIS * int_max(0, least - (int)unary_steps(specimen)) +
                COST_SLIGHT * is_slight(exercise) + COST_ORDER * specimen->orders.count +
                COST_STEP * exercise->steps +
                COST_LONG_ANSWER * int_max(0, exercise->steps - int_max(3, specimen->n / 2 + 1));
    for (int i = 0; i < specimen->n; i++)
        flaws += flaws_of_task(specimen, i);
    return flaws;
}

static int count_of_length(const Unary *specimen, Time p) {
    int count = 0;
    for (int i = 0; i < specimen->n; i++)
        count += specimen->p[i] == p;
    return count;
}

static bool same_durations(const Unary *a, const Unary *b) {
    bool same = a->n == b->n;
    for (int i = 0; i < a->n && same; i++)
        same = count_of_length(a, a->p[i]) == count_of_length(b, a->p[i]);
    return same;
}

int exercise_likeness(const Exercise *a, const Exercise *b) {
    return LIKE_DURATIONS * same_durations(&a->specimen, &b->specimen) +
           LIKE_HORIZON * (unary_steps(&a->specimen) == unary_steps(&b->specimen)) +
           LIKE_TASK * (a->task == b->task) + LIKE_SET * (a->set == b->set) +
           LIKE_RULE * (a->rule == b->rule) + LIKE_STEPS * (a->steps == b->steps) +
           LIKE_BOUND * (a->hole ? b->hole : !b->hole && a->bound == b->bound) +
           LIKE_GIVERS * (a->givers == b->givers) + LIKE_VALUE * (a->value == b->value);
}
