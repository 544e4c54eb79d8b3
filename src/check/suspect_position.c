#include "check/suspect_position.h"

#include "check/suspect_read.h"

#include <math.h>
#include <string.h>

/* True if the candidate's z comes from depth, and its x and y from the pixel and the depth. If it
 * is named as a position, or the camera is orthographic, x may use the lens instead of depth. */
static bool has_position_shape(const Flow *flow, const Candidate *c)
{
    const unsigned x = flow->facts[c->vector.nodes[0]].uses,
                   y = flow->facts[c->vector.nodes[1]].uses;
    const bool is_free = candidate_claims_position(c) || !flow->camera.projection.shape.perspective;
    const Node *read = &flow->program->graph.items[vector_read(flow, &c->vector)];
    const bool is_of_one_texel = candidate_claims_position(c) && read->op != OP_INPUT &&
                                 flow->facts[read->a].uses &&
                                 !(flow->facts[read->a].uses & USES_PIXEL);
    return c->vector.count >= 3 && ((x | y) & USES_PIXEL || is_of_one_texel) &&
           flow->facts[c->vector.nodes[2]].uses & USES_DEPTH &&
           (x & y & USES_DEPTH || (is_free && x & USES_LENS));
}

/* True for (x, y, z) with a right z and with x and y as the pixel has them, if its name says view
 * space. Under other names, effects work in such a space on purpose. */
static bool stays_on_screen(const Flow *flow, const Candidate *c)
{
    const unsigned x = flow->facts[c->vector.nodes[0]].uses;
    return c->claim == CLAIM_POSITION && c->vector.count == 3 && c->base == LEVEL_LINEAR &&
           (x & (USES_PIXEL | USES_DEPTH | USES_LENS)) == USES_PIXEL &&
           c->xy_usage & USAGE_ESCAPES && !(c->xy_usage & USAGE_SCALED) &&
           naming_meaning(c->named->name) & (SAYS_VIEW | SAYS_EYE) &&
           flow->camera.projection.shape.perspective;
}

/* True if each component is in proportion to z, as for a point on a ray from the eye. */
static bool is_along_a_ray(const Flow *flow, const Candidate *c)
{
    double depths[PROBE_DEPTHS], zs[PROBE_DEPTHS];
    flow_probe_depths(flow, depths, zs);
    for (int i = 0; i < 3; i++) {
        const double *values = flow->facts[c->vector.nodes[i]].values;
        if (!(fabs(values[PROBES - PROBE_PIXELS] / zs[PROBE_DEPTHS - 1] * zs[0] / values[0] - 1.0) <
              1e-4))
            return false;
    }
    return true;
}

/* True for a step of a march: one of a whole number of equal parts of the way to the surface. */
static bool is_step(const Suspicion *s)
{
    const double steps = 1.0 / s->diagnosis.findings[0].recipe.factor;
    return suspicion_is(s, "scaled") && !candidate_claims_position(s->candidate) && steps > 1.5 &&
           steps < 600.0 && fabs(steps - round(steps)) < 1e-3;
}

/* Shaders rebuild the next texel at this one's depth, to find the size of a pixel there. */
static bool is_next_texel(const Suspicion *s)
{
    const double shift = s->diagnosis.effect.most_shift;
    return suspicion_has_right_z(s) && (fabs(shift - 1.0) < 0.01 || fabs(shift - sqrt(2.0)) < 0.01);
}

/* A loop that makes points from a depth read before it is a march, so they may be anywhere on the
 * pixel's ray. */
static Suspicion suspect_marched(Suspicion s)
{
    const Diagnosis *d = &s.diagnosis;
    if (d->effect.most_shift < 0.1 && d->effect.most_ratio > 0.0)
        return (Suspicion){0};
    if (d->count == 0 && !s.candidate->named->name)
        return (Suspicion){0};
    if (d->count == 0)
        return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                              "seems to be a point of a march, but is not on the pixel's ray");
    return s;
}

