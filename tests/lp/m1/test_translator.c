// The child process that translates cut files.
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lp/m1/children.h"
#include "nooverlap/model/parallel.h"
#include "support/check.h"
#include "support/models.h"
#include "support/program.h"

#define TWO WINDOWS({0, 10, 2}, {0, 10, 3})
#define HARMLESS "s.t. a: y[1,0] <= 1;"
#define ENDLESS "check sum {i in 1..1e9, j in 1..1e9} 1 > 0;"

static M1Solution solve_on_two(CutFile *file, const Stop *stop) {
    Unary unary = unary_from(TWO);
    M1Solution solution = m1_solve(&(M1){&unary, .cuts.files = {file}, .stop = stop});
    m1_solution_free(&solution);
    unary_free(&unary);
    return solution;
}

static M1Solution solve_source(const char *source) {
    CutFile *file = cut_file_untried("mine", "mine.mod", source);
    const M1Solution solution = solve_on_two(file, NULL);
    cut_file_release(file);
    return solution;
}

TEST(a_stack_overflow_is_an_error_and_the_next_file_works) {
    const M1Solution solution =
        solve_source("param a {i in 1..2} := a[i];\n\ns.t. c: y[1,0] <= a[1];");
    assert_int_equal(solution.status, M1_REFUSED);
    assert_contains(solution.error.cause, "defined in terms of itself");
    assert_int_equal(solution.error.line, 3);
    assert_int_equal(solve_source(HARMLESS).status, M1_OPTIMAL);
}

TEST(the_cap_on_memory_is_named_and_can_be_raised) {
    CutFile *file = cut_file_untried("a", "a", "set S := 1..1e5; check card(S) > 0;");
    cut_files_set_memory(2);
    assert_contains(solve_on_two(file, NULL).error.cause, "limit of 2 MB, which --cut-memory");
    cut_files_set_memory(CUT_FILE_MEGABYTES);
    assert_int_equal(solve_on_two(file, NULL).status, M1_OPTIMAL);
    cut_file_release(file);
}

static void solve_job(void *file, int k) {
    (void)k;
    assert_int_equal(solve_on_two(file, NULL).status, M1_OPTIMAL);
}

TEST(threads_share_one_translation) {
    char *source = string_format("printf 'x' >> '%s/count';" HARMLESS, scratch_folder());
    CutFile *file = cut_file_untried("a", "a", source);
    parallel_run(8, 4, solve_job, file);
    char *count = run_text("cat \"$SCRATCH/count\"");
    assert_string_equal(count, "x");
    free(count);
    cut_file_release(file);
    free(source);
}

// A file that opens a pipe and never ends. Reading the pipe tells when its process has.
typedef struct {
    char *pipe;
    CutFile *file;
    Stop stop;
    M1Status status;
} Endless;

static Endless endless_new(const char *name) {
    Endless endless = {.pipe = string_format("%s/%s", scratch_folder(), name)};
    assert_int_equal(mkfifo(endless.pipe, 0600), 0);
    char *source = string_format("printf '' > '%s';" ENDLESS, endless.pipe);
    endless.file = cut_file_untried(name, name, source);
    free(source);
    return endless;
}

static void await_end(Endless *endless, int pipe) {
    assert_int_equal(read(pipe, &(char){0}, 1), 0);
    close(pipe);
    cut_file_release(endless->file);
    free(endless->pipe);
}

static void *solve_endless(void *context) {
    Endless *endless = context;
    endless->status = solve_on_two(endless->file, &endless->stop).status;
    return NULL;
}

TEST(a_stop_ends_the_child_and_leaves_the_answer_undecided) {
    Endless endless = endless_new("stopped");
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, solve_endless, &endless), 0);
    const int pipe = open(endless.pipe, O_RDONLY);
    Text progress = {0};
    assert_true(cut_files_progress(0, &progress));
    assert_contains(text_string(&progress), "translating stopped");
    stop_cancel(&endless.stop);
    pthread_join(thread, NULL);
    assert_int_equal(endless.status, M1_UNDECIDED);
    assert_false(cut_files_progress(0, &progress));
    text_free(&progress);
    await_end(&endless, pipe);
}

TEST(the_child_ends_when_its_parent_is_killed) {
    Endless endless = endless_new("orphaned");
    const pid_t parent = fork();
    if (parent == 0) {
        solve_endless(&endless);
        _exit(EXIT_FAILURE);
    }
    const int pipe = open(endless.pipe, O_RDONLY);
    kill(parent, SIGKILL);
    waitpid(parent, NULL, 0);
    await_end(&endless, pipe);
    assert_int_equal(solve_source(HARMLESS).status, M1_OPTIMAL); // the copy took none of ours
}

static pid_t idle_child(void) {
    Child child;
    assert_true(child_take(&child, &(Error){0}));
    child_put_back(child);
    return child.pid;
}

TEST(a_child_is_used_again_unless_it_was_killed) {
    const pid_t first = idle_child();
    assert_int_equal(solve_source(HARMLESS).status, M1_OPTIMAL);
    assert_int_equal(solve_source("syntax").status, M1_REFUSED);
    assert_int_equal(idle_child(), first);
    kill(first, SIGKILL);
    assert_int_equal(waitid(P_PID, (id_t)first, &(siginfo_t){0}, WEXITED | WNOWAIT), 0);
    assert_int_equal(solve_source(HARMLESS).status, M1_OPTIMAL);
    assert_true(waitpid(first, NULL, WNOHANG) < 0 && errno == ECHILD);
}

TEST(a_warning_is_kept_once_with_its_line) {
    CutFile *file = cut_file_of(HARMLESS "\nend;\n\nNotes: y[1,0] is at most 1.\n");
    Error warning;
    assert_int_equal(solve_on_two(file, NULL).status, M1_OPTIMAL);
    assert_true(cut_file_warning(file, 0, &warning));
    assert_contains(warning.cause, "warning: some text detected beyond end statement");
    assert_int_equal(warning.line, 4);
    assert_false(cut_file_warning(file, 1, &warning));
    cut_file_release(file);
    file = cut_file_of(HARMLESS "# end;\n/* end; */ s.t. b: y[1,1] <= 1;");
    assert_false(cut_file_warning(file, 0, &warning));
    cut_file_release(file);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stack_overflow_is_an_error_and_the_next_file_works),
        cmocka_unit_test(the_cap_on_memory_is_named_and_can_be_raised),
        cmocka_unit_test(threads_share_one_translation),
        cmocka_unit_test(a_stop_ends_the_child_and_leaves_the_answer_undecided),
        cmocka_unit_test(the_child_ends_when_its_parent_is_killed),
        cmocka_unit_test(a_child_is_used_again_unless_it_was_killed),
        cmocka_unit_test(a_warning_is_kept_once_with_its_line),
    };
    alarm(120); // a child that lives on would leave a test waiting for ever
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
