// Pages through the instance's lesson.
#pragma once

#include "tui/explorer_state.h"

void tutor_turn_to(Explorer *explorer, int page);
// Opens the prompt for a prediction, if this key can only be meant as its first digit.
bool tutor_takes_digit(Explorer *explorer, const char *key);
void tutor_reveal(Explorer *explorer, const char *typed);
void tutor_keep_up(Explorer *explorer);
void tutor_free(Tutor *tutor);
Explanation tutor_page(const Explorer *explorer);