Suspicion suspect_first_position(const Flow *flow, const Candidate *c, Level best)
{
    const bool is_claimed = candidate_claims_position(c), has_lens = c->since & USES_ANGLE;
    if (best < LEVEL_VIEW && stays_on_screen(flow, c))
        return (Suspicion){CORRECTNESS_DOUBTFUL,
                           c,
                           {COMPUTES_VIEW},
                           .remark =
                               "is named as a view position, but its x and y are the screen's"};
    if (!has_position_shape(flow, c) || (c->since & USES_CURVE && !is_claimed) ||
        (c->claim == CLAIM_OTHER && !has_lens) ||
        (!has_lens && flow_is_for(flow, "reshade"))) /* ReShade supplies no lens */
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_NOT_GIVEN, 1);
    const bool has_right_direction = suspicion_is(&s, "no-w-divide") || suspicion_is(&s, "scaled");
    if (!(c->usage & USAGE_TO_SCALE) && !(s.as.is_homogeneous && s.diagnosis.count > 0) &&
        (has_right_direction || !(c->uses & USES_DIVISION)))
        return (Suspicion){0};
    if (suspicion_is(&s, "no-w-divide") && !(c->usage & USAGE_UNDIVIDED) && !is_claimed &&
        c->vector.count == 3)
        return (Suspicion){0}; /* it is biased, and then divided */
    if (suspicion_is_plain(&s))
        return s;
    if (is_step(&s))
        return (Suspicion){0};
    if (c->base == LEVEL_LINEAR && vector_read(flow, &c->vector) < c->first->loop &&
        !(c->since & USES_CURVE))
        return suspect_marched(s);
    if (!is_claimed && best >= LEVEL_VIEW && c->named->name && has_lens &&
        c->xy_usage & USAGE_ESCAPES && !(c->since & USES_CURVE) && !(c->uses & USES_INFERENCE) &&
        !c->first->loop && suspicion_has_right_z(&s))
        return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                              "has the z of a view position, but not its x and y");
    if (c->since & USES_CURVE || (!is_claimed && best >= LEVEL_VIEW))
        return best >= LEVEL_VIEW ? (Suspicion){0}
                                  : suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                                   "is not the position, and depth takes a way to "
                                                   "it that no reconstruction does");
    if (c->xy_usage & USAGE_SCALED &&
        (!has_lens || suspicion_is(&s, "fov-scale") || !(c->uses & USES_DIVISION)))
        return (Suspicion){0}; /* it is on its way to a position that is blocked */
    const bool is_evident = c->base == LEVEL_STORED ? has_lens
                                                    : has_lens && is_along_a_ray(flow, c) &&
                                                          !suspicion_is(&s, "scaled");
    const bool is_own = c->base == LEVEL_STORED && has_lens && !(c->uses & USES_INFERENCE) &&
                        candidate_reads_near_pixel(flow, &c->vector);
    if (best >= LEVEL_VIEW && is_next_texel(&s))
        return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                              "is the next texel's point, at this texel's depth");
    if (is_claimed && best >= LEVEL_VIEW && !is_own &&
        (s.diagnosis.count == 0 || suspicion_is(&s, "scaled")))
        return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                              "is not the position, though another value is");
    if (is_claimed || is_evident ||
        (s.diagnosis.count > 0 && (has_lens || c->is_output) && !suspicion_is(&s, "scaled")))
        return s;
    return suspicion_with(s, CORRECTNESS_DOUBTFUL,
                          "has the shape of a position but is not one, and may not be meant to be");
}

/* True if the last operation multiplies or divides by a part of the projection. */
static bool is_scaled_by_lens(const Flow *flow, const Candidate *c)
{
    const Node *n = graph_original(&flow->program->graph, c->vector.nodes[2]);
    const unsigned a = flow->facts[n->a].uses, b = flow->facts[n->b].uses;
    return (n->op == OP_MULTIPLY || n->op == OP_DIVIDE) && (a & USES_DEPTH ? b : a) & USES_LENS;
}

/* Such an engine's world space is measured from the eye, or nearly. */
static bool is_relative_engine(const Flow *flow)
{
    return flow->camera.engine.eye_at_origin || flow_is_for(flow, "unreal");
}

static const char FROM_THE_EYE[] =
    "is measured from the eye, which is right only if the host's other positions are too";

