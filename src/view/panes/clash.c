#include "view/panes/clash.h"

static void add_overflow(Domain *clashes, Range busy, Range fence) {
    domain_add(clashes, busy.first, time_min(busy.last, fence.first - 1));
    domain_add(clashes, time_max(busy.first, fence.last + 1), busy.last);
}

Domain clash_times(const Scene *scene, const Bar *bar, const Time *p, const Domain *starts) {
    const Range busy = {bar->start, bar->start + p[bar->task] - 1};
    Domain clashes = {0};
    if (scene->is_schedule)
        return clashes;
    VEC_EACH (const Overrun, overrun, scene->overruns)
        if (overrun->task == bar->task)
            domain_add(&clashes, overrun->times.first, overrun->times.last);
    if (scene->deduces)
        return clashes;
    if (scene->fenced && (!scene->fences_one || scene->moved == bar->task + 1))
        add_overflow(&clashes, busy, scene->fence);
    if (scene->trespasses && bar->kind == BAR_FOCUS && !domain_is_empty(starts))
        add_overflow(&clashes, busy,
                     (Range){domain_est(starts), domain_lst(starts) + p[bar->task] - 1});
    VEC_EACH (const Bar, other, scene->bars)
        if (other->task != bar->task)
            domain_add(&clashes, time_max(busy.first, other->start),
                       time_min(busy.last, other->start + p[other->task] - 1));
    return clashes;
}

const char *clash_meaning(const Scene *scene, const char *overlap) {
    if (scene->deduces || scene->moved || scene->fenced)
        return "does not fit";
    return scene->trespasses ? "out of its window" : overlap;
}
