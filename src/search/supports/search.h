// Depth-first search for a feasible order.
#pragma once

#include "search/supports/machine.h"

// A complete search for a feasible order. It borrows its machine.
typedef struct OrderSearch OrderSearch;

OrderSearch *order_search_new(Machine *machine, bool mirrored);
void order_search_free(OrderSearch *search);
// Asks for a start of `task` within `starts`, whose ends are in its domain; -1 asks for nothing.
void order_search_reset(OrderSearch *search, int task, Range starts);
// Continues for about `ticks`. With ANSWER_YES, `order` holds the tasks from first to last.
Answer order_search_resume(OrderSearch *search, int64_t ticks, int *order);
