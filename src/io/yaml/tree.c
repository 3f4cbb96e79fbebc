// Built from libyaml's events, so that depth is capped before it costs anything. An alias shares
// its anchor's node, and is charged for the size that it would have if written out.
#include "nooverlap/io/tree.h"

#include <stdalign.h>
#include <string.h>
#include <yaml.h>

#include "io/text/number.h"
#include "io/yaml/entries.h"
#include "io/yaml/error.h"

enum { BLOCK_BYTES = 16384 };

struct Tree {
    const Node *root;
    VEC(char *) blocks;
    char *unused; // the rest of the last block
    size_t room;
};

typedef struct {
    int64_t values, bytes;
} TreeSize;

typedef struct {
    const Node *node;
    TreeSize size;
    int height;
} YamlAnchor;

typedef struct {
    const char *text;
    yaml_parser_t yaml;
    yaml_event_t event; // the current one
    Tree *tree;
    Error *error;
    NodeList pending; // the children of the collections that are open
    VEC(YamlAnchor) anchors;
    NameIndex anchor_names;
    TreeSize size;
    int deepest; // within the node that is being parsed
} Parser;

static void *keep(Tree *tree, const void *bytes, size_t size) {
    const size_t padded = (size + alignof(Node) - 1) / alignof(Node) * alignof(Node);
    if (padded > tree->room || !tree->unused) {
        tree->room = padded > BLOCK_BYTES ? padded : BLOCK_BYTES;
        tree->unused = NEW(char, tree->room);
        VEC_PUSH(tree->blocks, tree->unused);
    }
    char *place = tree->unused;
    tree->unused += padded;
    tree->room -= padded;
    return size ? memcpy(place, bytes, size) : place;
}

static char *keep_string(Tree *tree, const yaml_char_t *string) {
    return string ? keep(tree, string, strlen((const char *)string) + 1) : NULL;
}

static int event_line(const Parser *parser) {
    return (int)parser->event.start_mark.line + 1;
}

static bool advance(Parser *parser) {
    yaml_event_delete(&parser->event);
    return yaml_parser_parse(&parser->yaml, &parser->event) ||
           yaml_error_explain(&parser->yaml, parser->text, parser->error);
}

// Counts what a node adds to the document, whose nesting it takes to `depth`.
static bool charge(Parser *parser, TreeSize size, int depth) {
    parser->size.values += size.values;
    parser->size.bytes += size.bytes;
    parser->deepest = int_max(parser->deepest, depth);
    const char *how = parser->anchors.count ? "with its aliases written out, " : "";
    if (depth > LIMIT_NESTING)
        return error_at(parser->error, event_line(parser),
                        "%sthe file is nested deeper than the limit of %d", how, LIMIT_NESTING);
    if (parser->size.values > LIMIT_VALUES || parser->size.bytes > LIMIT_FILE_BYTES)
        return error_at(parser->error, event_line(parser), "%sthe file is past the limit of %s",
                        how, parser->size.values > LIMIT_VALUES ? "4,000,000 values" : "64 MB");
    return true;
}

static const Node *parse_alias(Parser *parser, int depth) {
    const char *name = (const char *)parser->event.data.alias.anchor;
    const int index = names_find(&parser->anchor_names, name);
    if (index < 0) {
        error_at(parser->error, event_line(parser), "the alias *%.40s follows no anchor &%.40s",
                 name, name);
        return NULL;
    }
    const YamlAnchor *anchor = &parser->anchors.items[index];
    return charge(parser, anchor->size, depth + anchor->height) ? anchor->node : NULL;
}

static const Node *parse_scalar(Parser *parser, int depth, bool is_key) {
    static const char *const NULLS[] = {"", "~", "null", NULL};
    const char *text = (const char *)parser->event.data.scalar.value;
    const size_t length = parser->event.data.scalar.length;
    const bool bare = parser->event.data.scalar.plain_implicit;
    if (strlen(text) < length) {
        error_at(parser->error, event_line(parser), "text cannot hold a NUL character");
        return NULL;
    }
    if (!charge(parser, (TreeSize){1, (int64_t)length}, depth))
        return NULL;
    if (bare && is_key && string_equal(text, MERGE_KEY.text))
        return &MERGE_KEY;
    Node node = {.kind = NODE_NULL, .line = event_line(parser), .text = ""};
    if (!bare || (is_key && length) || word_position(text, NULLS) < 0) {
        node.kind = NODE_SCALAR;
        node.text = keep(parser->tree, text, length + 1);
    }
    return keep(parser->tree, &node, sizeof node);
}

static bool fill_map(Parser *parser, Node *map, const Node **children, int count) {
    Entries entries = {0};
    const bool ok = entries_gather(&entries, children, count, parser->error);
    map->count = entries.keys.count;
    map->keys = keep(parser->tree, entries.keys.items, (size_t)map->count * sizeof(Node *));
    map->items = keep(parser->tree, entries.values.items, (size_t)map->count * sizeof(Node *));
    entries_free(&entries);
    return ok;
}

