#include "check/suspect_scalar.h"

#include "base/vector.h"

/* True if the first pixel's values are an affine function of `by`, over the four probe depths. The
 * tolerances allow for rounding only. */
static bool is_affine(const double *values, const double by[PROBE_DEPTHS])
{
    const double slope = (values[(size_t)(PROBE_DEPTHS - 1) * PROBE_PIXELS] - values[0]) /
                         (by[PROBE_DEPTHS - 1] - by[0]);
    for (size_t k = 1; k < PROBE_DEPTHS - 1; k++) {
        const double rise = values[k * PROBE_PIXELS] - values[0];
        if (!(fabs(rise - slope * (by[k] - by[0])) <= 1e-6 * fabs(rise) + 1e-12 * fabs(values[0])))
            return false;
    }
    return true;
}

/* True if the first pixel's values are (a z + b) / (c z + d), as every formula for linear depth is,
 * right or wrong. Such functions keep the cross-ratio of four points. */
static bool is_hyperbola(const double *values, const double z[PROBE_DEPTHS])
{
    const double v[PROBE_DEPTHS] = {values[0], values[PROBE_PIXELS],
                                    values[(size_t)2 * PROBE_PIXELS],
                                    values[(size_t)3 * PROBE_PIXELS]};
    const double own = (v[2] - v[0]) * (v[3] - v[1]) / ((v[2] - v[1]) * (v[3] - v[0])),
                 theirs = (z[2] - z[0]) * (z[3] - z[1]) / ((z[2] - z[1]) * (z[3] - z[0]));
    return fabs(own / theirs - 1.0) < 1e-6;
}

static bool is_for_orthographic(const Candidate *c)
{
    return (naming_meaning(c->first->function) |
            (c->named->name ? naming_meaning(c->named->name) : 0)) &
           SAYS_ORTHO;
}

/* For a scalar that is affine in the stored depth. Under perspective, its only possible mistake is
 * to take the stored depth as linear. */
static Suspicion suspect_undivided(const Flow *flow, const Candidate *c, Level best)
{
    const bool is_claimed =
        c->claim == CLAIM_LINEAR && naming_meaning(c->named->name) & SAYS_LINEAR;
    const Node *read = &flow->program->graph.items[vector_read(flow, &c->vector)];
    const bool is_built_in =
        read->op != OP_INPUT && flow->roles.items[read->index].grounds >= GROUNDS_BUILT_IN;
    const bool is_scaled = c->uses & USES_FAR && c->named->name &&
                           (best == LEVEL_STORED || c->claim == CLAIM_LINEAR || is_built_in ||
                            c->usage & USAGE_MEETS_LINEAR || c->is_output);
    const bool is_bare = fabs(flow->facts[c->vector.nodes[0]].values[0]) == flow->depth[0];
    if (c->usage & USAGE_MEETS_LINEAR && c->named->name &&
        (!(c->uses & USES_WEAK_DEPTH) || read->op != OP_INPUT) &&
        (is_bare ||
         ((c->uses & USES_NEAR || c->usage & USAGE_MEETS_UNITS) && !(c->uses & USES_WEAK_DEPTH))))
        return suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR}, "depth-as-linear");
    if (!(c->usage & USAGE_UNDIVIDED || (is_claimed && c->uses & USES_FAR)) ||
        !(is_claimed || is_scaled))
        return (Suspicion){0};
    Suspicion s = suspicion_explain(flow, c, COMPUTES_LINEAR, 1);
    if (suspicion_is(&s, "linearised-before-inverse")) /* the same numbers, if depth is reversed */
        s.diagnosis.findings[0].mistake = names_index(&mistake_names, "depth-as-linear");
    if (suspicion_is_plain(&s) && !is_bare && (c->uses & USES_LENS || best == LEVEL_STORED))
        return s;
    return is_claimed && best == LEVEL_STORED
               ? suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                "is linear in the stored depth, and not in distance")
               : (Suspicion){0};
}

static bool is_square_root(const Flow *flow, int node)
{
    while (flow->facts[node].equals)
        node = flow->facts[node].equals - 1;
    return flow->program->graph.items[node].op == OP_SQRT && flow->facts[node].uses & USES_ANGLE &&
           !(flow->facts[node].uses & USES_DEPTH);
}

/* For a scalar that varies by pixel. If it is linear depth times the length of a ray, it is meant
 * as the distance from the eye, in some unit. */
