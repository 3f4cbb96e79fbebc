// The two pictures of a deduction. Each bar stands where the deduction's numbers put it, and all
// of it that lies outside its own window, or beyond the limit that the test is about, overruns.
#include "explore/wording/phrases.h"

// A task's window and its bar, in the direction of time of the Sketch.
typedef struct {
    int task;
    Time est, lct, p, start;
    const Cited *cited; // NULL for the task whose bound moves
} Piece;

// A picture in the making. With time mirrored every time is negated, so that one layout serves a
// rule and its mirror image.
typedef struct {
    Scene *scene;
    bool mirrored;
    Piece *pieces; // W, and then the task that moves, if there is one
    int cited, count;
} Sketch;

static Piece piece_of(Reason reason, int task, Time est, Time lct, bool mirrored) {
    const Time first = mirrored ? -lct : est;
    return (Piece){task, first, mirrored ? -est : lct, reason_duration(reason, task), first, NULL};
}

// Every piece begins at its earliest start.
static Sketch sketch_new(Reason reason, bool mirrored, Scene *scene) {
    const Deduction *deduction = reason.deduction;
    const int cited = deduction->cited_count;
    const Sketch sketch = {scene, mirrored, NEW(Piece, cited + 1), cited,
                           cited + (deduction->task >= 0)};
    for (int k = 0; k < cited; k++) {
        const Cited *each = &reason.cited[k];
        sketch.pieces[k] = piece_of(reason, each->task, each->est, each->lct, mirrored);
        sketch.pieces[k].cited = each;
    }
    if (deduction->task >= 0)
        sketch.pieces[cited] =
            piece_of(reason, deduction->task, deduction->est, deduction->lct, mirrored);
    scene->bars.count = scene->overruns.count = scene->moved = 0;
    scene->is_schedule = scene->trespasses = scene->fenced = scene->fences_one = false;
    scene->cites_compulsory = false;
    scene->deduces = true;
    scene->placing[BAR_CITED] = cited > 1 ? "packed end to end" : NULL;
    scene->placing[BAR_FOCUS] = NULL;
    return sketch;
}

static Piece *moving_piece(const Sketch *sketch) {
    return &sketch->pieces[sketch->cited];
}

// The real times of [from, to).
static Range real_times(const Sketch *sketch, Time from, Time to) {
    return sketch->mirrored ? (Range){-to, -from - 1} : (Range){from, to - 1};
}

// Marks what a piece has outside [from, to).
static void confine(const Sketch *sketch, const Piece *piece, Time from, Time to) {
    const Time end = piece->start + piece->p;
    if (piece->p && piece->start < from)
        VEC_PUSH(sketch->scene->overruns,
                 (Overrun){piece->task, real_times(sketch, piece->start, time_min(end, from))});
    if (piece->p && end > to)
        VEC_PUSH(sketch->scene->overruns,
                 (Overrun){piece->task, real_times(sketch, time_max(piece->start, to), end)});
}

// Makes [from, to) the scene's fence, which holds for `count` pieces.
static void fence(const Sketch *sketch, const Piece *pieces, int count, Time from, Time to) {
    sketch->scene->fenced = true;
    sketch->scene->fence = real_times(sketch, from, to);
    for (int k = 0; k < count; k++)
        confine(sketch, &pieces[k], from, to);
}

static void sketch_finish(Sketch *sketch) {
    for (int k = 0; k < sketch->count; k++) {
        const Piece *piece = &sketch->pieces[k];
        confine(sketch, piece, piece->est, piece->lct);
        VEC_PUSH(sketch->scene->bars,
                 (Bar){piece->task, real_times(sketch, piece->start, piece->start + piece->p).first,
                       piece->cited ? BAR_CITED : BAR_FOCUS});
    }
    free(sketch->pieces);
}

static int by_est(const void *a, const void *b) {
    const Piece *left = a, *right = b;
    if (left->est != right->est)
        return left->est < right->est ? -1 : 1;
    return left->task - right->task;
}

