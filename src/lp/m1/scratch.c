#include "lp/m1/scratch.h"

bool scratch_open(Scratch *scratch, const char *content, Error *error) {
    scratch->file = tmpfile();
    if (!scratch->file || fputs(content, scratch->file) < 0 || fseek(scratch->file, 0, SEEK_SET))
        return error_at(error, 0, "cannot write a temporary file for GLPK");
    snprintf(scratch->path, sizeof scratch->path, "/dev/fd/%d", fileno(scratch->file));
    return true;
}

void scratch_read(const Scratch *scratch, Text *out) {
    char bytes[BUFSIZ];
    rewind(scratch->file);
    for (size_t count; (count = fread(bytes, 1, sizeof bytes, scratch->file)) > 0;)
        text_add_bytes(out, bytes, count);
}

void scratch_close(Scratch *scratch) {
    if (scratch->file)
        fclose(scratch->file);
    scratch->file = NULL;
}
