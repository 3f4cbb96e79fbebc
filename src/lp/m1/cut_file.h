// What the layer may do to a cut file beyond its public interface.
#pragma once

#include "nooverlap/lp/cuts.h"

// Adds a warning, unless the file has it already. Any thread may.
void cut_file_warn(CutFile *file, int line, const char *cause);
