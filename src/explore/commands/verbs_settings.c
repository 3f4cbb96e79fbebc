// Commands that choose cuts, rules, the filter and the horizon.
#include <string.h>
#include <strings.h>

#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/verbs.h"

// Sets *on from the second argument, or flips it when there is none.
static bool read_switch(const Call *call, bool *on) {
    static const char *const POSITIONS[] = {"on", "off", NULL};
    const int position =
        call->count > 1 ? parse_choice(call->words[1], POSITIONS, "a setting", call->error) : *on;
    *on = position == 0;
    return position >= 0;
}

static bool switch_bit(const Call *call, unsigned *set, unsigned bit) {
    bool on = *set & bit;
    if (!bit || !read_switch(call, &on))
        return false;
    *set = on ? *set | bit : *set & ~bit;
    return true;
}

// The arguments as one list, whether commas, pluses or spaces part its items.
static StringList list_items(const Call *call) {
    StringList items = {0};
    for (int k = 0; k < call->count; k++) {
        for (const char *at = call->words[k]; *at;) {
            const size_t length = strcspn(at, ",+ ");
            if (length)
                VEC_PUSH(items, string_format("%.*s", (int)length, at));
            at += length ? length : 1;
        }
    }
    return items;
}

// Makes `set` the union of the items of a list, which `add` knows how to read.
static bool read_list(Call *call, unsigned *set, unsigned all,
                      bool (*add)(Call *call, const char *item)) {
    StringList items = list_items(call);
    bool read = items.count || error_at(call->error, 0, "expected none, all or a list");
    *set = 0;
    for (int k = 0; read && k < items.count; k++) {
        if (strcasecmp(items.items[k], "all") == 0)
            *set |= all;
        else if (strcasecmp(items.items[k], "none") != 0)
            read = add(call, items.items[k]);
    }
    string_list_free(&items);
    return read;
}

static unsigned builtin_cut(const char *word) {
    int64_t number = 0;
    return string_to_integer(word, CUT_LAST, &number) && number >= CUT_FIRST ? CUT_BIT(number) : 0;
}

// The slot of a cut file that is loaded, or that is bundled and so may be loaded by anyone.
static int named_slot(const Call *call, const char *name) {
    const int slot = cut_slot_find(call->state, name);
    if (slot >= 0)
        return slot;
    if (cut_is_bundled(name))
        return cut_slot_load(call->state, name, call->error);
    error_at(call->error, 0,
             "'%s' is not a cut: expected 11 to 15, a bundled cut or a loaded cut file", name);
    return -1;
}

static void stop_asking(Workspace *workspace, const char *path) {
    Script *asked = &workspace->asked_cuts;
    Text on = {0}, off = {0};
    spell_cut_switch(path, true, &on);
    spell_cut_switch(path, false, &off);
    int kept = 0;
    VEC_EACH (const ScriptLine, line, *asked) {
        if (string_equal(line->text, text_string(&on)) ||
            string_equal(line->text, text_string(&off)))
            free(line->text);
        else
            asked->items[kept++] = *line;
    }
    asked->count = kept;
    text_free(&on);
    text_free(&off);
}

static bool load(Call *call, bool on) {
    const int slot = cut_slot_load(call->state, call->words[0], call->error);
    if (slot < 0)
        return false;
    call->state->slots[slot].on = on;
    stop_asking(call->workspace, cut_file_path(call->state->slots[slot].file));
    return true;
}

// Saved work names a user's cut by its full path. It is loaded only after the user confirms.
static bool cut_by_path(Call *call, bool on) {
    if (call->origin == FROM_USER)
        return load(call, on);
    Text command = {0};
    spell_cut_switch(call->words[0], on, &command);
    stop_asking(call->workspace, call->words[0]);
    script_add(&call->workspace->asked_cuts, text_string(&command), 0);
    text_free(&command);
    return true;
}

