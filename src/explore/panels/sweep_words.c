// An event of a sweep, in words.
#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "explore/panels/sweep_scene.h"
#include "explore/wording/rule_wording.h"
#include "explore/wording/sweep_script.h"

enum { MOST_NAMED = 6 };

static const char *const OPPOSITES[][2] = {{"est", "lct"},
                                           {"ect", "lst"},
                                           {"ECT", "LST"},
                                           {">", "<"},
                                           {"≥", "≤"},
                                           {"max", "min"},
                                           {"greatest", "least"},
                                           {"rising", "falling"},
                                           {"before", "after"},
                                           {"last", "first"},
                                           {"late", "early"},
                                           {"precede", "follow"},
                                           {"precedes", "follows"},
                                           {"predecessor", "successor"},
                                           {"predecessors", "successors"}};

// These go one way only: the words on their right have other uses.
static const char *const ONE_WAY[][2] = {{"+", "-"}, {"end", "start"}};

static bool is_word(const char *word, const char *start, size_t length) {
    return strlen(word) == length && !memcmp(word, start, length);
}

static const char *opposite_of(const char *start, size_t length) {
    for (int k = 0; k < 2 * COUNT_OF(OPPOSITES); k++)
        if (is_word(OPPOSITES[k / 2][k % 2], start, length))
            return OPPOSITES[k / 2][1 - k % 2];
    for (int k = 0; k < COUNT_OF(ONE_WAY); k++)
        if (is_word(ONE_WAY[k][0], start, length))
            return ONE_WAY[k][1];
    return NULL;
}

// Adds one word or sign, and gives where the next starts.
static const char *add_word(bool mirrored, const char *start, Text *out) {
    static const char DEADLINE[] = "end by"; // whose opposite is not "start by"
    if (mirrored && string_starts_with(start, DEADLINE)) {
        text_add(out, "start no sooner than");
        return start + strlen(DEADLINE);
    }
    const char *end = start;
    while (*end > 0 && isalpha((unsigned char)*end))
        end++;
    if (end == start)
        utf8_next(&end);
    const char *other = mirrored ? opposite_of(start, (size_t)(end - start)) : NULL;
    text_add_bytes(out, other ? other : start, other ? strlen(other) : (size_t)(end - start));
    return end;
}

void spell_in_direction(bool mirrored, const char *words, Text *out) {
    while (*words)
        words = add_word(mirrored, words, out);
}

void spell_sweep_time(bool mirrored, Time t, Text *out) {
    if (t < -TIME_INFINITY)
        text_add(out, mirrored ? "∞" : "-∞");
    else
        text_addf(out, "%" PRItime, real_time(mirrored, t));
}

void spell_sweep_order(const Recording *recording, int which, Text *out) {
    static const char *const KEYS[] = {[BY_ECT] = "ect", [BY_LCT] = "lct", [BY_LST] = "lst"};
    const SweepOrder *order = &recording->orders[which];
    spell_in_direction(recording->tree.mirrored, order->falling ? "by falling " : "by rising ",
                       out);
    spell_in_direction(recording->tree.mirrored, KEYS[order->key], out);
}

static void spell_leaves(const SweepMoment *moment, bool updated, Text *out) {
    const TreeSnapshot *tree = &moment->recording.tree;
    int count = 0;
    text_add(out, "{");
    for (int leaf = 0; leaf < tree->leaf_count; leaf++) {
        const bool listed = updated ? tree->nodes[tree->width + leaf].updated
                                    : tree->leaves[leaf].colour == LEAF_WHITE;
        if (listed && count++ < MOST_NAMED)
            text_addf(out, "%s%s", count > 1 ? ", " : "",
                      task_name(moment->analysis, tree->leaves[leaf].task));
    }
    if (count > MOST_NAMED)
        text_addf(out, " and %d more", count - MOST_NAMED);
    text_add(out, "}");
}

// `field` is "i" or "j", alone or after the name of a figure.
static void spell_of_task(const SweepMoment *moment, const char *field, size_t length, Text *out) {
    const SweepEvent *event = moment_event(moment);
    const int leaf = field[length - 1] == 'i' ? event->leaf : event->turn;
    assert(leaf >= 0);
    const Slot *slot = &moment->recording.slots[leaf];
    if (length == 1)
        text_add(out, task_name(moment->analysis, slot->task));
    else if (*field == 'p')
        text_addf(out, "%" PRItime, slot->p);
    else
        spell_sweep_time(moment->recording.tree.mirrored,
                         string_starts_with(field, "est")   ? slot->est
                         : string_starts_with(field, "lct") ? slot->lct
                         : string_starts_with(field, "ect") ? slot_ect(slot)
                                                            : slot_lst(slot),
                         out);
}

