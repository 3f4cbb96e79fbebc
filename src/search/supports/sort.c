// A merge sort that can be stopped, which qsort cannot.
#include <string.h>

#include "search/supports/machine.h"

static void merge(int *tasks, int middle, int end, const Time *key, int *left) {
    memcpy(left, tasks, (size_t)middle * sizeof *left);
    for (int a = 0, b = middle, k = 0; a < middle; k++)
        tasks[k] = b < end && key[tasks[b]] < key[left[a]] ? tasks[b++] : left[a++];
}

bool tasks_sort(int *tasks, int n, const Time *key, Budget *budget) {
    int *scratch = memory_resize(NULL, (size_t)n, sizeof(int));
    for (int width = 1; width < n && budget_spend(budget, n / 2); width *= 2)
        for (int first = 0; first + width < n; first += 2 * width)
            if (key[tasks[first + width]] < key[tasks[first + width - 1]])
                merge(tasks + first, width, int_min(2 * width, n - first), key, scratch);
    free(scratch);
    return !budget->over;
}
