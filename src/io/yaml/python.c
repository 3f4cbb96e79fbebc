// Rewrites Python's literals as YAML, line for line. Nothing is evaluated.
#include "io/yaml/python.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "io/text/names.h"
#include "io/text/vocabulary.h"

static size_t name_length(const char *at) {
    size_t length = 0;
    while (isalpha((unsigned char)at[length]) || at[length] == '_' ||
           (unsigned char)at[length] >= 0x80 || (length && isdigit((unsigned char)at[length])))
        length++;
    return length;
}

static bool is_type(const char *at) {
    static const char *const TYPES[] = {"list", "tuple", "dict", "int"};
    for (int k = 0; k < COUNT_OF(TYPES); k++)
        if (strncasecmp(at, TYPES[k], strlen(TYPES[k])) == 0 && name_length(at) == strlen(TYPES[k]))
            return true;
    return false;
}

// Where the value starts in "name = value" or "name: type = value"; or NULL.
static const char *assigned_value(const char *line) {
    const char *at = line + name_length(line);
    at += strspn(at, " \t");
    at += *at == ':' && is_type(at + 1 + strspn(at + 1, " ")) ? strcspn(at, "=\n") : 0;
    return name_length(line) && at[0] == '=' && at[1] != '=' ? at + 1 + strspn(at + 1, " \t")
                                                             : NULL;
}

// A NumPy array is its list.
static size_t wrapper_length(const char *at) {
    static const char *const WRAPPERS[] = {"np.array(", "numpy.array(", "array("};
    for (int k = 0; k < COUNT_OF(WRAPPERS); k++)
        if (string_starts_with(at, WRAPPERS[k]))
            return strlen(WRAPPERS[k]);
    return 0;
}

static const char *end_of_string(const char *at) {
    const char quote = *at;
    const int marks = at[1] == quote && at[2] == quote ? 3 : 1;
    for (at += marks; *at && (marks == 3 || *at != '\n'); at++) {
        if (*at == quote && (marks == 1 || (at[1] == quote && at[2] == quote)))
            return at + marks;
        at += *at == '\\' && at[1];
    }
    return at;
}

// The end of the token at `at`: a string, a comment or one character.
static const char *end_of_token(const char *at) {
    return *at == '"' || *at == '\'' ? end_of_string(at)
           : *at == '#'              ? at + strcspn(at, "\n")
                                     : at + 1;
}

// A statement goes on over line breaks within brackets.
static const char *end_of_statement(const char *at) {
    for (int depth = 0; *at && (depth > 0 || (*at != '\n' && *at != ';')); at = end_of_token(at))
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    return at;
}

static bool opens_collection(const char *at) {
    return (*at && strchr("[({", *at) && at[1] != '|') || wrapper_length(at);
}

// Whether a bracket follows another or a comma, outside strings.
static bool holds_tuple(const char *at) {
    for (char before = 0; *at; at = end_of_token(at)) {
        if (*at == '(' && before && strchr("[,", before))
            return true;
        before = isspace((unsigned char)*at) || *at == '#' ? before : *at;
    }
    return false;
}

bool python_opens(const char *text) {
    enum { LINES_SEARCHED = 100 };
    bool first = true;
    for (int k = 0; *text && k < LINES_SEARCHED; k++) {
        text += strspn(text, " \t\n");
        const char *value = assigned_value(text);
        if (value ? opens_collection(value) : first && *text && strchr("[{", *text))
            return value ? *end_of_statement(value) != ';' || holds_tuple(value)
                         : holds_tuple(text);
        if (*text == '%' || *text == '/' ||
            (value && *end_of_statement(value) == ';')) // MiniZinc's
            return false;
        if (!value && name_length(text) && text[name_length(text)] == ':') // YAML's
            return false;
        first = first && *text == '#';
        text += strcspn(text, "\n");
    }
    return false;
}

static void add_line_breaks(const char *at, const char *end, Text *yaml) {
    for (; at < end; at++)
        if (*at == '\n')
            text_add(yaml, "\n");
}

