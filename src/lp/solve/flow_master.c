// The rows and columns of the flow model on GLPK. Growing it keeps the basis valid.
#include <string.h>

#include "lp/solve/flow.h"

static int new_column(Flow *flow) {
    const int column = glp_add_cols(flow->problem.lp, 1);
    glp_set_col_bnds(flow->problem.lp, column, GLP_LO, 0, 0);
    return column;
}

static int new_row(Flow *flow, int type, double bound) {
    const int row = glp_add_rows(flow->problem.lp, 1);
    glp_set_row_bnds(flow->problem.lp, row, type, bound, bound);
    return row;
}

static void write_arc(Flow *flow, int column, const FlowNode *from, const FlowNode *to) {
    vector_begin(&flow->vector);
    vector_add(&flow->vector, from->row, 1);
    vector_add(&flow->vector, to->row, -1);
    vector_set_column(&flow->vector, flow->problem.lp, column);
}

static void price_stretch(Flow *flow, const FlowNode *node) {
    glp_set_obj_coef(flow->problem.lp, node->overlap,
                     flow->phase_one ? 0 : (double)(node[1].t - node->t));
}

static void write_stretch(Flow *flow, const FlowNode *node) {
    write_arc(flow, node->idle, node, node + 1);
    write_arc(flow, node->overlap, node + 1, node);
    price_stretch(flow, node);
}

