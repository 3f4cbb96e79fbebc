// A set of tasks that gives up the one of least key first.
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

typedef struct {
    Time key;
    int task;
} HeapEntry;

// Owns its arrays.
typedef struct {
    HeapEntry *entries;
    int count;
    bool *holds; // by task
} Heap;

// For tasks below n.
Heap heap_new(int n);
void heap_free(Heap *heap);
// A task that is there already keeps its key.
void heap_add(Heap *heap, int task, Time key);
int heap_take(Heap *heap);
void heap_clear(Heap *heap);
