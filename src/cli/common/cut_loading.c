#include "cli/common/cut_loading.h"

#include "cli/common/output.h"
#include "nooverlap/explore/cut_slots.h"

// A command that opens many instances applies its flags to each, and should warn only once.
static CutFile *same_as_earlier(const LoadedCuts *cuts, const CutFile *file) {
    VEC_EACH (const LoadedCut, loaded, cuts->files)
        if (string_equal(cut_file_path(loaded->file), cut_file_path(file)) &&
            string_equal(cut_file_source(loaded->file), cut_file_source(file)))
            return loaded->file;
    return NULL;
}

static CutFile *load(void *context, const State *state, const char *path, Error *error) {
    LoadedCuts *cuts = context;
    CutFile *file = cut_load_for(state, path, cuts->stop, error);
    if (!file)
        return NULL;
    CutFile *earlier = same_as_earlier(cuts, file);
    if (earlier)
        cut_file_release(file);
    else
        VEC_PUSH(cuts->files, (LoadedCut){file, 0});
    return cut_file_retain(earlier ? earlier : file);
}

void loaded_cuts_begin(LoadedCuts *cuts, const Stop *stop) {
    *cuts = (LoadedCuts){.stop = stop};
    cut_set_loader((CutLoader){load, cuts});
}

void loaded_cuts_warn(LoadedCuts *cuts) {
    Error warning;
    VEC_EACH (LoadedCut, loaded, cuts->files)
        for (; cut_file_warning(loaded->file, loaded->warnings_told, &warning);
             loaded->warnings_told++)
            complain(&warning, EXIT_ANSWER);
}

void loaded_cuts_end(LoadedCuts *cuts) {
    cut_set_loader((CutLoader){0});
    loaded_cuts_warn(cuts);
    VEC_EACH (LoadedCut, loaded, cuts->files)
        cut_file_release(loaded->file);
    VEC_FREE(cuts->files);
}
