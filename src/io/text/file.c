#include "nooverlap/io/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/text/decode.h"

enum { MOST_LINKS = 40, MOST_TEMPORARIES = 100 };

static bool refuse_size(Error *error) {
    return error_at(error, 0, "the file is larger than the limit of 64 MB");
}

static bool cannot(const char *verb, Error *error) {
    return error_at(error, 0, "cannot %s: %s", verb, strerror(errno));
}

static bool read_all(int descriptor, Text *out, Error *error) {
    struct stat status;
    if (!fstat(descriptor, &status) && S_ISREG(status.st_mode) && status.st_size > LIMIT_FILE_BYTES)
        return refuse_size(error);
    for (;;) {
        char buffer[65536];
        const ssize_t got = read(descriptor, buffer, sizeof buffer);
        if (got < 0 && errno == EINTR)
            continue;
        if (got <= 0)
            return got == 0 || cannot("read", error);
        if ((int64_t)out->length + got > LIMIT_FILE_BYTES)
            return refuse_size(error);
        text_add_bytes(out, buffer, (size_t)got);
    }
}

bool file_read(const char *path, Text *out, Error *error) {
    const bool standard = string_equal(path, "-");
    error_set_file(error, standard ? "standard input" : path);
    const int descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return cannot("read", error);
    const bool ok = read_all(descriptor, out, error);
    if (!standard)
        close(descriptor);
    if (!ok)
        text_free(out);
    return ok;
}

bool file_read_text(const char *path, Text *out, Error *error) {
    Text raw = {0}, decoded = {0};
    bool guessed = false;
    const bool ok = file_read(path, &raw, error) &&
                    decode_text(text_string(&raw), raw.length, &decoded, &guessed, error);
    text_free(&raw);
    if (ok)
        text_add(out, text_string(&decoded));
    text_free(&decoded);
    return ok;
}

// Closes the descriptor whatever happens.
static bool write_all(int descriptor, const Text *content, bool durable, Error *error) {
    bool ok = true;
    for (size_t done = 0; ok && done < content->length;) {
        const ssize_t put = write(descriptor, content->bytes + done, content->length - done);
        if (put >= 0)
            done += (size_t)put;
        else if (errno != EINTR)
            ok = cannot("write", error);
    }
    if (ok && durable && fsync(descriptor) && errno != EINVAL)
        ok = cannot("write", error);
    if (close(descriptor) && ok)
        ok = cannot("write", error);
    return ok;
}

// The length of a path up to and with its last slash.
static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

// Where a chain of symbolic links ends, even if nothing is there yet. The caller frees it.
static char *follow_links(const char *path) {
    char *current = string_copy(path);
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(current, target, sizeof target);
        if (length <= 0)
            break;
        char *next = string_format("%.*s%.*s", *target == '/' ? 0 : folder_length(current), current,
                                   (int)length, target);
        free(current);
        current = next;
    }
    return current;
}

// A new file beside `path`. Unlike mkstemp's, its mode follows the umask.
static int create_temporary(const char *path, mode_t mode, Text *name) {
    for (int attempt = 0;; attempt++) {
        text_clear(name);
        text_addf(name, "%.*s.nooverlap-%ld-%d", folder_length(path), path, (long)getpid(),
                  attempt);
        const int descriptor = open(name->bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 || errno != EEXIST || attempt == MOST_TEMPORARIES)
            return descriptor;
    }
}

// `old` is the status of the file that is there, or NULL.
static bool replace(const char *path, const struct stat *old, const Text *content, Error *error) {
    Text temporary = {0};
    const int descriptor = create_temporary(path, old ? 0600 : 0666, &temporary);
    bool ok = descriptor >= 0 || cannot("write", error);
    if (ok) {
        if (old)
            fchmod(descriptor, old->st_mode & 0777); // some file systems have no modes
        ok = write_all(descriptor, content, true, error) &&
             (!rename(temporary.bytes, path) || cannot("write", error));
        if (!ok)
            unlink(temporary.bytes);
    }
    text_free(&temporary);
    return ok;
}

// /dev/stdout may lead to a regular file, which the shell has open and may be appending to.
static bool is_stream(const struct stat *file) {
    struct stat output;
    return !S_ISREG(file->st_mode) ||
           (!fstat(STDOUT_FILENO, &output) && output.st_dev == file->st_dev &&
            output.st_ino == file->st_ino);
}

static bool write_to(const char *path, const Text *content, Error *error) {
    struct stat status;
    const bool exists = !stat(path, &status);
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT)
        return cannot("write", error);
    if (exists && is_stream(&status)) {
        const int descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
        return descriptor < 0 ? cannot("write", error)
                              : write_all(descriptor, content, false, error);
    }
    char *target = follow_links(path);
    const bool ok = replace(target, exists ? &status : NULL, content, error);
    free(target);
    return ok;
}

bool file_write(const char *path, const Text *content, Error *error) {
    if (write_to(path, content, error))
        return true;
    error_set_file(error, path);
    return false;
}

bool file_exists(const char *path) {
    struct stat status;
    return !stat(path, &status) && !S_ISDIR(status.st_mode);
}

bool file_is_same(const char *a, const char *b) {
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

const char *file_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *file_stem(const char *path) {
    const char *base = file_base_name(path), *dot = strrchr(base, '.');
    const size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    char *bytes = string_format("%.*s", (int)length, base);
    char *stem = string_as_utf8(bytes);
    free(bytes);
    return stem;
}

StringList file_paths_from(const char *start) {
    const char *name = file_base_name(start);
    char *folder = string_format("%.*s", (int)(name - start), start);
    struct dirent **entries = NULL;
    const int count = scandir(*folder ? folder : ".", &entries, NULL, alphasort);
    StringList paths = {0};
    for (int k = 0; k < count; k++) {
        const char *found = entries[k]->d_name;
        if (string_starts_with(found, name) && (*found != '.' || *name)) {
            char *path = string_format("%s%s", folder, found);
            struct stat status;
            const bool is_folder = !stat(path, &status) && S_ISDIR(status.st_mode);
            VEC_PUSH(paths, string_format("%s%s", path, is_folder ? "/" : ""));
            free(path);
        }
        free(entries[k]);
    }
    free(entries);
    free(folder);
    return paths;
}
