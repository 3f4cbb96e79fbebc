#include "nooverlap/model/shared.h"

#include <stdalign.h>
#include <stdatomic.h>
#include <stdint.h>

#include "nooverlap/model/memory.h"

// Stands just before the value.
typedef struct {
    alignas(max_align_t) atomic_int holders;
    void (*clear)(void *value);
} Header;

// The value is const to its holders; its count of holders is not.
static Header *header_of(const void *value) {
    return (Header *)(uintptr_t)value - 1; // NOLINT(performance-no-int-to-ptr)
}

void *shared_new(size_t size, void (*clear)(void *value)) {
    Header *header = memory_zeroed(1, sizeof(Header) + size);
    atomic_init(&header->holders, 1);
    header->clear = clear;
    return header + 1;
}

const void *shared_retain(const void *value) {
    if (value)
        atomic_fetch_add(&header_of(value)->holders, 1);
    return value;
}

void shared_release(const void *value) {
    if (!value)
        return;
    Header *header = header_of(value);
    if (atomic_fetch_sub(&header->holders, 1) == 1) {
        if (header->clear)
            header->clear(header + 1);
        free(header);
    }
}

bool shared_is_sole(const void *value) {
    return atomic_load(&header_of(value)->holders) == 1;
}
