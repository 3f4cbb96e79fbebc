// GLPK's MathProg translator. It may crash or never return, so only the child runs it.
#pragma once

#include "lp/m1/protocol.h"

typedef struct {
    void (*tell)(const Notice *notice);   // of each constraint begun, and each warning
    void (*limit_time)(int milliseconds); // called once the file is read
} MathprogHost;

// Gives the outcome. The caller frees `rows` either way.
Notice mathprog_translate(const TranslationRequest *request, MathprogHost host, FileRows *rows);
