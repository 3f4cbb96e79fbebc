// What the layouts of an answer share, and its JSON and YAML.
#include "io/read/answer.h"

#include <string.h>

#include "io/read/rows.h"
#include "io/text/number.h"
#include "io/text/spelling.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/tree.h"

static const char *const HEADINGS[FIELD_OTHER][8] = {
    [FIELD_NAME] = {"name", "task", "taskname", "activity", "id", "nom", "tache"},
    [FIELD_START] = {"start", "starttime", "begin", "s", "debut"},
    [FIELD_END] = {"end", "endtime", "finish", "completion", "fin"},
    [FIELD_STARTS] = {"starts", "domain"},
    [FIELD_FIRST] = {"first", "from", "min"},
    [FIELD_LAST] = {"last", "to", "max", "lst"},
    [FIELD_EST] = {"est"},
    [FIELD_LCT] = {"lct"},
};

AnswerField answer_field(const char *heading) {
    char *name = span_copy((Span){heading, heading + strcspn(heading, "([")}); // less its unit
    char *folded = spelling_fold(name);
    AnswerField field = FIELD_NAME;
    while (field < FIELD_OTHER && word_position(folded, HEADINGS[field]) < 0)
        field++;
    free(name);
    free(folded);
    return field;
}

// write_csv_field() puts a quote before a name that a spreadsheet would evaluate.
static int find_task(const AnswerReading *reading, const char *name) {
    char *composed = spelling_compose(name);
    int task = names_find(&reading->tasks, name);
    if (task < 0)
        task = names_find(&reading->tasks, composed + (*composed == '\''));
    free(composed);
    return task;
}

static void refuse_name(const AnswerReading *reading, const char *name, int line) {
    Nearest nearest = {.word = name};
    VEC_EACH (const Task, task, reading->instance->tasks)
        nearest_offer(&nearest, task->name);
    error_at(reading->error, line, "%.80s has no task '%.40s'", reading->instance->name, name);
    error_suggest(reading->error, &nearest);
}

int answer_task(AnswerReading *reading, const char *name, bool may_repeat, int line) {
    const int task = find_task(reading, name);
    if (task < 0) {
        refuse_name(reading, name, line);
    } else if (!reading->lines[task]) {
        reading->lines[task] = int_max(line, 1);
    } else if (!may_repeat) {
        error_at(reading->error, line, "task '%.40s' was already given on line %d", name,
                 reading->lines[task]);
        return -1;
    }
    return task;
}

bool answer_add_range(AnswerReading *reading, int task, Range starts, int line) {
    if (starts.first > starts.last)
        return error_at(reading->error, line,
                        "the first start, %" PRItime ", is after the last, %" PRItime, starts.first,
                        starts.last);
    VEC_PUSH(reading->ranges, (AnswerRange){task, starts});
    return true;
}

void answer_add_window(AnswerReading *reading, int task, Time est, Time lct) {
    const Time lst = lct - reading->instance->tasks.items[task].p;
    if (est <= lst)
        VEC_PUSH(reading->ranges, (AnswerRange){task, {est, lst}});
}

// Results may lie past LIMIT_TIME, which binds only the times of an instance.
static bool read_time(const char *text, const char *what, int line, Time *value, Error *error) {
    return string_to_integer(text, TIME_INFINITY / 2, value) ||
           number_read(text, what, line, value, error);
}

static bool add_word(AnswerReading *reading, int task, char *word, int line) {
    char *dots = strstr(word, "..");
    if (dots)
        *dots = '\0';
    Range starts = {0};
    return read_time(word, "a start", line, &starts.first, reading->error) &&
           read_time(dots ? dots + 2 : word, "a start", line, &starts.last, reading->error) &&
           answer_add_range(reading, task, starts, line);
}

bool answer_add_starts(AnswerReading *reading, int task, const char *text, int line) {
    static const char *const NOTHING[] = {"none", "empty", "-", NULL};
    if (word_position(text, NOTHING) >= 0)
        return true;
    char *words = string_copy(text), *rest = NULL;
    bool ok = true;
    for (char *word = strtok_r(words, ",; \t", &rest); ok && word;
         word = strtok_r(NULL, ",; \t", &rest))
        ok = add_word(reading, task, word, line);
    free(words);
    return ok;
}

static bool node_time(const Node *node, const char *what, Time *value, Error *error) {
    return node_expect(node, NODE_SCALAR, what, error) &&
           read_time(node->text, what, node->line, value, error);
}

static bool add_pair(AnswerReading *reading, int task, const Node *first, const Node *last) {
    Range starts = {0};
    return node_time(first, "a start", &starts.first, reading->error) &&
           node_time(last, "a start", &starts.last, reading->error) &&
           answer_add_range(reading, task, starts, first->line);
}

