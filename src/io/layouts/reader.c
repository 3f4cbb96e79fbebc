#include "nooverlap/io/reader.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "io/layouts/detect.h"
#include "io/layouts/layouts.h"
#include "io/read/headings.h"
#include "io/read/rows.h"
#include "io/text/decode.h"
#include "io/yaml/python.h"
#include "nooverlap/io/bundled.h"
#include "nooverlap/io/file.h"
#include "nooverlap/model/instance_edit.h"

static bool holds_own_work(const Node *root) {
    const Node *work = node_get(root, "tasks") ? node_get(root, "tasks") : node_get(root, "jobs");
    return work && !(work->kind == NODE_LIST && work->count && work->items[0]->kind == NODE_SCALAR);
}

// A script may give its one list of lists any name. Returns the root if it has none, or several.
static const Node *lone_list(Reading *reading, const Node *root) {
    const Node *lone = NULL;
    for (int k = 0; k < root->count; k++) {
        if (root->items[k]->count && lone)
            return root;
        lone = root->items[k]->count ? root->items[k] : lone;
    }
    if (!lone || lone->kind != NODE_LIST || !lone->items[0]->count)
        return root;
    for (int k = 0; k < root->count; k++)
        if (root->items[k] != lone)
            reading_note(reading, "ignored '%.40s', on line %d", root->keys[k]->text,
                         root->keys[k]->line);
    return lone;
}

// Frees the tree, which is NULL after an error. The program's own layout can be written in any of
// the three syntaxes, and YAML with its keys is always that.
static bool read_document(Reading *reading, Tree *tree, Syntax syntax) {
    if (!tree)
        return false;
    const Node *root = tree_root(tree);
    if (syntax == SYNTAX_PYTHON && !holds_own_work(root) && !document_is_foreign(reading, root))
        root = lone_list(reading, root);
    const bool keyed =
        syntax == SYNTAX_YAML && holds_own_work(root) && !reading_wants_matrix(reading);
    // A script has other variables, which the program's own layout would refuse.
    const bool script = syntax == SYNTAX_PYTHON && holds_own_work(root) &&
                        !node_get(root, "resources") && !node_get(root, "jobs");
    const bool foreign = script || (!keyed && document_is_foreign(reading, root));
    if (!foreign && !reading->options.format)
        reading->instance->format = "yaml";
    const bool ok =
        foreign ? read_foreign(reading, root)
        : reading_wants_matrix(reading)
            ? error_at(reading->error, root->line, "expected a matrix under 'durations'")
            : read_yaml(reading, root);
    tree_free(tree);
    return ok;
}

static bool read_yaml_text(Reading *reading) {
    const bool json = detect_syntax(reading) == SYNTAX_JSON;
    return read_document(
        reading, (json ? tree_parse_json : tree_parse)(reading->text, reading->error), SYNTAX_YAML);
}

static bool read_json_text(Reading *reading) {
    return read_document(reading, tree_parse_json(reading->text, reading->error), SYNTAX_JSON);
}

// Pairs are read as (machine, duration), which a comment may contradict.
static bool check_pair_order(Reading *reading) {
    static const char *const REVERSED[] = {"duration, machine", "time, machine", "p, m)"};
    RowCursor cursor = cursor_of(reading->text);
    for (Span line; cursor_next_line(&cursor, &line);) {
        const char *comment = memchr(line.start, '#', (size_t)span_length(line));
        for (int k = 0; comment && k < COUNT_OF(REVERSED); k++)
            if (span_mentions((Span){comment, line.end}, REVERSED[k]))
                return error_at(reading->error, cursor.line,
                                "this comment puts the duration first, and a pair is read as "
                                "(machine, duration); swap them, or correct the comment");
    }
    return true;
}

static bool read_python_text(Reading *reading) {
    int skipped = 0;
    Tree *tree = tree_parse_python(reading->text, &skipped, reading->error);
    if (skipped)
        reading_note(reading, "ignored the statements that are not plain data, from line %d",
                     skipped);
    return read_document(reading, tree, SYNTAX_PYTHON) &&
           (!reading->instance->job_count || check_pair_order(reading));
}

static bool read_any_shop(Reading *reading) {
    switch (detect_syntax(reading)) {
    case SYNTAX_DZN:
        return read_dzn(reading);
    case SYNTAX_YAML:
        return read_yaml_text(reading);
    case SYNTAX_JSON:
        return read_json_text(reading);
    case SYNTAX_PYTHON:
        return read_python_text(reading);
    case SYNTAX_TABLE:
        return read_csv(reading);
    default:
        return read_numbers(reading);
    }
}

static bool read_durations(Reading *reading) {
    return read_any_shop(reading) &&
           (reading->instance->job_count ||
            error_at(reading->error, 0,
                     "these are tasks, and not the jobs of a shop; leave out --format %s",
                     reading->options.format));
}

static const struct {
    FormatInfo info;
    Syntax syntax; // the first format of a syntax reads it when no format is asked for
    bool (*read)(Reading *reading);
} FORMATS[] = {
    {{"yaml", "this program's own instance file"}, SYNTAX_YAML, read_yaml_text},
    {{"orlib", "OR-Library job shop: machine and duration pairs"}, SYNTAX_NUMBERS, read_numbers},
    {{"taillard", "Taillard job shop: times, then machines"}, SYNTAX_NUMBERS, read_numbers},
    {{"dzn", "MiniZinc data of a job shop or of one machine"}, SYNTAX_DZN, read_dzn},
    {{"json", "tasks, jobs or operations as lists or matrices"}, SYNTAX_JSON, read_json_text},
    {{"fjs", "flexible job shop file with one choice an operation"}, SYNTAX_NUMBERS, read_numbers},
    {{"csv", "table of tasks, as CSV or TSV"}, SYNTAX_TABLE, read_csv},
    {{"openshop", "open shop as a matrix of durations"}, SYNTAX_NUMBERS, read_durations},
    {{"flowshop", "flow shop as a matrix of durations"}, SYNTAX_NUMBERS, read_durations},
    {{"rpq", "one machine: release, duration and delivery time"}, SYNTAX_RPQ, read_rpq},
    {{"python", "Python lists, tuples and dictionaries"}, SYNTAX_PYTHON, read_python_text},
};

