// Completion for bash. It does not need the bash-completion package.
#include <string.h>

#include "cli/common/subcommand.h"
#include "cli/manual/manual.h"

static const char OPENING[] =
    "# Completion of nooverlap for bash. Written by `make docs`, from the program's own tables.\n"
    "\n"
    "_nooverlap() {\n"
    "    local word=$2 option='' operands=() k\n"
    "    # bash splits a word at each '=', as in --fix=A=3.\n"
    "    for ((k = 1; k < COMP_CWORD; k++)); do\n"
    "        if [[ ${COMP_WORDS[k]} == = ]]; then\n"
    "            option=${option:-=}\n"
    "        elif [[ $option ]]; then\n"
    "            option=''\n"
    "        else\n"
    "            case ${COMP_WORDS[k]} in\n"
    "            ";

static const char SCAN_END[] = ") option=${COMP_WORDS[k]} ;;\n"
                               "            -?*) ;;\n"
                               "            *) operands+=(\"${COMP_WORDS[k]}\") ;;\n"
                               "            esac\n"
                               "        fi\n"
                               "    done\n\n";

static const char CLOSING[] =
    "\n"
    "    if [[ $instances ]]; then\n"
    "        words+=\" $(\"${1/#\\~/$HOME}\" list 2>/dev/null | cut -d' ' -f1)\" files=1\n"
    "    fi\n"
    "    COMPREPLY=()\n"
    "    while IFS= read -r k; do COMPREPLY+=(\"$k\"); done < <(\n"
    "        compgen -W \"$words\" -- \"$word\"\n"
    "        [[ $files ]] && compgen -f -- \"$word\"\n"
    "    )\n"
    "    [[ $files ]] && compopt -o filenames 2>/dev/null\n"
    "    return 0\n"
    "}\n"
    "\n"
    "complete -F _nooverlap nooverlap\n";

static void write_option_values(Text *out) {
    text_add(out, "        case $option in\n");
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        const bool files = string_equal(option->value ? option->value : "", "FILE");
        if (!option->choices && !files)
            continue;
        text_addf(out, "        --%s", option->name);
        if (option->letter)
            text_addf(out, "|-%c", option->letter);
        text_add(out, ")");
        if (option->choices)
            text_addf(out, " words='%s'", option->choices);
        text_add(out, files ? " files=1 ;;\n" : " ;;\n");
    }
    text_add(out, "        esac\n");
}

static void write_option_names(const Subcommand *subcommands, Text *out) {
    text_add(out, "        case ${operands[0]-} in\n");
    for (const Subcommand *each = subcommands + 1; each->name; each++) {
        text_addf(out, "        %s) words='", each->name);
        spell_option_names(each->options, "--", out);
        text_add(out, "' ;;\n");
    }
    text_add(out, "        *) words='");
    spell_option_names(subcommands->options, "--", out);
    text_add(out, "' ;;\n        esac\n        words+='");
    spell_option_names(OPTIONS_EVERYWHERE, "--", out);
    text_add(out, "'\n");
}

static void write_operands(const Subcommand *subcommands, Text *out) {
    text_add(out, "        case ${operands[0]-}:${#operands[@]} in\n"
                  "        :0) words=$commands instances=1 ;;\n");
    for (const Subcommand *each = subcommands + 1; each->name; each++) {
        const Offer offer = offer_for(each->operands);
        if (strstr(each->operands, "PROGRAM"))
            text_addf(out, "        %s:*) files=1 ;;\n", each->name);
        if (string_ends_with(each->operands, " FILE"))
            text_addf(out, "        %s:%d) files=1 ;;\n", each->name, each->most);
        if (offer == OFFER_NOTHING)
            continue;
        text_addf(out, "        %s:%s) ", each->name, subcommand_repeats(each) ? "*" : "1");
        if (offer == OFFER_CHOICES) {
            text_add(out, "words='");
            spell_operand_choices(each->operands, out);
            text_add(out, "' ;;\n");
        } else {
            text_add(out, offer == OFFER_COMMANDS ? "words=$commands ;;\n" : "instances=1 ;;\n");
        }
    }
    text_add(out, "        esac\n");
}

void manual_write_bash(const Subcommand *subcommands, Text *out) {
    text_add(out, OPENING);
    spell_valued_options(out);
    text_add(out, SCAN_END);
    text_add(out, "    local words='' files='' instances='' commands='");
    for (const Subcommand *each = subcommands + 1; each->name; each++)
        text_addf(out, " %s", each->name);
    text_add(out, "'\n    if [[ $option ]]; then\n");
    write_option_values(out);
    text_add(out, "    elif [[ $word == -* ]]; then\n");
    write_option_names(subcommands, out);
    text_add(out, "    else\n");
    write_operands(subcommands, out);
    text_add(out, "    fi\n");
    text_add(out, CLOSING);
}
