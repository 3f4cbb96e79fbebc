#include "io/read/reading.h"

#include <stdio.h>
#include <strings.h>

#include "io/text/number.h"
#include "nooverlap/model/graph.h"

enum { CHOICES_SHOWN = 4, NAMES_SHOWN = 12 }; // in one message

void reading_free(Reading *reading) {
    names_free(&reading->tasks);
    names_free(&reading->resources);
    VEC_FREE(reading->precedence_lines);
    VEC_EACH (ColumnMapping, mapping, reading->mappings)
        free(mapping->heading);
    VEC_FREE(reading->mappings);
    VEC_EACH (KnownHeading, heading, reading->headings)
        free(heading->text);
    VEC_FREE(reading->headings);
    names_free(&reading->heading_index);
}

bool reading_is_forced(const Reading *reading, const char *format) {
    return reading->options.format && string_equal(reading->options.format, format);
}

bool reading_wants_matrix(const Reading *reading) {
    return reading_is_forced(reading, "flowshop") || reading_is_forced(reading, "openshop");
}

void reading_set_name(Reading *reading, const char *name) {
    free(reading->instance->name);
    reading->instance->name = string_copy(name);
}

void reading_set_description(Reading *reading, const char *description) {
    free(reading->instance->description);
    reading->instance->description = string_copy(description);
}

void reading_note(Reading *reading, const char *format, ...) {
    Text note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&note, format, arguments);
    va_end(arguments);
    // A quoted name may have been cut short within a character.
    VEC_PUSH(reading->instance->notes, string_as_utf8(text_string(&note)));
    text_free(&note);
}

static void ask_for_choice(Reading *reading, const StringList *names) {
    Text shown = {0};
    for (int k = 0; k < int_min(names->count, CHOICES_SHOWN); k++)
        text_addf(&shown, "%s%.40s", k ? ", " : "", names->items[k]);
    error_at(reading->error, 0,
             "the file holds %d instances (%s%s); choose one with --name, by name or position",
             names->count, text_string(&shown), names->count > CHOICES_SHOWN ? ", ..." : "");
    text_free(&shown);
    for (int k = 0; reading->options.choices && k < names->count; k++)
        VEC_PUSH(*reading->options.choices, string_copy(names->items[k]));
}

int reading_choose(Reading *reading, const StringList *names) {
    const char *wanted = reading->options.name;
    reading->chosen = true;
    if (!wanted) {
        if (names->count == 1)
            return 0;
        ask_for_choice(reading, names);
        return -1;
    }
    Nearest nearest = {.word = wanted};
    int found = -1, matches = 0;
    for (int k = 0; k < names->count; k++) {
        nearest_offer(&nearest, names->items[k]);
        if (strcasecmp(names->items[k], wanted) == 0 && !matches++)
            found = k;
    }
    int64_t position = 0;
    if (matches == 1)
        return found;
    if (string_to_integer(wanted, names->count, &position) && position > 0)
        return (int)position - 1;
    if (matches) {
        error_at(reading->error, 0, "%d instances are called '%.80s'; give --name a position",
                 matches, wanted);
        return -1;
    }
    error_at(reading->error, 0, "no instance '%.80s' in this file, which holds %d", wanted,
             names->count);
    error_suggest(reading->error, &nearest);
    return -1;
}

static bool check_task(Reading *reading, const char *name, Time est, Time lct, Time p, int line) {
    Error *error = reading->error;
    if (reading->instance->tasks.count == LIMIT_TASKS)
        return refuse_task_count(error, line);
    if (!*name)
        return error_at(error, line, "a task's name cannot be empty");
    if (names_find(&reading->tasks, name) >= 0)
        return error_at(error, line, "duplicate task name '%.80s'", name);
    if (p < 0)
        return error_at(error, line, "task '%.80s' has a negative duration, %" PRItime, name, p);
    if (est + p > lct)
        return error_at(error, line,
                        "task '%.80s' cannot fit its window: est %" PRItime " + p %" PRItime
                        " > lct %" PRItime,
                        name, est, p, lct);
    return true;
}

int reading_add_task(Reading *reading, const char *name, Time est, Time lct, Time p, int line) {
    if (!check_task(reading, name, est, lct, p, line))
        return -1;
    const int task = instance_add_task(reading->instance, name, est, lct, p);
    names_put(&reading->tasks, reading->instance->tasks.items[task].name, task);
    return task;
}

int reading_find_task(Reading *reading, const char *name, int line) {
    const int found = names_find(&reading->tasks, name);
    if (found < 0) {
        char start[81]; // truncated, since each comparison takes its length
        snprintf(start, sizeof start, "%s", name);
        Nearest nearest = {.word = start};
        VEC_EACH (const Task, task, reading->instance->tasks)
            nearest_offer(&nearest, task->name);
        error_at(reading->error, line, "unknown task '%s'", start);
        error_suggest(reading->error, &nearest);
    }
    return found;
}

Resource *reading_resource(Reading *reading, const char *name) {
    Instance *instance = reading->instance;
    int index = names_find(&reading->resources, name);
    if (index < 0) {
        index = instance_add_resource(instance, name);
        names_put(&reading->resources, instance->resources.items[index].name, index);
    }
    return &instance->resources.items[index];
}

void reading_add_precedence(Reading *reading, int before, int after, int line) {
    VEC_PUSH(reading->instance->precedences, (Precedence){before, after});
    VEC_PUSH(reading->precedence_lines, line);
}

// The line of the precedence that closes the cycle: the last of them in the file.
static int closing_line(const Reading *reading, const IntList *cycle) {
    const Instance *instance = reading->instance;
    int *follower = NEW(int, instance->tasks.count); // from 1
    for (int k = 0; k < cycle->count; k++)
        follower[cycle->items[k]] = cycle->items[(k + 1) % cycle->count] + 1;
    int line = 0;
    for (int k = 0; k < instance->precedences.count; k++)
        if (follower[instance->precedences.items[k].before] ==
            instance->precedences.items[k].after + 1)
            line = int_max(line, reading->precedence_lines.items[k]);
    free(follower);
    return line;
}

static bool refuse_cycle(Reading *reading, const IntList *cycle) {
    const Task *tasks = reading->instance->tasks.items;
    Text path = {0};
    for (int k = 0; k < int_min(cycle->count, NAMES_SHOWN); k++)
        text_addf(&path, "%.60s << ", tasks[cycle->items[k]].name);
    if (cycle->count > NAMES_SHOWN)
        text_addf(&path, "(%d more) << ", cycle->count - NAMES_SHOWN);
    error_at(reading->error, closing_line(reading, cycle), "the precedences form a cycle: %s%.60s",
             text_string(&path), tasks[cycle->items[0]].name);
    text_free(&path);
    return false;
}

bool reading_finish(Reading *reading) {
    Instance *instance = reading->instance;
    if (!instance->resources.count)
        instance_add_default_resource(instance);
    Graph graph = graph_of_successors(instance->tasks.count, &instance->precedences);
    IntList cycle = graph_find_cycle(&graph);
    const bool ok = !cycle.count || refuse_cycle(reading, &cycle);
    VEC_FREE(cycle);
    graph_free(&graph);
    return ok;
}

bool refuse_flexible(Error *error, int line) {
    return error_at(error, line,
                    "this is a flexible job shop, which is not supported: "
                    "an operation has a choice of machines");
}

bool refuse_optional(Error *error, int line) {
    return error_at(error, line, "optional tasks are not supported: every task is scheduled");
}

bool refuse_variable_duration(Error *error, int line) {
    return error_at(error, line, "variable durations are not supported: give a task one duration");
}
