#include "explore/lab/exercise_draw.h"

#include "nooverlap/explore/specimen_family.h"

static void swap_tasks(Unary *specimen, int a, int b) {
    const Time p = specimen->p[a];
    const Domain starts = specimen->domains[a];
    specimen->p[a] = specimen->p[b];
    specimen->p[b] = p;
    specimen->domains[a] = specimen->domains[b];
    specimen->domains[b] = starts;
    VEC_EACH (Precedence, order, specimen->orders) {
        order->before = order->before == a ? b : order->before == b ? a : order->before;
        order->after = order->after == a ? b : order->after == b ? a : order->after;
    }
}

// Renames the tasks so that as many as can keep their machine when the two take them in turn.
static void deal_to_machines(Unary *shop) {
    for (int i = 0; i < shop->n; i++) {
        int j = i;
        while (j < shop->n && shop->task[j] % 2 != i % 2)
            j++;
        if (j < shop->n) {
            swap_tasks(shop, i, j);
            shop->task[j] = shop->task[i];
        }
        shop->task[i] = i % 2;
    }
}

static void set_task(Unary *specimen, int i, Time est, Time lct, Time p) {
    specimen->p[i] = time_max(p, 1);
    *specimen->domains[i].items = (Range){est, time_max(est, lct - specimen->p[i])};
}

static Unary draw_on_one_machine(Random *random, DrawShape shape) {
    const SpecimenRecipe recipe = {{shape.tasks, shape.tasks, shape.longest},
                                   .most_long = shape.tasks,
                                   .orders = shape.ordered,
                                   .infeasible = shape.kind == DRAW_OVERFULL};
    const SpecimenShape tight = {shape.tasks, shape.tasks, .ordered = shape.ordered};
    Unary specimen = random_chance(random, 50) ? specimen_random(random, tight)
                                               : specimen_of_family(random, FAMILY_MIXED, &recipe);
    for (int i = 0; i < specimen.n; i++)
        specimen.task[i] = 0;
    return specimen;
}

Unary exercise_draw(Random *random, DrawShape shape) {
    Unary specimen =
        shape.kind == DRAW_SHOP
            ? specimen_random_shop(random, (SpecimenShape){shape.tasks, .most = shape.tasks})
            : draw_on_one_machine(random, shape);
    if (shape.kind == DRAW_SHOP)
        deal_to_machines(&specimen);
    for (int i = 0; i < specimen.n; i++)
        set_task(&specimen, i, unary_est(&specimen, i), unary_lct(&specimen, i),
                 time_min(specimen.p[i], shape.longest));
    return specimen;
}

static int any_task(Random *random, const Unary *specimen) {
    return random_between(random, 0, specimen->n - 1);
}

// Moves an end of a window, or the whole of it.
static void nudge(Random *random, Unary *specimen) {
    const int i = any_task(random, specimen), ends = random_between(random, 1, 3);
    const int by = random_between(random, 1, 3) * (random_chance(random, 50) ? 1 : -1);
    set_task(specimen, i, unary_est(specimen, i) + (ends & 1 ? by : 0),
             unary_lct(specimen, i) + (ends & 2 ? by : 0), specimen->p[i]);
}

// Hands one step of work from a task to another, or just takes or adds one.
static void shift_work(Random *random, Unary *specimen) {
    for (int by = -1; by <= 1; by += 2) {
        const int i = any_task(random, specimen);
        if (random_chance(random, 75))
            set_task(specimen, i, unary_est(specimen, i), unary_lct(specimen, i),
                     specimen->p[i] + by);
    }
}

// Lengthens or shortens a task, and the time around it alike, which keeps what is tight tight.
static void stretch(Random *random, Unary *specimen) {
    const int longer = any_task(random, specimen);
    const int by = random_chance(random, 65) ? random_between(random, 1, 2) : -1;
    const Time at = random_between(random, (int)unary_est(specimen, longer),
                                   (int)unary_lct(specimen, longer) - 1);
    for (int i = 0; i < specimen->n; i++) {
        const Time est = unary_est(specimen, i), lct = unary_lct(specimen, i);
        set_task(specimen, i, est + (est > at ? by : 0), lct + (lct > at ? by : 0),
                 specimen->p[i] + (i == longer ? by : 0));
    }
}

static void double_times(Unary *specimen) {
    for (int i = 0; i < specimen->n; i++)
        set_task(specimen, i, 2 * unary_est(specimen, i), 2 * unary_lct(specimen, i),
                 2 * specimen->p[i]);
}

static void mirror(Unary *specimen) {
    for (int i = 0; i < specimen->n; i++)
        set_task(specimen, i, -unary_lct(specimen, i), -unary_est(specimen, i), specimen->p[i]);
    VEC_EACH (Precedence, order, specimen->orders)
        *order = (Precedence){order->after, order->before};
}

static void toggle_order(Random *random, Unary *specimen) {
    const Precedence toggled = {any_task(random, specimen), any_task(random, specimen)};
    VEC_EACH (Precedence, order, specimen->orders) {
        if (order->before == toggled.before && order->after == toggled.after) {
            *order = specimen->orders.items[--specimen->orders.count];
            return;
        }
    }
    if (toggled.before != toggled.after)
        VEC_PUSH(specimen->orders, toggled);
}

Unary exercise_vary(Random *random, const Unary *specimen, DrawShape shape) {
    Unary varied = unary_copy(specimen);
    const int percent = random_between(random, 0, 99), a = any_task(random, &varied);
    if (percent < 30)
        stretch(random, &varied);
    else if (percent < 45)
        shift_work(random, &varied);
    else if (percent < 53)
        swap_tasks(&varied, a, any_task(random, &varied));
    else if (percent < 57)
        mirror(&varied);
    else if (percent < 60)
        double_times(&varied);
    else if (percent < 72 && shape.ordered)
        toggle_order(random, &varied);
    else
        nudge(random, &varied);
    return varied;
}
