// The functions behind the table of commands.
#pragma once

#include "nooverlap/explore/command.h"
#include "nooverlap/explore/panel_table.h"

// verbs_settings.c
bool verb_cut(Call *call);
bool verb_cuts(Call *call);
bool verb_cut_file(Call *call);
bool verb_rule(Call *call);
bool verb_rules(Call *call);
bool verb_filter(Call *call);
bool verb_passes(Call *call);
bool verb_method(Call *call);
bool verb_horizon(Call *call);

// verbs_decisions.c
bool verb_fix(Call *call);
bool verb_unfix(Call *call);
bool verb_forbid(Call *call);
bool verb_allow(Call *call);
bool verb_order(Call *call);
bool verb_unorder(Call *call);
bool verb_window(Call *call);
bool verb_clear(Call *call);
bool verb_reset(Call *call);

// verbs_tasks.c
bool verb_task(Call *call);
bool verb_duration(Call *call);
bool verb_remove(Call *call);
bool verb_rename(Call *call);
bool verb_new(Call *call);

// verbs_search.c
bool verb_grow(Call *call);
bool verb_node(Call *call);
bool verb_fold(Call *call);
bool verb_unfold(Call *call);
bool verb_adopt(Call *call);

// pin.c
bool verb_pin(Call *call);
bool verb_unpin(Call *call);

// verbs_workspace.c
bool verb_resource(Call *call);
bool verb_goto(Call *call);
bool verb_step(Call *call);
bool verb_back(Call *call);
bool verb_sweep(Call *call);
bool verb_suppose(Call *call);
bool verb_reveal(Call *call);
bool verb_mark(Call *call);
bool verb_undo(Call *call);
bool verb_redo(Call *call);
bool verb_theme(Call *call);
bool verb_view(Call *call);
bool verb_open(Call *call);
bool verb_save(Call *call);
bool verb_export(Call *call);
bool verb_quit(Call *call);