// A list holds ranges [first, last] and single starts.
static bool add_domain(AnswerReading *reading, int task, const Node *starts) {
    if (starts->kind == NODE_SCALAR)
        return answer_add_starts(reading, task, starts->text, starts->line);
    bool ok = node_expect(starts, NODE_LIST, "a task's starts", reading->error);
    for (int k = 0; ok && k < starts->count; k++) {
        const Node *item = starts->items[k];
        if (item->kind == NODE_SCALAR)
            ok = answer_add_starts(reading, task, item->text, item->line);
        else if (item->kind == NODE_LIST && item->count == 2)
            ok = add_pair(reading, task, item->items[0], item->items[1]);
        else
            ok = error_at(reading->error, item->line, "expected a start, or a range [first, last]");
    }
    return ok;
}

static bool add_window(AnswerReading *reading, int task, const Node *est, const Node *lct) {
    Time from = 0, to = 0;
    if (!node_time(est, "an est", &from, reading->error) ||
        !node_time(lct, "an lct", &to, reading->error))
        return false;
    answer_add_window(reading, task, from, to);
    return true;
}

static bool is_one_start(const Node *node) {
    Time unused = 0;
    return node->kind == NODE_SCALAR &&
           number_parse(node->text, strlen(node->text), &unused) != NUMBER_NONE;
}

// Sets fields[f] to the value under the key of each field f. What is not a map stands for the start
// or the starts.
static bool find_fields(const Node *entry, const Node **fields, Error *error) {
    if (entry->kind != NODE_MAP)
        fields[is_one_start(entry) ? FIELD_START : FIELD_STARTS] = entry;
    for (int k = 0; entry->kind == NODE_MAP && k < entry->count; k++) {
        const AnswerField field = answer_field(entry->keys[k]->text);
        if (field != FIELD_OTHER && fields[field])
            return error_at(error, entry->keys[k]->line, "'%.40s' repeats what another key gives",
                            entry->keys[k]->text);
        fields[field] = entry->items[k];
    }
    return true;
}

static bool add_fields(AnswerReading *reading, int task, const Node *const *fields, int line) {
    const Node *start = fields[FIELD_START], *end = fields[FIELD_END];
    const Node *first = fields[FIELD_FIRST] ? fields[FIELD_FIRST] : fields[FIELD_EST];
    if (start)
        return add_pair(reading, task, start, start) &&
               (!end || node_time(end, "an end", &reading->answer->ends[task], reading->error));
    if (fields[FIELD_STARTS])
        return add_domain(reading, task, fields[FIELD_STARTS]);
    if (first && fields[FIELD_LAST])
        return add_pair(reading, task, first, fields[FIELD_LAST]);
    if (first && fields[FIELD_LCT])
        return add_window(reading, task, first, fields[FIELD_LCT]);
    return error_at(reading->error, line,
                    "task '%.40s' needs 'start', 'starts', or 'est' and 'lct'",
                    reading->instance->tasks.items[task].name);
}

// Entry k of a list of tasks, or of a map from their names. The file is a schedule when every entry
// has a start.
static bool read_entry(AnswerReading *reading, const Node *tasks, int k) {
    const Node *entry = tasks->items[k], *fields[FIELD_OTHER + 1] = {0};
    if (!find_fields(entry, fields, reading->error))
        return false;
    const Node *name = tasks->kind == NODE_MAP ? tasks->keys[k] : fields[FIELD_NAME];
    if (!name || name->kind != NODE_SCALAR)
        return error_at(reading->error, entry->line,
                        "expected a task with its name, as in {\"name\": \"A\", \"start\": 0}");
    const int task = answer_task(reading, name->text, false, name->line);
    reading->answer->is_schedule &= fields[FIELD_START] != NULL;
    return task >= 0 && add_fields(reading, task, fields, entry->line);
}

static bool read_summary(AnswerReading *reading, const Node *root, const Node *tasks) {
    static const char *const FAILURES[] = {"failed", "infeasible", NULL};
    const Node *status = node_given(root, "status"), *horizon = node_given(root, "horizon");
    const Node *makespan = node_given(root, "makespan");
    reading->failed = status && word_position(status->text, FAILURES) >= 0;
    if (status && !reading->failed && !tasks->count && reading->instance->tasks.count)
        return error_at(reading->error, status->line,
                        "the status is '%.40s', and there is no task to check", status->text);
    AnswerFile *answer = reading->answer;
    return (!horizon || !is_one_start(horizon) ||
            node_time(horizon, "the horizon", &answer->horizon, reading->error)) &&
           (!makespan || node_time(makespan, "the makespan", &answer->makespan, reading->error));
}

