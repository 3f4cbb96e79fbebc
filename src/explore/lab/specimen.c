#include "nooverlap/explore/specimen.h"

#include <string.h>

#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/writer.h"

Random specimen_stream(int64_t seed, int64_t k) {
    Random of_seed = {(uint64_t)seed};
    Random of_index = {random_next(&of_seed) + (uint64_t)k};
    return (Random){random_next(&of_index)};
}

// Half of the ends lie on the edge of the span, so that tasks compete for the same time.
static Domain random_window(Random *random, int span, int p) {
    const int est = random_chance(random, 50) ? 0 : random_between(random, 0, span - p);
    const int lst = random_chance(random, 50) ? span - p : random_between(random, est, span - p);
    return random_chance(random, 50) ? domain_range(est, lst)
                                     : domain_range(span - p - lst, span - p - est);
}

static void roughen(Random *random, Unary *specimen) {
    const Time origin = random_chance(random, 25) ? random_between(random, -9, 9) : 0;
    const int percent_of_holes = random_chance(random, 30) ? 25 : 0;
    for (int i = 0; i < specimen->n; i++) {
        Range *window = specimen->domains[i].items;
        *window = (Range){window->first + origin, window->last + origin};
        for (Time t = unary_est(specimen, i) + 1; t < unary_lst(specimen, i); t++)
            if (random_chance(random, percent_of_holes))
                domain_remove(&specimen->domains[i], t, t);
    }
}

// Orders go from a lower task to a higher, and so close no cycle.
static void add_orders(Random *random, Unary *specimen) {
    for (int after = 1; after < specimen->n; after++)
        for (int before = 0; before < after; before++)
            if (random_chance(random, 25))
                VEC_PUSH(specimen->orders, (Precedence){before, after});
}

Unary specimen_random(Random *random, SpecimenShape shape) {
    Unary specimen = unary_new(random_between(random, shape.fewest, shape.most));
    const int longest = random_between(random, 2, shape.ragged ? 7 : 5);
    int span = random_between(random, 0, shape.ragged && random_chance(random, 30) ? 8 : 2);
    for (int i = 0; i < specimen.n; i++) {
        specimen.p[i] = random_between(random, 1, longest);
        span += (int)specimen.p[i];
    }
    for (int i = 0; i < specimen.n; i++)
        specimen.domains[i] = random_window(random, span, (int)specimen.p[i]);
    if (shape.ragged)
        roughen(random, &specimen);
    if (shape.ordered && random_chance(random, 50))
        add_orders(random, &specimen);
    return specimen;
}

// The makespan when the tasks are placed in a random order that keeps each job's.
static int dispatch(Random *random, const Unary *shop, const int *job_of) {
    Time machine_free[SPECIMEN_MACHINES] = {0}, makespan = 0;
    Time *end = NEW(Time, shop->n); // 0 until the task is placed
    for (int placed = 0; placed < shop->n;) {
        const int i = random_between(random, 0, shop->n - 1);
        const bool follows = i > 0 && job_of[i - 1] == job_of[i];
        if (end[i] || (follows && !end[i - 1]))
            continue;
        end[i] = time_max(machine_free[shop->task[i]], follows ? end[i - 1] : 0) + shop->p[i];
        machine_free[shop->task[i]] = end[i];
        makespan = time_max(makespan, end[i]);
        placed++;
    }
    free(end);
    return (int)makespan;
}

Unary specimen_random_shop(Random *random, SpecimenShape shape) {
    const int one = random_between(random, shape.fewest, shape.most);
    Unary shop = unary_new(int_max(one, random_between(random, shape.fewest, shape.most)));
    const int machines = random_chance(random, 70) ? 2 : SPECIMEN_MACHINES;
    const int longest = random_between(random, 2, 5);
    int *job_of = NEW(int, shop.n);
    for (int i = 0, length = 0; i < shop.n; i++) {
        const bool follows = i > 0 && length < machines && random_chance(random, 85);
        length = follows ? length + 1 : 1;
        job_of[i] = follows ? job_of[i - 1] : i;
        shop.p[i] = random_between(random, 1, longest);
        shop.task[i] = follows
                           ? (shop.task[i - 1] + random_between(random, 1, machines - 1)) % machines
                           : random_between(random, 0, machines - 1);
        if (follows)
            VEC_PUSH(shop.orders, (Precedence){i - 1, i});
    }
    const int slack = random_between(random, 0, 2);
    const int span = dispatch(random, &shop, job_of) + slack;
    for (int i = 0; i < shop.n; i++)
        shop.domains[i] = random_chance(random, 25) ? random_window(random, span, (int)shop.p[i])
                                                    : domain_range(0, span - shop.p[i]);
    free(job_of);
    return shop;
}

bool specimen_follow_orders(Unary *specimen) {
    Problem borrowed = {specimen->n, specimen->p, specimen->domains,
                        .precedences = specimen->orders};
    return rules_propagate(&borrowed, 0, NULL, NULL) == ANSWER_YES;
}

bool cut_files_read_orders(const State *state) {
    for (const CutSlot *slot = state->slots; slot < state->slots + CUT_FILE_SLOTS; slot++)
        if (slot->on && strstr(cut_file_source(slot->file), "PRECEDENCES"))
            return true;
    return false;
}

static Instance *without_resources(const Unary *specimen, const char *name) {
    Instance *instance = instance_new(name);
    for (int i = 0; i < specimen->n; i++) {
        char *task = i < 26 ? string_format("%c", 'A' + i) : string_format("T%d", i + 1);
        instance_add_task(instance, task, unary_est(specimen, i), unary_lct(specimen, i),
                          specimen->p[i]);
        free(task);
    }
    VEC_COPY(instance->precedences, specimen->orders);
    return instance;
}

Instance *specimen_instance(const Unary *specimen, const char *name) {
    Instance *instance = without_resources(specimen, name);
    instance_add_default_resource(instance);
    return instance;
}

Instance *specimen_shop_instance(const Unary *shop, const char *name) {
    Instance *instance = without_resources(shop, name);
    int resource_of[SPECIMEN_MACHINES] = {0}; // from 1; 0 until the machine has a task
    for (int i = 0; i < shop->n; i++) {
        int *resource = &resource_of[shop->task[i]];
        if (!*resource) {
            char *machine = string_format("M%d", instance->resources.count + 1);
            *resource = instance_add_resource(instance, machine) + 1;
            free(machine);
        }
        VEC_PUSH(instance->resources.items[*resource - 1].tasks, i);
    }
    return instance;
}

State specimen_state(const Unary *specimen, const Instance *instance, const State *settings) {
    State state = state_copy(settings);
    state.instance = instance;
    state.decisions.count = 0;
    for (int i = 0; i < specimen->n; i++)
        for (Time t = unary_est(specimen, i); t < unary_lst(specimen, i); t++)
            if (!domain_contains(&specimen->domains[i], t))
                state_decide(&state, (Decision){DECISION_FORBID, i, t, 0});
    return state;
}

void spell_starts(const Instance *instance, const Time *starts, Text *out) {
    for (int i = 0; i < instance->tasks.count; i++) {
        text_add(out, i ? ", " : "");
        text_add_printable(out, instance->tasks.items[i].name);
        text_addf(out, " at %" PRItime, starts[i]);
    }
}

void specimen_write(const State *state, int task, Time start, Text *out) {
    Script script = state_script(state);
    char *go = string_format("goto %s %" PRItime, state->instance->tasks.items[task].name, start);
    VEC_PUSH(script, (ScriptLine){go, 0});
    write_yaml(state->instance, &script, out);
    script_free(&script);
}
