// Random instances that tell the settings apart are rare, cramped and much alike. So a few are
// drawn, and then each is changed a step at a time, towards a textbook's look and away from the
// exercises that the sheet already has.
#include "nooverlap/explore/worksheet.h"

#include "explore/lab/exercise_cost.h"
#include "explore/lab/exercise_draw.h"
#include "explore/wording/rule_wording.h"
#include "nooverlap/model/parallel.h"

enum { USUAL_TASKS = 4, UNSUITABLE = 1000000, MOST_CLIMBS = 4, MOST_BATCH = 256, MOST_MISSES = 8 };
// At first a climb takes changes that cost this much more, so as to leave a local minimum.
enum { FIRST_TOLERANCE = 8 };

// How much work goes into a sheet.
typedef struct {
    int64_t tries;
    int batch;  // instances drawn at a time
    int finds;  // wanted for each exercise
    int climbs; // for each exercise, from different finds
    int steps;  // of a climb
} SheetEffort;

typedef VEC(Exercise) ExerciseList;

// The search for the exercises of one size. It owns the finds.
typedef struct {
    const WorksheetRequest *request;
    SheetEffort effort;
    DrawShape shape;
    Worksheet *sheet;
    ExerciseList finds;
} SheetSearch;

static SheetEffort effort_for(const State *weak, const State *strong) {
    if (hunt_is_slow(weak, strong))
        return (SheetEffort){3000, 16, 1, 1, 100};
    if (filter_has(weak->filter, FILTER_JUDGES) || filter_has(strong->filter, FILTER_JUDGES))
        return (SheetEffort){90000, MOST_BATCH, 3, 2, 300};
    return (SheetEffort){150000, MOST_BATCH, 5, MOST_CLIMBS, 500};
}

int64_t worksheet_default_tries(const State *weak, const State *strong) {
    return effort_for(weak, strong).tries;
}

static void report(const SheetSearch *search) {
    if (search->request->hunt.report)
        search->request->hunt.report(search->sheet->tried, search->sheet->exercises.count);
}

static Examined examine(const SheetSearch *search, Exercise *exercise, Error *error) {
    if (!exercise_fits(&exercise->specimen, search->shape.longest))
        return EXAMINED_SAME;
    return exercise_examine(&search->request->hunt, search->shape.kind == DRAW_OVERFULL, exercise,
                            error);
}

typedef struct {
    const SheetSearch *search;
    Exercise drawn[MOST_BATCH];
    Examined outcomes[MOST_BATCH];
    Error errors[MOST_BATCH];
} SheetBatch;

static void draw_one(void *context, int k) {
    SheetBatch *batch = context;
    const SheetSearch *search = batch->search;
    Random random = specimen_stream(search->request->hunt.seed, search->sheet->tried + k);
    batch->drawn[k] = (Exercise){.specimen = exercise_draw(&random, search->shape)};
    batch->outcomes[k] = examine(search, &batch->drawn[k], &batch->errors[k]);
}

static void draw_finds(SheetSearch *search, int wanted, int64_t tries) {
    Worksheet *sheet = search->sheet;
    SheetBatch *batch = NEW(SheetBatch, 1);
    batch->search = search;
    while (tries > 0 && search->finds.count < wanted &&
           !stop_requested(search->request->hunt.stop)) {
        const int count = (int)time_min(search->effort.batch, tries);
        parallel_run(count, 0, draw_one, batch);
        for (int k = 0; k < count; k++) {
            if (!sheet->outcomes[batch->outcomes[k]]++ && batch->outcomes[k] == EXAMINED_SKIPPED)
                sheet->error = batch->errors[k];
            if (batch->outcomes[k] == EXAMINED_FIT)
                VEC_PUSH(search->finds, batch->drawn[k]);
            else
                unary_free(&batch->drawn[k].specimen);
        }
        sheet->tried += count;
        tries -= count;
        report(search);
    }
    free(batch);
}

// Its cost as the next exercise of the sheet.
static int cost_of(const SheetSearch *search, const Exercise *exercise) {
    int cost = exercise_flaws(exercise, search->shape.longest);
    VEC_EACH (const Exercise, earlier, search->sheet->exercises)
        cost += specimens_equivalent(&earlier->specimen, &exercise->specimen)
                    ? UNSUITABLE
                    : exercise_likeness(earlier, exercise);
    return cost;
}

static Exercise exercise_copy(const Exercise *exercise) {
    Exercise copy = *exercise;
    copy.specimen = unary_copy(&exercise->specimen);
    return copy;
}

typedef struct {
    const SheetSearch *search;
    Random random;
    Exercise best;
    int cost; // of that
    int find; // that it starts from
} Climb;

static void climb_from_find(void *context, int k) {
    Climb *climb = (Climb *)context + k;
    const SheetSearch *search = climb->search;
    const int steps = search->effort.steps;
    Exercise here = exercise_copy(&search->finds.items[climb->find]);
    int cost = climb->cost = cost_of(search, &here);
    climb->best = exercise_copy(&here);
    for (int left = steps; left > 0 && !stop_requested(search->request->hunt.stop); left--) {
        Exercise next = {.specimen = exercise_vary(&climb->random, &here.specimen, search->shape)};
        Error ignored;
        const bool fit = examine(search, &next, &ignored) == EXAMINED_FIT;
        const int next_cost = fit ? cost_of(search, &next) : 0;
        if (!fit || next_cost > cost + FIRST_TOLERANCE * left / steps) {
            unary_free(&next.specimen);
            continue;
        }
        unary_free(&here.specimen);
        here = next;
        cost = next_cost;
        if (cost < climb->cost) {
            unary_free(&climb->best.specimen);
            climb->best = exercise_copy(&here);
            climb->cost = cost;
        }
    }
    unary_free(&here.specimen);
}

