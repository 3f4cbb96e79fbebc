// Words that people mean to be the same, though their bytes differ. The caller frees the results.
#pragma once

// Joins Western European letters to the accents that follow them, as macOS leaves them apart.
char *spelling_compose(const char *word);
// Lower case, without those accents, blanks or punctuation: "Durée_1" gives "duree1".
char *spelling_fold(const char *word);
