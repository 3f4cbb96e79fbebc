// The solvers' part of an analysis: a job a resource on several threads, with snapshots on the way.
#pragma once

#include <pthread.h>

#include "nooverlap/explore/analysis.h"

// An analysis under way.
typedef struct {
    Analysis working; // without marks: snapshots work those out
    const AnalysisOptions *options;
    pthread_mutex_t lock; // over `working`, while jobs run
    double next_snapshot;
    int blamed; // the resource that the error of `working` is about
} Pipeline;

static inline bool pipeline_wants(const Pipeline *pipeline, Want want) {
    return pipeline->options->wants & want;
}

// Hands a snapshot to whoever asked for them. While jobs run, the caller holds the lock.
void pipeline_publish(Pipeline *pipeline);
// Solves the M1 that is wanted and, with `judging`, fills in the last pass from the last round.
void pipeline_run_jobs(Pipeline *pipeline, bool judging);

// These fill in which starts a whole schedule uses: only if the cache knows, or by a search.
void pipeline_recall_whole(Pipeline *pipeline);
void pipeline_find_whole(Pipeline *pipeline);

// The `judge` column of the table of filters. Each fills in one resource's part of the last pass.
void judge_nothing(Pipeline *pipeline, int resource);
void judge_by_model(Pipeline *pipeline, int resource);
void judge_by_supports(Pipeline *pipeline, int resource);