// The index of the first node at or after t.
static int find_node(const Flow *flow, Time t) {
    int low = 0, high = flow->nodes.count - 1;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (flow->nodes.items[middle].t < t)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Splits the stretch that holds t. Both halves carry what the whole did.
static void ensure_node(Flow *flow, Time t) {
    const int k = find_node(flow, t);
    if (flow->nodes.items[k].t == t)
        return;
    VEC_RESERVE(flow->nodes, flow->nodes.count + 1);
    FlowNode *node = &flow->nodes.items[k];
    memmove(node + 1, node, (size_t)(flow->nodes.count++ - k) * sizeof *node);
    *node = (FlowNode){.t = t, .row = new_row(flow, GLP_FX, 0)};
    node->idle = new_column(flow);
    node->overlap = new_column(flow);
    write_stretch(flow, node - 1);
    write_stretch(flow, node);
    glp_prob *lp = flow->problem.lp;
    const bool overlapped = glp_get_col_stat(lp, node[-1].overlap) == GLP_BS;
    glp_set_col_stat(lp, overlapped ? node->overlap : node->idle, GLP_BS);
    glp_set_row_stat(lp, node->row, GLP_NS);
}

// The parts of a block's span before and after its task's compulsory part; either may be empty.
static void split_span(const Flow *flow, const FlowBlock *block, Range parts[2]) {
    const Range span = block->span, skipped = flow->compulsory[block->task];
    parts[0] = span;
    parts[1] = (Range){0, -1};
    if (skipped.first <= skipped.last) {
        parts[0].last = time_min(span.last, skipped.first - 1);
        parts[1] = (Range){time_max(span.first, skipped.last + 1), span.last};
    }
}

// Returns its length.
static Time add_part(Flow *flow, Range part) {
    if (part.first > part.last)
        return 0;
    vector_add(&flow->vector, flow->nodes.items[find_node(flow, part.first)].row, 1);
    vector_add(&flow->vector, flow->nodes.items[find_node(flow, part.last + 1)].row, -1);
    return part.last - part.first + 1;
}

static void ensure_ends(Flow *flow, Range part) {
    if (part.first <= part.last) {
        ensure_node(flow, part.first);
        ensure_node(flow, part.last + 1);
    }
}

static double coefficient(const LazyRow *row, const FlowBlock *block) {
    double sum = 0;
    VEC_EACH (const Run, run, row->runs)
        if (run->task == block->task)
            sum += run->coefficient * (double)domain_count(&block->starts, run->first, run->last);
    return sum;
}

static void add_block(Flow *flow, FlowBlock *block) {
    Range parts[2];
    split_span(flow, block, parts);
    ensure_ends(flow, parts[0]);
    ensure_ends(flow, parts[1]);
    vector_begin(&flow->vector);
    Time length = add_part(flow, parts[0]);
    length += add_part(flow, parts[1]);
    vector_add(&flow->vector, block->task + 1, (double)domain_size(&block->starts));
    if (flow->topped_up)
        vector_add(&flow->vector, flow->unary->n + block->task + 1, (double)length);
    VEC_EACH (const LazyRow, row, flow->lazy)
        vector_add(&flow->vector, row->row, coefficient(row, block));
    block->column = new_column(flow);
    vector_set_column(&flow->vector, flow->problem.lp, block->column);
}

void flow_add_blocks(Flow *flow, int first) {
    for (int k = first; k < flow->blocks.count; k++)
        add_block(flow, &flow->blocks.items[k]);
}

// Rows (3) and cut 13 are both of the form: a sum of y is at most 1.
void flow_add_row(Flow *flow, LazyRow *row) {
    vector_begin(&flow->vector);
    VEC_EACH (const FlowBlock, block, flow->blocks)
        vector_add(&flow->vector, block->column, coefficient(row, block));
    row->row = new_row(flow, GLP_UP, 1);
    vector_set_row(&flow->vector, flow->problem.lp, row->row);
}

// Each task row has a column, of the same number, for what the blocks leave short of it. A start
// may be short only in phase 1. Running time that is short will overlap wherever it goes.
static void add_task_row(Flow *flow, int type, Time bound) {
    vector_begin(&flow->vector);
    vector_add(&flow->vector, new_row(flow, type, (double)bound), 1);
    vector_set_column(&flow->vector, flow->problem.lp, new_column(flow));
}

static void add_compulsory_part(Flow *flow, Range part) {
    if (part.first > part.last)
        return;
    ensure_ends(flow, part);
    vector_begin(&flow->vector);
    add_part(flow, part);
    const int column = new_column(flow);
    vector_set_column(&flow->vector, flow->problem.lp, column);
    glp_set_col_bnds(flow->problem.lp, column, GLP_FX, 1, 1);
}

void flow_start(Flow *flow) {
    const Unary *unary = flow->unary;
    flow->problem = glpk_create();
    for (int i = 0; i < unary->n; i++)
        add_task_row(flow, GLP_FX, 1);
    for (int i = 0; flow->topped_up && i < unary->n; i++) {
        const Range part = flow->compulsory[i];
        add_task_row(flow, GLP_LO, unary->p[i] - time_max(0, part.last - part.first + 1));
    }
    FlowNode source = {.t = flow->extent.first, .row = new_row(flow, GLP_FX, 1)};
    source.idle = new_column(flow);
    source.overlap = new_column(flow);
    VEC_PUSH(flow->nodes, source);
    // The last row follows from the others, so it is left free.
    VEC_PUSH(flow->nodes, (FlowNode){.t = flow->extent.last + 1, .row = new_row(flow, GLP_FR, 0)});
    write_stretch(flow, flow->nodes.items);
    glp_set_col_stat(flow->problem.lp, source.idle, GLP_BS);
    glp_set_row_stat(flow->problem.lp, source.row, GLP_NS);
    for (int i = 0; i < unary->n; i++)
        add_compulsory_part(flow, flow->compulsory[i]);
    flow_set_phase_one(flow, false);
}

void flow_set_phase_one(Flow *flow, bool phase_one) {
    glp_prob *lp = flow->problem.lp;
    flow->phase_one = phase_one;
    for (int i = 0; i < flow->unary->n; i++) {
        glp_set_col_bnds(lp, i + 1, phase_one ? GLP_LO : GLP_FX, 0, 0);
        glp_set_obj_coef(lp, i + 1, phase_one);
        if (flow->topped_up)
            glp_set_obj_coef(lp, flow->unary->n + i + 1, !phase_one);
    }
    for (int k = 0; k + 1 < flow->nodes.count; k++)
        price_stretch(flow, &flow->nodes.items[k]);
}
