#include "lp/m1/translator.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#include "lp/m1/children.h"
#include "lp/m1/cut_file.h"
#include "lp/m1/protocol.h"
#include "lp/m1/source_text.h"

#define SECONDS_BETWEEN_REPORTS 0.2

static atomic_int most_megabytes = CUT_FILE_MEGABYTES;

void cut_files_set_memory(int megabytes) {
    most_megabytes = int_max(megabytes, 1);
}

int translator_megabytes(void) {
    return most_megabytes;
}

// One request to a child, while its answer is awaited.
typedef struct {
    const TranslationOrder *order;
    char statement[NOTICE_BYTES];
    double next_report;
    bool stopped;
} Exchange;

static bool keeps_waiting(void *context) {
    Exchange *exchange = context;
    const TranslationOrder *order = exchange->order;
    if (order->report && clock_seconds() >= exchange->next_report) {
        order->report(order->context, exchange->statement);
        exchange->next_report = clock_seconds() + SECONDS_BETWEEN_REPORTS;
    }
    exchange->stopped = stop_requested(order->stop);
    return !exchange->stopped;
}

// Gives the last notice, which is NOTICE_NONE when the child has gone or the wait was stopped.
static Notice await_outcome(Exchange *exchange, const Channel *channel) {
    Notice notice;
    while (notice_receive(channel, &notice)) {
        if (notice.kind == NOTICE_STATEMENT)
            memcpy(exchange->statement, notice.text, sizeof notice.text);
        else if (notice.kind == NOTICE_WARNING)
            cut_file_warn(exchange->order->file, notice.line, notice.text);
        else
            return notice;
    }
    return (Notice){.kind = NOTICE_NONE};
}

static int statement_line(const Exchange *exchange) {
    return source_line_of(cut_file_source(exchange->order->file), exchange->statement);
}

// Why a child ended without an answer. `how` is its status from waitpid().
static M1Status explain_end(const Exchange *exchange, int how, Error *error) {
    const int code = WIFEXITED(how) ? WEXITSTATUS(how) : -1;
    if (exchange->stopped || code == CHILD_OUT_OF_TIME)
        return M1_UNDECIDED;
    if (code == CHILD_OUT_OF_STACK)
        error_at(error, statement_line(exchange),
                 "GLPK ran out of stack: a set or a parameter is defined in terms of itself, or "
                 "an expression is nested too deeply");
    else if (code == CHILD_CRASHED)
        error_at(error, statement_line(exchange), "GLPK crashed while translating it");
    else if (WIFSIGNALED(how))
        error_at(error, 0, "the process that translates it was ended by signal %d", WTERMSIG(how));
    else
        error_at(error, 0, "the process that translates it ended without an answer");
    return code == CHILD_OUT_OF_STACK || code == CHILD_CRASHED ? M1_REFUSED : M1_BROKEN;
}

static void read_outcome(const Exchange *exchange, const Notice *outcome, Translation *result) {
    result->hopeless = outcome->kind == NOTICE_HOPELESS;
    result->status = outcome->kind == NOTICE_ROWS     ? M1_OPTIMAL
                     : outcome->kind == NOTICE_BROKEN ? M1_BROKEN
                                                      : M1_REFUSED;
    if (outcome->kind == NOTICE_OUT_OF_MEMORY)
        error_at(&result->error, statement_line(exchange),
                 "translating it takes more than the limit of %d MB, which --cut-memory raises",
                 translator_megabytes());
    else if (outcome->kind != NOTICE_ROWS)
        error_at(&result->error, outcome->line, "%s", outcome->text);
}

static void ask(Child child, const TranslationOrder *order, Translation *result) {
    Exchange exchange = {order, .next_report = clock_seconds() + SECONDS_BETWEEN_REPORTS};
    const Channel channel = {child.socket, keeps_waiting, &exchange};
    const Allowance allowance = {translator_megabytes(), order->milliseconds};
    Notice outcome = {.kind = NOTICE_NONE};
    if (request_send(&channel, cut_file_source(order->file), order->unary, allowance))
        outcome = await_outcome(&exchange, &channel);
    if (outcome.kind == NOTICE_NONE ||
        (outcome.kind == NOTICE_ROWS && !rows_receive(&channel, &result->rows))) {
        result->status = explain_end(&exchange, child_end(child), &result->error);
        return;
    }
    read_outcome(&exchange, &outcome, result);
    if (outcome.worn_out)
        child_end(child);
    else
        child_put_back(child);
}

Translation translate(const TranslationOrder *order) {
    Translation result = {.status = M1_UNDECIDED};
    Child child;
    error_set_file(&result.error, cut_file_path(order->file));
    if (stop_requested(order->stop))
        return result;
    if (child_take(&child, &result.error))
        ask(child, order, &result);
    else
        result.status = M1_BROKEN;
    return result;
}
