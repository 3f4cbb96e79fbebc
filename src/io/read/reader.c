#include "nooverlap/io/reader.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "io/read/detect.h"
#include "io/read/layouts.h"
#include "io/text/decode.h"
#include "nooverlap/io/bundled.h"
#include "nooverlap/io/file.h"

static bool read_yaml_text(Reading *reading) {
    const bool json = detect_syntax(reading->text) == SYNTAX_JSON;
    Tree *tree = (json ? tree_parse_json : tree_parse)(reading->text, reading->error);
    const bool ok = tree && read_yaml(reading, tree_root(tree));
    tree_free(tree);
    return ok;
}

// The program's own layout can be written as JSON too.
static bool read_json_text(Reading *reading) {
    Tree *tree = tree_parse_json(reading->text, reading->error);
    if (!tree)
        return false;
    const bool shop = json_is_shop(tree_root(tree));
    if (!shop && !reading->options.format)
        reading->instance->format = "yaml";
    const bool ok = (shop ? read_json_shop : read_yaml)(reading, tree_root(tree));
    tree_free(tree);
    return ok;
}

static bool read_durations(Reading *reading) {
    return detect_syntax(reading->text) == SYNTAX_DZN ? read_dzn(reading) : read_numbers(reading);
}

static const struct {
    FormatInfo info;
    Syntax syntax; // the first format of a syntax reads it when no format is asked for
    bool (*read)(Reading *reading);
} FORMATS[] = {
    {{"yaml", "this program's own instance file"}, SYNTAX_YAML, read_yaml_text},
    {{"orlib", "OR-Library job shop: machine and duration pairs"}, SYNTAX_NUMBERS, read_numbers},
    {{"taillard", "Taillard job shop: times, then machines"}, SYNTAX_NUMBERS, read_numbers},
    {{"dzn", "MiniZinc data of a job shop"}, SYNTAX_DZN, read_dzn},
    {{"json", "job shop as a list of operations or two matrices"}, SYNTAX_JSON, read_json_text},
    {{"fjs", "flexible job shop file with one choice an operation"}, SYNTAX_NUMBERS, read_numbers},
    {{"csv", "table of tasks, as CSV or TSV"}, SYNTAX_TABLE, read_csv},
    {{"openshop", "open shop as a matrix of durations"}, SYNTAX_NUMBERS, read_durations},
    {{"flowshop", "flow shop as a matrix of durations"}, SYNTAX_NUMBERS, read_durations},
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

static int format_detected(const char *text, Error *error) {
    const Syntax syntax = detect_syntax(text);
    for (int k = 0; k < COUNT_OF(FORMATS); k++)
        if (FORMATS[k].syntax == syntax)
            return k;
    error_at(error, 0,
             "no known layout: expected YAML with 'tasks:', a table whose header names a "
             "duration, a line 'jobs machines' above a shop, MiniZinc data or JSON");
    return -1;
}

// A file with one instance accepts a --name that matches it.
static bool check_name(Reading *reading) {
    const StringList only = {&reading->instance->name, 1, 1};
    return reading->chosen || reading_choose(reading, &only) >= 0;
}

static bool read_text(Reading *reading) {
    if (!reading->text[strspn(reading->text, " \t\n")])
        return error_at(reading->error, 0, "the file is empty");
    const char *asked = reading->options.format;
    const int format = asked ? format_named(asked, reading->error)
                             : format_detected(reading->text, reading->error);
    if (format < 0)
        return false;
    reading->instance->format = FORMATS[format].info.name;
    reading->options.format = asked ? FORMATS[format].info.name : NULL;
    return FORMATS[format].read(reading) && check_name(reading) && reading_finish(reading);
}

// Until the file says otherwise, an instance is named after it, without folder and extension.
static Instance *instance_of_source(const char *source) {
    const char *slash = strrchr(source, '/'), *base = slash ? slash + 1 : source;
    const char *dot = strrchr(base, '.');
    const size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    char *name = string_format("%.*s", (int)length, base);
    Instance *instance = instance_new(source);
    free(instance->name);
    instance->name = name;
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
