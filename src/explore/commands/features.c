#include "nooverlap/explore/features.h"

#include <strings.h>

static const struct {
    const char *word;
    Features features;
} WORDS[] = {
    {"none", 0},
    {"all", FEATURES_ALL},
    {"zLP", FEATURE_ZLP},
    {"zNE", FEATURE_ZNE},
    {"dr", FEATURE_DR},
    {"db", FEATURE_DB},
    {"exact", FEATURE_EXACT},
    {"filter", FEATURE_FILTER},
    {"cuts", FEATURES_OF_CUTS},
    {"rules", RULES_ALL *FEATURE_FIRST_RULE},
};

bool features_parse(const char *word, Features *features, Error *error) {
    int64_t cut = 0;
    if (string_to_integer(word, CUT_LAST, &cut) && cut >= CUT_FIRST) {
        *features |= cut_feature((int)cut);
        return true;
    }
    for (int k = 0; k < COUNT_OF(WORDS); k++) {
        if (strcasecmp(word, WORDS[k].word) == 0) {
            *features |= WORDS[k].features;
            return true;
        }
    }
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        if (strcasecmp(word, rule_info(SWITCHED_RULES[k])->name) == 0) {
            *features |= rule_feature(SWITCHED_RULES[k]);
            return true;
        }
    }
    return error_at(error, 0,
                    "there is no '%s' to reveal; expected none, all, zLP, zNE, dr, db, exact, "
                    "filter, cuts, rules, a cut from 11 to 15 or a rule's name",
                    word);
}

Features features_switched(const State *a, const State *b) {
    Features switched = a->filter != b->filter || a->passes != b->passes ? FEATURE_FILTER : 0;
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if ((a->cuts ^ b->cuts) & CUT_BIT(cut))
            switched |= cut_feature(cut);
    return switched | (a->rules ^ b->rules) * FEATURE_FIRST_RULE;
}
