// Instances as text, to compare them without the help of a writer. The caller frees the results.
#pragma once

#include "nooverlap/model/instance.h"

// Tasks, resources and precedences, as in "A(0,9,2) B(1,-,3) | M1: A B | A<B".
char *digest_work(const Instance *instance);
// Everything that an instance file holds.
char *digest_all(const Instance *instance);
// NULL if the instance reads back the same from what write_yaml makes of it; else what went wrong.
char *digest_round_trip(const Instance *instance);
