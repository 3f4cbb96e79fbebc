// Changing a copy of an instance, and matching the tasks of two versions of one.
#pragma once

#include "nooverlap/model/instance.h"

// What the instance with no task is called, wherever an instance can be named.
#define BLANK_NAME "new"

// One resource, and no task.
Instance *instance_blank(void);
Instance *instance_copy(const Instance *instance);

// Adds a task to a resource, and gives its index. In a shop it is a job of its own.
int instance_place_task(Instance *instance, Task task, int resource);
// Later tasks move up. What came before the task stays before what came after it. False, with
// nothing changed, when that would take too many precedences.
bool instance_remove_task(Instance *instance, int task);
// Leaves no task, no horizon, and one resource.
void instance_clear_tasks(Instance *instance);

// The index in `to` of the task that has the same name as `task` of `from`, or -1.
int instance_match_task(const Instance *from, int task, const Instance *to);
// Whether the two have the same tasks by name, in the same order and on the same resources.
bool instance_same_rows(const Instance *a, const Instance *b);
// Whether they also have the same windows, durations, jobs and precedences.
bool instance_same_work(const Instance *a, const Instance *b);