// Sets the pieces one after the other from their least est, and gives their end. Unless the machine
// `waits` for a piece that is not ready, that end is est + p. Of those that are ready the most
// urgent goes next, so that few overrun their own windows.
static Time pack(Piece *pieces, int count, bool waits) {
    enum { MOST_TO_COMPARE = 64 };
    qsort(pieces, (size_t)count, sizeof *pieces, by_est);
    Time end = -TIME_INFINITY;
    for (int k = 0; k < count; k++) {
        if (waits || k == 0)
            end = time_max(end, pieces[k].est);
        int next = k;
        for (int j = k + 1; j < int_min(count, k + MOST_TO_COMPARE) && pieces[j].est <= end; j++)
            next = pieces[j].lct < pieces[next].lct ? j : next;
        Piece chosen = pieces[next];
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
static Time pack_for_bound(const Sketch *sketch) {
    int others = 0;
    for (int k = 0; k < sketch->cited; k++) {
        const Piece piece = sketch->pieces[k];
        if (piece.cited->gives_bound)
            continue;
        sketch->pieces[k] = sketch->pieces[others];
        sketch->pieces[others++] = piece;
    }
    pack(sketch->pieces, others, true);
    if (others || sketch->cited == 1) // else they are end to end
        sketch->scene->placing[BAR_CITED] =
            sketch->mirrored ? "as late as can be" : "as early as can be";
    return pack(sketch->pieces + others, sketch->cited - others, false);
}

// Sets a piece at one end of its window, and has the legend say so.
static void put(const Sketch *sketch, Piece *piece, Bound end) {
    piece->start = end == BOUND_EST ? piece->est : piece->lct - piece->p;
    sketch->scene->placing[piece->cited ? BAR_CITED : BAR_FOCUS] =
        (end == BOUND_EST) != sketch->mirrored ? "at its earliest" : "at its latest";
}

// Overload checking, and edge finding with its task among W.
static void draw_overload(const Sketch *sketch) {
    Time lct = -TIME_INFINITY;
    for (int k = 0; k < sketch->cited; k++)
        lct = time_max(lct, sketch->pieces[k].lct);
    pack(sketch->pieces, sketch->count, false);
    fence(sketch, sketch->pieces, sketch->count, -TIME_INFINITY, lct);
}

// Each task whose order is detected starts, at its latest, before the task that moves can end. If
// every order is stated, it is the task that overruns: it starts before W is done.
static void draw_order(const Sketch *sketch) {
    Piece *own = moving_piece(sketch);
    put(sketch, own, BOUND_EST);
    for (Piece *piece = sketch->pieces; piece < own; piece++) {
        if (piece->cited->stated)
            continue;
        put(sketch, piece, BOUND_LCT);
        fence(sketch, piece, 1, own->est + own->p, TIME_INFINITY);
    }
    if (!sketch->scene->fenced)
        fence(sketch, own, 1, pack_for_bound(sketch), TIME_INFINITY);
}

static void draw_compulsory(const Sketch *sketch) {
    put(sketch, sketch->pieces, BOUND_LCT);
    put(sketch, moving_piece(sketch), BOUND_EST);
    fence(sketch, moving_piece(sketch), 1, -TIME_INFINITY, sketch->pieces->start);
    sketch->scene->cites_compulsory = true;
}

static void draw_not_last(const Sketch *sketch) {
    put(sketch, moving_piece(sketch), BOUND_LCT);
    pack(sketch->pieces, sketch->cited, false);
    fence(sketch, sketch->pieces, sketch->cited, -TIME_INFINITY, moving_piece(sketch)->start);
}

// Not-last is the rule that lowers an lct in real time; the others raise an est.
static bool is_mirrored(Reason reason) {
    return reason.deduction->task >= 0 &&
           raises_est(reason) == (reason_wording(reason)->packing == PACK_TASK_REFUTED);
}

void scene_of_test(Reason reason, Scene *scene) {
    Sketch sketch = sketch_new(reason, is_mirrored(reason), scene);
    switch (reason_wording(reason)->packing) {
    case PACK_FREELY:
        scene->placing[BAR_CITED] = "at its earliest";
        break;
    case PACK_IN_WINDOW:
    case PACK_WITH_TASK:
        draw_overload(&sketch);
        break;
    case PACK_THEN_TASK:
        draw_order(&sketch);
        break;
    case PACK_COMPULSORY:
        draw_compulsory(&sketch);
        break;
    case PACK_TASK_REFUTED:
        draw_not_last(&sketch);
        break;
    }
    sketch_finish(&sketch);
}

void scene_of_deduction(Reason reason, Scene *scene) {
    const Deduction *deduction = reason.deduction;
    if (deduction->task < 0) {
        scene_of_test(reason, scene);
        return;
    }
    Sketch sketch = sketch_new(reason, is_mirrored(reason), scene);
    Piece *own = moving_piece(&sketch);
    own->start = sketch.mirrored ? -deduction->landed : deduction->landed;
    if (reason_wording(reason)->packing == PACK_TASK_REFUTED) {
        own->start -= own->p;
        for (int k = 0; k < sketch.cited; k++)
            put(&sketch, &sketch.pieces[k], BOUND_LCT);
    } else {
        pack_for_bound(&sketch);
    }
    if (deduction->fails)
        fence(&sketch, own, 0, own->est, own->lct);
    scene->moved = deduction->task + 1;
    scene->lost = reason_lost(reason);
    scene->bound = deduction->bound;
    sketch_finish(&sketch);
}
