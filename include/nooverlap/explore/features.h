// The figures and switches that a lesson can keep off the screen until it has introduced them.
#pragma once

#include "nooverlap/explore/state.h"

// A set of the bits below.
typedef unsigned Features;

enum {
    FEATURE_ZLP = 1 << 0,
    FEATURE_ZNE = 1 << 1,
    FEATURE_DR = 1 << 2,
    FEATURE_DB = 1 << 3,
    FEATURE_EXACT = 1 << 4, // and `used`
    FEATURE_FILTER = 1 << 5,
    FEATURE_FIRST_CUT = 1 << 6,
    FEATURE_FIRST_RULE = FEATURE_FIRST_CUT << (CUT_LAST - CUT_FIRST + 1),
    FEATURES_ALL = (FEATURE_FIRST_RULE << RULE_KINDS) - 1,
    FEATURES_OF_CUTS = FEATURE_FIRST_RULE - FEATURE_FIRST_CUT,
    FEATURES_OF_RULES = FEATURES_ALL + 1 - FEATURE_FIRST_RULE,
    FEATURES_OF_SWITCHES = FEATURE_FILTER | FEATURES_OF_CUTS | FEATURES_OF_RULES,
};

static inline Features cut_feature(int cut) {
    return (Features)FEATURE_FIRST_CUT << (cut - CUT_FIRST);
}

static inline Features rule_feature(Rule rule) {
    return (Features)FEATURE_FIRST_RULE << rule;
}

// Adds those that a word of `reveal` names.
bool features_parse(const char *word, Features *features, Error *error);
// The switches that are set differently in two states.
Features features_switched(const State *a, const State *b);
