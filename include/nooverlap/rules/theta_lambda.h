// The Θ-Λ-tree (Vilím, 2004): a Θ-tree that also knows the greatest ECT that one grey task, added
// to the white ones, can give.
#pragma once

#include "nooverlap/rules/theta.h"

typedef struct {
    Time p, ect;           // of the white tasks
    Time grey_p, grey_ect; // with at most one grey task
} ThetaLambdaNode;

// Owns its arrays.
typedef struct {
    int width;
    ThetaLambdaNode *nodes;
    LeafColour *colours;
} ThetaLambdaTree;

ThetaLambdaTree theta_lambda_new(int most_leaves);
void theta_lambda_free(ThetaLambdaTree *tree);

// To fill a tree in O(n): clear it, put each white leaf, then build.
void theta_lambda_clear(ThetaLambdaTree *tree, int leaves);
void theta_lambda_put(ThetaLambdaTree *tree, int leaf, Time est, Time p);
void theta_lambda_build(ThetaLambdaTree *tree);

// Moves a white leaf to Λ.
void theta_lambda_grey(ThetaLambdaTree *tree, int leaf);
void theta_lambda_remove(ThetaLambdaTree *tree, int leaf);

// The first leaf of the shortest run of white leaves that gives the ECT. Θ must not be empty.
int theta_lambda_critical(const ThetaLambdaTree *tree);
// The grey leaf that gives the grey ECT, which must exceed the ECT.
int theta_lambda_responsible(const ThetaLambdaTree *tree);

static inline Time theta_lambda_ect(const ThetaLambdaTree *tree) {
    return tree->nodes[1].ect;
}

static inline Time theta_lambda_grey_ect(const ThetaLambdaTree *tree) {
    return tree->nodes[1].grey_ect;
}