Suspicion suspect_later_position(const Flow *flow, const Candidate *c, Level best)
{
    const bool is_claimed = candidate_claims_position(c);
    if (c->vector.count < 3 || c->since & USES_CURVE || (!(c->since & USES_POSE) && !is_claimed))
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_NOT_GIVEN, 1);
    /* In ray * z * far, the first product may be right by chance. */
    if (is_claimed && !c->has_named_base && c->usage & USAGE_TO_SCALE &&
        !(c->usage & USAGE_SCALED) && suspicion_is(&s, "scaled") && is_scaled_by_lens(flow, c))
        return s;
    if (c->claim == CLAIM_WORLD && c->base == LEVEL_RELATIVE && best == LEVEL_RELATIVE &&
        !is_relative_engine(flow) && !c->since && suspicion_is(&s, "scaled"))
        return suspicion_with(s, CORRECTNESS_DOUBTFUL, FROM_THE_EYE);
    if (!(c->since & USES_POSE))
        return suspicion_is_plain(&s) && c->base == LEVEL_VIEW
                   ? suspicion_with(s, CORRECTNESS_DOUBTFUL, "is a right position, mirrored")
                   : (Suspicion){0};
    const bool is_direction =
        c->claim == CLAIM_OTHER ||
        ((!is_claimed || c->since & USES_EYE || !(c->usage & USAGE_TO_SCALE)) &&
         s.as.origin == ORIGIN_EYE && suspicion_is(&s, "z-sign"));
    if (suspicion_is_plain(&s) && !is_direction)
        return s;
    if (c->base == LEVEL_WORLD && !is_direction &&
        (c->since & ~USES_DIVISION) == (USES_POSE | USES_MATRIX) && c->usage & USAGE_TO_SCALE)
        return suspicion_with(
            s, CORRECTNESS_DOUBTFUL,
            "is made from a right world position and the view matrix, but is no view position");
    if (is_direction || c->claim != CLAIM_WORLD || suspicion_is(&s, "scaled"))
        return (Suspicion){0};
    if (!(c->since & (USES_OFFSET | USES_LENS | USES_PIXEL)))
        return s;
    return best == LEVEL_VIEW ? suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                               "is named as a world position but is not one, "
                                               "though the view position is right")
                              : (Suspicion){0};
}

/* The shader has the means to go on to world space. */
static bool has_view_matrix(const Flow *flow)
{
    bool is_at_hand = flow_is_for(flow, "unity") ||
                      flow->program->file->language == LANGUAGE_GODOT ||
                      flow->camera.engine.eye_at_origin;
    for (int i = 0; i < flow->program->inputs.count; i++) {
        const MatrixRole role =
            matrix_role_parse(flow->roles.items[i].role ? flow->roles.items[i].role : "");
        is_at_hand |= role.has_view && (role.inverse || flow->program->inputs.items[i].is_unused) &&
                      !role.has_projection;
    }
    return is_at_hand;
}

static Suspicion suspect_right_depth(const Flow *flow, const Candidate *c, Level best)
{
    if (c->as.flips_z && c->claim == CLAIM_LINEAR && best == LEVEL_LINEAR &&
        !(naming_meaning(c->named->name) & (SAYS_VIEW | SAYS_EYE | SAYS_CAMERA | SAYS_Z)))
        return suspicion_with(
            suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR, .scale = c->as.scale},
                         "z-sign"),
            CORRECTNESS_DOUBTFUL, "is negative, as view z is and linear depth is not");
    if (c->as.scale != SCALE_UNITS && c->usage & USAGE_MEETS_UNITS)
        return suspicion_with(
            suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR, c->as.flips_z}, "scaled"),
            CORRECTNESS_WRONG, "is a share of the far distance, but is compared with a distance");
    return (Suspicion){0};
}

