// The picture of a search tree, with the settings tried beside it.
#pragma once

#include "nooverlap/view/canvas.h"
#include "nooverlap/view/sketch.h"

// The rows at which no level is left out, up to a screenful or two.
int search_picture_rows(const SearchView *view, int width, bool ascii);
// With a title in its first row and a legend in its last. `live` marks the selected node.
void draw_search(Canvas *canvas, Box box, const SearchView *view, bool live);

// What the picture in that box has of the tree, which may be no twig. The caller frees it.
TreeSketch search_sketch_in(const SearchView *view, Box box, bool ascii);
// The node of that picture that is nearest to a place in its row, or -1.
int search_node_at(const SearchView *view, Box box, bool ascii, int x, int y);
