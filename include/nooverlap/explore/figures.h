// The figures of an analysis by name, as lessons expect them and ask for them.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/search_view.h"

// Adds the value of a figure such as "dr", "zLP", "est C" or "cell E 7". `marks` are those of the
// analysis, or of a step through it. With no analysis it only checks the name.
bool figure_spell(const Instance *instance, const Analysis *analysis, const Marks *marks,
                  const char *name, Text *out, Error *error);
// What a value of this figure looks like, such as "a number", if `written` cannot be one; else
// NULL.
const char *figure_expected_form(const char *name, const char *written);
// Whether a value as someone wrote it is that of a figure: "2/3" and "0.67" are both "0.667",
// and "0, 1, 2" is "0..2".
bool figure_matches(const char *written, const char *figure);
// Whether the figure is one of the search, "nodes" or "failures". With a view, adds its value for
// the tree as far as it is shown.
bool figure_of_search(const SearchView *view, const char *name, Text *out);
