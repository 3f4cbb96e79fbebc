// The two pictures of a deduction. Each bar stands where the deduction's numbers put it, and all
// of it that lies outside its own window, or beyond the limit that the test is about, overruns.
#include "explore/wording/phrases.h"
#include "nooverlap/explore/sweeps.h"

// A task's window and its bar, in the direction of time of the SceneDraft.
typedef struct {
    int task;
    Time est, lct, p, start;
    const Cited *cited; // NULL for the task whose bound moves
} Placement;

// A picture in the making. With time mirrored every time is negated, so that one layout serves a
// rule and its mirror image.
typedef struct {
    Scene *scene;
    bool mirrored;
    Placement *pieces; // W, and then the task that moves, if there is one
    int cited, count;
} SceneDraft;

static Placement piece_of(Reason reason, int task, Time est, Time lct, bool mirrored) {
    const Time first = mirrored ? -lct : est;
    return (Placement){task,  first, mirrored ? -est : lct, reason_duration(reason, task),
                       first, NULL};
}

// Every piece begins at its earliest start.
static SceneDraft draft_new(Reason reason, bool mirrored, Scene *scene) {
    const Deduction *deduction = reason.deduction;
    const int cited = deduction->cited_count;
    const SceneDraft draft = {scene, mirrored, NEW(Placement, cited + 1), cited,
                              cited + (deduction->task >= 0)};
    for (int k = 0; k < cited; k++) {
        const Cited *each = &reason.cited[k];
        draft.pieces[k] = piece_of(reason, each->task, each->est, each->lct, mirrored);
        draft.pieces[k].cited = each;
    }
    if (deduction->task >= 0)
        draft.pieces[cited] =
            piece_of(reason, deduction->task, deduction->est, deduction->lct, mirrored);
    scene->bars.count = scene->overruns.count = scene->windows.count = scene->moved = 0;
    scene->is_schedule = scene->trespasses = scene->fenced = scene->fences_one = false;
    scene->cites_compulsory = false;
    scene->deduces = true;
    scene->placing[BAR_CITED] = cited > 1 ? "packed end to end" : NULL;
    scene->placing[BAR_FOCUS] = NULL;
    return draft;
}

static Placement *moving_piece(const SceneDraft *draft) {
    return &draft->pieces[draft->cited];
}

// Marks what a piece has outside [from, to).
static void confine(const SceneDraft *draft, const Placement *piece, Time from, Time to) {
    const Time end = piece->start + piece->p;
    if (piece->p && piece->start < from)
        VEC_PUSH(
            draft->scene->overruns,
            (Overrun){piece->task, real_times(draft->mirrored, piece->start, time_min(end, from))});
    if (piece->p && end > to)
        VEC_PUSH(
            draft->scene->overruns,
            (Overrun){piece->task, real_times(draft->mirrored, time_max(piece->start, to), end)});
}

// Makes [from, to) the scene's fence, which holds for `count` pieces.
static void fence(const SceneDraft *draft, const Placement *pieces, int count, Time from, Time to) {
    draft->scene->fenced = true;
    draft->scene->fence = real_times(draft->mirrored, from, to);
    for (int k = 0; k < count; k++)
        confine(draft, &pieces[k], from, to);
}

static void draft_finish(SceneDraft *draft) {
    for (int k = 0; k < draft->count; k++) {
        const Placement *piece = &draft->pieces[k];
        confine(draft, piece, piece->est, piece->lct);
        VEC_PUSH(draft->scene->bars,
                 (Bar){piece->task,
                       real_times(draft->mirrored, piece->start, piece->start + piece->p).first,
                       piece->cited ? BAR_CITED : BAR_FOCUS});
    }
    free(draft->pieces);
}

static int by_est(const void *a, const void *b) {
    const Placement *left = a, *right = b;
    if (left->est != right->est)
        return left->est < right->est ? -1 : 1;
    return left->task - right->task;
}

// Sets the pieces one after the other from their least est, and gives their end. Unless the machine
// `waits` for a piece that is not ready, that end is est + p. Of those that are ready the most
// urgent goes next, so that few overrun their own windows.
static Time pack(Placement *pieces, int count, bool waits) {
    enum { MOST_TO_COMPARE = 64 };
    qsort(pieces, (size_t)count, sizeof *pieces, by_est);
    Time end = -TIME_INFINITY;
    for (int k = 0; k < count; k++) {
        if (waits || k == 0)
            end = time_max(end, pieces[k].est);
        int next = k;
        for (int j = k + 1; j < int_min(count, k + MOST_TO_COMPARE) && pieces[j].est <= end; j++)
            next = pieces[j].lct < pieces[next].lct ? j : next;
        Placement chosen = pieces[next];
        for (; next > k; next--)
            pieces[next] = pieces[next - 1];
        chosen.start = end;
        pieces[k] = chosen;
        end += chosen.p;
    }
    return end;
}

