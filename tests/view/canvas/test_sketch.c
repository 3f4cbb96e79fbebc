// The picture of a search tree: whatever the room and the selection, it is true and legible.
#include "nooverlap/model/random.h"
#include "nooverlap/view/sketch.h"
#include "support/check.h"
#include "support/workspaces.h"

enum { PICTURES = 120 };

static Range columns_of(const TreeSketch *sketch, const Twig *twig) {
    Text count = {0};
    spell_hidden(twig, &count);
    Range columns = {twig->x, twig->x + (Time)count.length};
    text_free(&count);
    if (twig->children == 2)
        columns =
            (Range){sketch->twigs.items[twig->child].x, sketch->twigs.items[twig->child + 1].x};
    assert_true(columns.first <= twig->x && twig->x <= columns.last);
    return columns;
}

static void assert_nothing_touches(const TreeSketch *sketch, SketchRoom room) {
    Range *columns = NEW(Range, sketch->twigs.count);
    for (int k = 0; k < sketch->twigs.count; k++) {
        const Twig *twig = &sketch->twigs.items[k];
        columns[k] = columns_of(sketch, twig);
        assert_true(twig->level < room.levels && columns[k].first >= 0 &&
                    columns[k].last < sketch->width);
        for (int j = 0; j < k; j++)
            assert_true(sketch->twigs.items[j].level != twig->level ||
                        columns[j].last + 1 < columns[k].first ||
                        columns[k].last + 1 < columns[j].first);
    }
    free(columns);
}

// Each node under the picture's top is drawn, or counted in one fold.
static void assert_all_is_counted(const TreeSketch *sketch, const SearchView *view) {
    int nodes = 0;
    VEC_EACH (const Twig, twig, sketch->twigs) {
        nodes += twig->node < 0 ? 0 : int_max(1, twig->hidden);
        if (twig->node >= 0 && twig->parent >= 0)
            assert_int_equal(search_node(view->tree, twig->node)->parent,
                             sketch->twigs.items[twig->parent].node);
    }
    assert_int_equal(nodes, sapling_size(search_view_shown(view), sketch->twigs.items[0].node));
}

static void assert_pictures_hold(const char *shop, const char *commands, int most_nodes) {
    static const SearchMoveKind MOVES[] = {SEARCH_GO_TO, SEARCH_GO_TO,    SEARCH_GO_UP,
                                           SEARCH_FOLD,  SEARCH_UNFOLD,   SEARCH_FOLD_ALL,
                                           SEARCH_GROW,  SEARCH_GROW_ALL, SEARCH_UNFOLD_ALL};
    Random random = {5};
    Workspace *workspace = workspace_for(shop, commands);
    SearchView *view = &workspace->search;
    workspace_grow_search(workspace, (SearchOptions){.most_nodes = most_nodes});
    for (int k = 0; k < PICTURES; k++) {
        search_view_move(view, (SearchMove){MOVES[random_between(&random, 0, COUNT_OF(MOVES) - 1)],
                                            random_between(&random, 1, view->tree->nodes.count)});
        const SketchRoom room = {random_between(&random, 20, 160), random_between(&random, 1, 30),
                                 12, false};
        TreeSketch sketch = sketch_search(view, room);
        assert_non_null(sketch_find(&sketch, view->node));
        assert_nothing_touches(&sketch, room);
        assert_all_is_counted(&sketch, view);
        sketch_free(&sketch);
    }
    workspace_free(workspace);
}

TEST(any_picture_shows_the_selection_and_accounts_for_every_node) {
    assert_pictures_hold("ft06", "horizon 54; filter none; rules detectable; view search", 0);
    assert_pictures_hold("ft06", "horizon 55; filter none; rules none; view search", 0);
    assert_pictures_hold("ft06",
                         "horizon 54; filter none; rules none; pin; rules overload; grow end", 0);
    assert_pictures_hold("la04", "horizon 589; filter none; rules none; view search", 100000);
}

TEST(a_tree_that_fits_is_drawn_whole) {
    Workspace *workspace =
        workspace_for("ft06", "horizon 54; filter none; rules overload; view search");
    workspace_grow_search(workspace, (SearchOptions){0});
    TreeSketch sketch = sketch_search(&workspace->search, (SketchRoom){120, 24, 12, false});
    assert_int_equal(sketch.twigs.count, 131);
    assert_true(sketch.width <= 120 - 12);
    assert_int_equal(sketch_neighbour(&sketch, 1, 1), search_node(workspace->search.tree, 1)->end);
    assert_int_equal(sketch_neighbour(&sketch, 1, -1), -1);
    sketch_free(&sketch);
    workspace_free(workspace);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_picture_shows_the_selection_and_accounts_for_every_node),
        cmocka_unit_test(a_tree_that_fits_is_drawn_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
