#include "tui/workers/searcher.h"

#include "tui/workers/reclaimer.h"

// A selected node is a state with an order for each level, and making a deeper one takes a frame.
enum { MOST_DEPTH = 20000 };

typedef struct {
    State root, rival;
    Cache *cache;
} TreeJob;

Searcher searcher_new(double time_limit) {
    return (Searcher){.worker = worker_new(time_limit)};
}

bool searcher_free(Searcher *searcher, double patience) {
    state_free(&searcher->asked);
    state_free(&searcher->asked_rival);
    return worker_free(searcher->worker, patience);
}

static void clear_job(void *value) {
    TreeJob *job = value;
    state_free(&job->root);
    state_free(&job->rival);
}

static void post_tree(void *context, const SearchTree *so_far) {
    worker_post(context, shared_retain(so_far));
}

static void run_search(const void *data, JobContext *context) {
    const TreeJob *job = data;
    const SearchOptions options = {.most_depth = MOST_DEPTH,
                                   .rival = job->rival.instance ? &job->rival : NULL,
                                   .cache = job->cache,
                                   .stop = context->stop,
                                   .publish = post_tree,
                                   .context = context};
    worker_post(context, search_tree_grow(&job->root, &options));
}

static void submit(Searcher *searcher, const SearchView *view, Cache *cache) {
    state_free(&searcher->asked);
    state_free(&searcher->asked_rival);
    searcher->asked = state_copy(&view->root);
    searcher->asked_rival = state_copy(&view->rival);
    TreeJob *job = view->on ? shared_new(sizeof *job, clear_job) : NULL;
    if (job)
        *job = (TreeJob){state_copy(&view->root), state_copy(&view->rival), cache};
    worker_submit(searcher->worker, job ? run_search : NULL, job);
    searcher->has_delivered = false;
}

void searcher_sync(Searcher *searcher, Workspace *workspace, Cache *cache) {
    SearchView *view = &workspace->search;
    workspace_settle_search(workspace);
    // A view that was closed and opened between two calls has lost its tree.
    if (!state_equal(&searcher->asked, &view->root) ||
        !state_equal(&searcher->asked_rival, &view->rival) ||
        (searcher->has_delivered && !view->tree))
        submit(searcher, view, cache);
    const SearchTree *tree = worker_take(searcher->worker, &searcher->searching);
    if (!tree)
        return;
    const SearchTree *old = shared_retain(view->tree);
    search_view_take(view, tree);
    search_view_settle(view);
    searcher->has_delivered = true;
    shared_release(tree);
    release_later(old);
}
