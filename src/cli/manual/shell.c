// What the completions of bash and zsh both read from the tables.
#include <string.h>

#include "cli/common/options.h"
#include "cli/manual/manual.h"

Offer offer_for(const char *operands) {
    if (strstr(operands, "INSTANCE"))
        return OFFER_INSTANCES;
    if (strstr(operands, "COMMAND"))
        return OFFER_COMMANDS;
    return strchr(operands, '|') ? OFFER_CHOICES : OFFER_NOTHING;
}

void spell_option_names(uint64_t options, const char *dashes, Text *out) {
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (options & OPTION_BIT(id))
            text_addf(out, " %s%s", dashes, OPTIONS[id].name);
}

void spell_valued_options(Text *out) {
    const char *bar = "";
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (!option->value)
            continue;
        text_addf(out, "%s--%s", bar, option->name);
        if (option->letter)
            text_addf(out, "|-%c", option->letter);
        bar = "|";
    }
}

void spell_operand_choices(const char *operands, Text *out) {
    for (const char *c = operands; *c; c++)
        text_add_bytes(out, *c == '|' ? " " : c, 1);
}
