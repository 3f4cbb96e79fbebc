// nooverlap list
#include "cli/commands/subcommands.h"
#include "cli/common/json.h"
#include "nooverlap/explore/catalogue.h"
#include "nooverlap/io/writer.h"

static void print_as_json(const Catalogue *catalogue) {
    json_t *list = json_array();
    VEC_EACH (const Entry, entry, *catalogue)
        json_array_append_new(list, json_pack("{ss ss si si si}", "name", entry->name, "summary",
                                              entry->summary, "tasks", entry->tasks, "resources",
                                              entry->resources, "pages", entry->pages));
    print_json(list);
}

static void print_as_csv(const Catalogue *catalogue) {
    Text out = {0};
    text_add(&out, "name,tasks,resources,pages,summary\n");
    VEC_EACH (const Entry, entry, *catalogue) {
        text_addf(&out, "%s,%d,%d,%d,", entry->name, entry->tasks, entry->resources, entry->pages);
        write_csv_field(entry->summary, &out);
        text_add(&out, "\n");
    }
    print_data(&out);
}

ExitStatus run_list(Invocation *invocation) {
    Catalogue catalogue = catalogue_bundled();
    if (option_given(invocation, OPTION_JSON)) {
        print_as_json(&catalogue);
    } else if (option_given(invocation, OPTION_CSV)) {
        print_as_csv(&catalogue);
    } else {
        Text out = {0};
        VEC_EACH (const Entry, entry, catalogue)
            text_addf(&out, "%-23s %s\n", entry->name, entry->summary);
        print_text(invocation, &out);
    }
    catalogue_free(&catalogue);
    return EXIT_ANSWER;
}
