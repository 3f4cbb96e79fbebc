#include "nooverlap/io/writer.h"

enum { WIDTH = 88 }; // a line of an array breaks once it is this long

// An array or a set while it is written.
typedef struct {
    Text *out;
    size_t line_start;
    int count;
} ArrayWriter;

static ArrayWriter open_items(Text *out, const char *opening) {
    const ArrayWriter items = {out, out->length, 0};
    text_add(out, opening);
    return items;
}

// Returns the text to add the item to.
static Text *next_item(ArrayWriter *items) {
    Text *out = items->out;
    const bool full = out->length - items->line_start > WIDTH;
    if (items->count++)
        text_add(out, full ? ",\n    " : ", ");
    if (full)
        items->line_start = out->length - 4;
    return out;
}

// Escaping the backslash also keeps "\(" from being evaluated.
static void add_string(Text *out, const char *string) {
    text_add(out, "\"");
    while (*string) {
        const uint32_t c = utf8_next(&string);
        if (c == '"' || c == '\\')
            text_add(out, "\\");
        if (c == '\n' || c == '\t')
            text_add(out, c == '\n' ? "\\n" : "\\t");
        else
            text_add_codepoint(out, codepoint_is_control(c) ? '?' : c);
    }
    text_add(out, "\"");
}

static void add_tasks(const Instance *instance, const Problem *problem, Text *out) {
    text_addf(out, "set of int: TASK = 1..%d;\n", problem->n);
    ArrayWriter names = open_items(out, "array[TASK] of string: name = [");
    for (int i = 0; i < problem->n; i++)
        add_string(next_item(&names), instance->tasks.items[i].name);
    text_add(out, "];\n");
    ArrayWriter durations = open_items(out, "array[TASK] of int: p = [");
    for (int i = 0; i < problem->n; i++)
        text_addf(next_item(&durations), "%" PRItime, problem->p[i]);
    text_add(out, "];\n");
}

static void add_domain(const Domain *domain, Text *out) {
    if (domain_is_empty(domain))
        text_add(out, "{}");
    VEC_EACH (const Range, range, *domain)
        text_addf(out, "%s%" PRItime "..%" PRItime, range == domain->items ? "" : " union ",
                  range->first, range->last);
}

// Every start and end, and 0.
static Range all_times(const Problem *problem) {
    Range all = {0, 0};
    for (int i = 0; i < problem->n; i++) {
        const Domain *domain = &problem->domains[i];
        if (!domain_is_empty(domain))
            all = (Range){time_min(all.first, domain_est(domain)),
                          time_max(all.last, domain_lst(domain) + problem->p[i])};
    }
    return all;
}

bool minizinc_fits_32_bits(const Problem *problem) {
    const Range all = all_times(problem);
    return all.first > -INT32_MAX && all.last < INT32_MAX; // Gecode reserves the extremes
}

static void add_starts(const Problem *problem, Text *out) {
    const Range all = all_times(problem);
    ArrayWriter domains = open_items(out, "array[TASK] of set of int: starts = [");
    for (int i = 0; i < problem->n; i++)
        add_domain(&problem->domains[i], next_item(&domains));
    text_addf(out,
              "];\n\nset of int: TIME = %" PRItime "..%" PRItime ";\n"
              "array[TASK] of var TIME: start;\n"
              "constraint forall(i in TASK)(start[i] in starts[i]);\n",
              all.first, all.last);
}

static void add_resources(const Instance *instance, const Problem *problem, Text *out) {
    text_add(out, "\npredicate no_overlap(array[int] of TASK: tasks) =\n"
                  "    disjunctive([start[i] | i in tasks], [p[i] | i in tasks]);\n");
    for (int r = 0; r < problem->resources.count; r++) {
        if (problem->resources.items[r].count < 2)
            continue;
        ArrayWriter tasks = open_items(out, "constraint no_overlap([");
        VEC_EACH (const int, task, problem->resources.items[r])
            text_addf(next_item(&tasks), "%d", *task + 1);
        text_add(out, "]); % ");
        text_add_printable(out, instance->resources.items[r].name);
        text_add(out, "\n");
    }
}

static void add_precedences(const Problem *problem, Text *out) {
    if (problem->precedences.count)
        text_add(out, "\npredicate precedes(TASK: a, TASK: b) = start[a] + p[a] <= start[b];\n");
    VEC_EACH (const Precedence, arc, problem->precedences)
        text_addf(out, "constraint precedes(%d, %d);\n", arc->before + 1, arc->after + 1);
}

void write_minizinc(const Instance *instance, const Problem *problem, Text *out) {
    text_add(out, "% ");
    text_add_printable(out, instance->name);
    text_add(out, ": a schedule of least makespan. Written by nooverlap.\n"
                  "include \"disjunctive.mzn\";\n\n");
    add_tasks(instance, problem, out);
    add_starts(problem, out);
    add_resources(instance, problem, out);
    add_precedences(problem, out);
    text_addf(out, "\nvar TIME: makespan = %s;\n",
              problem->n ? "max(i in TASK)(start[i] + p[i])" : "0");
    text_add(out, "solve :: int_search(start, dom_w_deg, indomain_split) minimize makespan;\n\n"
                  "output [\"makespan = \\(makespan);\\n\"] ++\n"
                  "       [name[i] ++ \" starts at \\(start[i])\\n\" | i in TASK];\n");
}
