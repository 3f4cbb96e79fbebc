#include "nooverlap/rules/heap.h"

void heap_add(Heap *heap, int task, Time key) {
    if (heap->count == heap->capacity)
        VEC_RESERVE(*heap, heap->count + 8);
    int at = heap->count++;
    for (; at > 0 && heap->items[(at - 1) / 2].key > key; at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = (HeapEntry){key, task};
}

int heap_take(Heap *heap) {
    HeapEntry *entries = heap->items;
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
    return task;
}