static Suspicion suspect_distance(const Flow *flow, const Candidate *c)
{
    const Node *n = &flow->program->graph.items[c->vector.nodes[0]];
    if (n->op != OP_MULTIPLY || c->since & USES_CURVE ||
        !(is_square_root(flow, n->a) || is_square_root(flow, n->b)))
        return (Suspicion){0};
    const Fact *depth = &flow->facts[is_square_root(flow, n->a) ? n->b : n->a];
    if (c->base == LEVEL_STORED && !(depth->uses & (USES_DIVISION | USES_PIXEL | USES_CURVE)) &&
        flow->camera.projection.shape.perspective)
        return suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR}, "depth-as-linear");
    if (c->base != LEVEL_LINEAR || c->since & USES_OFFSET)
        return (Suspicion){0};
    double units[PROBE_PIXELS];
    for (int i = 0; i < PROBE_PIXELS; i++) {
        double window[3] = {0.0, 0.0, flow->depth[i]}, truth[3];
        locate_probe(flow, vector_read(flow, &c->vector), LOCATION_READ, i, window);
        viewpos_unproject(&flow->camera.projection, window, truth);
        units[i] = flow->facts[c->vector.nodes[0]].values[i] / dvec3_length(truth);
        if (!(fabs(units[i] / units[0] - 1.0) < 0.01))
            return (Suspicion){CORRECTNESS_DOUBTFUL,
                               c,
                               {COMPUTES_LINEAR},
                               .remark = "is linear depth times the length of a ray, but is not "
                                         "the distance from the eye"};
    }
    return (Suspicion){0};
}

/* For a scalar that is made from linear depth. Two things look like a second linearisation and are
 * not: a weight that falls with distance, and depth that is encoded again for a depth test. */
static bool linearises_again(const Candidate *c, const double *values,
                             const double depths[PROBE_DEPTHS])
{
    const unsigned steps = USES_NEAR | USES_FAR | USES_DIVISION;
    const double farthest = values[PROBES - PROBE_PIXELS];
    const bool is_weight = farthest > 0.0 && farthest < values[0] && c->named->name &&
                           naming_meaning(c->named->name) & SAYS_UNKNOWN;
    const bool is_encoded = fabs(farthest / depths[PROBE_DEPTHS - 1] - 1.0) < 0.05;
    return (c->since & steps) == steps && c->named->name && !is_weight && !is_encoded;
}

/* For a scalar that is made from a right linear depth. */
static Suspicion suspect_from_linear(const Flow *flow, const Candidate *c,
                                     const double depths[PROBE_DEPTHS],
                                     const double zs[PROBE_DEPTHS])
{
    const double *values = flow->facts[c->vector.nodes[0]].values;
    const ViewposShape *shape = &flow->camera.projection.shape;
    const double lerped = shape->z_near + (shape->z_far - shape->z_near) * zs[0] / shape->z_far;
    const bool by_z = is_affine(values, zs);
    if (by_z && fabs(values[0] / lerped - 1.0) < 1e-6)
        return suspicion_with(
            (Suspicion){.candidate = c, .as = {COMPUTES_LINEAR}}, CORRECTNESS_DOUBTFUL,
            "takes z / far to start at the near plane, so it is beyond linear depth by about near");
    /* A plane has put it out by over eight times, and it meets a right one. */
    if (by_z && c->usage & USAGE_MEETS_UNITS &&
        (c->since & (USES_LENS | USES_OFFSET | USES_WEAK_RAY)) == USES_LENS &&
        fabs(log2(fabs(values[0]) / zs[0])) > 3.0)
        return suspicion_explain(flow, c, COMPUTES_LINEAR, 1);
    return !by_z && !is_affine(values, depths) && linearises_again(c, values, depths)
               ? suspicion_with(suspicion_explain(flow, c, COMPUTES_LINEAR, 1), CORRECTNESS_WRONG,
                                "linearises what is linear already")
               : (Suspicion){0};
}

/* Fluids and impostors keep linear depth in a texture, and turn it into stored depth. Such a
 * formula flattens out with distance, where one that linearises grows steeper. */
static bool may_encode(const Flow *flow, const Suspicion *s)
{
    const Node *read = &flow->program->graph.items[vector_read(flow, &s->candidate->vector)];
    const double *v = flow->facts[s->candidate->vector.nodes[0]].values, *d = flow->depth;
    const int second = PROBE_PIXELS, last = PROBES - PROBE_PIXELS, third = last - PROBE_PIXELS;
    return flow->roles.items[read->index].grounds < GROUNDS_BUILT_IN &&
           !flow->camera.projection.shape.reversed &&
           (!suspicion_is_plain(s) || suspicion_is(s, "projection-not-inverted")) &&
           fabs((v[last] - v[third]) / (d[last] - d[third])) <
               0.9 * fabs((v[second] - v[0]) / (d[second] - d[0]));
}

