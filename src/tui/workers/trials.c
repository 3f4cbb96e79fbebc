#include "tui/workers/trials.h"

#include <string.h>
#include <strings.h>

#include "nooverlap/explore/command.h"
#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/model/shared.h"

static bool is_verb(const char *word, const char *verb) {
    const size_t length = strlen(verb);
    return !strncasecmp(word, verb, length) && (!word[length] || string_equal(word + length, "!"));
}

static bool loads_own_file(const State *state, const StringList *words) {
    if (words->count < 2 || cut_is_bundled(words->items[1]))
        return false;
    const char *verb = words->items[0], *path = words->items[1];
    return is_verb(verb, "cut-file") ||
           (is_verb(verb, "cut") && strchr(path, '/') && cut_slot_find(state, path) < 0);
}

void trials_wanted(const State *state, const char *commands, StringList *paths) {
    for (bool read = true; read && *commands;) {
        StringList words = {0};
        read = command_split(&commands, &words, &(Error){0});
        if (read && loads_own_file(state, &words))
            VEC_PUSH(*paths, string_copy(words.items[1]));
        string_list_free(&words);
    }
}

typedef struct {
    State state;
    StringList paths;
} TrialJob;

static void clear_job(void *value) {
    TrialJob *job = value;
    state_free(&job->state);
    string_list_free(&job->paths);
}

static void clear_tried(void *value) {
    TriedFiles *tried = value;
    VEC_EACH (TriedFile, each, *tried) {
        free(each->path);
        cut_file_release(each->file);
    }
    VEC_FREE(*tried);
}

static void run_trials(const void *data, JobContext *context) {
    const TrialJob *job = data;
    TriedFiles *tried = shared_new(sizeof *tried, clear_tried);
    for (int k = 0; k < job->paths.count; k++) {
        TriedFile each = {.path = string_copy(job->paths.items[k])};
        each.file = cut_load_for(&job->state, each.path, context->stop, &each.error);
        VEC_PUSH(*tried, each);
    }
    worker_post(context, tried);
}

void trials_submit(Worker *worker, const State *state, StringList paths) {
    TrialJob *job = shared_new(sizeof *job, clear_job);
    *job = (TrialJob){state_copy(state), paths};
    worker_submit(worker, run_trials, job);
}

const TriedFile *trials_find(const TriedFiles *tried, const char *path) {
    for (int k = 0; tried && k < tried->count; k++)
        if (string_equal(tried->items[k].path, path))
            return &tried->items[k];
    return NULL;
}