// The tasks that give the bound are packed on their own, as the bound's sum has them. The rest of W
// is over before they begin, or it would give a later bound.
static Time pack_for_bound(const SceneDraft *draft) {
    int others = 0;
    for (int k = 0; k < draft->cited; k++) {
        const Placement piece = draft->pieces[k];
        if (piece.cited->gives_bound)
            continue;
        draft->pieces[k] = draft->pieces[others];
        draft->pieces[others++] = piece;
    }
    pack(draft->pieces, others, true);
    if (others || draft->cited == 1) // else they are end to end
        draft->scene->placing[BAR_CITED] =
            draft->mirrored ? "as late as can be" : "as early as can be";
    return pack(draft->pieces + others, draft->cited - others, false);
}

// Sets a piece at one end of its window, and has the legend say so.
static void put(const SceneDraft *draft, Placement *piece, Bound end) {
    piece->start = end == BOUND_EST ? piece->est : piece->lct - piece->p;
    draft->scene->placing[piece->cited ? BAR_CITED : BAR_FOCUS] =
        (end == BOUND_EST) != draft->mirrored ? "at its earliest" : "at its latest";
}

// Overload checking, and edge finding with its task among W.
static void draw_overload(const SceneDraft *draft) {
    Time lct = -TIME_INFINITY;
    for (int k = 0; k < draft->cited; k++)
        lct = time_max(lct, draft->pieces[k].lct);
    pack(draft->pieces, draft->count, false);
    fence(draft, draft->pieces, draft->count, -TIME_INFINITY, lct);
}

// Each task whose order is detected starts, at its latest, before the task that moves can end. If
// every order is stated, it is the task that overruns: it starts before W is done.
static void draw_order(const SceneDraft *draft) {
    Placement *own = moving_piece(draft);
    put(draft, own, BOUND_EST);
    for (Placement *piece = draft->pieces; piece < own; piece++) {
        if (piece->cited->stated)
            continue;
        put(draft, piece, BOUND_LCT);
        fence(draft, piece, 1, own->est + own->p, TIME_INFINITY);
    }
    if (!draft->scene->fenced)
        fence(draft, own, 1, pack_for_bound(draft), TIME_INFINITY);
}

static void draw_compulsory(const SceneDraft *draft) {
    put(draft, draft->pieces, BOUND_LCT);
    put(draft, moving_piece(draft), BOUND_EST);
    fence(draft, moving_piece(draft), 1, -TIME_INFINITY, draft->pieces->start);
    draft->scene->cites_compulsory = true;
}

static void draw_not_last(const SceneDraft *draft) {
    put(draft, moving_piece(draft), BOUND_LCT);
    pack(draft->pieces, draft->cited, false);
    fence(draft, draft->pieces, draft->cited, -TIME_INFINITY, moving_piece(draft)->start);
}

// Not-last is the rule that lowers an lct in real time; the others raise an est.
static bool is_mirrored(Reason reason) {
    return reason.deduction->task >= 0 &&
           raises_est(reason) == (reason_wording(reason)->packing == PACK_TASK_REFUTED);
}

void scene_of_test(Reason reason, Scene *scene) {
    SceneDraft draft = draft_new(reason, is_mirrored(reason), scene);
    switch (reason_wording(reason)->packing) {
    case PACK_FREELY:
        scene->placing[BAR_CITED] = "at its earliest";
        break;
    case PACK_IN_WINDOW:
    case PACK_WITH_TASK:
        draw_overload(&draft);
        break;
    case PACK_THEN_TASK:
        draw_order(&draft);
        break;
    case PACK_COMPULSORY:
        draw_compulsory(&draft);
        break;
    case PACK_TASK_REFUTED:
        draw_not_last(&draft);
        break;
    }
    draft_finish(&draft);
}

void scene_of_deduction(Reason reason, Scene *scene) {
    const Deduction *deduction = reason.deduction;
    if (deduction->task < 0) {
        scene_of_test(reason, scene);
        return;
    }
    SceneDraft draft = draft_new(reason, is_mirrored(reason), scene);
    Placement *own = moving_piece(&draft);
    own->start = draft.mirrored ? -deduction->landed : deduction->landed;
    if (reason_wording(reason)->packing == PACK_TASK_REFUTED) {
        own->start -= own->p;
        for (int k = 0; k < draft.cited; k++)
            put(&draft, &draft.pieces[k], BOUND_LCT);
    } else {
        pack_for_bound(&draft);
    }
    if (deduction->fails)
        fence(&draft, own, 0, own->est, own->lct);
    scene->moved = deduction->task + 1;
    scene->lost = reason_lost(reason);
    scene->bound = deduction->bound;
    draft_finish(&draft);
}

static void add_window(Reason reason, int task, Time est, Time lct, Scene *scene) {
    VEC_PUSH(scene->windows, (PastWindow){task, {est, lct - reason_duration(reason, task)}});
}

void scene_of_past_deduction(Reason reason, Scene *scene) {
    const Deduction *deduction = reason.deduction;
    scene_of_deduction(reason, scene);
    if (!reason_has_numbers(reason))
        return;
    for (int k = 0; k < deduction->cited_count; k++)
        add_window(reason, reason.cited[k].task, reason.cited[k].est, reason.cited[k].lct, scene);
    if (deduction->task < 0)
        return;
    Time ends[] = {[BOUND_EST] = deduction->est, [BOUND_LCT] = deduction->lct};
    if (!deduction->fails)
        ends[deduction->bound] = deduction->landed;
    add_window(reason, deduction->task, ends[BOUND_EST], ends[BOUND_LCT], scene);
}
