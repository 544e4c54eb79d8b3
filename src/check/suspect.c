#include "check/suspect.h"

#include "check/suspect_position.h"
#include "check/suspect_scalar.h"

/* A vector that is filled in piece by piece: its z has no value yet, or its x and y no effect. */
static bool is_half_written(const Flow *flow, const Candidate *c)
{
    const Program *program = flow->program;
    const Node *z = graph_original(&program->graph, c->vector.nodes[2]);
    const Fact *x = &flow->facts[c->vector.nodes[0]];
    const bool lacks_z = z->op == OP_UNKNOWN && z->index >= 0 &&
                         program->causes.items[z->index].kind == CAUSE_UNSET &&
                         (x->values || x->uses & USES_DEPTH);
    return c->vector.count >= 3 && (lacks_z || (!c->xy_usage && !(x->uses & USES_DEPTH)));
}

/* A scalar that is spread over a colour. */
static bool is_one_number(const Flow *flow, const Candidate *c)
{
    const Node *nodes = flow->program->graph.items;
    const int *own = c->vector.nodes;
    return c->vector.count >= 3 && nodes[own[0]].same == nodes[own[1]].same &&
           nodes[own[0]].same == nodes[own[2]].same && flow->facts[own[0]].uses & USES_DIVISION;
}

/* True if the last operation multiplies something with no depth in it by linear depth. That makes a
 * ray into a position, even if it keeps the ray's name. */
static bool is_scaled_by_linear(const Flow *flow, const Candidate *c)
{
    const Node *n = graph_original(&flow->program->graph, c->vector.nodes[0]);
    return c->base == LEVEL_LINEAR && n->op == OP_MULTIPLY &&
           (flow->facts[n->a].uses ^ flow->facts[n->b].uses) & USES_DEPTH;
}

/* True if a candidate that depends on an unknown may be the position. */
static bool is_blocked(const Flow *flow, const Candidate *c, Level best)
{
    const unsigned x = flow->facts[c->vector.nodes[0]].uses,
                   y = flow->facts[c->vector.nodes[1]].uses;
    if (!(c->uses & USES_DEPTH) || is_half_written(flow, c) || is_one_number(flow, c))
        return false;
    if (best >= LEVEL_VIEW)
        return best < LEVEL_WORLD && c->claim == CLAIM_WORLD && c->base >= LEVEL_VIEW &&
               c->base == best && !(c->uses & USES_FOREIGN) &&
               !(best == LEVEL_RELATIVE && flow->camera.engine.eye_at_origin);
    if (candidate_claims_position(c) && !(c->since & USES_CURVE && c->uses & USES_FOREIGN))
        return true;
    return c->vector.count >= 3 && !(c->since & USES_CURVE) && !(c->uses & USES_FOREIGN) &&
           (c->claim != CLAIM_OTHER || is_scaled_by_linear(flow, c)) && x & y & USES_DEPTH &&
           x & y & USES_PIXEL &&
           !(c->named->name && naming_meaning(c->named->name) & SAYS_FOREIGN &&
             !(naming_meaning(c->named->name) & SAYS_POSITION));
}

Suspicion suspect(const Flow *flow, const Candidate *c, Level best)
{
    if (!c->is_known)
        return c->usage && is_blocked(flow, c, best) ? (Suspicion){CORRECTNESS_BLOCKED, c}
                                                     : (Suspicion){0};
    if (!((c->usage | (c->level ? c->w_usage : 0)) & USAGE_ESCAPES))
        return suspect_sign(flow, c);
    const Suspicion s = c->level != LEVEL_STORED  ? suspect_right(flow, c, best)
                        : c->is_scalar            ? suspect_scalar(flow, c, best)
                        : c->base <= LEVEL_LINEAR ? suspect_first_position(flow, c, best)
                                                  : suspect_later_position(flow, c, best);
    const bool has_right_twin = best >= LEVEL_VIEW || (best == LEVEL_LINEAR && c->is_scalar);
    return s.correctness == CORRECTNESS_WRONG && c->uses & USES_DOUBT && has_right_twin
               ? (Suspicion){0}
               : s;
}
