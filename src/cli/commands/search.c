// nooverlap search
#include "nooverlap/view/search.h"

#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "nooverlap/explore/search_words.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"

enum { MOST_TOLD = 8, MOST_IN_JSON = 10000, MOST_NODES_ASKED = 100000000 };

static void show_progress(void *context, const SearchTree *so_far) {
    (void)context;
    if (progress_is_due())
        progress_show("%d nodes, %d failures", so_far->nodes.count,
                      sapling_failures(search_tree_whole(so_far)));
}

static json_t *json_of_node(const SearchTree *tree, int k) {
    static const char *const KINDS[] = {
        [NODE_CHOICE] = "choice", [NODE_FAILURE] = "failure", [NODE_SCHEDULE] = "schedule"};
    const Task *tasks = tree->state.instance->tasks.items;
    json_t *node = json_pack("{si ss}", "node", k + 1, "kind", KINDS[search_node(tree, k)->kind]);
    if (k) {
        const Precedence order = search_node_order(tree, k);
        json_object_set_new(node, "parent", json_integer(search_node(tree, k)->parent + 1));
        json_object_set_new(node, "order",
                            json_pack("[ss]", tasks[order.before].name, tasks[order.after].name));
    }
    return node;
}

static json_t *json_of_nodes(const SearchTree *tree) {
    if (tree->nodes.count > MOST_IN_JSON)
        return json_null();
    json_t *nodes = json_array();
    for (int k = 0; k < tree->nodes.count; k++)
        json_array_append_new(nodes, json_of_node(tree, k));
    return nodes;
}

static void print_as_json(const SearchTree *tree) {
    const char *status = tree->status == SEARCH_FOUND       ? "found"
                         : tree->status == SEARCH_EXHAUSTED ? "none"
                                                            : "unknown";
    json_t *object = json_pack(
        "{ss si si si si so ss ss sb so}", "status", status, "nodes", tree->nodes.count, "failures",
        sapling_failures(search_tree_whole(tree)), "depth", tree->depth, "undecided",
        tree->undecided, "seconds", json_of_value(tree->seconds), "instance",
        tree->state.instance->name, "filter", filter_name(tree->state.filter), "trusts_cut_files",
        !search_tree_is_sound(tree), "tasks", json_of_starts(tree->state.instance, tree->starts));
    json_set_horizon(object, tree->horizon);
    if (tree->rivalry.asked)
        json_object_set_new(object, "pin",
                            json_pack("{si si sb}", "cuts_off", tree->rivalry.cut_off, "needs_more",
                                      tree->rivalry.spared, "complete", !tree->rivalry.partial));
    json_object_set_new(object, "tree", json_of_nodes(tree));
    print_json(object);
}

// Each failure is analysed again, as the explorer does when it is selected.
static void tell_failures(const SearchTree *tree, const Stop *stop, Explanation *out) {
    for (int k = 0; k < tree->nodes.count; k++) {
        if (search_node(tree, k)->kind != NODE_FAILURE)
            continue;
        PrecedenceList orders = search_node_orders(tree, k);
        State state = search_state(&tree->state, &orders);
        const Analysis *analysis =
            analyse_problem(&state, state_problem(&state, tree->horizon.value), tree->horizon,
                            &(AnalysisOptions){WANT_FILTER | WANT_TRACE, .stop = stop});
        Text *line = explanation_say(out, TONE_PLAIN, "node %d fails", k + 1);
        if (analysis->failure) {
            text_add(line, ": ");
            spell_failure(analysis, line);
        }
        shared_release(analysis);
        state_free(&state);
        VEC_FREE(orders);
    }
}

static void print_as_text(const Invocation *invocation, const SearchView *view) {
    const SearchTree *tree = view->tree;
    Text heading = {0};
    spell_heading(tree->state.instance, tree->horizon, &heading);
    text_add(&heading, ": ");
    spell_settings(&tree->state, &heading);
    text_add(&heading, "\n");
    spell_search_size(search_tree_whole(tree), &heading);
    text_add(&heading, ", ");
    spell_seconds(tree->seconds, &heading);
    text_add(&heading, "\n");
    print_text(invocation, &heading);

    const bool ascii = config_is_ascii(&invocation->config);
    Canvas canvas =
        canvas_new(output_width(), search_picture_rows(view, output_width(), ascii), ascii);
    draw_search(&canvas, (Box){0, 0, canvas.width, canvas.height}, view, false);
    print_canvas(invocation, &canvas);

    Explanation notes = {0};
    if (sapling_failures(search_tree_whole(tree)) <= MOST_TOLD && !view->grown)
        tell_failures(tree, &invocation->stop, &notes);
    print_explanation(invocation, &notes);
    explanation_free(&notes);
}

static bool read_limit(const Invocation *invocation, int64_t *most, Error *error) {
    return option_integer(invocation, OPTION_NODES, 1, most, error) &&
           (*most <= MOST_NODES_ASKED ||
            error_at(error, 0, "--nodes: expected at most %d, not %" PRId64, MOST_NODES_ASKED,
                     *most));
}

ExitStatus run_search(Invocation *invocation) {
    Workspace *workspace = invocation->workspace;
    SearchView *view = &workspace->search;
    int64_t most = SEARCH_MOST_NODES;
    Error error = {0};
    if (!read_limit(invocation, &most, &error))
        return complain(&error, EXIT_BAD_INPUT);
    drop_supposition(invocation);
    warn_if_given(invocation, OPTION_PASSES, "each node has all passes");
    invocation_catch_interrupt(invocation);
    progress_is_due(); // starts its clock
    view->on = true;
    const bool is_placed = view->moves.count;
    workspace_grow_search(workspace,
                          (SearchOptions){.most_nodes = (int)most,
                                          .stop = &invocation->stop,
                                          .publish = progress_is_seen() ? show_progress : NULL});
    progress_clear();
    const SearchTree *tree = view->tree;
    if (tree->status == SEARCH_IN_TROUBLE)
        return complain(&tree->error, EXIT_BAD_INPUT);
    if (tree->undecided)
        warn("at %d node%s a limit kept the filter from judging every start, so the tree may be "
             "larger than it need be",
             tree->undecided, plural(tree->undecided));
    if (!is_placed && tree->status == SEARCH_FOUND)
        search_view_move(view, (SearchMove){SEARCH_GO_LAST, 0});
    if (option_given(invocation, OPTION_JSON))
        print_as_json(tree);
    else
        print_as_text(invocation, view);
    return EXIT_ANSWER;
}
