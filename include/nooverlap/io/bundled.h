// The bundled instances: instances/NAME.yaml, and the lessons, instances/lessons/NN-NAME.yaml,
// which are called lesson-NAME.
#pragma once

#include "nooverlap/io/embedded.h"
#include "nooverlap/model/text.h"

// Lessons first, by their number; then the small examples in teaching order; then the job shops.
// The caller frees the list.
StringList bundled_names(void);
// Knows the aliases mt06, mt10 and mt20. NULL when there is no such instance.
const EmbeddedFile *bundled_find(const char *name);
