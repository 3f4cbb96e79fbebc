#include "tui/recovery.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "nooverlap/io/file.h"

// A file is saved work, after comment lines that start with these.
#define NAME_MARK "# Unsaved work on "
#define ORIGIN_MARK "# Its file is "

#define PREFIX "unsaved-"

// A file in $XDG_STATE_HOME/nooverlap, or NULL without a home. The caller frees it.
static char *state_path(const char *file) {
    const char *folder = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    if (folder && *folder == '/') // the specification has a relative path ignored
        return string_format("%s/nooverlap/%s", folder, file);
    return home && *home ? string_format("%s/.local/state/nooverlap/%s", home, file) : NULL;
}

// A folder that cannot be made shows when the file is created.
static void make_folders(char *path) {
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}

// False if another process holds it. A file system with no locks refuses nobody.
static bool lock(int descriptor) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(descriptor, F_SETLK, &whole) == 0 || (errno != EACCES && errno != EAGAIN);
}

static bool is_locked(int descriptor) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(descriptor, F_GETLK, &whole) == 0 && whole.l_type != F_UNLCK;
}

static bool write_whole(int descriptor, const Text *content) {
    for (size_t done = 0; done < content->length;) {
        const ssize_t put = write(descriptor, content->bytes + done, content->length - done);
        if (put < 0)
            return false;
        done += (size_t)put;
    }
    return true;
}

// Unlike file_write(), this locks the new file before it has its name, and does not wait for the
// disk, since it runs between two frames.
static bool replace(RecoveryFile *file, char *temporary, const Text *content) {
    make_folders(temporary);
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0)
        return false;
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    const char *unique = strrchr(temporary, '-') + 1;
    char *name = string_format(PREFIX "%ld-%s.yaml", (long)getpid(), unique);
    char *path = file->path ? string_copy(file->path) : state_path(name);
    free(name);
    if (lock(descriptor) && write_whole(descriptor, content) && rename(temporary, path) == 0) {
        recovery_close(file, true);
        *file = (RecoveryFile){path, descriptor};
        return true;
    }
    const int cause = errno;
    close(descriptor);
    unlink(temporary);
    free(path);
    errno = cause;
    return false;
}

// The origin is made absolute, since the next explorer may start in another folder.
static void add_marks(const Workspace *workspace, const char *origin, Text *out) {
    text_add(out, NAME_MARK);
    text_add_printable(out, workspace->instance->name);
    text_add(out, "\n");
    char *absolute = origin ? realpath(origin, NULL) : NULL;
    Text printable = {0};
    text_add_printable(&printable, absolute ? absolute : "");
    if (absolute && string_equal(absolute, text_string(&printable)))
        text_addf(out, ORIGIN_MARK "%s\n", absolute);
    text_free(&printable);
    free(absolute);
}

bool recovery_write(RecoveryFile *file, const Workspace *workspace, const char *origin,
                    Error *error) {
    char *temporary = state_path(".new-XXXXXX");
    if (!temporary)
        return error_at(error, 0, "neither XDG_STATE_HOME nor HOME is set");
    Text content = {0};
    add_marks(workspace, origin, &content);
    workspace_write(workspace, &content);
    const bool written = replace(file, temporary, &content);
    if (!written)
        error_at(error, 0, "cannot write in %.*s: %s", (int)(strrchr(temporary, '/') - temporary),
                 temporary, strerror(errno));
    text_free(&content);
    free(temporary);
    return written;
}

void recovery_adopt(RecoveryFile *file, const char *path) {
    const int descriptor = open(path, O_RDWR | O_CLOEXEC);
    if (descriptor >= 0 && lock(descriptor))
        *file = (RecoveryFile){string_copy(path), descriptor};
    else if (descriptor >= 0)
        close(descriptor);
}

void recovery_close(RecoveryFile *file, bool keep) {
    if (!file->path)
        return;
    if (!keep)
        unlink(file->path);
    close(file->descriptor);
    free(file->path);
    *file = (RecoveryFile){0};
}

// The rest of the line at *at, if it starts with the mark, and else NULL. Moves past that line.
static char *read_mark(const char **at, const char *mark) {
    if (!string_starts_with(*at, mark))
        return NULL;
    const char *value = *at + strlen(mark);
    const size_t length = strcspn(value, "\n");
    *at = value + length + (value[length] != '\0');
    return string_format("%.*s", (int)length, value);
}

static bool describe(int descriptor, const char *path, Leftover *leftover) {
    char head[2 * PATH_MAX] = "", when[32] = "";
    const char *at = head;
    struct stat status;
    struct tm local;
    if (fstat(descriptor, &status) != 0 || read(descriptor, head, sizeof head - 1) <= 0)
        return false;
    char *name = read_mark(&at, NAME_MARK);
    if (!name)
        return false;
    tzset();
    if (localtime_r(&status.st_mtim.tv_sec, &local))
        strftime(when, sizeof when, "%Y-%m-%d %H:%M", &local);
    *leftover =
        (Leftover){string_copy(path), string_format("Unsaved work on %s, from %s", name, when),
                   read_mark(&at, ORIGIN_MARK),
                   (double)status.st_mtim.tv_sec + 1e-9 * (double)status.st_mtim.tv_nsec};
    free(name);
    return true;
}

static bool read_leftover(const char *path, bool even_if_locked, Leftover *leftover) {
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    const bool found =
        (even_if_locked || !is_locked(descriptor)) && describe(descriptor, path, leftover);
    close(descriptor);
    return found;
}

bool leftover_at(const char *path, Leftover *leftover) {
    const char *name = file_base_name(path);
    char *kept = string_starts_with(name, PREFIX) ? state_path(name) : NULL;
    const bool found = kept && file_is_same(path, kept) && read_leftover(kept, true, leftover);
    free(kept);
    return found;
}

static int by_time(const void *a, const void *b) {
    const double x = ((const Leftover *)a)->time, y = ((const Leftover *)b)->time;
    return (x > y) - (x < y);
}

// A process loses its lock when it closes any descriptor of the file, so its own is not opened.
Leftovers leftovers_find(const RecoveryFile *own) {
    Leftovers found = {0};
    char *folder = state_path("");
    DIR *listing = folder ? opendir(folder) : NULL;
    for (const struct dirent *entry = NULL; listing && (entry = readdir(listing));) {
        char *path = string_format("%s%s", folder, entry->d_name);
        Leftover leftover;
        if (string_starts_with(entry->d_name, PREFIX) && string_ends_with(path, ".yaml") &&
            !file_is_same(path, own->path) && read_leftover(path, false, &leftover))
            VEC_PUSH(found, leftover);
        free(path);
    }
    if (listing)
        closedir(listing);
    free(folder);
    if (found.count)
        qsort(found.items, (size_t)found.count, sizeof *found.items, by_time);
    return found;
}

void leftover_free(Leftover *leftover) {
    free(leftover->path);
    free(leftover->summary);
    free(leftover->origin);
}

void leftovers_free(Leftovers *leftovers) {
    VEC_EACH (Leftover, leftover, *leftovers)
        leftover_free(leftover);
    VEC_FREE(*leftovers);
}

char *leftover_discard(const Leftover *leftover) {
    RecoveryFile held = {0};
    recovery_adopt(&held, leftover->path); // another explorer may have restored it meanwhile
    char *path = held.path ? state_path("discarded.yaml") : NULL;
    if (path && rename(held.path, path) != 0) {
        free(path);
        path = NULL;
    }
    recovery_close(&held, true);
    return path;
}
