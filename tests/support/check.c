#include "support/check.h"

#include <stdio.h>
#include <string.h>

void assert_contains(const char *text, const char *part) {
    if (strstr(text, part))
        return;
    fprintf(stderr, "expected \"%s\" in:\n%s\n", part, text);
    fail();
}

void assert_lacks(const char *text, const char *part) {
    if (!strstr(text, part))
        return;
    fprintf(stderr, "did not expect \"%s\" in:\n%s\n", part, text);
    fail();
}
