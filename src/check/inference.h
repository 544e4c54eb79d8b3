/* An inference works an unknown out backwards, from a value that it must lead to, such as the
 * pixel's own texture coordinate. flow.h says when that is allowed. */
#ifndef CHECK_INFERENCE_H
#define CHECK_INFERENCE_H

#include "check/fact.h"
#include "lang/graph.h"

typedef struct Inference {
    int node;    /* a value number; 0 if nothing was inferred */
    int operand; /* 1 or 2 if the node is that operand, because the other is an offset of zero */
    Affine value;
    bool is_within_texel; /* anywhere else in the same texel would do as well */
    bool is_certain;      /* the shader shows it, so it is no mere assumption */
} Inference;

/* `node` is unknown, and is to give `wanted`. This undoes each step that has one unknown operand
 * and one constant, so that whatever else comes from the same unknown becomes known too. `pixel` is
 * the first probe's. */
Inference infer(const Node *nodes, const Fact *facts, int node, Affine wanted,
                const double pixel[2]);

#endif
