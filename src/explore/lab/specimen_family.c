#include "nooverlap/explore/specimen_family.h"

// A hidden schedule, which starts near 0. Its tasks are in the order of time.
typedef struct {
    int n, span;
    int p[LIMIT_SPECIMEN_TASKS], start[LIMIT_SPECIMEN_TASKS];
} HiddenSchedule;

static int draw_task_count(Random *random, SpecimenFamily family, const SpecimenRecipe *recipe) {
    const SpecimenSizes sizes = recipe->sizes;
    const int most =
        family == FAMILY_LONG ? int_clamp(recipe->most_long, sizes.fewest, sizes.most) : sizes.most;
    return random_between(random, sizes.fewest, most);
}

// More tasks are shorter ones, since a cut's rows grow with the square of the time or faster.
static void draw_durations(Random *random, SpecimenFamily family, const SpecimenRecipe *recipe,
                           HiddenSchedule *hidden) {
    const int longest = recipe->sizes.longest;
    const int usual = int_min(longest, random_between(random, 2, hidden->n <= 7 ? 7 : 3));
    const int percent_of_instants = recipe->instants && random_chance(random, 25) ? 30 : 0;
    for (int i = 0; i < hidden->n; i++) {
        int p = random_between(random, 1, usual);
        if (family == FAMILY_UNIT)
            p = 1;
        else if (family == FAMILY_EQUAL)
            p = usual;
        else if (family == FAMILY_LONG && random_chance(random, 60))
            p = random_chance(random, 25) ? longest : random_between(random, usual, longest);
        hidden->p[i] = random_chance(random, percent_of_instants) ? 0 : p;
    }
}

static void draw_starts(Random *random, SpecimenFamily family, HiddenSchedule *hidden) {
    const int percent_of_gaps = family == FAMILY_NO_SLACK ? 0 : random_between(random, 5, 50);
    for (int i = 0; i <= hidden->n; i++) {
        if (random_chance(random, percent_of_gaps))
            hidden->span += random_between(random, 1, 3);
        if (i < hidden->n) {
            hidden->start[i] = hidden->span;
            hidden->span += hidden->p[i];
        }
    }
    // A task of no duration may lie inside another.
    for (int i = 0; i < hidden->n; i++)
        if (!hidden->p[i])
            hidden->start[i] = random_between(random, 0, hidden->span);
}

// An end of a window, between the task's own end `near` and the edge of the span.
static int draw_end(Random *random, const HiddenSchedule *hidden, int near, int edge) {
    const int low = int_min(near, edge), high = int_max(near, edge);
    const int other = random_between(random, 0, hidden->n - 1);
    switch (random_between(random, 0, 4)) {
    case 0:
        return edge;
    case 1:
        return int_clamp(near + random_between(random, -3, 3), low, high);
    case 2:
        return int_clamp(hidden->start[other] + random_between(random, -1, 1), low, high);
    default:
        return random_between(random, low, high);
    }
}

static Range draw_window(Random *random, const HiddenSchedule *hidden, int i, bool misplaced) {
    const int p = hidden->p[i];
    const int start = misplaced ? random_between(random, 0, hidden->span - p) : hidden->start[i];
    const int est = draw_end(random, hidden, start, 0);
    return (Range){est, draw_end(random, hidden, start + p, hidden->span) - p};
}

// Sweeps sort the tasks by est, ect, lst or lct, and often go wrong on ties. So this widens the
// window until its lst or its ect is that of an earlier task, where the span allows.
static void tie_with_earlier(Random *random, const HiddenSchedule *hidden, Range *windows, int i) {
    const int other = random_between(random, 0, i - 1), p = hidden->p[i];
    const Time lst = windows[other].last, est = windows[other].first + hidden->p[other] - p;
    if (lst > windows[i].last && lst + p <= hidden->span)
        windows[i].last = lst;
    else if (est < windows[i].first && est >= 0)
        windows[i].first = est;
}

// Leaves room for the span below LIMIT_TIME.
static Time draw_origin(Random *random, SpecimenFamily family, const SpecimenRecipe *recipe) {
    if (family != FAMILY_FAR_OFF)
        return random_chance(random, 25) ? random_between(random, -20, 9) : 0;
    int unit = 1;
    for (int digits = random_between(random, 3, recipe->origin_digits); digits > 1; digits--)
        unit *= 10;
    const int origin = random_between(random, unit, 10 * unit - unit / 10);
    return random_chance(random, 30) ? -origin : origin;
}

static void punch_holes(Random *random, Domain *domain, Time spared) {
    for (Time t = domain_est(domain) + 1; t < domain_lst(domain); t++)
        if (t != spared && random_chance(random, 25))
            domain_remove(domain, t, t);
}

// The hidden schedule keeps them.
static void draw_orders(Random *random, const int *task_at, Unary *specimen) {
    for (int after = 1; after < specimen->n; after++)
        for (int before = 0; before < after; before++)
            if (random_between(random, 1, specimen->n) == 1)
                VEC_PUSH(specimen->orders, (Precedence){task_at[before], task_at[after]});
}

static void draw_permutation(Random *random, int *items, int count) {
    for (int k = 0; k < count; k++) {
        const int place = random_between(random, 0, k);
        items[k] = items[place];
        items[place] = k;
    }
}

Unary specimen_of_family(Random *random, SpecimenFamily family, const SpecimenRecipe *recipe) {
    HiddenSchedule hidden = {.n = draw_task_count(random, family, recipe)};
    assert(hidden.n <= LIMIT_SPECIMEN_TASKS);
    draw_durations(random, family, recipe, &hidden);
    draw_starts(random, family, &hidden);
    int task_at[LIMIT_SPECIMEN_TASKS] = {0};
    draw_permutation(random, task_at, hidden.n);
    const Time origin = draw_origin(random, family, recipe);
    const bool holes = recipe->holes && random_chance(random, 25);
    const int percent_misplaced = recipe->infeasible && random_chance(random, 40) ? 40 : 0;
    const int percent_of_ties = random_chance(random, 50) ? 70 : 0;
    Range windows[LIMIT_SPECIMEN_TASKS];
    Unary specimen = unary_new(hidden.n);
    for (int k = 0; k < hidden.n; k++) {
        const bool misplaced = random_chance(random, percent_misplaced);
        windows[k] = draw_window(random, &hidden, k, misplaced);
        if (k && random_chance(random, percent_of_ties))
            tie_with_earlier(random, &hidden, windows, k);
        const Range window = windows[k];
        specimen.p[task_at[k]] = hidden.p[k];
        specimen.domains[task_at[k]] = domain_range(origin + window.first, origin + window.last);
        if (holes)
            punch_holes(random, &specimen.domains[task_at[k]], origin + hidden.start[k]);
    }
    if (recipe->orders && random_chance(random, 30))
        draw_orders(random, task_at, &specimen);
    return specimen;
}
