// YAML out, through libyaml: collections are opened and closed around their scalars.
#pragma once

#include <yaml.h>

#include "nooverlap/model/text.h"

typedef enum { STYLE_BLOCK, STYLE_FLOW } YamlStyle; // a line an item, or all in brackets

// Starts a document that is added to `out` by the time it is closed.
void emitter_open(yaml_emitter_t *emitter, Text *out);
void emitter_close(yaml_emitter_t *emitter);

void emit_map(yaml_emitter_t *emitter, YamlStyle style);
void emit_map_end(yaml_emitter_t *emitter);
void emit_list(yaml_emitter_t *emitter, YamlStyle style);
void emit_list_end(yaml_emitter_t *emitter);
// Any text, in the plainest form that reads back as that text.
void emit_text(yaml_emitter_t *emitter, const char *text);
void emit_number(yaml_emitter_t *emitter, Time number);
// The same as emit_text, but a number is left as one.
void emit_value(yaml_emitter_t *emitter, const char *text);
