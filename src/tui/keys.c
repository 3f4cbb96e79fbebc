#include "nooverlap/tui/keys.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "tui/actions.h"

Bindings bindings_default(void) {
    const Bindings bindings = {NEW(StringList, ACTION_COUNT)};
    for (int action = 0; action < ACTION_COUNT; action++) {
        for (const char *at = ACTIONS[action].keys; *at; at += strspn(at, " ")) {
            const size_t length = strcspn(at, " ");
            VEC_PUSH(bindings.keys[action], string_format("%.*s", (int)length, at));
            at += length;
        }
    }
    return bindings;
}

void bindings_free(Bindings *bindings) {
    for (int action = 0; action < ACTION_COUNT; action++)
        string_list_free(&bindings->keys[action]);
    free(bindings->keys);
}

int action_find(const char *name) {
    for (int action = 0; action < ACTION_COUNT; action++)
        if (ACTIONS[action].name && strcasecmp(ACTIONS[action].name, name) == 0)
            return action;
    return -1;
}

char *key_canonical(const char *written) {
    static const char *const NAMES[] = {"Left",       "Right",       "Up",    "Down",  "Home",
                                        "End",        "PgUp",        "PgDn",  "Tab",   "Shift-Tab",
                                        "Shift-Left", "Shift-Right", "Enter", "Space", "Esc",
                                        "Backspace",  "Delete"};
    for (int k = 0; k < COUNT_OF(NAMES); k++)
        if (strcasecmp(NAMES[k], written) == 0)
            return string_copy(NAMES[k]);
    int64_t number = 0;
    if (toupper((unsigned char)*written) == 'F' && string_to_integer(written + 1, 12, &number) &&
        number > 0)
        return string_format("F%d", (int)number);
    if (strncasecmp(written, "Ctrl-", 5) == 0 && strlen(written) == 6) {
        const int letter = toupper((unsigned char)written[5]);
        // The terminal takes these for itself, or sends them as Backspace, Tab and Enter.
        const bool usable = letter >= 'A' && letter <= 'Z' && !strchr("CHIJMQSZ", letter);
        return usable ? string_format("Ctrl-%c", letter) : NULL;
    }
    const char *rest = written;
    const uint32_t first = *written ? utf8_next(&rest) : 0;
    return *rest || codepoint_is_control(first) ? NULL
                                                : string_copy(first == ' ' ? "Space" : written);
}

void bindings_add(Bindings *bindings, int action, const char *key) {
    for (StringList *keys = bindings->keys; keys < bindings->keys + ACTION_COUNT; keys++) {
        int kept = 0;
        for (int k = 0; k < keys->count; k++) {
            if (string_equal(keys->items[k], key))
                free(keys->items[k]);
            else
                keys->items[kept++] = keys->items[k];
        }
        keys->count = kept;
    }
    VEC_PUSH(bindings->keys[action], string_copy(key));
}

static const Action *bound_action(const Bindings *bindings, const char *key) {
    for (int action = 0; action < ACTION_COUNT; action++)
        for (int k = 0; k < bindings->keys[action].count; k++)
            if (string_equal(bindings->keys[action].items[k], key))
                return &ACTIONS[action];
    return NULL;
}

// On an AZERTY keyboard, the digit that the same key gives with Shift, or NULL. Belgian and Mac
// keyboards have § and ! where French ones have - and _.
static const char *azerty_digit(const char *key) {
    static const char *const TOP_ROW[][2] = {{"&", "1"}, {"é", "2"}, {"\"", "3"}, {"'", "4"},
                                             {"(", "5"}, {"-", "6"}, {"§", "6"},  {"è", "7"},
                                             {"_", "8"}, {"!", "8"}, {"ç", "9"},  {"à", "0"}};
    for (int k = 0; k < COUNT_OF(TOP_ROW); k++)
        if (string_equal(TOP_ROW[k][0], key))
            return TOP_ROW[k][1];
    return NULL;
}

const Action *bindings_action(const Bindings *bindings, const char *key) {
    const Action *action = bound_action(bindings, key);
    return action || !azerty_digit(key) ? action : bound_action(bindings, azerty_digit(key));
}

const char *bindings_key(const Bindings *bindings, const char *action) {
    const StringList *keys = &bindings->keys[action_find(action)];
    return keys->count ? keys->items[0] : "";
}

bool bindings_add_key(const void *bindings, const char *action, Text *out) {
    if (action_find(action) < 0)
        return false;
    const Action *found = &ACTIONS[action_find(action)];
    const char *key = bindings_key(bindings, action);
    if (*key)
        text_add(out, key);
    else if (found->run == act_panel)
        text_addf(out, ":view %s", found->command);
    else if (!found->run || found->run == act_step)
        text_addf(out, ":%s", found->command);
    else
        text_addf(out, "(%s has no key)", found->name);
    return true;
}
