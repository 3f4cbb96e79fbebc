// Immutable values that threads share, freed by reference counting.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// A zeroed value with one holder. `clear` releases what the value owns, but not the value itself;
// it is NULL for a value that owns nothing.
void *shared_new(size_t size, void (*clear)(void *value));
// Both take NULL.
const void *shared_retain(const void *value);
void shared_release(const void *value);
// Whether the caller is its only holder, and so may still change it.
bool shared_is_sole(const void *value);