/* For a right position that may be meant to have gone on to world space. */
static Suspicion suspect_space(const Flow *flow, const Candidate *c, Level best)
{
    const Interpretation world = {COMPUTES_WORLD, c->as.flips_z};
    if (c->level == LEVEL_VIEW && c->usage & USAGE_AS_WORLD && c->base < LEVEL_RELATIVE)
        return suspicion_of(flow, c, world, "view-left-out");
    if (!(c->usage & USAGE_TO_SCALE))
        return (Suspicion){0};
    if (c->level == LEVEL_VIEW && c->claim == CLAIM_WORLD && best <= LEVEL_VIEW &&
        !(c->usage & USAGE_AS_VIEW) &&
        !(c->usage & USAGE_SCALED && !c->is_output &&
          (c->usage & USAGE_TRANSFORMED || !has_view_matrix(flow)))) {
        const Suspicion s = suspicion_of(flow, c, world, "view-left-out");
        return has_view_matrix(flow)
                   ? s
                   : suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                    "is named as a world position, but is right in view space");
    }
    if (c->level == LEVEL_VIEW && c->usage & USAGE_MEETS_EYE && !(c->usage & USAGE_SCALED))
        return suspicion_with(
            suspicion_of(flow, c, world, "view-left-out"), CORRECTNESS_DOUBTFUL,
            "is right in view space, but is compared with the eye's position in the world");
    if (c->as.origin == ORIGIN_EYE && flow->camera.engine.eye_at_origin && c->named->name &&
        (strstr(c->named->name, "feet") || strstr(c->named->name, "Feet")))
        return suspicion_of(flow, c, (Interpretation){COMPUTES_WORLD, .origin = ORIGIN_HEAD},
                            "view-left-out");
    if (c->level != LEVEL_RELATIVE || is_relative_engine(flow) || c->claim == CLAIM_OTHER ||
        c->usage & USAGE_MOVED)
        return (Suspicion){0};
    const Suspicion s = suspicion_of(flow, c, world, "view-left-out");
    /* URP and others call the offset from the eye a view position. */
    const bool is_called_view =
        c->claim == CLAIM_POSITION && naming_meaning(c->named->name) & SAYS_VIEW;
    if (best < LEVEL_WORLD && (c->claim == CLAIM_WORLD || (c->is_output && !is_called_view) ||
                               c->usage & USAGE_MEETS_EYE))
        return s;
    return c->claim == CLAIM_WORLD || (best < LEVEL_WORLD && c->usage & USAGE_COMPARED)
               ? suspicion_with(s, CORRECTNESS_DOUBTFUL, FROM_THE_EYE)
               : (Suspicion){0};
}

Suspicion suspect_right(const Flow *flow, const Candidate *c, Level best)
{
    if (c->level == LEVEL_LINEAR)
        return suspect_right_depth(flow, c, best);
    const bool is_used_undivided =
        c->w_usage ? c->xy_usage & USAGE_TO_SCALE && !c->is_output : c->usage & USAGE_TO_SCALE;
    if (c->as.is_homogeneous && c->base < LEVEL_VIEW && is_used_undivided)
        return suspicion_with(
            suspicion_of(flow, c,
                         (Interpretation){c->as.computes, c->as.flips_z, .origin = c->as.origin},
                         "no-w-divide"),
            c->w_usage & USAGE_DIVISOR ? CORRECTNESS_DOUBTFUL : CORRECTNESS_WRONG,
            c->w_usage & USAGE_DIVISOR ? "is used as a point before its division by w" : NULL);
    const Fact *w = &flow->facts[c->vector.nodes[3]];
    if (c->level == LEVEL_VIEW && !c->as.is_homogeneous && c->w_usage & USAGE_TRANSFORMED &&
        w->values && w->uses & USES_MATRIX && w->uses & USES_DEPTH &&
        fabs(w->values[0] - 1.0) > 1e-3)
        return suspicion_of(flow, c, c->as, "stale-w");
    if (c->uses & USES_BLEND)
        return suspicion_of(flow, c, c->as, "filtered-depth");
    if (c->as.is_homogeneous || c->base == LEVEL_WORLD)
        return (Suspicion){0};
    const Suspicion space = suspect_space(flow, c, best);
    return space.correctness ? space : suspect_tap(flow, c);
}

Suspicion suspect_sign(const Flow *flow, const Candidate *c)
{
    if (c->level != LEVEL_STORED || !c->usage || c->xy_usage || !candidate_claims_position(c) ||
        !has_position_shape(flow, c))
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_VIEW, 1);
    return suspicion_is(&s, "z-sign")
               ? suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                "is behind the camera, though only its z is used")
               : (Suspicion){0};
}
