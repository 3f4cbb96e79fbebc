#include <math.h>
#include <stdio.h>

#include "cli/common/json.h"

static int add_dumped(const char *bytes, size_t length, void *out) {
    text_add_bytes(out, bytes, length);
    return 0;
}

void spell_json(json_t *value, size_t flags, Text *out) {
    if (!value)
        fatal("the result holds text that is not UTF-8, which JSON cannot carry");
    // Escaping everything keeps control characters out of a terminal.
    if (json_dump_callback(value, add_dumped, out,
                           flags | JSON_ENSURE_ASCII | JSON_REAL_PRECISION(15)) != 0)
        fatal("out of memory");
    json_decref(value);
}

void print_json(json_t *value) {
    Text out = {0};
    spell_json(value, 0, &out);
    text_add(&out, "\n");
    print_data(&out);
}

void json_set_horizon(json_t *object, ResolvedHorizon horizon) {
    json_object_set_new(object, "horizon", json_integer(horizon.value));
    if (horizon.basis != HORIZON_GIVEN)
        json_object_set_new(object, "horizon_proved_optimal",
                            json_boolean(horizon.basis == HORIZON_PROVED));
}

json_t *json_of_domain(const Domain *domain) {
    json_t *ranges = json_array();
    VEC_EACH (const Range, range, *domain)
        json_array_append_new(ranges,
                              json_pack("[II]", (json_int_t)range->first, (json_int_t)range->last));
    return ranges;
}

json_t *json_of_value(double value) {
    return isfinite(value) ? json_real(round(value * 1e9) / 1e9 + 0.0) : json_null();
}

json_t *json_of_z(const M1Solution *solution) {
    return solution->status == M1_OPTIMAL ? json_of_value(solution->z) : json_null();
}

const char *solution_status_name(const M1Solution *solution) {
    return solution->status == M1_OPTIMAL      ? "optimal"
           : solution->status == M1_INFEASIBLE ? "infeasible"
                                               : "undecided";
}

json_t *json_of_lines(const Explanation *explanation) {
    json_t *lines = json_array();
    VEC_EACH (const Line, line, explanation->lines)
        json_array_append_new(lines, json_string(text_string(&line->text)));
    return lines;
}

static json_t *json_of_grid(const Point *point, double (*value)(const Point *, int, Time)) {
    json_t *grid = json_array();
    for (int i = 0; i < point->n; i++) {
        json_t *row = json_array();
        for (Time t = point->extent.first; t <= point->extent.last; t++)
            json_array_append_new(row, json_of_value(value(point, i, t)));
        json_array_append_new(grid, row);
    }
    return grid;
}

void json_set_point(json_t *object, const Instance *instance, const Unary *unary,
                    const Point *point) {
    json_t *tasks = json_array(), *times = json_array(), *s = json_array();
    for (int i = 0; i < unary->n; i++)
        json_array_append_new(tasks, json_string(instance->tasks.items[unary->task[i]].name));
    for (Time t = point ? point->extent.first : 0; point && t <= point->extent.last; t++) {
        json_array_append_new(times, json_integer(t));
        json_array_append_new(s, json_of_value(point_s(point, t)));
    }
    json_object_set_new(object, "tasks", tasks);
    json_object_set_new(object, "times", times);
    json_object_set_new(object, "x", point ? json_of_grid(point, point_x) : json_null());
    json_object_set_new(object, "y", point ? json_of_grid(point, point_y) : json_null());
    json_object_set(object, "s", point ? s : json_null());
    json_decref(s);
}

json_t *json_of_starts(const Instance *instance, const Time *starts) {
    json_t *tasks = json_array();
    for (int i = 0; starts && i < instance->tasks.count; i++)
        json_array_append_new(tasks, json_pack("{ss sI}", "name", instance->tasks.items[i].name,
                                               "start", (json_int_t)starts[i]));
    return tasks;
}