// A list of too many tasks is refused here, before the rest of it costs time and memory.
static int most_items(const Parser *parser, int depth) {
    static const char *const OF_TASKS[] = {"tasks", "jobs", "data", "operations", NULL};
    const bool under_key = depth == 2 && parser->pending.count % 2;
    return under_key && word_position(VEC_LAST(parser->pending)->text, OF_TASKS) >= 0
               ? LIMIT_TASKS
               : LIMIT_VALUES;
}

static const Node *parse_node(Parser *parser, int depth, bool is_key);

static const Node *parse_collection(Parser *parser, NodeKind kind, int depth) {
    Node node = {.kind = kind, .line = event_line(parser), .text = ""};
    const yaml_event_type_t end =
        kind == NODE_MAP ? YAML_MAPPING_END_EVENT : YAML_SEQUENCE_END_EVENT;
    const int first = parser->pending.count;
    const int most = most_items(parser, depth) * (kind == NODE_MAP ? 2 : 1);
    if (!charge(parser, (TreeSize){1, 0}, depth) || !advance(parser))
        return NULL;
    for (; parser->event.type != end; node.count++) {
        if (node.count == most) {
            refuse_task_count(parser->error, event_line(parser));
            return NULL;
        }
        const Node *child = parse_node(parser, depth, kind == NODE_MAP && node.count % 2 == 0);
        if (!child || !advance(parser))
            return NULL;
        VEC_PUSH(parser->pending, child);
    }
    const Node **children = node.count ? parser->pending.items + first : NULL;
    parser->pending.count = first;
    if (kind == NODE_LIST)
        node.items = keep(parser->tree, children, (size_t)node.count * sizeof(Node *));
    else if (!fill_map(parser, &node, children, node.count))
        return NULL;
    return keep(parser->tree, &node, sizeof node);
}

static const yaml_char_t *anchor_of(const yaml_event_t *event) {
    return event->type == YAML_SCALAR_EVENT          ? event->data.scalar.anchor
           : event->type == YAML_MAPPING_START_EVENT ? event->data.mapping_start.anchor
                                                     : event->data.sequence_start.anchor;
}

// Parses from the current event to the node's last one. `depth` collections are open around it.
static const Node *parse_node(Parser *parser, int depth, bool is_key) {
    const yaml_event_type_t type = parser->event.type;
    if (type == YAML_ALIAS_EVENT)
        return parse_alias(parser, depth);
    const char *anchor = keep_string(parser->tree, anchor_of(&parser->event));
    const TreeSize before = parser->size;
    const int deepest = parser->deepest;
    parser->deepest = depth;
    const NodeKind kind = type == YAML_MAPPING_START_EVENT ? NODE_MAP : NODE_LIST;
    const Node *node = type == YAML_SCALAR_EVENT ? parse_scalar(parser, depth, is_key)
                                                 : parse_collection(parser, kind, depth + 1);
    if (node && anchor) {
        const TreeSize size = {parser->size.values - before.values,
                               parser->size.bytes - before.bytes};
        names_put(&parser->anchor_names, anchor,
                  VEC_PUSH(parser->anchors, (YamlAnchor){node, size, parser->deepest - depth}));
    }
    parser->deepest = int_max(deepest, parser->deepest);
    return node;
}

// Empty documents, as a stray "---" makes, do not count.
static bool parse_stream(Parser *parser) {
    while (advance(parser)) {
        if (parser->event.type == YAML_STREAM_END_EVENT)
            return true;
        if (parser->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        const int line = event_line(parser);
        const Node *root = advance(parser) ? parse_node(parser, 0, false) : NULL;
        if (!root)
            return false;
        if (parser->tree->root->kind == NODE_NULL)
            parser->tree->root = root;
        else if (root->kind != NODE_NULL)
            return error_at(parser->error, line, "a second document starts here; keep one a file");
    }
    return false;
}

Tree *tree_parse(const char *text, Error *error) {
    static const Node EMPTY = {.kind = NODE_NULL, .line = 1, .text = ""};
    Parser parser = {.text = text, .tree = NEW(Tree, 1), .error = error};
    parser.tree->root = &EMPTY;
    if (!yaml_parser_initialize(&parser.yaml))
        fatal("out of memory");
    yaml_parser_set_input_string(&parser.yaml, (const unsigned char *)text, strlen(text));
    const bool ok = parse_stream(&parser);
    yaml_event_delete(&parser.event);
    yaml_parser_delete(&parser.yaml);
    VEC_FREE(parser.pending);
    VEC_FREE(parser.anchors);
    names_free(&parser.anchor_names);
    if (!ok)
        tree_free(parser.tree);
    return ok ? parser.tree : NULL;
}

const Node *tree_root(const Tree *tree) {
    return tree->root;
}

void tree_free(Tree *tree) {
    if (!tree)
        return;
    VEC_EACH (char *, block, tree->blocks)
        free(*block);
    VEC_FREE(tree->blocks);
    free(tree);
}