int format_count(void) {
    return COUNT_OF(FORMATS);
}

FormatInfo format_info(int index) {
    return FORMATS[index].info;
}

// These two give an index in FORMATS, or -1 with the error.
static int format_named(const char *name, Error *error) {
    for (int k = 0; k < COUNT_OF(FORMATS); k++)
        if (strcasecmp(name, FORMATS[k].info.name) == 0)
            return k;
    Nearest nearest = {.word = name};
    Text all = {0};
    for (int k = 0; k < COUNT_OF(FORMATS); k++) {
        nearest_offer(&nearest, FORMATS[k].info.name);
        text_addf(&all, "%s%s", k ? ", " : "", FORMATS[k].info.name);
    }
    error_at(error, 0, "unknown format '%.40s' (there are %s)", name, text_string(&all));
    error_suggest(error, &nearest);
    text_free(&all);
    return -1;
}

static int format_detected(Reading *reading) {
    const Syntax syntax = detect_syntax(reading);
    for (int k = 0; k < COUNT_OF(FORMATS); k++)
        if (FORMATS[k].syntax == syntax)
            return k;
    error_at(reading->error, 0,
             "no known layout: expected YAML with 'tasks:', a table with a header in its first 100 "
             "lines that names a duration (or --column HEADING=p), a line 'jobs machines' above a "
             "shop, MiniZinc data, JSON or Python lists");
    return -1;
}

// A file with one instance accepts a --name that matches it.
static bool check_name(Reading *reading) {
    const StringList only = {&reading->instance->name, 1, 1};
    return reading->chosen || reading_choose(reading, &only) >= 0;
}

static bool has_headings(const Reading *reading) {
    VEC_EACH (const KnownHeading, heading, reading->headings)
        if (heading->present)
            return true;
    return false;
}

static bool read_text(Reading *reading) {
    if (!reading->text[strspn(reading->text, " \t\n")])
        return error_at(reading->error, 0, "the file is empty");
    if (!mappings_read(reading))
        return false;
    const char *asked = reading->options.format;
    const int format = asked ? format_named(asked, reading->error) : format_detected(reading);
    if (format < 0)
        return false;
    reading->instance->format = FORMATS[format].info.name;
    reading->options.format = asked ? FORMATS[format].info.name : NULL;
    const bool ok = FORMATS[format].read(reading);
    // A mistyped --column is the likely cause of any other complaint about the headings.
    if ((ok || (has_headings(reading) && strstr(reading->error->cause, "--column"))) &&
        !mappings_check(reading))
        return false;
    return ok && check_name(reading) && reading_finish(reading);
}

// Until the file says otherwise, an instance is named after it, without folder and extension.
static Instance *instance_of_source(const char *source) {
    Instance *instance = instance_new(source);
    free(instance->name);
    instance->name = file_stem(source);
    return instance;
}

Instance *instance_parse(const char *bytes, size_t size, const char *source,
                         const ReadOptions *options, Error *error) {
    Reading reading = {.error = error, .instance = instance_of_source(source)};
    if (options)
        reading.options = *options;
    error_set_file(error, source);
    Text text = {0};
    bool guessed = false;
    bool ok = decode_text(bytes, size, &text, &guessed, error);
    reading.text = text_string(&text);
    if (guessed)
        reading_note(&reading, "the file is not UTF-8, and was read as Windows-1252");
    ok = ok && read_text(&reading);
    reading_free(&reading);
    text_free(&text);
    if (!ok)
        instance_free(reading.instance);
    return ok ? reading.instance : NULL;
}

static Instance *open_file(const char *path, const ReadOptions *options, Error *error) {
    Text bytes = {0};
    if (!file_read(path, &bytes, error))
        return NULL;
    const char *source = string_equal(path, "-") ? "standard input" : path;
    Instance *instance = instance_parse(text_string(&bytes), bytes.length, source, options, error);
    text_free(&bytes);
    return instance;
}

static void refuse_name(const char *name, Error *error) {
    StringList names = bundled_names();
    Nearest nearest = {.word = name};
    VEC_EACH (char *, candidate, names)
        nearest_offer(&nearest, *candidate);
    error_set_file(error, name);
    error_at(error, 0, "no such file or bundled instance");
    if (nearest_is_close(&nearest))
        error_suggest(error, &nearest);
    else
        error_at(error, 0, "%s; 'nooverlap list' names the bundled ones", error->cause);
    string_list_free(&names);
}

Instance *instance_open(const char *where, const ReadOptions *options, Error *error) {
    if (string_equal(where, BLANK_NAME) && !file_exists(where))
        return instance_blank();
    const EmbeddedFile *bundled = file_exists(where) ? NULL : bundled_find(where);
    if (bundled) {
        Instance *instance = instance_parse(bundled->bytes, bundled->size, where, options, error);
        if (instance)
            instance->bundled = true;
        return instance;
    }
    if (string_equal(where, "-") || strchr(where, '/') || access(where, F_OK) == 0)
        return open_file(where, options, error);
    refuse_name(where, error);
    return NULL;
}
