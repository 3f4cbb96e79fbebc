#include "nooverlap/io/reader.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "nooverlap/io/bundled.h"
#include "nooverlap/io/decode.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/layouts.h"

static bool read_document(Reading *reading) {
    Tree *tree = tree_parse(reading->text, reading->error);
    const bool ok = tree && read_yaml(reading, tree_root(tree));
    tree_free(tree);
    return ok;
}

static const struct {
    FormatInfo info;
    bool (*read)(Reading *reading);
} FORMATS[] = {
    {{"yaml", "this program's own instance file"}, read_document},
};

int format_count(void) {
    return COUNT_OF(FORMATS);
}

FormatInfo format_info(int index) {
    return FORMATS[index].info;
}

static bool read_as(Reading *reading, const char *format) {
    Nearest nearest = {.word = format};
    Text all = {0};
    for (int k = 0; k < COUNT_OF(FORMATS); k++)
        if (strcasecmp(format, FORMATS[k].info.name) == 0) {
            reading->instance->format = FORMATS[k].info.name;
            if (reading->options.format)
                reading->options.format = FORMATS[k].info.name;
            return FORMATS[k].read(reading);
        }
    for (int k = 0; k < COUNT_OF(FORMATS); k++) {
        nearest_offer(&nearest, FORMATS[k].info.name);
        text_addf(&all, "%s%s", k ? ", " : "", FORMATS[k].info.name);
    }
    error_at(reading->error, 0, "unknown format '%.40s' (there are %s)", format, text_string(&all));
    text_free(&all);
    return error_suggest(reading->error, &nearest);
}

// A file of one instance takes a --name that agrees with it.
static bool check_name(Reading *reading) {
    const StringList only = {&reading->instance->name, 1, 1};
    return reading->chosen || reading_choose(reading, &only) >= 0;
}

static bool read_text(Reading *reading) {
    if (!reading->text[strspn(reading->text, " \t\n")])
        return error_at(reading->error, 0, "the file is empty");
    return read_as(reading, reading->options.format ? reading->options.format : "yaml") &&
           check_name(reading) && reading_finish(reading);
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
