// Has a cut file translated by a child process, since GLPK's translator cannot be stopped, and
// overflows its stack on a definition that never ends.
#pragma once

#include "lp/m1/file_rows.h"

// It borrows all that it points to.
typedef struct {
    CutFile *file;      // gets GLPK's warnings
    const Unary *unary; // every domain has a start
    int milliseconds;   // of processor time, once the file is read; 0 for no limit
    const Stop *stop;
    // If set, called a few times a second, with the constraint that is being generated or "".
    void (*report)(void *context, const char *statement);
    void *context;
} TranslationOrder;

// Owns its rows.
typedef struct {
    // M1_OPTIMAL; M1_UNDECIDED when stopped or out of time; M1_REFUSED when the file is at fault;
    // M1_BROKEN when the system is.
    M1Status status;
    bool hopeless; // it would be refused on any resource
    Error error;
    FileRows rows;
} Translation;

// Any thread may call these.
Translation translate(const TranslationOrder *order);
int translator_megabytes(void);