// Whether the text up to `end` has no operator, call or variable.
static bool is_literal(const char *at, const char *end) {
    static const char *const WORDS[] = {"None", "True", "False", "inf", NULL};
    for (at += wrapper_length(at); at < end; at = end_of_token(at)) {
        const size_t length = isdigit((unsigned char)at[-1]) ? 0 : name_length(at);
        char *word = string_format("%.*s", (int)length, at);
        const bool known = !length || word_position(word, WORDS) >= 0;
        free(word);
        if (!known || strchr("*/%+", *at))
            return false;
        at += length ? length - 1 : 0;
    }
    return true;
}

static void add_literal(const char *at, const char *end, Text *yaml) {
    const size_t wrapper = wrapper_length(at);
    int depth = 0;
    for (at += wrapper; at < end;) {
        const char *next = string_starts_with(at, "None") ? at + 4 : end_of_token(at);
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (*at == 'N')
            text_add(yaml, "null");
        else if (*at == '(' || *at == ')')
            text_add(yaml, depth < 0 && wrapper ? "" : *at == '(' ? "[" : "]");
        else if (*at == ':')
            text_add(yaml, ": ");
        else if (*at != '#' && *at != '_')
            text_add_bytes(yaml, *at == '\t' ? " " : at, (size_t)(next - at));
        at = next;
    }
}

static int line_at(const char *text, const char *at) {
    int line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

// Whether passing over a statement that is not a literal would lose part of the problem. Scripts
// reuse "machine" and "duration" in their loops, so only a list, or a change to one, counts there.
static bool computes_data(const char *text, const char *at, const char *value) {
    const size_t length = name_length(at);
    char *name = string_format("%.*s", (int)length, at);
    const HeadingMeaning meaning = vocabulary_meaning(name);
    free(name);
    const bool outermost = at == text || at[-1] == '\n';
    const bool changed = at[length] == '[' || string_starts_with(at + length, ".append(") ||
                         string_starts_with(at + length, " += ");
    const bool bound = meaning.role == COLUMN_EST || meaning.role == COLUMN_LCT;
    return meaning.match < MATCH_GUESS && meaning.role < COLUMN_SETUP &&
           ((outermost && (changed || (value && bound))) ||
            (value && opens_collection(value) && (outermost || meaning.role == COLUMN_JOB)));
}

// Empty collections and texts are a script's working variables, but for the instance's own name.
static bool is_data(const char *name, const char *value, const char *end) {
    if (value >= end || *value == '#' || !is_literal(value, end))
        return false;
    if (*value == '"' || *value == '\'')
        return value[1] != *value &&
               (string_starts_with(name, "name ") || string_starts_with(name, "description "));
    return !string_starts_with(value, "[]") && !string_starts_with(value, "{}");
}

// Returns the start of the first statement that would take evaluation, or NULL.
static const char *add_statements(const char *text, int *skipped, Text *yaml) {
    for (const char *at = text, *end = NULL; *at; at = end) {
        const size_t gap = *at == '#' ? strcspn(at, "\n") : strspn(at, " \t\n;");
        end = gap ? at + gap : end_of_statement(at);
        const char *value = gap ? NULL : assigned_value(at);
        if (value && is_data(at, value, end)) {
            text_addf(yaml, "\"%.*s\": ", (int)name_length(at), at);
            add_literal(value, end, yaml);
            text_add(yaml, ",");
            continue;
        }
        if (!gap && !(value && is_literal(value, end)) && computes_data(text, at, value))
            return at;
        if (!gap && !*skipped)
            *skipped = line_at(text, at);
        add_line_breaks(at, end, yaml);
    }
    return NULL;
}

Tree *tree_parse_python(const char *text, int *skipped, Error *error) {
    const char *first = text;
    while (*first == '#' || isspace((unsigned char)*first))
        first = end_of_token(first);
    Text yaml = {0};
    const char *computed = NULL;
    if (*first == '[' || *first == '{') {
        add_line_breaks(text, first, &yaml);
        add_literal(first, first + strlen(first), &yaml);
    } else {
        text_add(&yaml, "{");
        computed = add_statements(text, skipped, &yaml);
        text_add(&yaml, "}");
    }
    if (computed)
        error_at(error, line_at(text, computed),
                 "'%.*s' is computed, and Python is not run here; write its values out",
                 int_min(40, (int)name_length(computed)), computed);
    Tree *tree = computed ? NULL : tree_parse(text_string(&yaml), error);
    text_free(&yaml);
    return tree;
}
