// The chart of all machines.
#include <locale.h>

#include "nooverlap/io/reader.h"
#include "nooverlap/model/random.h"
#include "nooverlap/view/machines.h"
#include "nooverlap/view/print.h"
#include "support/check.h"

static const Time STARTS[] = {0, 4, 0, 4};

static Instance *two_jobs(void) {
    static const char FILE_TEXT[] = "jobs: [[[0, 4], [1, 6]], [[1, 4], [0, 1]]]\n";
    Error error = {0};
    Instance *instance = instance_parse(FILE_TEXT, sizeof FILE_TEXT - 1, "two.yaml", NULL, &error);
    assert_non_null(instance);
    return instance;
}

static void assert_drawn(const MachineChart *chart, Canvas canvas, const char *expected) {
    draw_machines(&canvas, (Box){0, 0, canvas.width, canvas.height}, chart);
    Text text = {0};
    canvas_print(&canvas, NULL, &text);
    assert_string_equal(text_string(&text), expected);
    text_free(&text);
    canvas_free(&canvas);
}

TEST(a_machine_has_two_rows_when_there_is_room) {
    Instance *instance = two_jobs();
    const MachineChart chart = {instance, STARTS, -1, 0};
    assert_drawn(&chart, canvas_new(35, machines_height(&chart, 35), false),
                 "    0     2     4     6     8\n"
                 "    ┬─────┬─────┬─────┬─────┬─────\n"
                 " M0 ┌J1.1──────┐┌2┐\n"
                 "    └──────────┘└─┘\n"
                 " M1 ┌J2.1──────┐┌J1.2────────────┐\n"
                 "    └──────────┘└────────────────┘\n"
                 " makespan 10\n"
                 " [J1] [J2]\n");
    instance_free(instance);
}

TEST(the_focus_shows_in_ascii_and_low_boxes_scroll) {
    Instance *instance = two_jobs();
    assert_drawn(&(MachineChart){instance, STARTS, 1, 0}, canvas_new(36, 5, true),
                 "    0     2     4     6     8     10\n"
                 "    +-----+-----v-----+-----+-----+\n"
                 " M0 [J1.1------][2]\n"
                 " M1 [J2.1------]<J1.2------------>\n"
                 " makespan 10   v J1.2 from 4 to 10\n");
    assert_drawn(&(MachineChart){instance, STARTS, -1, 9}, canvas_new(35, 3, true),
                 "    0     2     4     6     8\n"
                 " M1 [J2.1------][J1.2------------]\n"
                 " makespan 10   ^ 1 more\n");
    instance_free(instance);
}

TEST(a_job_keeps_its_colour) {
    Instance *instance = two_jobs();
    Canvas canvas = canvas_new(35, 5, false);
    draw_machines(&canvas, (Box){0, 0, 35, 5}, &(MachineChart){instance, STARTS, -1, 0});
    assert_int_equal(canvas_cell(&canvas, 5, 2)->role, ROLE_JOB_1);
    assert_int_equal(canvas_cell(&canvas, 17, 2)->role, ROLE_JOB_2);
    assert_int_equal(canvas_cell(&canvas, 5, 3)->role, ROLE_JOB_2);
    assert_int_equal(canvas_cell(&canvas, 17, 3)->role, ROLE_JOB_1);
    canvas_free(&canvas);
    instance_free(instance);
}

TEST(a_short_task_among_long_ones_still_shows) {
    Instance *instance = instance_new("extremes");
    instance_add_task(instance, "A", -LIMIT_TIME, NO_DEADLINE, LIMIT_TIME);
    instance_add_task(instance, "B", 0, NO_DEADLINE, 1);
    instance_add_task(instance, "C", 0, NO_DEADLINE, LIMIT_TIME);
    instance_add_default_resource(instance);
    assert_drawn(&(MachineChart){instance, (Time[]){-LIMIT_TIME, 0, 1}, -1, 0},
                 canvas_new(37, 4, true),
                 "    -1000000000     0\n"
                 "    +---------------+---------------\n"
                 " M1 [A-------------]|[C------------]\n"
                 " makespan 1000000001\n");
    instance_free(instance);
}

static Instance *random_schedule(Random *random, int n, Time *starts) {
    Instance *instance = instance_new("random");
    const int longest = random_chance(random, 50) ? 3 : (int)LIMIT_TIME;
    for (int r = random_between(random, 1, 5); r > 0; r--)
        instance_add_resource(instance, r % 2 ? "機械 with a very long name" : "M");
    Time t = random_between(random, -longest, longest);
    for (int i = 0; i < n; i++) {
        instance_add_task(instance, i % 2 ? "仕事" : "task", t, NO_DEADLINE,
                          random_between(random, 0, longest));
        IntList *tasks = &instance->resources.items[i % instance->resources.count].tasks;
        VEC_PUSH(*tasks, i);
        starts[i] = t;
        t += instance->tasks.items[i].p;
    }
    return instance;
}

TEST(nothing_is_drawn_outside_the_box) {
    enum { MOST_TASKS = 60, WIDTH = 60, HEIGHT = 18 };
    Random random = {3};
    for (int trial = 0; trial < 400; trial++) {
        Time starts[MOST_TASKS];
        const int n = trial % MOST_TASKS;
        Instance *instance = random_schedule(&random, n, starts);
        const Box box = {2, 1, random_between(&random, 0, trial % 2 ? 8 : WIDTH - 4),
                         random_between(&random, 0, HEIGHT - 2)};
        Canvas canvas = canvas_new(WIDTH, HEIGHT, trial % 3 == 0);
        draw_machines(&canvas, box,
                      &(MachineChart){instance, starts, random_between(&random, -1, n - 1),
                                      random_between(&random, 0, 6)});
        for (int k = 0; k < WIDTH * HEIGHT; k++)
            if (!box_holds(box, k % WIDTH, k / WIDTH) && canvas.cells[k].characters[0] != ' ')
                fail_msg("trial %d draws at %d, %d", trial, k % WIDTH, k / WIDTH);
        canvas_free(&canvas);
        instance_free(instance);
    }
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_machine_has_two_rows_when_there_is_room),
        cmocka_unit_test(the_focus_shows_in_ascii_and_low_boxes_scroll),
        cmocka_unit_test(a_job_keeps_its_colour),
        cmocka_unit_test(a_short_task_among_long_ones_still_shows),
        cmocka_unit_test(nothing_is_drawn_outside_the_box),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
