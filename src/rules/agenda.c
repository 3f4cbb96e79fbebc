#include "nooverlap/rules/agenda.h"

// The heads come after the resources. RULE_COUNT is no rule that sweeps, so it stands for "none",
// and its queue holds the resources with nothing due.
static int head(const Agenda *agenda, Rule rule) {
    return agenda->resources + (int)rule;
}

static void enqueue(Agenda *agenda, int resource, Rule rule) {
    int *next = agenda->next, *previous = agenda->previous;
    next[previous[resource]] = next[resource];
    previous[next[resource]] = previous[resource];
    const int end = head(agenda, rule);
    next[resource] = end;
    previous[resource] = previous[end];
    next[previous[end]] = resource;
    previous[end] = resource;
    agenda->due[resource] = rule;
}

Agenda agenda_new(int resources, RuleSet rules) {
    const int links = resources + RULE_KINDS;
    Agenda agenda = {.resources = resources,
                     .first = RULE_COUNT,
                     .due = NEW(Rule, resources),
                     .next = NEW(int, links),
                     .previous = NEW(int, links)};
    for (int k = SWITCHED_RULE_COUNT - 1; k >= 0; k--) {
        const Rule rule = SWITCHED_RULES[k];
        agenda.following[rule] = agenda.first;
        if (rules & RULE_BIT(rule))
            agenda.first = rule;
    }
    for (int link = 0; link < links; link++)
        agenda.next[link] = agenda.previous[link] = link;
    for (int resource = 0; resource < resources; resource++)
        agenda.due[resource] = RULE_COUNT;
    return agenda;
}

void agenda_free(Agenda *agenda) {
    free(agenda->due);
    free(agenda->next);
    free(agenda->previous);
}

void agenda_restart(Agenda *agenda, int resource) {
    if (agenda->due[resource] != agenda->first)
        enqueue(agenda, resource, agenda->first);
}

bool agenda_take(Agenda *agenda, Rule *rule, int *resource) {
    for (*rule = agenda->first; *rule != RULE_COUNT; *rule = agenda->following[*rule]) {
        *resource = agenda->next[head(agenda, *rule)];
        if (*resource < agenda->resources) {
            enqueue(agenda, *resource, agenda->following[*rule]);
            return true;
        }
    }
    return false;
}

void agenda_clear(Agenda *agenda) {
    for (Rule rule = agenda->first; rule != RULE_COUNT; rule = agenda->following[rule])
        while (agenda->next[head(agenda, rule)] < agenda->resources)
            enqueue(agenda, agenda->next[head(agenda, rule)], RULE_COUNT);
}
