// The latest translations, shared by all threads: solving, filtering and inspecting one resource
// ask for the same rows, often at once.
#pragma once

#include "lp/m1/translator.h"

// A shared value that the caller releases, or NULL when stopped. It waits for a thread that is
// already translating the same, and takes over if that one is stopped.
const Translation *translations_find(CutFile *file, const Unary *unary, const Stop *stop,
                                     Heartbeat heartbeat);
