#include "nooverlap/explore/catalogue.h"

#include <assert.h>
#include <string.h>

#include "nooverlap/io/bundled.h"
#include "nooverlap/io/reader.h"

static Entry entry_of(const char *name) {
    const EmbeddedFile *file = bundled_find(name);
    Error error = {0};
    Instance *instance = instance_parse(file->bytes, file->size, name, NULL, &error);
    assert(instance);
    const char *description = instance->description, *stop = strstr(description, ". ");
    const size_t length = stop ? (size_t)(stop - description) + 1 : strcspn(description, "\n");
    const Entry entry = {string_copy(name),         string_format("%.*s", (int)length, description),
                         string_copy(description),  instance->tasks.count,
                         instance->resources.count, instance->lesson.count};
    instance_free(instance);
    return entry;
}

Catalogue catalogue_bundled(void) {
    Catalogue catalogue = {0};
    StringList names = bundled_names();
    for (int k = 0; k < names.count; k++)
        VEC_PUSH(catalogue, entry_of(names.items[k]));
    string_list_free(&names);
    return catalogue;
}

Catalogue catalogue_of_names(const StringList *names) {
    Catalogue catalogue = {0};
    for (int k = 0; k < names->count; k++)
        VEC_PUSH(catalogue, (Entry){.name = string_copy(names->items[k]),
                                    .summary = string_format("Instance %d of the file.", k + 1),
                                    .description = string_copy("")});
    return catalogue;
}

void catalogue_free(Catalogue *catalogue) {
    VEC_EACH (Entry, entry, *catalogue) {
        free(entry->name);
        free(entry->summary);
        free(entry->description);
    }
    VEC_FREE(*catalogue);
}
