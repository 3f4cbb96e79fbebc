// What a parent and its translating child say to each other. They are one program, so structs go
// as they are. A request gets any number of statements and warnings, and then one outcome.
#pragma once

#include "lp/m1/file_rows.h"

// Each function below is false when the other side has gone, or `keeps_waiting` says so.
typedef struct {
    int socket;
    bool (*keeps_waiting)(void *context); // asked often, if the socket does not block; else NULL
    void *context;
} Channel;

typedef struct {
    int megabytes;
    int milliseconds; // of processor time, once the file is read; 0 for no limit
} Allowance;

// Owns everything in it.
typedef struct {
    char *source;
    char *folder; // the parent's, in which the file reads and writes
    Unary unary;
    Allowance allowance;
} TranslationRequest;

bool request_send(const Channel *channel, const char *source, const Unary *unary,
                  Allowance allowance);
// On success, the caller frees the request.
bool request_receive(const Channel *channel, TranslationRequest *request);
void request_free(TranslationRequest *request);

typedef enum {
    NOTICE_NONE,
    NOTICE_STATEMENT, // the text names the constraint that GLPK has begun, or is empty
    NOTICE_WARNING,
    // The outcomes.
    NOTICE_ROWS,     // they follow
    NOTICE_FAILED,   // an error on this resource
    NOTICE_HOPELESS, // an error on any
    NOTICE_OUT_OF_MEMORY,
    NOTICE_BROKEN,
} NoticeKind;

enum { NOTICE_BYTES = 512 };

typedef struct {
    NoticeKind kind;
    int line;
    bool worn_out; // with an outcome: the child should not be used again
    char text[NOTICE_BYTES];
} Notice;

bool notice_send(const Channel *channel, const Notice *notice);
bool notice_receive(const Channel *channel, Notice *notice);

bool rows_send(const Channel *channel, const FileRows *rows);
// The caller frees the rows either way.
bool rows_receive(const Channel *channel, FileRows *rows);

// The exit statuses of a child that could not answer.
enum { CHILD_OUT_OF_TIME = 10, CHILD_OUT_OF_STACK, CHILD_CRASHED };
