#include "nooverlap/rules/heap.h"

Heap heap_new(int n) {
    return (Heap){NEW(HeapEntry, n), 0, NEW(bool, n)};
}

void heap_free(Heap *heap) {
    free(heap->entries);
    free(heap->holds);
}

void heap_add(Heap *heap, int task, Time key) {
    if (heap->holds[task])
        return;
    heap->holds[task] = true;
    int at = heap->count++;
    for (; at > 0 && heap->entries[(at - 1) / 2].key > key; at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = (HeapEntry){key, task};
}

int heap_take(Heap *heap) {
    HeapEntry *entries = heap->entries;
    const int task = entries[0].task, count = --heap->count;
    const HeapEntry last = entries[count];
    int at = 0;
    for (int child = 1; child < count; child = 2 * at + 1) {
        child += child + 1 < count && entries[child + 1].key < entries[child].key;
        if (last.key <= entries[child].key)
            break;
        entries[at] = entries[child];
        at = child;
    }
    entries[at] = last;
    heap->holds[task] = false;
    return task;
}

void heap_clear(Heap *heap) {
    while (heap->count)
        heap->holds[heap->entries[--heap->count].task] = false;
}
