// Turns libyaml's errors into messages that say what to change.
#pragma once

#include <yaml.h>

#include "nooverlap/model/error.h"

// Sets `error` from a parser that has failed on `text`. Returns false.
bool yaml_error_explain(const yaml_parser_t *parser, const char *text, Error *error);
