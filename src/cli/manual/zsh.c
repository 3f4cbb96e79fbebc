// Completion for zsh.
#include <string.h>

#include "cli/common/subcommand.h"
#include "cli/manual/manual.h"

static const char OPENING[] =
    "#compdef nooverlap\n"
    "# Written by `make docs`, from the program's own tables.\n"
    "\n"
    "_nooverlap_instances() {\n"
    "    local -a bundled=(${${(f)\"$(${~program} list 2>/dev/null)\"}/ ##/:})\n"
    "    _alternative 'instances:instance:{_describe instance bundled}' 'files:file:_files'\n"
    "}\n\n";

static const char SCAN_END[] = ") ((k++)) ;;\n"
                               "    -?*) ;;\n"
                               "    *) command=$words[k]; break ;;\n"
                               "    esac\n"
                               "done\n\n";

static const char CLOSING[] = "; do\n"
                              "    specs+=(${(f)spec_of[$k]})\n"
                              "done\n"
                              "_arguments -S : $specs\n";

// Adds text that stands inside single quotes, with a backslash before each of `special`.
static void add_quoted(Text *out, const char *text, const char *special) {
    for (const char *c = text; *c; c++) {
        text_add(out, *c == '\'' ? "'\\'" : strchr(special, *c) ? "\\" : "");
        text_add_bytes(out, c, 1);
    }
}

static void write_commands(const Subcommand *subcommands, Text *out) {
    text_add(out, "_nooverlap_commands() {\n    local -a known=(\n");
    for (const Subcommand *each = subcommands + 1; each->name; each++) {
        text_addf(out, "        '%s:", each->name);
        add_quoted(out, each->summary, "\\");
        text_add(out, "'\n");
    }
    text_add(out, "    )\n    _describe -t commands command known\n}\n\n");
}

// What follows an option's name in a specification of _arguments.
static void add_description(Text *out, const Option *option) {
    text_add(out, "[");
    add_quoted(out, option->summary, "[]:\\");
    text_add(out, "]");
    if (!option->value)
        return;
    const bool files = string_equal(option->value, "FILE");
    text_addf(out, ":%s:", option->value);
    if (option->choices && files)
        text_addf(out, "{compadd %s; _files}", option->choices);
    else if (option->choices)
        text_addf(out, "(%s)", option->choices);
    else
        text_add(out, files ? "_files" : " ");
}

// An option has a line for its name, and one for its letter. Any may be given again.
static void write_specifications(Text *out) {
    text_add(out, "local -A spec_of=(\n");
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        text_addf(out, "    %s '*--%s%s", option->name, option->name, option->value ? "=" : "");
        add_description(out, option);
        if (option->letter) {
            text_addf(out, "\n*-%c%s", option->letter, option->value ? "+" : "");
            add_description(out, option);
        }
        text_add(out, "'\n");
    }
    text_add(out, ")\n\n");
}

static void write_case(const Subcommand *subcommand, Text *out) {
    const Offer offer = offer_for(subcommand->operands);
    text_addf(out, "%s)\n    names=(", subcommand->name);
    spell_option_names(subcommand->options, "", out);
    text_add(out, " )\n    specs=(':command:'");
    if (offer == OFFER_CHOICES) {
        text_add(out, " ':kind:(");
        spell_operand_choices(subcommand->operands, out);
        text_add(out, ")'");
    } else if (offer != OFFER_NOTHING) {
        text_addf(out, " '%s: :_nooverlap_%s'", subcommand_repeats(subcommand) ? "*" : "",
                  offer == OFFER_COMMANDS ? "commands" : "instances");
    }
    if (strstr(subcommand->operands, "PROGRAM"))
        text_add(out, " '*: :_files'");
    for (int k = 1; k < subcommand->fewest; k++)
        text_add(out, string_ends_with(subcommand->operands, " FILE") ? " ': :_files'" : " ': :'");
    text_add(out, ") ;;\n");
}

void manual_write_zsh(const Subcommand *subcommands, Text *out) {
    text_add(out, OPENING);
    write_commands(subcommands, out);
    write_specifications(out);
    text_add(out, "local program=$words[1] command k\n"
                  "for ((k = 2; k < CURRENT; k++)); do\n    case $words[k] in\n    ");
    spell_valued_options(out);
    text_add(out, SCAN_END);
    text_add(out, "local -a names specs\ncase $command in\n");
    for (const Subcommand *each = subcommands + 1; each->name; each++)
        write_case(each, out);
    text_add(out, "*)\n    names=(");
    spell_option_names(subcommands->options, "", out);
    text_add(out, " )\n    specs=(': :{_nooverlap_commands; _nooverlap_instances}') ;;\nesac\n\n"
                  "for k in $names");
    spell_option_names(OPTIONS_EVERYWHERE, "", out);
    text_add(out, CLOSING);
}
