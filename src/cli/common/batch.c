#include "cli/common/batch.h"

#include "nooverlap/explore/search_words.h"
#include "nooverlap/explore/spelling.h"

static void show_progress(void *context, const Analysis *so_far) {
    (void)context;
    if (!progress_is_due())
        return;
    Text cuts = {0};
    spell_cuts(so_far->state.cuts, ",", &cuts);
    progress_show("%.16s, horizon %" PRItime ", cuts %s, %s pass %d: %d%%",
                  so_far->state.instance->name, so_far->horizon.value, text_string(&cuts),
                  filter_name(so_far->state.filter), so_far->passes.count,
                  analysis_percent(so_far));
    text_free(&cuts);
}

AnalysisOptions batch_options(const Invocation *invocation) {
    progress_is_due(); // starts its clock
    return (AnalysisOptions){.cache = cache_new(),
                             .stop = &invocation->stop,
                             .publish = progress_is_seen() ? show_progress : NULL};
}

ExitStatus batch_trouble(const Analysis *troubled) {
    return troubled ? report_trouble(troubled) : EXIT_ANSWER;
}

void warn_if_given(const Invocation *invocation, OptionId id, const char *because) {
    if (option_given(invocation, id))
        warn("--%s has no effect: %s", OPTIONS[id].name, because);
}

void drop_supposition(Invocation *invocation) {
    if (!invocation->workspace->supposed.on)
        return;
    warn("suppose has no effect: only show, trace and export follow it; fix changes the state");
    workspace_stop_stepping(invocation->workspace);
}

void leave_out_search_tree(Invocation *invocation) {
    invocation->workspace->search.only_to_node = true;
}

void spell_selected_node(const Invocation *invocation, Text *out) {
    const SearchView *search = &invocation->workspace->search;
    if (search->on)
        text_addf(out, ", node %d of the search tree", search->node + 1);
}

void warn_of_search(const Invocation *invocation) {
    const SearchView *search = &invocation->workspace->search;
    if (!search->tree && search->moves.count && option_given(invocation, OPTION_DO))
        warn("node, grow and fold have no effect: only search, show, filter, lp, trace, why and "
             "export follow them");
    if (!search->tree || !search->missed)
        return;
    Text missed = {0};
    spell_missed_node(search_view_shown(search), search->missed, &missed);
    warn("%s", text_string(&missed));
    text_free(&missed);
}
