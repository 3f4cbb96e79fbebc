#include <ctype.h>
#include <string.h>

#include "nooverlap/model/text.h"

enum { LONGEST = 32 }; // letters compared; slips of the hand happen in short words

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Insertions, deletions, substitutions and swaps of neighbours, whatever the letter case.
static int edit_distance(const char *a, const char *b) {
    const int rows = (int)strnlen(a, LONGEST), columns = (int)strnlen(b, LONGEST);
    int cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            int best = i + j;
            if (i && j)
                best = int_min(cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]),
                               int_min(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = int_min(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

void nearest_offer(Nearest *nearest, const char *candidate) {
    int distance = edit_distance(nearest->word, candidate);
    if (strlen(nearest->word) >= 3 && string_starts_with(candidate, nearest->word))
        distance = int_min(distance, 1);
    if (!nearest->best || distance < nearest->distance) {
        nearest->best = candidate;
        nearest->distance = distance;
    }
}

bool nearest_is_close(const Nearest *nearest) {
    const int length = (int)strnlen(nearest->word, LONGEST);
    return nearest->best && nearest->distance < length && nearest->distance <= 1 + length / 4;
}
