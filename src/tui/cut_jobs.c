#include "tui/cut_jobs.h"

#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/model/shared.h"
#include "tui/watch.h"

// Most trials end sooner, and their commands then run before any key that was typed ahead.
#define SECONDS_OF_GRACE 0.05
#define SECONDS_TO_END 0.2
#define SECONDS_BEFORE_REPORTING 0.5
// An Esc that meets a briefer translation was not meant for it.
#define SECONDS_BEFORE_STOPPING 0.05

// A file that no trial foresaw is taken untried, and the analysis then reports any error.
static CutFile *load_tried(void *context, const State *state, const char *path, Error *error) {
    (void)state;
    const CutJobs *jobs = context;
    const TriedFile *tried = trials_find(jobs->at_hand, path);
    if (!tried)
        return cut_read(path, error);
    if (!tried->file)
        *error = tried->error;
    return tried->file ? cut_file_retain(tried->file) : NULL;
}

void cut_jobs_begin(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    *jobs = (CutJobs){.worker = worker_new(explorer->config->time_limit)};
    jobs->outer_loader = cut_set_loader((CutLoader){load_tried, jobs});
}

bool cut_jobs_end(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    cut_set_loader(jobs->outer_loader);
    string_list_free(&jobs->lines);
    state_free(&jobs->stopped);
    free(jobs->report);
    return worker_free(jobs->worker, SECONDS_TO_END);
}

// One job tries all that is waiting, so a newer one loses nothing by cancelling it.
static void try_all(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    const State *state = workspace_state(explorer->workspace);
    StringList paths = {0};
    for (int k = 0; k < jobs->lines.count; k++)
        trials_wanted(state, jobs->lines.items[k], &paths);
    explorer_begin_reloads(explorer, &paths);
    trials_submit(jobs->worker, state, paths);
    jobs->trying = true;
}

static void run_lines(Explorer *explorer, const TriedFiles *tried) {
    CutJobs *jobs = &explorer->cut_jobs;
    StringList lines = jobs->lines;
    jobs->lines = (StringList){0};
    jobs->at_hand = tried;
    for (int k = 0; k < lines.count && !explorer->next && !explorer->quitting; k++)
        explorer_do(explorer, lines.items[k]);
    jobs->at_hand = NULL;
    if (lines.count)
        terminal_wake(); // a line may have opened another instance, or quit
    string_list_free(&lines);
}

// A line may ask a question, so it does not run while another is open.
static bool take_trials(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    if (jobs->lines.count && explorer->mode != MODE_KEYS) {
        jobs->trying = !worker_wait(jobs->worker, 0);
        return false;
    }
    const TriedFiles *tried = worker_take(jobs->worker, &jobs->trying);
    if (!tried)
        return false;
    jobs->trying = false;
    explorer_end_reloads(explorer, tried);
    run_lines(explorer, tried);
    shared_release(tried);
    return true;
}

bool cut_jobs_hold(Explorer *explorer, const char *commands, const char *line) {
    CutJobs *jobs = &explorer->cut_jobs;
    if (jobs->at_hand)
        return false;
    take_trials(explorer);
    StringList paths = {0};
    trials_wanted(workspace_state(explorer->workspace), commands, &paths);
    const bool held = paths.count > 0;
    string_list_free(&paths);
    if (!held)
        return false;
    VEC_PUSH(jobs->lines, string_copy(line));
    try_all(explorer);
    worker_wait(jobs->worker, SECONDS_OF_GRACE);
    take_trials(explorer);
    return true;
}

static bool is_translating(double least_seconds) {
    Text ignored = {0};
    const bool translating = cut_files_progress(least_seconds, &ignored);
    text_free(&ignored);
    return translating;
}

static void halt_workers(const Explorer *explorer) {
    worker_halt(explorer->backend.analyser);
    worker_halt(explorer->backend.explainer);
    worker_halt(explorer->exporter);
}

// An explanation would begin the same translation again, so a stop lasts until the state changes.
static void stay_stopped(Explorer *explorer) {
    State *stopped = &explorer->cut_jobs.stopped;
    if (!state_equal(stopped, workspace_state(explorer->workspace)))
        state_free(stopped);
    else if (is_translating(SECONDS_BEFORE_STOPPING))
        halt_workers(explorer);
}

// The report takes the place of its last version, or of news that it follows from.
static bool report(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    const char *shown = text_string(&explorer->message);
    const bool ours = jobs->report && string_equal(shown, jobs->report);
    Text progress = {0};
    if (jobs->lines.count && jobs->trying)
        text_add(&progress, "trying the cut file");
    else if (!jobs->stopped.instance)
        cut_files_progress(SECONDS_BEFORE_REPORTING, &progress);
    const bool tells = progress.length && explorer->mode != MODE_CONFIRM &&
                       (ours || explorer_has_no_news(explorer));
    if (tells) {
        explorer_say(explorer, TONE_QUIET, "Still %s. Esc stops it.", text_string(&progress));
        free(jobs->report);
        jobs->report = string_copy(text_string(&explorer->message));
    } else if (ours) {
        text_clear(&explorer->message);
    }
    text_free(&progress);
    return tells || ours;
}

bool cut_jobs_keep_up(Explorer *explorer) {
    const CutJobs *jobs = &explorer->cut_jobs;
    bool changed = take_trials(explorer);
    if (explorer_has_reloads_due(explorer) && !jobs->lines.count) {
        try_all(explorer);
        changed = true;
    }
    stay_stopped(explorer);
    changed |= report(explorer);
    changed |= explorer_tell_of_cuts(explorer);
    return changed;
}

bool cut_jobs_stop(Explorer *explorer) {
    CutJobs *jobs = &explorer->cut_jobs;
    if (jobs->trying) {
        worker_submit(jobs->worker, NULL, NULL);
        string_list_free(&jobs->lines);
        explorer_end_reloads(explorer, NULL);
        explorer_say(explorer, TONE_PLAIN, "Stopped: the cut file was not loaded.");
        return true;
    }
    if (!is_translating(SECONDS_BEFORE_STOPPING))
        return false;
    halt_workers(explorer);
    state_free(&jobs->stopped);
    jobs->stopped = state_copy(workspace_state(explorer->workspace));
    explorer_say(
        explorer, TONE_PLAIN,
        "Stopped translating. What needs the cut file is undecided until the next change.");
    return true;
}
