// A program written for release 1.0, on its headers alone. It must build and run unchanged.
#include <inttypes.h>
#include <stdio.h>

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/catalogue.h"
#include "nooverlap/explore/hunt.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/lp/filter.h"
#include "nooverlap/search/solve.h"
#include "nooverlap/view/print.h"

// The initialisers are positional, so they break if a field moves. New fields may go at the end.
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

static void require(bool succeeded, const Error *error) {
    if (succeeded)
        return;
    fprintf(stderr, "client: %s\n", error->cause);
    exit(1);
}

static void print_domains(const char *label, const Domain *domains, int count) {
    Text text = {0};
    for (int k = 0; k < count; k++) {
        text_separate(&text, "; ");
        domain_describe(&domains[k], &text);
    }
    printf("%s: %s\n", label, text_string(&text));
    text_free(&text);
}

static Instance *use_io(void) {
    Error error = {0};
    const ReadOptions options = {"yaml", NULL, NULL};
    Instance *instance = instance_open("vilim-table", &options, &error);
    require(instance != NULL, &error);
    printf("instance: %s, %d tasks\n", instance->name, instance->tasks.count);
    StringList themes = embedded_names("themes");
    for (int k = 0; k < themes.count; k++)
        printf("theme: %s\n", themes.items[k]);
    string_list_free(&themes);
    return instance;
}

static void use_rules(const Problem *problem) {
    printf("RULE_COUNT %d, RULES_ALL %u\n", RULE_COUNT, RULES_ALL);
    for (int rule = 0; rule < RULE_COUNT; rule++)
        printf("rule %d: %s\n", rule, rule_info((Rule)rule)->name);
    printf("always on: %s, %s\n", rule_info(RULE_PRECEDENCE)->name, rule_info(RULE_CYCLE)->name);
    Problem narrowed = problem_copy(problem);
    printf("propagation: %d\n", (int)rules_propagate(&narrowed, RULES_ALL, NULL, NULL));
    print_domains("after the rules", narrowed.domains, narrowed.n);
    problem_free(&narrowed);
}

static void use_search(const Problem *problem) {
    const SolveOptions options = {RULES_ALL, 0, NULL, NULL, NULL, NULL};
    SolveResult result = solve(problem, &options);
    printf("solve: status %d, makespan %" PRId64 ", accepted %d\n", (int)result.status,
           result.makespan, problem_accepts(problem, result.starts));
    solve_result_free(&result);
}

static void use_lp(const Problem *problem) {
    Unary unary = unary_of(problem, 0);
    const M1 probe = {&unary, {CUT_BIT(11), {NULL}}, METHOD_LITERAL, false, true, 2, 7, 0, NULL};
    M1Solution solution = m1_solve(&probe);
    printf("probe: status %d, z %.3f\n", (int)solution.status, solution.z);
    m1_solution_free(&solution);

    const M1 whole = {&unary, {CUT_BIT(11), {NULL}}, METHOD_FAST, false, false, 0, 0, 0, NULL};
    Verdicts verdicts = {0};
    Error error = {0};
    require(lp_filter(&whole, NULL, NULL, &verdicts, &error) == M1_OPTIMAL, &error);
    print_domains("kept by the LP", verdicts.kept, verdicts.n);
    verdicts_free(&verdicts);
    unary_free(&unary);
}

static void use_analysis(const State *start) {
    const AnalysisOptions options = {WANT_FILTER, 0, NULL, 1, NULL, NULL, NULL};
    printf("FILTER_COUNT %d\n", FILTER_COUNT);
    for (int filter = 0; filter < FILTER_COUNT; filter++) {
        State state = state_copy(start);
        state.filter = (Filter)filter;
        state_decide(&state, (Decision){DECISION_FORBID, 2, 5, 0});
        const Analysis *analysis = analyse(&state, &options);
        printf("filter %d: db %" PRId64 ", dr %" PRId64 "\n", filter, analysis->marks.db,
               analysis->marks.dr);
        shared_release(analysis);
        state_free(&state);
    }
    for (int panel = PANEL_NONE; panel <= PANEL_HELP; panel++)
        printf("panel %d: %s\n", panel, PANEL_NAMES[panel]);
}

static void use_lab(const State *strong) {
    Random random = specimen_stream(1, 0);
    const Breed breed = {3, 3, false, false};
    Unary specimen = specimen_random(&random, breed);
    printf("specimen: %d tasks\n", specimen.n);
    unary_free(&specimen);

    State weak = state_copy(strong);
    weak.filter = FILTER_NONE;
    const Hunt hunt = {&weak, strong, false, 1, 50, NULL, NULL};
    Quarry quarry = hunt_run(&hunt);
    printf("hunt: found %d, minimal %d\n", quarry.specimen.n > 0, quarry.minimal);
    unary_free(&quarry.specimen);
    state_free(&weak);
}

#define NAMED_ROLE(constant, name, meaning) {name, ROLE_##constant},

static void use_view(void) {
    Canvas canvas = canvas_new(12, 1, true);
    Pen pen = pen_in(&canvas, (Box){2, 0, 10, 1}, 0);
    pen_writef(&pen, ROLE_HEADING, "dr %d", 14);
    Text text = {0};
    canvas_print(&canvas, NULL, &text);
    printf("canvas:%s", text_string(&text));
    text_free(&text);
    canvas_free(&canvas);

    static const struct {
        const char *name;
        Role role;
    } ROLES[] = {ROLE_TABLE(NAMED_ROLE)};
    Theme theme;
    Error error = {0};
    require(theme_load("./theme.yaml", &theme, &error), &error);
    for (int k = 0; k < (int)COUNT_OF(ROLES); k++) {
        const Style style = theme_style(&theme, ROLES[k].role, ROLE_TEXT);
        printf("role %s: %d on %d, %u\n", ROLES[k].name, style.fg, style.bg, style.attributes);
    }
}

int main(void) {
    Instance *instance = use_io();
    Problem problem = problem_of(instance, 19);
    print_domains("declared", problem.domains, problem.n);
    use_rules(&problem);
    use_search(&problem);
    use_lp(&problem);
    problem_free(&problem);

    Error error = {0};
    Workspace *workspace = workspace_new(instance);
    require(workspace_start(workspace, &error), &error);
    require(command_run(workspace, "cuts 11; horizon 19", FROM_USER, &error), &error);
    use_analysis(workspace_state(workspace));
    use_lab(workspace_state(workspace));
    workspace_free(workspace);
    use_view();
    lp_thread_end();
    return 0;
}
