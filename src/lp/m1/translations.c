#include "lp/m1/translations.h"

#include <pthread.h>
#include <stdio.h>
#include <time.h>

#include "lp/m1/prelude.h"
#include "lp/m1/source_text.h"
#include "nooverlap/model/shared.h"

#define MOST_BYTES (INT64_C(256) << 20)
#define SECONDS_BETWEEN_TICKS 0.2
#define NANOSECONDS_A_WAIT 10000000L
#define NANOSECONDS 1000000000L

// Each large translation may take all the memory that one is allowed.
enum { MOST_KEPT = 128, MOST_LARGE_AT_ONCE = 4 };

typedef struct {
    const CutFile *file; // not retained: it removes its entries when it is freed
    Unary unary;
    int megabytes;
    const Translation *result; // NULL while it is being translated
    int64_t last_use;
    double began;
    char statement[64];
} KeptTranslation;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; // over all that follows
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static VEC(KeptTranslation *) entries; // oldest first
static int64_t uses;

static int64_t bytes_of(const KeptTranslation *entry) {
    const FileRows *rows = &entry->result->rows;
    return rows->rows.count * (int64_t)sizeof(FileRow) + rows->runs.count * (int64_t)sizeof(Run) +
           rows->labels.count;
}

static void drop(KeptTranslation *entry) {
    int kept = 0;
    for (int k = 0; k < entries.count; k++)
        if (entries.items[k] != entry)
            entries.items[kept++] = entries.items[k];
    entries.count = kept;
    shared_release(entry->result);
    unary_free(&entry->unary);
    free(entry);
}

// The one used longest ago, if too much is kept; never the only one.
static KeptTranslation *surplus(void) {
    KeptTranslation *stalest = NULL;
    int64_t bytes = 0, count = 0;
    for (int k = 0; k < entries.count; k++) {
        KeptTranslation *entry = entries.items[k];
        if (!entry->result)
            continue;
        bytes += bytes_of(entry);
        count++;
        if (!stalest || entry->last_use < stalest->last_use)
            stalest = entry;
    }
    return count > MOST_KEPT || (count > 1 && bytes > MOST_BYTES) ? stalest : NULL;
}

void file_rows_forget(const CutFile *file) {
    pthread_mutex_lock(&lock);
    for (int k = entries.count - 1; k >= 0; k--)
        if (entries.items[k]->file == file)
            drop(entries.items[k]);
    pthread_mutex_unlock(&lock);
}

static KeptTranslation *look_up(const CutFile *file, const Unary *unary) {
    for (int k = entries.count - 1; k >= 0; k--) {
        KeptTranslation *entry = entries.items[k];
        if (entry->file == file && entry->megabytes == translator_megabytes() &&
            unary_equal(&entry->unary, unary))
            return entry;
    }
    return NULL;
}

static bool is_large(const Unary *unary) {
    return m1_cells(unary) > CUT_FILE_CELLS;
}

static bool may_begin(const Unary *unary) {
    int large = 0;
    for (int k = 0; k < entries.count; k++)
        large += !entries.items[k]->result && is_large(&entries.items[k]->unary);
    return large < MOST_LARGE_AT_ONCE || !is_large(unary);
}

// One call of translations_find().
typedef struct {
    Heartbeat heartbeat;
    double next_tick;
    KeptTranslation *entry; // that it is translating
} TranslationWait;

// Called without the lock.
static void beat(TranslationWait *wait) {
    if (!wait->heartbeat.tick || clock_seconds() < wait->next_tick)
        return;
    wait->heartbeat.tick(wait->heartbeat.context);
    wait->next_tick = clock_seconds() + SECONDS_BETWEEN_TICKS;
}

// A Stop signals nothing, so the wait is short.
static void wait_for_change(TranslationWait *wait) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec += (until.tv_nsec + NANOSECONDS_A_WAIT) / NANOSECONDS;
    until.tv_nsec = (until.tv_nsec + NANOSECONDS_A_WAIT) % NANOSECONDS;
    pthread_cond_timedwait(&changed, &lock, &until);
    pthread_mutex_unlock(&lock);
    beat(wait);
    pthread_mutex_lock(&lock);
}

static void note_statement(void *context, const char *statement) {
    TranslationWait *wait = context;
    pthread_mutex_lock(&lock);
    snprintf(wait->entry->statement, sizeof wait->entry->statement, "%s", statement);
    pthread_mutex_unlock(&lock);
    beat(wait);
}

static void clear_translation(void *value) {
    file_rows_free(&((Translation *)value)->rows);
}

// Called and left with the lock held. A refusal is kept too, since it may have taken long.
static const Translation *translate_and_keep(TranslationWait *wait, TranslationOrder order) {
    KeptTranslation *entry = wait->entry = NEW(KeptTranslation, 1);
    *entry = (KeptTranslation){order.file, unary_copy(order.unary), translator_megabytes(),
                               .began = clock_seconds()};
    VEC_PUSH(entries, entry);
    pthread_mutex_unlock(&lock);
    Translation *result = shared_new(sizeof *result, clear_translation);
    *result = translate(&order);
    pthread_mutex_lock(&lock);
    entry->last_use = ++uses;
    if (result->status == M1_OPTIMAL || result->status == M1_REFUSED)
        entry->result = shared_retain(result);
    else
        drop(entry);
    for (KeptTranslation *extra; (extra = surplus());)
        drop(extra);
    pthread_cond_broadcast(&changed);
    return result;
}

const Translation *translations_find(CutFile *file, const Unary *unary, const Stop *stop,
                                     Heartbeat heartbeat) {
    Unary seen = *unary; // by this file
    if (seen.orders.count && !source_mentions(cut_file_source(file), PRECEDENCES_NAME))
        seen.orders.count = 0;
    TranslationWait wait = {heartbeat, .next_tick = clock_seconds() + SECONDS_BETWEEN_TICKS};
    const Translation *found = NULL;
    pthread_mutex_lock(&lock);
    while (!found && !stop_requested(stop)) {
        KeptTranslation *entry = look_up(file, &seen);
        if (entry && entry->result) {
            entry->last_use = ++uses;
            found = shared_retain(entry->result);
        } else if (entry || !may_begin(unary)) {
            wait_for_change(&wait);
        } else {
            const TranslationOrder order = {file, &seen, 0, stop, note_statement, &wait};
            found = translate_and_keep(&wait, order);
        }
    }
    pthread_mutex_unlock(&lock);
    return found;
}

bool cut_files_progress(double least_seconds, Text *out) {
    pthread_mutex_lock(&lock);
    const KeptTranslation *oldest = NULL;
    for (int k = entries.count - 1; k >= 0; k--)
        oldest = entries.items[k]->result ? oldest : entries.items[k];
    const double seconds = oldest ? clock_seconds() - oldest->began : 0;
    const bool told = oldest && seconds >= least_seconds;
    if (told) {
        text_addf(out, "translating %s", cut_file_name(oldest->file));
        if (*oldest->statement)
            text_addf(out, " (%s)", oldest->statement);
        text_addf(out, ", %.0f s", seconds);
    }
    pthread_mutex_unlock(&lock);
    return told;
}
