// A handler for a stack overflow needs a stack of its own, and each thread must set one up.
#pragma once

// Gives the calling thread an alternate signal stack. NULL if it has one already, or cannot.
void *signal_stack_begin(void);
// Takes what signal_stack_begin() gave on the same thread.
void signal_stack_end(void *stack);
