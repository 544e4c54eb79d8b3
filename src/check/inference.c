#include "check/inference.h"

#include <math.h>

static Affine scale_and_add(Affine a, double scale, double offset)
{
    return (Affine){a.constant * scale + offset, a.by_x * scale, a.by_y * scale};
}

/* What the unknown operand must be. `k` is the other one. False if nothing would do. */
static bool undo(Op op, bool unknown_is_first, double k, Affine *wanted)
{
    switch (op) {
    case OP_NEGATE: *wanted = scale_and_add(*wanted, -1.0, 0.0); return true;
    case OP_ADD: *wanted = scale_and_add(*wanted, 1.0, -k); return true;
    case OP_SUBTRACT:
        *wanted = scale_and_add(*wanted, unknown_is_first ? 1.0 : -1.0, k);
        return true;
    case OP_MULTIPLY: *wanted = scale_and_add(*wanted, 1.0 / k, 0.0); return k != 0.0;
    case OP_DIVIDE: *wanted = scale_and_add(*wanted, k, 0.0); return unknown_is_first && k != 0.0;
    case OP_MIN: /* a clamp to the frame */
    case OP_MAX: return true;
    case OP_TRUNC:
    case OP_FLOOR: /* from a whole texel to its centre, unless it is there already */
        *wanted = scale_and_add(*wanted, 1.0, wanted->constant == -0.5 ? 0.5 : 0.0);
        return wanted->constant == 0.0;
    default: return false;
    }
}

/* True if the node makes a uv from a whole pixel number and an unknown size. No size gives the
 * pixel's centre from that, so it is the corner. */
static bool scales_corner(const Node *n, bool is_known_first, const Fact *known, const Fact *other,
                          Affine wanted, const double pixel[2])
{
    return (n->op == OP_MULTIPLY || (n->op == OP_DIVIDE && is_known_first)) &&
           wanted.constant == 0.0 && !(other->uses & (USES_PIXEL | USES_DEPTH)) &&
           known->uses & USES_PIXEL && known->values[0] == pixel[wanted.by_x == 0.0] - 0.5;
}

Inference infer(const Node *nodes, const Fact *facts, int node, Affine wanted,
                const double pixel[2])
{
    for (bool is_within_texel = false;;) {
        const Node *n = &nodes[node];
        const Fact *a = &facts[n->a], *b = &facts[n->b];
        if (facts[node].equals) {
            node = facts[node].equals - 1;
            continue;
        }
        if (n->op < OP_NEGATE || !a->values == !b->values)
            return (Inference){n->same, 0, wanted, is_within_texel};
        const Fact *known = a->values ? a : b;

        /* A corner's clip position is wanted as a constant. What a uniform adds to it is a jitter.
         */
        const bool is_constant = wanted.by_x == 0.0 && wanted.by_y == 0.0;
        const bool is_jitter = is_constant && (n->op == OP_ADD || n->op == OP_SUBTRACT) &&
                               !((known == a ? b : a)->uses & USES_PIXEL);
        if (scales_corner(n, known == a, known, known == a ? b : a, wanted, pixel)) {
            wanted.constant = -0.5 * (wanted.by_x + wanted.by_y);
            return (Inference){n->same, 0, wanted, .is_certain = true};
        }
        if (known->uses & (USES_PIXEL | USES_DEPTH) || is_jitter) {
            const bool is_offset = (n->op == OP_ADD || (n->op == OP_SUBTRACT && known == a)) &&
                                   !(known->uses & USES_DEPTH);
            return (Inference){n->same,
                               !is_offset   ? 0
                               : known == a ? 1
                                            : 2,
                               wanted, is_within_texel};
        }
        Affine earlier = wanted;
        /* Going back through a matrix would make the result seem to depend on the camera. */
        if (!isfinite(known->values[0]) || known->uses & USES_MATRIX ||
            !undo(n->op, known == b, known->values[0], &earlier))
            return (Inference){n->same, 0, wanted, is_within_texel};
        wanted = earlier;
        is_within_texel |= n->op == OP_TRUNC || n->op == OP_FLOOR;
        node = known == a ? n->b : n->a;
    }
}
