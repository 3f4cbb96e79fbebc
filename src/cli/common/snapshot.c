#include "cli/common/snapshot.h"

#include "cli/common/output.h"
#include "nooverlap/explore/sweeps.h"
#include "nooverlap/view/panes.h"

enum { MOST_ROWS = 4000, DIGITS_WIDTH = 6, MOST_BLOCKS = 60, TALLEST_CHART = 200 };

Question invocation_question(const Invocation *invocation, const Analysis *analysis) {
    const Cursor *cursor = &invocation->workspace->cursor;
    return (Question){.analysis = analysis,
                      .resource = cursor->lane,
                      .task = cursor->task,
                      .t = cursor->t,
                      .stop = &invocation->stop,
                      .sweep_event = invocation->workspace->sweep_event,
                      .at_test = invocation->workspace->at_test};
}

static Canvas canvas_for(const Invocation *invocation, const Screen *screen) {
    const bool ascii = config_is_ascii(&invocation->config);
    return canvas_new(output_width(),
                      int_min(MOST_ROWS, screen_full_height(screen, output_width(), ascii)), ascii);
}

void print_screen(const Invocation *invocation, const Analysis *analysis, Panel panel,
                  const Explanation *note) {
    const Workspace *workspace = invocation->workspace;
    const bool stepping = workspace->step != NOT_STEPPING;
    const StepFrame frame =
        sweep_frame(analysis, (StepFrame){workspace->step, workspace->at_test},
                    panel_has(panel, PANEL_NEEDS_STEP) ? workspace->sweep_event : 0);
    Marks step = stepping ? frame_marks(analysis, frame, NULL) : (Marks){0};
    const State *pin = workspace_shown_pin(workspace);
    const Screen screen = {
        .workspace = workspace,
        .analysis = analysis,
        .marks = stepping ? &step : &analysis->marks,
        .pinned = pin->instance ? analyse_pin(pin, workspace->pinned_file, NULL, &invocation->stop)
                                : NULL,
        .panel = panel,
        .scene = &note->scene,
        .note = note,
        .printed = true};
    Viewport viewport = {0};
    Canvas canvas = canvas_for(invocation, &screen);
    const Layout layout = screen_layout(&screen, &viewport, &canvas);
    screen_draw(&canvas, &screen, &layout, &viewport);
    print_canvas(invocation, &canvas);
    shared_release(screen.pinned);
    marks_free(&step);
}

static void print_block(const Invocation *invocation, const Screen *screen, Layout layout,
                        unsigned panes) {
    Canvas canvas = canvas_for(invocation, screen);
    Box rest = {0, 0, canvas.width, canvas.height};
    const Frame frame = {&canvas, screen, &layout, &(Viewport){.top = 0}};
    for (Pane pane = 0; pane < PANE_COUNT; pane++)
        layout.panes[pane] =
            box_take_top(&rest, panes & 1U << pane ? layout.panes[pane].height : 0);
    draw_panes(&frame);
    // Without the Gantt chart these are M1's bare grids, whose marks need no legend.
    layout.legend = box_take_top(&rest, layout.panes[PANE_GANTT].height > 0);
    draw_legend(&frame);
    print_canvas(invocation, &canvas);
}

void print_panes(const Invocation *invocation, const Analysis *analysis, const Scene *scene,
                 unsigned panes, bool in_digits) {
    const Screen screen = {.workspace = invocation->workspace,
                           .analysis = analysis,
                           .marks = &analysis->marks,
                           .scene = scene,
                           .printed = true};
    Canvas measure = canvas_for(invocation, &screen);
    Layout layout = screen_layout(&screen, &(Viewport){0}, &measure);
    canvas_free(&measure);
    const Axis fit = layout.axis;
    const Time cells = fit.room / DIGITS_WIDTH;
    if (!in_digits || fit.scale.width >= DIGITS_WIDTH ||
        fit.extent.last - fit.extent.first >= MOST_BLOCKS * cells) {
        print_block(invocation, &screen, layout, panes);
        return;
    }
    for (Time left = fit.extent.first; left <= fit.extent.last; left += cells) {
        layout.axis = (Axis){fit.extent,
                             {DIGITS_WIDTH, 1},
                             left,
                             fit.x,
                             (int)time_min(cells, fit.extent.last + 1 - left),
                             fit.room,
                             0};
        layout.margin.x = axis_end(&layout.axis) + 1;
        layout.margin.width = output_width() - layout.margin.x;
        print_block(invocation, &screen, layout, panes);
    }
}

void print_machines(const Invocation *invocation, const MachineChart *chart) {
    const int width = output_width(),
              height = int_min(machines_height(chart, width), TALLEST_CHART);
    Canvas canvas = canvas_new(width, height, config_is_ascii(&invocation->config));
    draw_machines(&canvas, (Box){0, 0, width, height}, chart);
    print_canvas(invocation, &canvas);
}
