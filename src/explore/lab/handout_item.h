// One exercise in words.
#pragma once

#include "nooverlap/explore/handout.h"

// `number` counts from 1.
HandoutItem handout_item_new(const Hunt *hunt, const Exercise *exercise, int number);
void handout_item_free(HandoutItem *item);
