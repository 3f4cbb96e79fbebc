// The part of overload checking that edge finding shares.
#pragma once

#include "rules/logic.h"

// Θ holds the tasks that must end by lct_W.
extern const RuleTree DEADLINE_TREE;
