// The pin: a state, or a file's domains, that later states are compared with.
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/io/answer.h"

static void clear_pinned_file(void *value) {
    PinnedFile *file = value;
    free(file->path);
    problem_free(&file->problem);
}

// NULL on an error.
static const PinnedFile *read_pinned_file(const char *path, const Instance *instance,
                                          Error *error) {
    AnswerFile answer;
    if (!answer_read(path, instance, &answer, error))
        return NULL;
    PinnedFile *file = shared_new(sizeof *file, clear_pinned_file);
    *file = (PinnedFile){string_copy(path), problem_new(answer.n)};
    for (int i = 0; i < answer.n; i++)
        file->problem.domains[i] = domain_copy(&answer.domains[i]);
    answer_free(&answer);
    return file;
}

bool verb_unpin(Call *call) {
    state_free(&call->workspace->pin);
    shared_release(call->workspace->pinned_file);
    call->workspace->pinned_file = NULL;
    return true;
}

bool verb_pin(Call *call) {
    if (call->count && call->origin == FROM_FILE)
        return error_at(call->error, 0,
                        "'pin FILE' is refused inside a file: only you can give it");
    if (call->count && string_equal(call->words[0], "-"))
        return error_at(call->error, 0, "'pin' takes a file, and not standard input");
    const PinnedFile *file =
        call->count ? read_pinned_file(call->words[0], call->state->instance, call->error) : NULL;
    if (call->count && !file)
        return false;
    verb_unpin(call);
    call->workspace->pin = state_copy(call->state);
    call->workspace->pinned_file = file;
    return true;
}

const Analysis *analyse_pin(const State *pin, const PinnedFile *file, Cache *cache,
                            const Stop *stop) {
    if (!file)
        return analyse(pin, &(AnalysisOptions){WANT_FILTER, .cache = cache, .stop = stop});
    State bare = *pin; // borrows what that owns
    bare.filter = FILTER_NONE;
    return analyse_problem(&bare, problem_copy(&file->problem), (ResolvedHorizon){0},
                           &(AnalysisOptions){.stop = stop});
}
