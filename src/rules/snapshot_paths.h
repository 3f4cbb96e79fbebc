// What a deduction's snapshot and a recorded sweep's have in common.
#pragma once

#include "nooverlap/rules/snapshot.h"
#include "nooverlap/rules/theta_lambda.h"

SnapshotNode snapshot_node(ThetaLambdaNode node);
// Marks the way to the leaf that starts the root's ECT, unless Θ is empty.
void snapshot_mark_responsible(TreeSnapshot *snapshot);
void snapshot_mark_grey(TreeSnapshot *snapshot, int leaf);
