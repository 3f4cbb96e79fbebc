// How a filter records a verdict on a range of starts.
#pragma once

#include "nooverlap/model/domain.h"

// Moves the starts from `first` to `last` out of one domain into another. False if there is none.
bool domain_move(Domain *from, Domain *to, Time first, Time last);
