// A start as the whole instance sees it.
#pragma once

#include "nooverlap/explore/supposition.h"
#include "nooverlap/explore/why.h"

// Whether a schedule of the whole instance uses the start, as far as it takes no search to tell.
Answer known_use(const Question *question);
// The same, with a search if need be. A schedule that it finds becomes the scene's.
Answer find_use(const Question *question, bool in_full, Scene *scene);

// For a start that is left, in a problem with several resources or with precedences.
void explain_use(const Question *question, bool in_full, Explanation *out);

// The rules with the question's start fixed. The caller releases the result.
const Analysis *question_supposed(const Question *question);

// why_remedy.c. Each names the weakest of its kind that would remove a start that no schedule uses.
// False when no rule would.
bool explain_weakest_rule(const Question *question, Explanation *out);
// `singleton` says whether the rules fail with the start fixed.
void explain_weakest_whole_filter(const Question *question, bool singleton, Explanation *out);
