// The OR-Library's job shops: a line a job, of machine and duration pairs.
#include "io/layouts/attempt.h"

// The count of a row's numbers without the -1s that may end it.
static int job_width(const NumberRow *row) {
    int width = row->numbers.count;
    while (width && row->numbers.items[width - 1] == -1)
        width--;
    return width + (width % 2 && width < row->numbers.count); // that -1 is a duration
}

static bool read_job(LayoutAttempt *attempt, Time job) {
    if (!attempt_row(attempt, job, attempt->jobs, "job"))
        return false;
    const NumberRow *row = &attempt->row;
    const int width = job_width(row);
    if (!width || width % 2)
        return error_at(&attempt->error, row->line,
                        "a job is a line of machine and duration pairs, but this one has %d "
                        "number%s",
                        width, plural(width));
    for (int k = 0; k < width; k += 2)
        if (!attempt_add(attempt, job, row->numbers.items[k], row->numbers.items[k + 1]))
            return false;
    return true;
}

static bool job_follows(LayoutAttempt *attempt) {
    const NumberRow *row = &attempt->row;
    const int width = attempt_peek(attempt) ? job_width(row) : 0;
    for (int k = 0; k < width; k += 2)
        if (row->numbers.items[k] > attempt->machines)
            return false;
    return width && width % 2 == 0;
}

// One short or long job among full ones may be a line that was cut or mistyped.
static void note_odd_job(LayoutAttempt *attempt) {
    const Operation *operations = attempt->shop.operations.items;
    const int count = attempt->shop.operations.count;
    int odd_jobs = 0, odd_first = 0, odd_length = 0;
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && operations[end].job == operations[first].job)
            end++;
        if (end - first != attempt->machines && !odd_jobs++) {
            odd_first = first;
            odd_length = end - first;
        }
    }
    if (odd_jobs == 1 && attempt->jobs > 1)
        VEC_PUSH(
            attempt->notes,
            string_format("the job on line %d has %d operation%s, and every other has %" PRItime,
                          operations[odd_first].line, odd_length, plural(odd_length),
                          attempt->machines));
}

static bool header_has_more(const LayoutAttempt *attempt) {
    return attempt->header->numbers.count > 2 || attempt->header->fault.start;
}

// Jobs of any length fit many files, so they must account for all that looks like a job.
static bool check_ragged(LayoutAttempt *attempt) {
    if (header_has_more(attempt) && !attempt->forced)
        return error_at(&attempt->error, attempt->header->line,
                        "expected two numbers, of jobs and of machines; "
                        "--format orlib ignores the others");
    if (job_follows(attempt))
        return error_at(&attempt->error, attempt->row.line,
                        "this looks like one more job than the %" PRItime " that line %d announces",
                        attempt->jobs, attempt->header->line);
    note_odd_job(attempt);
    return true;
}

static bool read_lines(LayoutAttempt *attempt) {
    for (Time job = 0; job < attempt->jobs; job++)
        if (!read_job(attempt, job))
            return false;
    return shop_check_machines(&attempt->shop, &attempt->error) &&
           (attempt_is_full(attempt) || check_ragged(attempt));
}

// Full jobs whose lines are broken elsewhere than at their ends.
static bool read_wrapped(LayoutAttempt *attempt) {
    if (!attempt_grid(attempt))
        return false;
    const int total = 2 * attempt->shop.operations.count;
    for (int taken = 0; taken < total;) {
        if (!attempt_row(attempt, 0, 0, "job") || taken + attempt->row.numbers.count > total)
            return false;
        VEC_EACH (const Time, number, attempt->row.numbers) {
            Operation *operation = &attempt->shop.operations.items[taken / 2];
            *(taken++ % 2 ? &operation->p : &operation->machine) = *number;
            operation->line = attempt->row.line;
        }
    }
    return shop_check_machines(&attempt->shop, &attempt->error) &&
           (attempt->forced || attempt_check_visits(attempt));
}

bool attempt_orlib(LayoutAttempt *attempt) {
    const RowCursor start = attempt->cursor;
    if (!read_lines(attempt)) {
        const Error by_lines = attempt->error;
        attempt->cursor = start;
        attempt->shop.operations.count = 0;
        const bool wrapped = read_wrapped(attempt);
        attempt->error = by_lines;
        if (!wrapped)
            return false;
    }
    if (header_has_more(attempt))
        VEC_PUSH(attempt->notes,
                 string_format("ignored what follows the first two numbers of line %d",
                               attempt->header->line));
    return true;
}
