#include "explore/lab/check_protocol.h"

#include <string.h>
#include <strings.h>

static const char BLANKS[] = " \t\r";

char *protocol_question(const Unary *specimen) {
    Text line = {0};
    text_addf(&line, "%d", specimen->n);
    for (int i = 0; i < specimen->n; i++)
        text_addf(&line, " %" PRItime " %" PRItime " %" PRItime, unary_est(specimen, i),
                  unary_lct(specimen, i), specimen->p[i]);
    return text_take(&line);
}

static StringList words_of(const char *line) {
    StringList words = {0};
    for (line += strspn(line, BLANKS); *line; line += strspn(line, BLANKS)) {
        const size_t length = strcspn(line, BLANKS);
        VEC_PUSH(words, string_format("%.*s", (int)length, line));
        line += length;
    }
    return words;
}

// Fills `starts` with each task's est and lst.
static bool read_windows(const StringList *words, const Unary *specimen, Range *starts,
                         Error *error) {
    for (int k = 0; k < words->count; k++) {
        Time t = 0;
        if (!string_to_integer(words->items[k], INT64_MAX, &t))
            return error_at(error, 0, "'%.40s' is not a whole number", words->items[k]);
        t = time_clamp(t, -TIME_INFINITY, TIME_INFINITY);
        if (k / 2 < specimen->n && k % 2)
            starts[k / 2].last = t - specimen->p[k / 2];
        else if (k / 2 < specimen->n)
            starts[k / 2].first = t;
    }
    return words->count == 2 * specimen->n ||
           error_at(error, 0, "it has %d number%s", words->count, plural(words->count));
}

static void remove_all(Unary *specimen) {
    for (int i = 0; i < specimen->n; i++)
        specimen->domains[i].count = 0;
}

static bool narrow(const Range *starts, Unary *specimen, Error *error) {
    for (int i = 0; i < specimen->n; i++) {
        if (starts[i].first > starts[i].last) {
            remove_all(specimen);
            return true;
        }
    }
    for (int i = 0; i < specimen->n; i++) {
        if (starts[i].first < unary_est(specimen, i) || starts[i].last > unary_lst(specimen, i))
            return error_at(error, 0,
                            "it widens the window of task %d, which was %" PRItime " %" PRItime,
                            i + 1, unary_est(specimen, i), unary_lct(specimen, i));
        domain_keep(&specimen->domains[i], starts[i].first, starts[i].last);
    }
    return true;
}

bool protocol_apply(const char *answer, Unary *specimen, Error *error) {
    StringList words = words_of(answer);
    Range *starts = NEW(Range, specimen->n);
    bool ok = true;
    if (words.count == 1 && strcasecmp(words.items[0], "fail") == 0)
        remove_all(specimen);
    else if (read_windows(&words, specimen, starts, error))
        ok = narrow(starts, specimen, error);
    else
        ok = error_at(error, 0, "%s; expected 'fail' or %d numbers, an est and an lct a task",
                      error->cause, 2 * specimen->n);
    free(starts);
    string_list_free(&words);
    return ok;
}
