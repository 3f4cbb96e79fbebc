// The pane that holds the chart of all machines.
#include "nooverlap/view/machines.h"
#include "nooverlap/view/panes.h"
#include "view/panes/panel_chart.h"

// Its starts, which the caller frees, are NULL until the scene has a schedule of every task.
static MachineChart chart_of(const Screen *screen, Time **starts) {
    const Instance *instance = screen->workspace->instance;
    const Scene *scene = screen->scene;
    *starts = NULL;
    if (scene && scene->whole.count) {
        *starts = CLONE(scene->whole.items, scene->whole.count);
    } else if (scene && scene->is_schedule && scene->bars.count == instance->tasks.count) {
        *starts = NEW(Time, instance->tasks.count);
        VEC_EACH (const Bar, bar, scene->bars)
            (*starts)[bar->task] = bar->start;
    }
    return (MachineChart){instance, *starts, screen->printed ? -1 : screen->workspace->cursor.task,
                          0};
}

int chart_height(const Screen *screen, int width) {
    Time *starts = NULL;
    const MachineChart chart = chart_of(screen, &starts);
    const int height = starts ? machines_height(&chart, width) + 2 : 0;
    free(starts);
    return height;
}

void draw_chart(const Frame *frame) {
    Time *starts = NULL;
    MachineChart chart = chart_of(frame->screen, &starts);
    Box box = frame->layout->chart;
    draw_rule(frame->canvas, box_take_top(&box, 1), "all machines", "");
    chart.first_resource = frame->viewport->scroll;
    if (starts)
        draw_machines(frame->canvas, box, &chart);
    free(starts);
}

int chart_task_at(const Screen *screen, const Layout *layout, const Viewport *viewport, int x,
                  int y) {
    Time *starts = NULL;
    MachineChart chart = chart_of(screen, &starts);
    Box box = layout->chart;
    box_take_top(&box, 1);
    chart.first_resource = viewport->scroll;
    const int task = starts ? machines_task_at(&chart, box, x, y) : -1;
    free(starts);
    return task;
}

const PanelChart MACHINES_CHART = {chart_height, draw_chart};

static int witness_height(const Screen *screen, int width) {
    return screen->scene && screen->scene->whole.count ? chart_height(screen, width) - 1 : 0;
}

// The viewport scrolls the text here, so the chart shows the cursor's machine instead.
static void draw_witness(const Frame *frame) {
    Viewport viewport = *frame->viewport;
    viewport.scroll = frame->screen->workspace->cursor.lane;
    draw_chart(&(Frame){frame->canvas, frame->screen, frame->layout, &viewport});
}

const PanelChart WITNESS_CHART = {witness_height, draw_witness};