static void spell_field(const SweepMoment *moment, const char *field, size_t length, Text *out) {
    const TreeSnapshot *tree = &moment->recording.tree;
    if (is_word("value", field, length))
        spell_sweep_time(tree->mirrored, moment_event(moment)->value, out);
    else if (is_word("limit", field, length))
        spell_sweep_time(tree->mirrored, moment_event(moment)->limit, out);
    else if (is_word("root", field, length))
        spell_sweep_time(tree->mirrored, tree->nodes[1].ect, out);
    else if (is_word("Θ", field, length) || is_word("updated", field, length))
        spell_leaves(moment, *field == 'u', out);
    else
        spell_of_task(moment, field, length, out);
}

// Names are filled in as they are: a task may be called "last".
static void spell_cue(const SweepMoment *moment, const char *words, Text *out) {
    while (*words) {
        if (*words != '{') {
            words = add_word(moment->recording.tree.mirrored, words, out);
            continue;
        }
        const size_t length = strcspn(++words, "}");
        spell_field(moment, words, length, out);
        words += length + 1;
    }
}

// NULL at the end of the sweep.
static const Cue *cue_of(const SweepMoment *moment) {
    const SweepEvent *event = moment_event(moment);
    const bool met[] = {[CUE_ALWAYS] = true,
                        [CUE_IF_HOLDS] = event_holds(event),
                        [CUE_IF_SECOND] = event->second,
                        [CUE_IF_OWN] = event->leaf == event->turn};
    for (const Cue *cue = sweep_script(moment->recording.rule)->cues; cue->fact; cue++)
        if (cue->kind == event->kind && met[cue->condition])
            return cue;
    assert(event->kind == SWEEP_END);
    return NULL;
}

StringList sweep_code(const SweepMoment *moment, int *current) {
    const char *const *code = sweep_script(moment->recording.rule)->code;
    const Cue *cue = cue_of(moment);
    StringList lines = {0};
    *current = -1;
    for (int k = 0; code[k]; k++) {
        const bool optional = *code[k] == '?';
        if (optional && moment->recording.orders[1].key == BY_NOTHING)
            continue;
        Text line = {0};
        spell_in_direction(moment->recording.tree.mirrored, code[k] + optional, &line);
        if (cue && cue->line == k)
            *current = lines.count;
        VEC_PUSH(lines, text_take(&line));
    }
    return lines;
}

static void spell_title(const SweepMoment *moment, int64_t step, Text *out) {
    const Recording *recording = &moment->recording;
    const Analysis *analysis = moment->analysis;
    const RuleWording *wording = rule_wording(recording->rule);
    const Bound bound = sweep_bound(recording->rule, recording->tree.mirrored ? MIRRORED : FORWARD);
    const char *title = bound == BOUND_EST ? wording->est_title : wording->lct_title;
    if (step == steps_last(analysis))
        text_add(out, "at the fixpoint");
    else
        text_addf(out, "step %" PRId64, step);
    text_addf(out, ", event %d of %d: %s", moment->number, moment->count,
              title ? title : rule_info(recording->rule)->title);
    if (analysis->state.instance->resources.count > 1)
        text_addf(out, " on %s", resource_name(analysis, recording->resource));
    if (recording->tree.mirrored)
        text_add(out, ", mirrored");
}

static void explain_end(const SweepMoment *moment, Explanation *out) {
    const int moved = moment_deductions(moment);
    if (moved) {
        explanation_say(out, TONE_FORMULA, "The sweep is over. It moved %d bound%s.", moved,
                        plural(moved));
        explanation_say(out, TONE_PLAIN, "So this resource is due for the rules again.");
        return;
    }
    explanation_say(out, TONE_FORMULA, "The sweep is over. It found nothing.");
    explanation_say(out, TONE_PLAIN, "%s",
                    moment->number < moment->count
                        ? "Another sweep follows."
                        : "No sweep moves a bound here, either way: this is the rules' fixpoint.");
}

Explanation explain_moment(const SweepMoment *moment, int64_t step) {
    const SweepEventKind kind = moment_event(moment)->kind;
    const Cue *cue = cue_of(moment);
    Explanation out = {0};
    spell_title(moment, step, &out.title);
    scene_of_moment(moment, &out.scene);
    if (!cue) {
        explain_end(moment, &out);
        return out;
    }
    const Tone tone = kind == SWEEP_DEDUCE ? TONE_GOOD : kind == SWEEP_FAIL ? TONE_BAD : TONE_PLAIN;
    spell_cue(moment, cue->fact, explanation_line(&out, TONE_FORMULA, 0));
    spell_cue(moment, cue->meaning, explanation_line(&out, tone, 0));
    return out;
}