bool verb_cut(Call *call) {
    const char *name = call->words[0];
    if (builtin_cut(name))
        return switch_bit(call, &call->state->cuts, builtin_cut(name));
    if (strchr(name, '/') && cut_slot_find(call->state, name) < 0) {
        bool on = false;
        return read_switch(call, &on) && cut_by_path(call, on);
    }
    const int slot = named_slot(call, name);
    return slot >= 0 && read_switch(call, &call->state->slots[slot].on);
}

static bool add_cut(Call *call, const char *name) {
    call->state->cuts |= builtin_cut(name);
    if (builtin_cut(name))
        return true;
    const int slot = named_slot(call, name);
    if (slot >= 0)
        call->state->slots[slot].on = true;
    return slot >= 0;
}

// Cut files keep their own switches, so that a change of set can be seen under one of them.
bool verb_cuts(Call *call) {
    return read_list(call, &call->state->cuts, CUTS_ALL, add_cut);
}

bool verb_cut_file(Call *call) {
    if (call->origin == FROM_FILE && !cut_is_bundled(call->words[0]))
        return error_at(call->error, 0,
                        "'cut-file' is refused inside a file, except for a bundled cut: MathProg "
                        "can write files, so only you can load one");
    return load(call, true);
}

static bool is_among(const char *word, const char *spaced_words) {
    for (const char *at = spaced_words; *at; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        if (strlen(word) == length && strncasecmp(word, at, length) == 0)
            return true;
        at += length;
    }
    return false;
}

// A rule's bit by any of its names; 0 on an error.
static unsigned rule_bit(const char *word, Error *error) {
    const char *names[SWITCHED_RULE_COUNT + 1] = {0};
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        const RuleInfo *info = rule_info(SWITCHED_RULES[k]);
        if (is_among(word, info->label) || is_among(word, info->aliases))
            return RULE_BIT(SWITCHED_RULES[k]);
        names[k] = info->name;
    }
    const int k = parse_choice(word, names, "a rule", error);
    return k < 0 ? 0 : RULE_BIT(SWITCHED_RULES[k]);
}

bool verb_rule(Call *call) {
    return switch_bit(call, &call->state->rules, rule_bit(call->words[0], call->error));
}

static bool add_rule(Call *call, const char *name) {
    const unsigned bit = rule_bit(name, call->error);
    call->state->rules |= bit;
    return bit != 0;
}

bool verb_rules(Call *call) {
    return read_list(call, &call->state->rules, RULES_ALL, add_rule);
}

bool verb_filter(Call *call) {
    const char *names[FILTER_KINDS + 1] = {0};
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        names[filter] = filter_name(filter);
    const int filter = parse_choice(call->words[0], names, "a filter", call->error);
    call->state->filter = (Filter)int_max(filter, 0);
    return filter >= 0;
}

bool verb_passes(Call *call) {
    int64_t passes = PASSES_ALL;
    if (strcasecmp(call->words[0], "all") != 0 &&
        (!string_to_integer(call->words[0], INT64_MAX, &passes) || passes < 1))
        return error_at(call->error, 0,
                        "'%s' is not a number of passes: expected 1 or more, or all",
                        call->words[0]);
    call->state->passes = (int)time_min(passes, PASSES_ALL);
    return true;
}

bool verb_method(Call *call) {
    const char *const names[] = {method_name(METHOD_FAST), method_name(METHOD_LITERAL), NULL};
    const int method = parse_choice(call->words[0], names, "a method", call->error);
    call->state->method = method == 1 ? METHOD_LITERAL : METHOD_FAST;
    return method >= 0;
}

bool verb_horizon(Call *call) {
    const bool optimal = strcasecmp(call->words[0], "opt") == 0;
    call->state->horizon = (Horizon){optimal ? HORIZON_OPT : HORIZON_NUMBER, 0};
    return optimal || parse_time(call->words[0], &call->state->horizon.value, call->error);
}
