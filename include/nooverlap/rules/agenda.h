// Which rule runs next, and on which resource. A resource that changes goes back to the first
// rule, and a rule runs only when those before it have nothing left to do on any resource.
#pragma once

#include "nooverlap/rules/rules.h"

// Owns its arrays. Each rule has a queue of resources, as a ring of links through a head.
typedef struct {
    int resources;
    Rule following[RULE_KINDS]; // the next rule that is on, or RULE_COUNT
    Rule first;
    Rule *due; // by resource: the queue it is in, or RULE_COUNT
    int *next, *previous;
} Agenda;

// With nothing due.
Agenda agenda_new(int resources, RuleSet rules);
void agenda_free(Agenda *agenda);
void agenda_restart(Agenda *agenda, int resource);
// Gives the next rule and resource, and leaves that resource waiting for the rule after.
bool agenda_take(Agenda *agenda, Rule *rule, int *resource);
void agenda_clear(Agenda *agenda);
