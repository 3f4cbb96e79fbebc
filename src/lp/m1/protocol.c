#include "lp/m1/protocol.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum { MILLISECONDS_A_WAIT = 10, PATH_BYTES = 4096 };

// After a call that moved nothing: waits a moment, and gives whether to try again.
static bool may_retry(const Channel *channel, ssize_t moved, short events) {
    if (moved == 0 || (errno != EAGAIN && errno != EINTR))
        return false;
    if (channel->keeps_waiting && !channel->keeps_waiting(channel->context))
        return false;
    poll(&(struct pollfd){.fd = channel->socket, .events = events}, 1, MILLISECONDS_A_WAIT);
    return true;
}

static bool send_bytes(const Channel *channel, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t sent =
            send(channel->socket, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
        if (sent > 0)
            done += (size_t)sent;
        else if (!may_retry(channel, sent, POLLOUT))
            return false;
    }
    return true;
}

static bool receive_bytes(const Channel *channel, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t received = recv(channel->socket, (char *)bytes + done, size - done, 0);
        if (received > 0)
            done += (size_t)received;
        else if (!may_retry(channel, received, POLLIN))
            return false;
    }
    return true;
}

// A request is packed, to go in one piece. Each array in it follows its count.

static void pack(Text *out, const void *items, int count, size_t size) {
    text_add_bytes(out, (const char *)&count, sizeof count);
    if (count)
        text_add_bytes(out, items, (size_t)count * size);
}

// The caller frees the array.
static void *unpack(const char **cursor, int *count, size_t size) {
    memcpy(count, *cursor, sizeof *count);
    void *items = memory_clone(*cursor + sizeof *count, (size_t)*count, size);
    *cursor += sizeof *count + (size_t)*count * size;
    return items;
}

#define PACK(out, vec) pack(out, (vec).items, (vec).count, sizeof *(vec).items)
#define UNPACK(cursor, vec) \
    ((vec).items = unpack(cursor, &(vec).count, sizeof *(vec).items), (vec).capacity = (vec).count)

typedef struct {
    size_t bytes; // that follow
    int tasks;
    Allowance allowance;
} RequestHead;

bool request_send(const Channel *channel, const char *source, const Unary *unary,
                  Allowance allowance) {
    char folder[PATH_BYTES];
    if (!getcwd(folder, sizeof folder))
        *folder = '\0';
    Text body = {0};
    pack(&body, source, (int)strlen(source) + 1, 1);
    pack(&body, folder, (int)strlen(folder) + 1, 1);
    pack(&body, unary->p, unary->n, sizeof *unary->p);
    for (int i = 0; i < unary->n; i++)
        PACK(&body, unary->domains[i]);
    PACK(&body, unary->orders);
    const RequestHead head = {body.length, unary->n, allowance};
    const bool sent =
        send_bytes(channel, &head, sizeof head) && send_bytes(channel, body.bytes, body.length);
    text_free(&body);
    return sent;
}

static void unpack_request(const char *body, TranslationRequest *request) {
    Unary *unary = &request->unary;
    int count;
    request->source = unpack(&body, &count, 1);
    request->folder = unpack(&body, &count, 1);
    free(unary->p);
    unary->p = unpack(&body, &count, sizeof *unary->p);
    for (int i = 0; i < unary->n; i++)
        UNPACK(&body, unary->domains[i]);
    UNPACK(&body, unary->orders);
}

bool request_receive(const Channel *channel, TranslationRequest *request) {
    RequestHead head;
    if (!receive_bytes(channel, &head, sizeof head))
        return false;
    char *body = NEW(char, head.bytes);
    const bool received = receive_bytes(channel, body, head.bytes);
    if (received) {
        *request =
            (TranslationRequest){.unary = unary_new(head.tasks), .allowance = head.allowance};
        unpack_request(body, request);
    }
    free(body);
    return received;
}

void request_free(TranslationRequest *request) {
    free(request->source);
    free(request->folder);
    unary_free(&request->unary);
}

bool notice_send(const Channel *channel, const Notice *notice) {
    return send_bytes(channel, notice, sizeof *notice);
}

bool notice_receive(const Channel *channel, Notice *notice) {
    return receive_bytes(channel, notice, sizeof *notice);
}

// Rows may be large, so their arrays go from where they lie.

typedef struct {
    int rows, runs, labels;
    WorstRow stated, conditioned;
} RowsHead;

#define BYTES_OF(vec) (vec).items, (size_t)(vec).count * sizeof *(vec).items
#define ALLOT(vec, size)                                               \
    ((vec).items = memory_zeroed((size_t)(size), sizeof *(vec).items), \
     (vec).count = (vec).capacity = (size))

bool rows_send(const Channel *channel, const FileRows *rows) {
    const RowsHead head = {rows->rows.count, rows->runs.count, rows->labels.count, rows->stated,
                           rows->conditioned};
    return send_bytes(channel, &head, sizeof head) && send_bytes(channel, BYTES_OF(rows->rows)) &&
           send_bytes(channel, BYTES_OF(rows->runs)) && send_bytes(channel, BYTES_OF(rows->labels));
}

bool rows_receive(const Channel *channel, FileRows *rows) {
    RowsHead head;
    if (!receive_bytes(channel, &head, sizeof head))
        return false;
    *rows = (FileRows){.stated = head.stated, .conditioned = head.conditioned};
    ALLOT(rows->rows, head.rows);
    ALLOT(rows->runs, head.runs);
    ALLOT(rows->labels, head.labels);
    return receive_bytes(channel, BYTES_OF(rows->rows)) &&
           receive_bytes(channel, BYTES_OF(rows->runs)) &&
           receive_bytes(channel, BYTES_OF(rows->labels));
}
