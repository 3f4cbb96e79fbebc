#include "io/yaml/emitter.h"

#include <stdio.h>
#include <string.h>

#include "io/text/names.h"
#include "io/text/number.h"

enum { WIDTH = 88, PARAGRAPH = 80 };

// NOLINTNEXTLINE(readability-non-const-parameter): libyaml's signature
static int add_output(void *out, unsigned char *bytes, size_t size) {
    text_add_bytes(out, (const char *)bytes, size);
    return 1;
}

// Events are well formed and their text is valid, so only memory can fail.
static void emit(yaml_emitter_t *emitter, int made, yaml_event_t *event) {
    if (!made || !yaml_emitter_emit(emitter, event))
        fatal("out of memory");
}

void emitter_open(yaml_emitter_t *emitter, Text *out) {
    yaml_event_t event;
    if (!yaml_emitter_initialize(emitter))
        fatal("out of memory");
    yaml_emitter_set_output(emitter, add_output, out);
    yaml_emitter_set_unicode(emitter, 1);
    yaml_emitter_set_width(emitter, WIDTH);
    emit(emitter, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING), &event);
    emit(emitter, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1), &event);
}

void emitter_close(yaml_emitter_t *emitter) {
    yaml_event_t event;
    emit(emitter, yaml_document_end_event_initialize(&event, 1), &event);
    emit(emitter, yaml_stream_end_event_initialize(&event), &event);
    yaml_emitter_delete(emitter);
}

void emit_map(yaml_emitter_t *emitter, YamlStyle style) {
    const yaml_mapping_style_t form =
        style == STYLE_FLOW ? YAML_FLOW_MAPPING_STYLE : YAML_BLOCK_MAPPING_STYLE;
    yaml_event_t event;
    emit(emitter, yaml_mapping_start_event_initialize(&event, NULL, NULL, 1, form), &event);
}

void emit_map_end(yaml_emitter_t *emitter) {
    yaml_event_t event;
    emit(emitter, yaml_mapping_end_event_initialize(&event), &event);
}

void emit_list(yaml_emitter_t *emitter, YamlStyle style) {
    const yaml_sequence_style_t form =
        style == STYLE_FLOW ? YAML_FLOW_SEQUENCE_STYLE : YAML_BLOCK_SEQUENCE_STYLE;
    yaml_event_t event;
    emit(emitter, yaml_sequence_start_event_initialize(&event, NULL, NULL, 1, form), &event);
}

void emit_list_end(yaml_emitter_t *emitter) {
    yaml_event_t event;
    emit(emitter, yaml_sequence_end_event_initialize(&event), &event);
}

static void emit_scalar(yaml_emitter_t *emitter, const char *text, yaml_scalar_style_t style) {
    yaml_event_t event;
    emit(emitter,
         yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text, -1, 1, 1,
                                      style),
         &event);
}

// Whether some YAML parser would read the unquoted text as a number, boolean or null.
static bool needs_quotes(const char *text) {
    static const char *const WORDS[] = {"",   "~",  "null", "true", "false", "yes",
                                        "no", "on", "off",  "<<",   "=",     NULL};
    return word_position(text, WORDS) >= 0 || strchr("0123456789+-.", *text);
}

static yaml_scalar_style_t style_of(const char *text) {
    if (strchr(text, '\n'))
        return YAML_LITERAL_SCALAR_STYLE;
    if (strlen(text) > PARAGRAPH)
        return YAML_FOLDED_SCALAR_STYLE;
    return needs_quotes(text) ? YAML_SINGLE_QUOTED_SCALAR_STYLE : YAML_ANY_SCALAR_STYLE;
}

// libyaml falls back to double quotes where the style cannot hold the text or is not allowed.
void emit_text(yaml_emitter_t *emitter, const char *text) {
    yaml_scalar_style_t style = style_of(text);
    Text valid = {0};
    while (*text) {
        const uint32_t codepoint = utf8_next(&text);
        if (codepoint != '\n' && codepoint_is_control(codepoint))
            style = YAML_DOUBLE_QUOTED_SCALAR_STYLE;
        text_add_codepoint(&valid, codepoint == UTF8_INVALID ? 0xFFFD : codepoint);
    }
    emit_scalar(emitter, text_string(&valid), style);
    text_free(&valid);
}

void emit_number(yaml_emitter_t *emitter, Time number) {
    char digits[32];
    snprintf(digits, sizeof digits, "%" PRItime, number);
    emit_scalar(emitter, digits, YAML_PLAIN_SCALAR_STYLE);
}

void emit_value(yaml_emitter_t *emitter, const char *text) {
    Time unused = 0;
    if (number_parse(text, strlen(text), &unused) == NUMBER_NONE)
        emit_text(emitter, text);
    else
        emit_scalar(emitter, text, YAML_PLAIN_SCALAR_STYLE);
}
