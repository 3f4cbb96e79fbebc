#include "lp/m1/mathprog.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "lp/m1/glpk_guard.h"
#include "lp/m1/mathprog_rows.h"
#include "lp/m1/prelude.h"
#include "lp/m1/scratch.h"
#include "lp/m1/source_text.h"

typedef struct {
    const TranslationRequest *request;
    MathprogHost host;
    bool with_precedences;
    Scratch model, data;
    FileRows *rows;
    NoticeKind outcome;
    Error error;
} Translator;

static const Translator *current; // for hear(), which takes no context

static Notice notice_of(NoticeKind kind, int line, const char *text, size_t length) {
    Notice notice = {kind, .line = line};
    snprintf(notice.text, sizeof notice.text, "%.*s", (int)length, text);
    return notice;
}

// GLPK says "path:line: warning: cause". The path may be that of a table which the file reads.
static void hear_warning(const char *text, const char *cause) {
    const size_t length = strlen(current->model.path);
    const bool of_model = !strncmp(text, current->model.path, length) && text[length] == ':';
    const int line = of_model ? (int)strtol(text + length + 1, NULL, 10) : 0;
    const char *told = of_model ? cause : text;
    const Notice notice = notice_of(NOTICE_WARNING, line, told, strcspn(told, "\n"));
    if (!strstr(cause, "missing end statement")) // a cut file needs none
        current->host.tell(&notice);
}

static void hear(const char *text) {
    static const char BEGUN[] = "Generating ", WARNING[] = ": warning: ";
    if (string_starts_with(text, BEGUN)) {
        const char *name = text + strlen(BEGUN);
        const Notice notice = notice_of(NOTICE_STATEMENT, 0, name, strcspn(name, "."));
        current->host.tell(&notice);
    } else if (string_starts_with(text, "Checking (line")) {
        current->host.tell(&(Notice){.kind = NOTICE_STATEMENT});
    } else if (strstr(text, WARNING)) {
        hear_warning(text, strstr(text, WARNING) + strlen(WARNING));
    }
}

// What follows "path:" in the last line of GLPK's output that starts with it, or NULL.
static const char *last_message(const char *path) {
    const char *output = glpk_output(), *found = NULL;
    const size_t length = strlen(path);
    for (const char *at = output; (at = strstr(at, path)); at += length)
        if (at[length] == ':' && (at == output || at[-1] != ' '))
            found = at + length + 1;
    return found;
}

// The line "Context:" ends with the token at which GLPK gave up. The rest of it may be our prelude.
static void add_last_token(const char *message, Error *error) {
    const char *context = strstr(message, "\nContext:");
    if (!context)
        return;
    const char *end = context + 1 + strcspn(context + 1, "\n"), *token = end;
    while (token > context && token[-1] != ' ')
        token--;
    if (token < end)
        error_at(error, error->line, "%s, at '%.*s'", error->cause, (int)(end - token), token);
}

// GLPK says "path:line: cause". A fault that shows in our data is at no line of the user's.
static bool report_message(Translator *translator, const Scratch *reading) {
    const char *message = last_message(reading->path);
    if (!message)
        return error_at(&translator->error, 0, "GLPK could not read its temporary file");
    char *cause;
    const long line = strtol(message, &cause, 10);
    cause += strspn(cause, ": ");
    error_at(&translator->error, reading == &translator->model ? (int)line : 0, "%.*s",
             (int)strcspn(cause, "\n"), cause);
    if (string_starts_with(cause, "syntax error"))
        add_last_token(cause, &translator->error);
    return false;
}

static NoticeKind generate(Translator *translator, glp_tran *workspace) {
    if (glp_mpl_read_model(workspace, translator->model.path, false)) {
        report_message(translator, &translator->model);
        return NOTICE_HOPELESS;
    }
    if (glp_mpl_read_data(workspace, translator->data.path)) {
        report_message(translator, &translator->data);
        return NOTICE_HOPELESS;
    }
    translator->host.limit_time(translator->request->allowance.milliseconds);
    if (glp_mpl_generate(workspace, "/dev/null")) {
        report_message(translator, &translator->model);
        return NOTICE_FAILED;
    }
    return NOTICE_ROWS;
}

// The problem is freed with GLPK's environment.
static void run_translator(void *context) {
    Translator *translator = context;
    glp_mem_limit(translator->request->allowance.megabytes);
    glp_tran *workspace = glp_mpl_alloc_wksp();
    glp_prob *lp = glp_create_prob();
    translator->outcome = generate(translator, workspace);
    if (translator->outcome == NOTICE_ROWS)
        glp_mpl_build_prob(workspace, lp);
    glp_mpl_free_wksp(workspace);
    if (translator->outcome == NOTICE_ROWS)
        translator->outcome =
            mathprog_read_rows(lp, translator->request, translator->rows, &translator->error);
}

static void attempt(Translator *translator) {
    const TranslationRequest *request = translator->request;
    char *model = prelude_model(request->source, &request->unary, translator->with_precedences);
    char *data = prelude_data(&request->unary, translator->with_precedences);
    Error *error = &translator->error;
    if (!scratch_open(&translator->model, model, error) ||
        !scratch_open(&translator->data, data, error))
        translator->outcome = NOTICE_BROKEN;
    else if (!glpk_guarded(run_translator, translator, error))
        translator->outcome =
            strstr(error->cause, "limit exceeded") ? NOTICE_OUT_OF_MEMORY : NOTICE_BROKEN;
    scratch_close(&translator->model);
    scratch_close(&translator->data);
    free(model);
    free(data);
}

// The name is declared only for a file that fails for want of it, so no file loses a name of its
// own.
static void attempt_with_precedences(Translator *translator) {
    if (translator->outcome != NOTICE_HOPELESS ||
        !string_equal(translator->error.cause, PRECEDENCES_NAME " not defined"))
        return;
    translator->with_precedences = true;
    if (unary_has_all_orders(&translator->request->unary)) {
        attempt(translator);
        return;
    }
    translator->outcome = NOTICE_FAILED;
    error_at(&translator->error, translator->error.line,
             "this resource is past the limit of 5,000,000 pairs of ordered tasks");
}

static bool check_text(const char *source, Error *error) {
    const char *device;
    // GLPK's hooks catch printf and display, but not what they redirect by name.
    int line = source_line_of_terminal(source, &device);
    if (line)
        return error_at(error, line, "a cut file may not use %s", device);
    // GLPK would only warn, and check-cut would then vouch for a row that it never saw.
    line = source_line_after_end(source);
    return !line || error_at(error, line,
                             "this constraint comes after 'end;', so GLPK would skip it: remove "
                             "the 'end;', or make the constraint a comment");
}

Notice mathprog_translate(const TranslationRequest *request, MathprogHost host, FileRows *rows) {
    Translator translator = {request, host, .rows = rows, .outcome = NOTICE_HOPELESS};
    current = &translator;
    glpk_listen(hear);
    (void)!chdir(request->folder); // if it is gone, GLPK reports any file that it cannot open
    if (check_text(request->source, &translator.error)) {
        attempt(&translator);
        attempt_with_precedences(&translator);
    }
    glpk_listen(NULL);
    current = NULL;
    const Error *error = &translator.error;
    return notice_of(translator.outcome, error->line, error->cause, strlen(error->cause));
}
