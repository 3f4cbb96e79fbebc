// The rules and the search beside Gecode's, on the same file.
#include <stdio.h>

#include "bench/measure.h"
#include "bench/shops.h"
#include "nooverlap/io/reader.h"

enum { LIMIT = 60, FT20_TARGET = 10 };

// Frees both. An answer that differs from Gecode's misses the target, however quick it is.
static void compare(const char *work, const char *key, Measure ours, Measure peer, bool quick,
                    const char *target) {
    const bool agree =
        ours.answer && (!peer.answer || answer_of(&ours, key) == answer_of(&peer, key));
    print_row(quick && agree, "%s | %s; Gecode %s%s; %s %.0f%s | %.0f MB; Gecode %.0f MB | %s",
              work, duration_of(ours.seconds).text, peer.answer ? "" : "stopped at ",
              duration_of(peer.seconds).text, key, answer_of(&ours, key),
              agree ? "" : ", which is not Gecode's", ours.megabytes, peer.megabytes, target);
    measure_free(&ours);
    measure_free(&peer);
}

static void fixpoint_alone(const char *path, Time horizon) {
    Error error = {0};
    Instance *instance = instance_open(path, NULL, &error);
    State state = state_default(instance);
    state.filter = FILTER_NONE;
    state.horizon = (Horizon){HORIZON_NUMBER, horizon};
    const Measure ours = measure_analysis(LIMIT, &state);
    const Measure peer =
        measure_program(LIMIT, "GECODE_SHOP", "%s timed-root %" PRItime, path, horizon);
    compare("the same, the work alone", "dr", ours, peer, ours.seconds <= peer.seconds,
            "no slower than Gecode");
    state_free(&state);
    instance_free(instance);
}

static void rules_on_ta71(void) {
    char *path = shop_file_of_ta71();
    Measure ours = measure_program(LIMIT, "NOOVERLAP", "bound %s --filter none --json", path);
    Measure peer = measure_program(LIMIT, "GECODE_SHOP", "%s bound", path);
    const double horizon = answer_of(&peer, "bound");
    compare("`bound --filter none`, ta71", "bound", ours, peer, ours.seconds <= peer.seconds,
            "no slower than Gecode");

    ours = measure_program(LIMIT, "NOOVERLAP", "filter %s --filter none --horizon %.0f --json",
                           path, horizon);
    peer = measure_program(LIMIT, "GECODE_SHOP", "%s root %.0f", path, horizon);
    compare("rules' fixpoint, ta71 at that bound", "dr", ours, peer, ours.seconds <= peer.seconds,
            "no slower than Gecode");
    fixpoint_alone(path, (Time)horizon);
    remove(path);
    free(path);
}

// The target is `seconds` or, when that is 0, half of Gecode's time.
static void solve_to_proof(const char *name, unsigned seconds) {
    char *path = shop_file_of_bundled(name);
    char *work = string_format("`solve` to proof, %s", name);
    char *target = seconds ? string_format("%u s", seconds) : string_copy("twice Gecode's speed");
    const Measure ours = measure_program(LIMIT, "NOOVERLAP", "solve %s --json", path);
    const Measure peer =
        measure_program(seconds ? seconds : LIMIT, "GECODE_SHOP", "%s solve", path);
    compare(work, "makespan", ours, peer, ours.seconds <= (seconds ? seconds : peer.seconds / 2),
            target);
    remove(path);
    free(path);
    free(work);
    free(target);
}

int main(void) {
    rules_on_ta71();
    solve_to_proof("la19", 0);
    solve_to_proof("ft10", 0);
    solve_to_proof("ft20", FT20_TARGET);
    return 0;
}
