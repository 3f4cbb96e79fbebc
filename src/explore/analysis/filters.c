// The table of filters, as data.
#include <assert.h>

#include "nooverlap/explore/spelling.h"

#define INFO_ROW(id, name, title, traits, judge, whole, summary) \
    [FILTER_##id] = {name, title, summary, traits},
#define CONSTANT(id, ...) FILTER_##id,

static const FilterInfo FILTERS[] = {FILTER_TABLE(INFO_ROW)};

static_assert(COUNT_OF(((Filter[]){FILTER_TABLE(CONSTANT)})) == FILTER_KINDS,
              "each Filter needs a row");

const FilterInfo *filter_info(Filter filter) {
    return &FILTERS[filter];
}

const char *filter_name(Filter filter) {
    return FILTERS[filter].name;
}

const char *filter_title(Filter filter) {
    return FILTERS[filter].title;
}
