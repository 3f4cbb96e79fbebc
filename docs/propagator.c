// Detectable precedences, as a program for `nooverlap check-propagator`. Copy it, and put your own
// rule in sweep(). See propagator.md.
#include <stdio.h>

enum { MOST_TASKS = 12 };

typedef struct {
    long long est, lct, p;
} Task;

// Whether j must run before i, because i cannot end by the time that j has to start.
static int precedes(const Task *j, const Task *i) {
    if (i->p == 0 || j->p == 0) // such a task occupies nothing
        return 0;
    return j != i && i->est + i->p > j->lct - j->p;
}

// Raises each est to the earliest time by which the tasks that precede it can all have ended.
static void sweep(Task *tasks, int n) {
    for (Task *i = tasks; i < tasks + n; i++) {
        for (const Task *first = tasks; first < tasks + n; first++) {
            long long end = first->est;
            for (const Task *j = tasks; j < tasks + n; j++)
                if (precedes(j, i) && j->est >= first->est)
                    end += j->p;
            if (precedes(first, i) && end > i->est)
                i->est = end;
        }
    }
}

// Reverses time, so that the same sweep lowers each lct.
static void mirror(Task *tasks, int n) {
    for (Task *i = tasks; i < tasks + n; i++)
        *i = (Task){-i->lct, -i->est, i->p};
}

int main(void) {
    Task tasks[MOST_TASKS];
    for (int n = 0; scanf("%d", &n) == 1 && n <= MOST_TASKS;) {
        for (Task *i = tasks; i < tasks + n; i++)
            if (scanf("%lld %lld %lld", &i->est, &i->lct, &i->p) != 3)
                return 1;
        for (int direction = 0; direction < 2; direction++) {
            sweep(tasks, n);
            mirror(tasks, n);
        }
        // A window that has become too short for its task counts as "fail".
        for (const Task *i = tasks; i < tasks + n; i++)
            printf("%lld %lld%s", i->est, i->lct, i + 1 < tasks + n ? " " : "\n");
        fflush(stdout);
    }
    return 0;
}
