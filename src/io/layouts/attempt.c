#include "io/layouts/attempt.h"
#include "io/text/number.h"

#include <ctype.h>

void attempt_free(LayoutAttempt *attempt) {
    row_free(&attempt->row);
    shop_free(&attempt->shop);
    string_list_free(&attempt->notes);
}

bool attempt_row(LayoutAttempt *attempt, Time index, Time count, const char *what) {
    if (row_next(&attempt->cursor, &attempt->row))
        return row_check(&attempt->row, &attempt->error);
    return error_at(&attempt->error, attempt->cursor.line,
                    "the data ends before %s %" PRItime " of the %" PRItime
                    " that line %d announces",
                    what, index + 1, count, attempt->header->line);
}

bool attempt_peek(LayoutAttempt *attempt) {
    RowCursor ahead = attempt->cursor;
    return row_next(&ahead, &attempt->row) && !attempt->row.fault.start;
}

bool attempt_label(LayoutAttempt *attempt, Span *label) {
    RowCursor ahead = attempt->cursor;
    NumberRow *row = &attempt->row;
    if (!row_next(&ahead, row) || row->numbers.count)
        return false;
    for (const char *at = row->text.start; at < row->text.end; at++)
        if (isdigit((unsigned char)*at))
            return false;
    *label = row->text;
    attempt->cursor = ahead;
    return true;
}

bool attempt_add(LayoutAttempt *attempt, Time job, Time machine, Time p) {
    const Operation operation = {
        .job = (int)job, .machine = machine, .p = p, .line = attempt->row.line};
    return shop_add(&attempt->shop, operation, &attempt->error);
}

bool attempt_grid(LayoutAttempt *attempt) {
    if (attempt->jobs * attempt->machines > LIMIT_TASKS)
        return refuse_task_count(&attempt->error, attempt->header->line);
    if (attempt->jobs * attempt->machines > span_length(attempt->cursor.rest))
        return error_at(&attempt->error, attempt->header->line,
                        "the data is too short for the jobs and machines that this line announces");
    for (Time j = 0; j < attempt->jobs; j++)
        for (Time k = 0; k < attempt->machines; k++)
            attempt_add(attempt, j, k + 1, 0);
    return true;
}

static bool take_matrix_row(LayoutAttempt *attempt, Time index, Time rows, Time width,
                            const char *what) {
    if (!attempt_row(attempt, index, rows, what))
        return false;
    return attempt->row.numbers.count == width ||
           error_at(&attempt->error, attempt->row.line, "a %s has %" PRItime " numbers, not %d",
                    what, width, attempt->row.numbers.count);
}

bool attempt_durations(LayoutAttempt *attempt, bool row_is_job) {
    const Time n = attempt->jobs, m = attempt->machines;
    for (Time r = 0; r < (row_is_job ? n : m); r++) {
        if (!take_matrix_row(attempt, r, row_is_job ? n : m, row_is_job ? m : n, "row of times"))
            return false;
        for (Time c = 0; c < attempt->row.numbers.count; c++) {
            Operation *operation =
                &attempt->shop.operations.items[row_is_job ? r * m + c : c * m + r];
            operation->p = attempt->row.numbers.items[c];
            operation->line = attempt->row.line;
        }
    }
    return true;
}

bool attempt_machines(LayoutAttempt *attempt) {
    const Time m = attempt->machines;
    for (Time j = 0; j < attempt->jobs; j++) {
        if (!take_matrix_row(attempt, j, attempt->jobs, m, "row of machines"))
            return false;
        for (Time k = 0; k < m; k++) {
            Operation *operation = &attempt->shop.operations.items[j * m + k];
            operation->machine = attempt->row.numbers.items[k];
            if (operation->p >= 0) // else the duration's line is the one at fault
                operation->line = attempt->row.line;
        }
    }
    return true;
}

bool attempt_is_full(const LayoutAttempt *attempt) {
    const Shop *shop = &attempt->shop;
    for (int i = 0; i < shop->operations.count; i++)
        if (shop->operations.items[i].job != i / attempt->machines)
            return false;
    return shop->operations.count == attempt->jobs * attempt->machines;
}

bool attempt_check_visits(LayoutAttempt *attempt) {
    int *last_visitor = NEW(int, attempt->machines + 1); // jobs from 1
    bool ok = true;
    for (int i = 0; ok && i < attempt->shop.operations.count; i++) {
        const Operation *operation = &attempt->shop.operations.items[i];
        if (last_visitor[operation->machine] == operation->job + 1)
            ok = error_at(&attempt->error, operation->line, "job %d is twice on machine %" PRItime,
                          operation->job + 1, operation->machine);
        last_visitor[operation->machine] = operation->job + 1;
    }
    free(last_visitor);
    return ok;
}
