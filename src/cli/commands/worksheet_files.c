#include "cli/commands/worksheet_files.h"

#include <libgen.h>
#include <string.h>
#include <strings.h>

#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/io/file.h"
#include "nooverlap/view/handout.h"

typedef void HandoutWriter(const HandoutCopy *copy, Text *out);

static void write_lesson(const HandoutCopy *copy, Text *out) {
    handout_write_lesson(copy->handout, out);
}

static bool is_standard_output(const char *path) {
    return path && string_equal(path, "-");
}

// NULL when the name does not tell.
static HandoutWriter *writer_of(const char *path) {
    static const struct {
        const char *extension;
        HandoutWriter *write;
    } FORMATS[] = {{".tex", handout_write_latex},
                   {".md", handout_write_markdown},
                   {".txt", handout_write_text},
                   {".yaml", write_lesson},
                   {".yml", write_lesson}};
    const char *extension = strrchr(path, '.');
    for (int k = 0; extension && k < COUNT_OF(FORMATS); k++)
        if (!strcasecmp(extension, FORMATS[k].extension))
            return FORMATS[k].write;
    return is_standard_output(path) ? handout_write_text : NULL;
}

// By any of its names, whether or not it is there yet.
static bool same_file(const char *a, const char *b) {
    char *parts[] = {string_copy(a), string_copy(b), string_copy(a), string_copy(b)};
    const bool same = file_is_same(a, b) || (string_equal(basename(parts[0]), basename(parts[1])) &&
                                             file_is_same(dirname(parts[2]), dirname(parts[3])));
    for (int k = 0; k < COUNT_OF(parts); k++)
        free(parts[k]);
    return same;
}

// A lesson cannot load a user's cut file, since MathProg can write files.
static bool check_lesson_setting(const State *state, Error *error) {
    for (const CutSlot *slot = state->slots; slot < state->slots + CUT_FILE_SLOTS; slot++)
        if (slot->file && !cut_is_bundled(cut_file_path(slot->file)))
            return error_at(error, 0,
                            "a lesson cannot load your cut file %s; write .tex, .md or .txt",
                            cut_file_name(slot->file));
    return true;
}

bool worksheet_check_files(const Invocation *invocation, const Hunt *hunt, Error *error) {
    const char *sheet = arguments_value(&invocation->arguments, OPTION_OUTPUT);
    const char *key = arguments_value(&invocation->arguments, OPTION_ANSWERS);
    if (sheet && !writer_of(sheet))
        return error_at(error, 0,
                        "cannot tell the format of '%s': expected a name that ends in .tex, .md, "
                        ".txt or .yaml",
                        sheet);
    if (key && (!writer_of(key) || writer_of(key) == write_lesson))
        return error_at(error, 0,
                        "--answers: expected a name that ends in .tex, .md or .txt, not '%s'", key);
    if ((is_standard_output(sheet) || is_standard_output(key)) &&
        option_given(invocation, OPTION_JSON))
        return error_at(error, 0, "--json takes standard output, so name a file instead of '-'");
    if (sheet && key && !is_standard_output(key) && same_file(sheet, key))
        return error_at(error, 0, "-o and --answers name the same file, %s", key);
    return !sheet || writer_of(sheet) != write_lesson ||
           (check_lesson_setting(hunt->weak, error) && check_lesson_setting(hunt->strong, error));
}

static void spell_for_shell(const char *word, Text *out) {
    const bool bare = *word && !word[strspn(word, "0123456789.")];
    text_add(out, bare ? " " : " '");
    for (; *word; word++)
        text_addf(out, *word == '\'' ? "'\\'%c" : "%c", *word);
    text_add(out, bare ? "" : "'");
}

// The command line, as far as the exercises depend on it. The caller frees it.
static char *origin_of(const Invocation *invocation) {
    static const OptionId SHAPING[] = {OPTION_WEAK,  OPTION_STRONG,  OPTION_EXERCISES,
                                       OPTION_TASKS, OPTION_LONGEST, OPTION_BOUNDS,
                                       OPTION_TRIES, OPTION_SEED};
    Text line = {0};
    text_add(&line, "nooverlap worksheet");
    for (const OptionId *id = SHAPING; id < SHAPING + COUNT_OF(SHAPING); id++) {
        const char *value = arguments_value(&invocation->arguments, *id);
        if (value)
            text_addf(&line, " --%s", OPTIONS[*id].name);
        if (value && OPTIONS[*id].value)
            spell_for_shell(value, &line);
    }
    return text_take(&line);
}

static ExitStatus write_copy(const Invocation *invocation, const HandoutCopy *copy,
                             const char *path) {
    Error error = {0};
    if (!path || (!copy->handout->items.count && is_standard_output(path)))
        return EXIT_ANSWER;
    if (!copy->handout->items.count) {
        error_at(&error, 0, "%s is not written, since there is no exercise", path);
        return complain(&error, EXIT_FAULT);
    }
    Text content = {0};
    writer_of(path)(copy, &content);
    if (is_standard_output(path)) {
        print_text(invocation, &content);
        return EXIT_ANSWER;
    }
    const bool written = file_write(path, &content, &error);
    text_free(&content);
    return written ? EXIT_ANSWER : complain(&error, EXIT_FAULT);
}

ExitStatus worksheet_write_files(const Invocation *invocation, const Handout *handout) {
    const char *sheet = arguments_value(&invocation->arguments, OPTION_OUTPUT);
    const char *key = arguments_value(&invocation->arguments, OPTION_ANSWERS);
    // The key holds the exercises too, so on standard output it stands alone.
    if (!sheet && !option_given(invocation, OPTION_JSON) && !is_standard_output(key))
        sheet = "-";
    char *origin = origin_of(invocation);
    ExitStatus status = write_copy(invocation, &(HandoutCopy){handout, false, origin}, sheet);
    if (status == EXIT_ANSWER)
        status = write_copy(invocation, &(HandoutCopy){handout, true, origin}, key);
    free(origin);
    return status;
}
