// A thread that releases shared values. Freeing the analysis of a large instance takes longer
// than a frame, so the thread that reads the keys hands it over.
#pragma once

void reclaimer_start(void);
// Returns when all is released.
void reclaimer_stop(void);
// Takes a reference to a shared value, or NULL.
void release_later(const void *value);
