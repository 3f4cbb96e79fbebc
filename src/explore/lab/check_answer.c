// The verdict on a schedule or domains, and its breaches in words.
#include "nooverlap/explore/check_answer.h"

AnswerVerdict answer_verdict_new(int n) {
    return (AnswerVerdict){.n = n,
                           .wrong = NEW(Domain, n),
                           .undecided = NEW(Domain, n),
                           .removable = NEW(Domain, n),
                           .unsure = NEW(Domain, n)};
}

void answer_verdict_add(AnswerVerdict *verdict, Breach breach) {
    if (verdict->breaches.count < MOST_BREACHES)
        VEC_PUSH(verdict->breaches, breach);
    verdict->breach_count++;
}

void answer_verdict_free(AnswerVerdict *verdict) {
    domains_free(verdict->wrong, verdict->n);
    domains_free(verdict->undecided, verdict->n);
    domains_free(verdict->removable, verdict->n);
    domains_free(verdict->unsure, verdict->n);
    VEC_EACH (StartWitness, witness, verdict->witnesses)
        free(witness->starts);
    VEC_FREE(verdict->witnesses);
    VEC_FREE(verdict->breaches);
}

const char *breach_name(BreachKind kind) {
    static const char *const NAMES[] = {
        [BREACH_WINDOW] = "window",         [BREACH_HORIZON] = "horizon",
        [BREACH_DECISION] = "decision",     [BREACH_DURATION] = "duration",
        [BREACH_PRECEDENCE] = "precedence", [BREACH_OVERLAP] = "overlap"};
    return NAMES[kind];
}

static void spell_window(const Task *task, const Domain *starts, Text *out) {
    const bool early = domain_est(starts) < task->est;
    const Time start = early ? domain_est(starts) : domain_lst(starts);
    text_addf(out, "%s at %" PRItime, task->name, start);
    if (early)
        text_addf(out, " starts before its est, %" PRItime, task->est);
    else
        text_addf(out, " ends at %" PRItime ", after its lct, %" PRItime, start + task->p,
                  task->lct);
}

static void spell_pair(const AnswerCheck *check, const Breach *breach, Text *out) {
    const Task first = state_task(check->state, breach->task);
    const Task second = state_task(check->state, breach->other);
    const Time a = domain_est(&check->answer->domains[breach->task]);
    const Time b = domain_est(&check->answer->domains[breach->other]);
    if (breach->kind == BREACH_PRECEDENCE)
        text_addf(out, "%s ends at %" PRItime ", but %s, which must follow it, starts at %" PRItime,
                  first.name, a + first.p, second.name, b);
    else
        text_addf(out,
                  "%s at %" PRItime " and %s at %" PRItime " both occupy %s in [%" PRItime
                  ", %" PRItime ")",
                  first.name, a, second.name, b,
                  check->state->instance->resources.items[breach->resource].name, b,
                  time_min(a + first.p, b + second.p));
}

void spell_breach(const AnswerCheck *check, const Breach *breach, Text *out) {
    const Task task = state_task(check->state, breach->task);
    const Domain *starts = &check->answer->domains[breach->task];
    const Time start = domain_est(starts);
    switch (breach->kind) {
    case BREACH_WINDOW:
        spell_window(&task, starts, out);
        break;
    case BREACH_HORIZON:
        text_addf(out, "%s at %" PRItime " ends at %" PRItime ", after the horizon, %" PRItime,
                  task.name, start, start + task.p, check->horizon);
        break;
    case BREACH_DECISION:
        text_addf(out, "%s at %" PRItime " is ruled out by a fix or a forbid", task.name, start);
        break;
    case BREACH_DURATION:
        text_addf(out, "%s at %" PRItime " ends at %" PRItime ", not at %" PRItime, task.name,
                  start, start + task.p, check->answer->ends[breach->task]);
        break;
    case BREACH_PRECEDENCE:
    case BREACH_OVERLAP:
        spell_pair(check, breach, out);
        break;
    }
}
