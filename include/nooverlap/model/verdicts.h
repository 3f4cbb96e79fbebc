// What a filter has proved about the starts of one resource.
#pragma once

#include "nooverlap/model/unary.h"

// Owns its domains. A start in neither set is undecided.
typedef struct {
    int n;
    Domain *kept, *rejected;
} Verdicts;

Verdicts verdicts_new(int n);
Verdicts verdicts_copy(const Verdicts *verdicts);
void verdicts_free(Verdicts *verdicts);

// The undecided starts of task i. The caller frees them.
Domain verdicts_open(const Verdicts *verdicts, const Unary *unary, int i);

// A callback with the verdicts so far, from any of the filter's threads, one call at a time. Calls
// are cheap, and may come often.
typedef struct {
    void (*report)(void *context, const Verdicts *so_far);
    void *context;
} Progress;

// `progress` may be NULL.
void progress_report(const Progress *progress, const Verdicts *so_far);
