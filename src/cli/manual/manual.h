// The manuals that `nooverlap manual` writes, all from the tables behind --help and the help
// screen.
#pragma once

#include "cli/common/subcommand.h"
#include "nooverlap/model/text.h"

// How a page is set. In prose and meanings, `backquotes` mark code; a term is all code.
typedef struct {
    void (*section)(Text *out, const char *title);
    void (*subsection)(Text *out, const char *title);
    void (*paragraph)(Text *out, const char *prose);
    // Starts a list of entries, given the headings of its two columns.
    void (*table)(Text *out, const char *terms, const char *meanings);
    void (*entry)(Text *out, const char *term, const char *meaning);
} Markup;

// What the man page and docs/reference.md have in common.
void reference_write(const Subcommand *subcommands, const Markup *markup, Text *out);

// `subcommands` has the explorer first, and ends with an entry whose name is NULL.
void manual_write_man(const Subcommand *subcommands, Text *out);
void manual_write_markdown(const Subcommand *subcommands, Text *out);
void manual_write_bash(const Subcommand *subcommands, Text *out);
void manual_write_zsh(const Subcommand *subcommands, Text *out);

// What a shell offers for an operand.
typedef enum { OFFER_NOTHING, OFFER_INSTANCES, OFFER_COMMANDS, OFFER_CHOICES } Offer;

// For the first of a subcommand's operands. Choices are the operands' own words, between bars.
Offer offer_for(const char *operands);
// Adds the names of some options, each after a space and `dashes`.
void spell_option_names(uint64_t options, const char *dashes, Text *out);
// Adds "--cuts|...|--output|-o|...": the options whose value is the next word.
void spell_valued_options(Text *out);
// Adds the choices among `operands` with spaces between.
void spell_operand_choices(const char *operands, Text *out);
