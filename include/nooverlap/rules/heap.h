// A binary heap of tasks, which gives up the one of least key first.
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

typedef struct {
    Time key;
    int task;
} HeapEntry;

// Starts as {0}, and is released with VEC_FREE. The least key is that of items[0].
typedef VEC(HeapEntry) Heap;

void heap_add(Heap *heap, int task, Time key);
int heap_take(Heap *heap);
