#include "view/export/notation.h"

#include <ctype.h>
#include <string.h>

#define OF_A_TASK "est lct ect lst p"
#define TERMS "est lct ect lst ECT LST min max"
#define VARIABLES "i j k n p s t x y z P W Θ Λ Ω Σ ΣP Σp Σs Σx Σy λ ∞ ∅"
#define SIGNS "+ - − = < > <= >= ≤ ≥ ≠ ⇒ → ← := × ∈ ∉ ∪ ⊆ ∖"

bool piece_is(const TextPiece *piece, const char *words) {
    const size_t length = (size_t)(piece->end - piece->start);
    for (; *words; words += strspn(words, " ")) {
        const size_t word = strcspn(words, " ");
        if (word == length && !memcmp(words, piece->start, length))
            return true;
        words += word;
    }
    return false;
}

static bool is_letter(const char *at) {
    const uint32_t c = *at ? utf8_next(&at) : 0;
    return c < 0x80 ? isalnum((int)c) : c >= 0xC0 && c != 0xD7 && c < 0x2000;
}

// "not-first", "task's" and "0.5" are one word each.
static const char *word_end(const char *at) {
    while (is_letter(at)) {
        utf8_next(&at);
        if (*at && strchr("-'.", *at) && is_letter(at + 1))
            at++;
    }
    return at;
}

static void offer_name(const char *name, const char *at, size_t *longest) {
    if (!name || *name != *at)
        return;
    const size_t length = strlen(name);
    if (length > *longest && !strncmp(name, at, length) && !is_letter(at + length) &&
        at[length] != '_')
        *longest = length;
}

// Of the longest name that starts at `at`, or 0.
static size_t name_length(const char *at, const Instance *instance) {
    size_t longest = 0;
    if (!instance)
        return 0;
    offer_name(instance->name, at, &longest);
    VEC_EACH (const Task, task, instance->tasks)
        offer_name(task->name, at, &longest);
    for (int r = 0; r < instance->resources.count; r++)
        offer_name(instance->resources.items[r].name, at, &longest);
    return longest;
}

static TextPiece piece_at(const char *at, const Instance *instance) {
    TextPiece piece = {.kind = PIECE_NAME, .start = at, .end = at + name_length(at, instance)};
    if (*at == ' ')
        return (TextPiece){.kind = PIECE_SPACE, .start = at, .end = at + strspn(at, " ")};
    if (piece.end > at && piece.end >= word_end(at))
        return piece;
    piece.end = word_end(at);
    if (piece.end == at && strchr("<>:", *at) && at[1] == '=')
        piece.end += 2;
    else if (piece.end == at)
        utf8_next(&piece.end);
    piece.kind = piece_is(&piece, TERMS)                       ? PIECE_TERM
                 : piece_is(&piece, VARIABLES)                 ? PIECE_VARIABLE
                 : piece_is(&piece, SIGNS)                     ? PIECE_SIGN
                 : piece_is(&piece, "( ) [ ] { } , .")         ? PIECE_PUNCTUATION
                 : at + strspn(at, "0123456789.") >= piece.end ? PIECE_NUMBER
                                                               : PIECE_WORD;
    return piece;
}

// "est_i", or "est C" where C is a task.
static bool read_subscript(const TextPiece *base, const Instance *instance, TextPiece *low) {
    const bool marked = *base->end == '_', apart = *base->end == ' ' && piece_is(base, OF_A_TASK);
    if ((base->kind != PIECE_TERM && base->kind != PIECE_VARIABLE) || !(marked || apart) ||
        !base->end[1])
        return false;
    *low = piece_at(base->end + 1, marked ? NULL : instance);
    low->low = true;
    return marked ? is_letter(low->start) : low->kind == PIECE_NAME;
}

// What makes a formula of the numbers and names around it.
static bool is_mathematical(const TextPiece *piece) {
    return piece->low || piece->kind == PIECE_VARIABLE || piece->kind == PIECE_SIGN ||
           (piece->kind == PIECE_TERM && *piece->end == '(') ||
           (piece->kind == PIECE_PUNCTUATION && *piece->start == '{');
}

static int depth_change(const TextPiece *piece) {
    return piece->kind == PIECE_PUNCTUATION ? piece_is(piece, "( [ {") - piece_is(piece, ") ] }")
                                            : 0;
}

// Where the formula that may start at `first` ends: at a word, at the sentence's own punctuation,
// or at a space with no sign beside it.
static int formula_end(const TextPieces *pieces, int first) {
    int k = first;
    for (int depth = 0; k < pieces->count; k++) {
        const TextPiece *piece = &pieces->items[k];
        depth += depth_change(piece);
        if (piece->low || piece->kind == PIECE_NAME)
            continue;
        const bool joins = k > first && k + 1 < pieces->count &&
                           (piece[-1].kind == PIECE_SIGN || piece[1].kind == PIECE_SIGN);
        if (piece->kind == PIECE_WORD || depth < 0 ||
            (!depth && (piece_is(piece, ", .") || (piece->kind == PIECE_SPACE && !joins))))
            break;
    }
    while (k > first && pieces->items[k - 1].kind == PIECE_SPACE)
        k--;
    return k;
}

static void mark_formulas(TextPieces *pieces) {
    for (int first = 0; first < pieces->count;) {
        const int end = formula_end(pieces, first);
        bool maths = false;
        for (int k = first; k < end; k++)
            maths |= is_mathematical(&pieces->items[k]);
        for (int k = first; k < end; k++)
            pieces->items[k].maths = maths;
        first = int_max(end, first + 1);
    }
}

TextPieces notation_read(const char *line, const Instance *instance) {
    TextPieces pieces = {0};
    for (const char *at = line; *at; at = VEC_LAST(pieces).end) {
        const TextPiece piece = piece_at(at, instance);
        TextPiece low;
        VEC_PUSH(pieces, piece);
        if (read_subscript(&piece, instance, &low))
            VEC_PUSH(pieces, low);
    }
    mark_formulas(&pieces);
    return pieces;
}
