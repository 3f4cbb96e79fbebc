#include "support/workspaces.h"

#include "nooverlap/explore/command.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"

void must_run(Workspace *workspace, const char *commands) {
    Error error = {0};
    if (!command_run(workspace, commands, FROM_USER, &error))
        fail_msg("%s: %s", commands, error.cause);
}

Workspace *workspace_for(const char *where, const char *commands) {
    Error error = {0};
    Instance *instance = instance_open(where, NULL, &error);
    assert_non_null(instance);
    Workspace *workspace = workspace_new(instance);
    assert_true(workspace_start(workspace, &error));
    must_run(workspace, commands);
    return workspace;
}

static Instance *instance_of(const Problem *problem) {
    Instance *instance = instance_new("problem");
    for (int i = 0; i < problem->n; i++) {
        char *name = string_format("T%d", i);
        const Domain *domain = &problem->domains[i];
        instance_add_task(instance, name, domain_est(domain), domain_lst(domain) + problem->p[i],
                          problem->p[i]);
        free(name);
    }
    for (int r = 0; r < problem->resources.count; r++) {
        char *name = string_format("R%d", r);
        instance_add_resource(instance, name);
        VEC_COPY(instance->resources.items[r].tasks, problem->resources.items[r]);
        free(name);
    }
    VEC_COPY(instance->precedences, problem->precedences);
    return instance;
}

Workspace *workspace_of_problem(const Problem *problem, const char *commands) {
    Workspace *workspace = workspace_new(instance_of(problem));
    State state = state_copy(workspace_state(workspace));
    for (int i = 0; i < problem->n; i++)
        for (Time t = domain_est(&problem->domains[i]); t < domain_lst(&problem->domains[i]); t++)
            if (!domain_contains(&problem->domains[i], t))
                state_decide(&state, (Decision){DECISION_FORBID, i, t, 0});
    workspace_commit(workspace, state);
    must_run(workspace, commands);
    return workspace;
}

const Analysis *analyse_all(Workspace *workspace) {
    return workspace_analyse(workspace, (AnalysisOptions){.wants = WANT_ALL, .threads = 1});
}