// The cheapest find among those that have been climbed from least.
static int take_find(const SheetSearch *search, int *uses) {
    int best = 0, least = INT32_MAX;
    for (int k = 0; k < search->finds.count; k++) {
        const int cost = cost_of(search, &search->finds.items[k]);
        if (uses[k] < uses[best] || (uses[k] == uses[best] && cost < least)) {
            best = k;
            least = cost;
        }
    }
    uses[best]++;
    return best;
}

// False when every climb ends on an exercise that the sheet already has, or is cut short.
static bool add_exercise(SheetSearch *search, int *uses, Random *random) {
    Climb climbs[MOST_CLIMBS] = {0}, *best = climbs;
    const int count = search->effort.climbs;
    for (int k = 0; k < count; k++)
        climbs[k] = (Climb){search, {random_next(random)}, .find = take_find(search, uses)};
    parallel_run(count, 0, climb_from_find, climbs);
    for (int k = 0; k < count; k++)
        best = climbs[k].cost < best->cost ? &climbs[k] : best;
    const bool added = best->cost < UNSUITABLE && !stop_requested(search->request->hunt.stop);
    if (added)
        VEC_PUSH(search->sheet->exercises, exercise_copy(&best->best));
    for (int k = 0; k < count; k++)
        unary_free(&climbs[k].best.specimen);
    report(search);
    return added;
}

// Adds exercises of one shape, until the sheet has `goal`.
static void fill(SheetSearch *search, int goal, int64_t tries) {
    const Worksheet *sheet = search->sheet;
    draw_finds(search, (goal - sheet->exercises.count) * search->effort.finds, tries);
    int *uses = NEW(int, search->finds.count);
    Random random = specimen_stream(search->request->hunt.seed, -1 - sheet->tried);
    for (int misses = 0;
         search->finds.count && sheet->exercises.count < goal && misses < MOST_MISSES;)
        misses += !add_exercise(search, uses, &random);
    free(uses);
    VEC_EACH (Exercise, find, search->finds)
        unary_free(&find->specimen);
    VEC_FREE(search->finds);
}

// A size that yields too few leaves its share to the next.
static void fill_sizes(SheetSearch *search, SpecimenSizes sizes, int64_t tries) {
    const int count = search->request->count, kinds = sizes.most - sizes.fewest + 1;
    for (int k = 0; k < kinds; k++) {
        search->shape.tasks = sizes.fewest + k;
        fill(search, (count * (k + 1) + kinds - 1) / kinds, (tries + k) / kinds);
    }
}

// False when all that the strong setting adds are rules that can only fail.
static bool may_move_a_bound(const Hunt *hunt) {
    const RuleSet beyond = rules_beyond(hunt->weak->rules, hunt->strong->rules);
    bool may = !beyond || filter_has(hunt->strong->filter, FILTER_JUDGES);
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
        may |= beyond & RULE_BIT(SWITCHED_RULES[k]) && rule_wording(SWITCHED_RULES[k])->spell_value;
    return may;
}

static int difficulty(const Exercise *exercise) {
    return 100 * exercise->specimen.n + exercise->steps + exercise->set;
}

// By insertion, which is stable, so that a seed gives one order on every machine.
static void sort_by_difficulty(Exercise *exercises, int count) {
    for (int k = 1; k < count; k++) {
        const Exercise moving = exercises[k];
        int place = k;
        for (; place > 0 && difficulty(&exercises[place - 1]) > difficulty(&moving); place--)
            exercises[place] = exercises[place - 1];
        exercises[place] = moving;
    }
}

// Each kind of draw is tried at each size, until one yields. An instance with a schedule teaches
// most, so failures come last.
static void search_stages(SheetSearch *search) {
    const Hunt *hunt = &search->request->hunt;
    Worksheet *sheet = search->sheet;
    const bool chosen = search->request->sizes.most;
    const DrawKind first = hunt_draws_shops(hunt)   ? DRAW_SHOP
                           : may_move_a_bound(hunt) ? DRAW_MACHINE
                                                    : DRAW_OVERFULL;
    const int sizes = chosen ? 1 : sheet->sizes.most - sheet->sizes.fewest + 1;
    const int stages = (DRAW_OVERFULL - (int)first + 1) * sizes;
    for (int k = 0; k < stages && !sheet->exercises.count; k++) {
        const int tasks = sheet->sizes.fewest + k % sizes;
        search->shape.kind = (DrawKind)((int)first + k / sizes);
        search->shape.ordered = search->shape.kind == DRAW_SHOP || hunt_draws_orders(hunt);
        fill_sizes(search, chosen ? sheet->sizes : (SpecimenSizes){tasks, .most = tasks},
                   hunt->tries / stages + (k < hunt->tries % stages));
    }
}

Worksheet worksheet_find(const WorksheetRequest *request) {
    const Hunt *hunt = &request->hunt;
    const SpecimenSizes usual = {USUAL_TASKS, HUNT_MOST_TASKS, request->sizes.longest};
    Worksheet sheet = {.implied = setting_implies(hunt->weak, hunt->strong),
                       .sizes = request->sizes.most ? request->sizes : usual};
    SheetSearch search = {request, effort_for(hunt->weak, hunt->strong),
                          .shape.longest = request->sizes.longest, .sheet = &sheet};
    if (!sheet.implied)
        search_stages(&search);
    sort_by_difficulty(sheet.exercises.items, sheet.exercises.count);
    return sheet;
}

void worksheet_free(Worksheet *sheet) {
    VEC_EACH (Exercise, exercise, sheet->exercises)
        unary_free(&exercise->specimen);
    VEC_FREE(sheet->exercises);
}