// The collection under one of the usual keys, unless that key is the name of a task.
static const Node *find_tasks(const AnswerReading *reading, const Node *root) {
    static const char *const KEYS[] = {"tasks", "schedule", "domains", "starts"};
    for (int k = 0; root->kind == NODE_MAP && k < COUNT_OF(KEYS); k++) {
        const Node *tasks = node_given(root, KEYS[k]);
        if (tasks && tasks->kind != NODE_SCALAR &&
            (names_find(&reading->tasks, KEYS[k]) < 0 || node_get(root, "status")))
            return tasks;
    }
    return root;
}

static bool read_root(AnswerReading *reading, const Node *root) {
    const Node *tasks = find_tasks(reading, root);
    if (tasks->kind != NODE_LIST && tasks->kind != NODE_MAP)
        return error_at(reading->error, root->line, "expected a list of tasks");
    const bool only_status = root->kind == NODE_MAP && tasks == root && node_get(root, "status") &&
                             names_find(&reading->tasks, "status") < 0;
    if (only_status)
        return read_summary(reading, root, &(Node){0});
    if (tasks != root && !read_summary(reading, root, tasks))
        return false;
    reading->answer->is_schedule = !reading->failed;
    for (int k = 0; k < tasks->count; k++)
        if (!read_entry(reading, tasks, k))
            return false;
    return true;
}

// YAML has a colon before any separator of a table's cells.
static bool read_text(AnswerReading *reading, const char *text) {
    RowCursor cursor = cursor_of(text);
    Span line = {0};
    do {
        if (!cursor_next_line(&cursor, &line))
            return error_at(reading->error, 0, "the file is empty");
    } while (!span_length(line) || *line.start == '#' || string_starts_with(line.start, "---"));
    const bool json = *line.start == '{' || *line.start == '[';
    if (!json && !string_starts_with(line.start, "- ") &&
        line.start[strcspn(line.start, ":,;\t\n")] != ':')
        return answer_read_table(reading, text);
    Tree *tree = (json ? tree_parse_json : tree_parse)(text, reading->error);
    const bool ok = tree && read_root(reading, tree_root(tree));
    tree_free(tree);
    return ok;
}

static bool check_complete(const AnswerReading *reading) {
    int missing = 0, first = 0;
    for (int i = reading->answer->n - 1; i >= 0; i--) {
        missing += !reading->lines[i];
        first = reading->lines[i] ? first : i;
    }
    if (!missing || reading->failed)
        return true;
    error_at(reading->error, 0, "task '%.40s' is missing",
             reading->instance->tasks.items[first].name);
    if (missing > 1)
        error_at(reading->error, 0, "%s, and %d more", reading->error->cause, missing - 1);
    return false;
}

static int by_first_start(const void *a, const void *b) {
    const Time x = ((const AnswerRange *)a)->starts.first,
               y = ((const AnswerRange *)b)->starts.first;
    return (x > y) - (x < y);
}

// Sorting first keeps a long list in any order from taking quadratic time.
static void build_domains(AnswerReading *reading) {
    if (reading->failed || !reading->ranges.count)
        return;
    qsort(reading->ranges.items, (size_t)reading->ranges.count, sizeof(AnswerRange),
          by_first_start);
    VEC_EACH (const AnswerRange, range, reading->ranges)
        domain_append(&reading->answer->domains[range->task], range->starts);
}

bool answer_parse(const char *text, const Instance *instance, AnswerFile *answer, Error *error) {
    const int n = instance->tasks.count;
    *answer = (AnswerFile){n, NEW(Domain, n), false, NEW(Time, n), TIME_INFINITY, TIME_INFINITY};
    AnswerReading reading = {instance, answer, error, .lines = NEW(int, n)};
    for (int i = 0; i < n; i++) {
        names_put(&reading.tasks, instance->tasks.items[i].name, i);
        answer->ends[i] = TIME_INFINITY;
    }
    const bool ok = read_text(&reading, text) && check_complete(&reading);
    if (ok)
        build_domains(&reading);
    else
        answer_free(answer);
    names_free(&reading.tasks);
    free(reading.lines);
    VEC_FREE(reading.ranges);
    return ok;
}

bool answer_read(const char *path, const Instance *instance, AnswerFile *answer, Error *error) {
    Text text = {0};
    *answer = (AnswerFile){0};
    const bool ok = file_read_text(path, &text, error) &&
                    answer_parse(text_string(&text), instance, answer, error);
    text_free(&text);
    return ok;
}

void answer_free(AnswerFile *answer) {
    domains_free(answer->domains, answer->n);
    free(answer->ends);
    *answer = (AnswerFile){0};
}
