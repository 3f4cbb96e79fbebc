#include "nooverlap/model/signal_stack.h"

#include <signal.h>
#include <stdlib.h>

enum { STACK_BYTES = 64 << 10 }; // SIGSTKSZ is too small for a handler that calls ncurses

void *signal_stack_begin(void) {
    stack_t stack;
    if (sigaltstack(NULL, &stack) != 0 || !(stack.ss_flags & SS_DISABLE))
        return NULL;
    stack = (stack_t){.ss_sp = malloc(STACK_BYTES), .ss_size = STACK_BYTES};
    if (stack.ss_sp && sigaltstack(&stack, NULL) == 0)
        return stack.ss_sp;
    free(stack.ss_sp);
    return NULL;
}

void signal_stack_end(void *stack) {
    if (stack && sigaltstack(&(stack_t){.ss_flags = SS_DISABLE, .ss_size = STACK_BYTES}, NULL) == 0)
        free(stack);
}
