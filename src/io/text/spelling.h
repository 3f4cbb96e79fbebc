// Unicode composition and case folding, for comparing names. The caller frees the results.
#pragma once

// Composes Western European letters with their combining accents, which macOS stores decomposed.
char *spelling_compose(const char *word);
// Lower case, without those accents, blanks or punctuation: "Durée_1" gives "duree1".
char *spelling_fold(const char *word);
