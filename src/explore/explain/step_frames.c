// The two frames of a deduction, and the moves between them.
#include "explore/explain/step_frames.h"

static bool has_test(const Analysis *analysis, int64_t step) {
    return step > 0 && step_at(analysis, step).kind == STEP_DEDUCTION;
}

StepFrame frame_after(const Analysis *analysis, StepFrame frame) {
    if (frame.at_test)
        return (StepFrame){frame.step, false};
    return (StepFrame){frame.step + 1, has_test(analysis, frame.step + 1)};
}

bool move_within_step(Workspace *workspace, const Analysis *analysis, StepMove move) {
    const bool to_test = move == MOVE_TEST || (move == MOVE_PREVIOUS_FRAME && !workspace->at_test &&
                                               has_test(analysis, workspace->step));
    const bool to_bound = move == MOVE_BOUND || (move == MOVE_NEXT_FRAME && workspace->at_test);
    if (!to_test && !to_bound)
        return false;
    workspace->at_test = to_test && has_test(analysis, workspace->step);
    workspace->sweep_event = 0;
    return true;
}

void choose_frame(Workspace *workspace, const Analysis *analysis, StepMove move) {
    workspace->at_test = move == MOVE_NEXT_FRAME && has_test(analysis, workspace->step);
}