/* For a scalar that may be a formula for linear depth. `by_depth` says if it is affine in depth. */
static Suspicion suspect_formula(const Flow *flow, const Candidate *c, Level best,
                                 const double zs[PROBE_DEPTHS], bool by_depth)
{
    const double *values = flow->facts[c->vector.nodes[0]].values;
    const bool by_z = is_affine(values, zs);
    const bool is_twice_z =
        graph_original(&flow->program->graph, c->vector.nodes[0])->op == OP_DIVIDE &&
        fabs(fabs(values[0] / zs[0]) - 2.0) < 0.02;

    /* Beside a right position, a value in proportion to z (within 1%) is a rough measure for some
     * effect, unless its name says linear depth. The common 2n / (f + n - d (f - n)) is one. A
     * formula that gives twice z is not. */
    if (best >= LEVEL_VIEW && c->claim != CLAIM_LINEAR && !is_twice_z &&
        fabs(values[PROBES - PROBE_PIXELS] / zs[PROBE_DEPTHS - 1] * zs[0] / values[0] - 1.0) < 0.01)
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_LINEAR, 1);
    const bool is_claimed = c->claim == CLAIM_LINEAR, has_lens = c->uses & USES_LENS;
    if (!is_claimed && has_lens && best == LEVEL_STORED && may_encode(flow, &s))
        return suspicion_about_depth(
            s, "is wrong if its input is stored depth, but may be making that from a linear one");
    if (suspicion_is_plain(&s) || (is_claimed && (has_lens || s.diagnosis.count > 0)))
        return s;
    /* A second formula is held to the same standard as a right one. ReShade's effects take near to
     * be 1. */
    if (has_lens && !(c->uses & USES_WEAK_DEPTH) && !flow_is_for(flow, "reshade") &&
        c->named->name && !by_z && !by_depth && is_hyperbola(values, zs))
        return s;
    if (!is_claimed &&
        (best != LEVEL_STORED || by_depth || !(c->uses & (USES_DIVISION | USES_LENS | USES_PIXEL))))
        return (Suspicion){0};
    if (c->usage & USAGE_SCALED && by_z)
        return suspicion_with(
            s, CORRECTNESS_DOUBTFUL,
            "is in proportion to linear depth, and is then scaled by something unknown");
    if (by_z && fabs(values[0] / (zs[0] - flow->camera.projection.shape.z_near) - 1.0) < 0.01)
        return suspicion_with(
            s, CORRECTNESS_DOUBTFUL,
            "is short of linear depth by about near, as gl_FragCoord.z / gl_FragCoord.w is");
    if (has_lens ? !by_z && is_hyperbola(values, zs) && !(c->uses & USES_WEAK_DEPTH)
                 : s.diagnosis.count > 0)
        return s;
    return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                          "is not linear depth in any usual unit, and may not be meant to be");
}

Suspicion suspect_scalar(const Flow *flow, const Candidate *c, Level best)
{
    const double *values = flow->facts[c->vector.nodes[0]].values;
    double depths[PROBE_DEPTHS], zs[PROBE_DEPTHS];
    flow_probe_depths(flow, depths, zs);
    const bool is_by_pixel =
        fabs(values[1] - values[0]) + fabs(values[2] - values[0]) > 1e-6 * fabs(values[0]);
    if (is_by_pixel)
        return suspect_distance(flow, c);
    if (c->since & (USES_CURVE | USES_SURFACE | USES_POSE) || c->base > LEVEL_LINEAR ||
        is_for_orthographic(c))
        return (Suspicion){0};
    /* Before its division by w, the z from an inverse projection is the same at every depth. */
    if (fabs(values[0] - values[PROBES - PROBE_PIXELS]) < 1e-12)
        return (c->claim == CLAIM_LINEAR || (c->named->name && best == LEVEL_STORED)) &&
                       c->uses & USES_MATRIX && c->usage & USAGE_UNDIVIDED && fabs(values[0]) == 1.0
                   ? suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR}, "no-w-divide")
                   : (Suspicion){0};
    /* A weight that hardly changes with depth would match any mistake that flattens z. */
    if (c->claim != CLAIM_LINEAR && !(c->uses & USES_LENS) &&
        fabs(values[PROBES - PROBE_PIXELS] - values[0]) < 1e-3 * fabs(values[0]) + 1e-6)
        return (Suspicion){0};
    if (c->base == LEVEL_LINEAR)
        return suspect_from_linear(flow, c, depths, zs);
    const bool by_depth = is_affine(values, depths);
    return by_depth && flow->camera.projection.shape.perspective
               ? suspect_undivided(flow, c, best)
               : suspect_formula(flow, c, best, zs, by_depth);
}
