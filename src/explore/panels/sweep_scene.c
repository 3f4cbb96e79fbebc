#include "explore/panels/sweep_scene.h"

// Marks what the bar has past `limit`.
static void add_bar(const Recording *recording, const Slot *slot, Time start, BarKind kind,
                    Time limit, Scene *scene) {
    const Time end = start + slot->p;
    VEC_PUSH(scene->bars,
             (Bar){slot->task, real_times(recording->tree.mirrored, start, end).first, kind});
    if (end > limit)
        VEC_PUSH(scene->overruns, (Overrun){slot->task, real_times(recording->tree.mirrored,
                                                                   time_max(start, limit), end)});
}

// Whether a leaf's task counts in the value that the event is about.
static bool counts(const SweepMoment *moment, int leaf) {
    const SweepEvent *event = moment_event(moment);
    if (event->kind == SWEEP_TEST_PAIR)
        return leaf == event->leaf;
    if (leaf == event->leaf && (event->kind == SWEEP_DEDUCE || event->kind == SWEEP_FAIL))
        return false;
    return (moment->recording.tree.leaves[leaf].colour == LEAF_WHITE &&
            leaf != moment->recording.left_out) ||
           (event->kind == SWEEP_TEST_GREY && leaf == event->leaf);
}

// In the order of the leaves, so that packed bars end at the root's ECT.
static void add_theta(const SweepMoment *moment, bool packed, Time limit, Scene *scene) {
    const Recording *recording = &moment->recording;
    const bool mirrored = recording->tree.mirrored;
    Time end = -TIME_INFINITY;
    scene->bars.count = scene->overruns.count = 0;
    for (int leaf = 0; leaf < recording->n; leaf++) {
        const Slot *slot = &recording->slots[leaf];
        if (!counts(moment, leaf))
            continue;
        const Time start = packed ? time_max(end, slot->est) : slot->est;
        const bool grey = recording->tree.leaves[leaf].colour == LEAF_GREY;
        add_bar(recording, slot, start, grey ? BAR_FOCUS : BAR_CITED, time_min(limit, slot->lct),
                scene);
        end = start + slot->p;
    }
    scene->placing[BAR_CITED] = !recording->tree.width
                                    ? (mirrored ? "at its latest" : "at its earliest")
                                : packed   ? (mirrored ? "Θ, packed by lct" : "Θ, packed by est")
                                : mirrored ? "Θ, each at its latest"
                                           : "Θ, each at its earliest";
}

static void add_move(const SweepMoment *moment, Scene *scene) {
    const Recording *recording = &moment->recording;
    const SweepEvent *event = moment_event(moment);
    const Slot *slot = &recording->slots[event->leaf];
    const bool mirrored = recording->tree.mirrored;
    const Range window = real_times(mirrored, slot->est, slot->lct);
    const Deduction move = {.bound = sweep_bound(recording->rule, mirrored ? MIRRORED : FORWARD),
                            .est = window.first,
                            .lct = window.last + 1,
                            .landed = real_time(mirrored, event->limit),
                            .fails = event->kind == SWEEP_FAIL};
    const Time start = move.bound == BOUND_EST ? move.landed : move.landed - slot->p;
    const Range busy = {start, start + slot->p - 1};
    VEC_PUSH(scene->bars, (Bar){slot->task, start, BAR_FOCUS});
    if (busy.first < window.first)
        VEC_PUSH(scene->overruns,
                 (Overrun){slot->task, {busy.first, time_min(busy.last, window.first - 1)}});
    if (busy.last > window.last)
        VEC_PUSH(scene->overruns,
                 (Overrun){slot->task, {time_max(busy.first, window.last + 1), busy.last}});
    scene->moved = slot->task + 1;
    scene->lost = deduction_lost(&move, slot->p);
    scene->bound = move.bound;
}

static void add_tags(const SweepMoment *moment, Scene *scene) {
    const Recording *recording = &moment->recording;
    const SweepEvent *event = moment_event(moment);
    const int tested = !event_is_test(event)            ? -1
                       : event->kind == SWEEP_TEST_PAIR ? event->turn
                                                        : event->leaf;
    for (int leaf = 0; leaf < recording->n; leaf++) {
        const LeafColour colour = recording->tree.leaves[leaf].colour;
        const int task = recording->slots[leaf].task;
        if (leaf == tested)
            VEC_PUSH(scene->tags, (Tag){task, "?", "test", BAR_FOCUS});
        else if (colour == LEAF_GREY)
            VEC_PUSH(scene->tags, (Tag){task, "●", "grey", BAR_PLACED});
        else if (colour == LEAF_WHITE)
            VEC_PUSH(scene->tags,
                     (Tag){task, "○", recording->tree.width ? "in Θ" : "kept", BAR_CITED});
    }
}

void scene_of_moment(const SweepMoment *moment, Scene *scene) {
    const Recording *recording = &moment->recording;
    const SweepEvent *event = moment_event(moment);
    const bool overloaded = event->kind == SWEEP_FAIL && event->leaf < 0;
    const bool limited = overloaded || (event_is_test(event) && event->kind != SWEEP_TEST_NO_LATE);
    const Time limit = limited ? event->limit : TIME_INFINITY;
    scene->deduces = true;
    scene->fenced = limited;
    scene->fence = real_times(recording->tree.mirrored, -TIME_INFINITY, limit);
    add_theta(moment, recording->tree.width, limit, scene);
    // ECT pays no heed to deadlines. A bar that misses one would look like a finding.
    if (scene->overruns.count && !overloaded && !event_holds(event))
        add_theta(moment, false, limit, scene);
    if (event->kind == SWEEP_DEDUCE || (event->kind == SWEEP_FAIL && !overloaded))
        add_move(moment, scene);
    add_tags(moment, scene);
}
