#include "check/suspicion.h"

#include "base/vector.h"

#include <string.h>

bool suspicion_is_judged(const Suspicion *s)
{
    return s->correctness != CORRECTNESS_NOTHING && s->correctness != CORRECTNESS_BLOCKED;
}

bool suspicion_is(const Suspicion *s, const char *mistake)
{
    return s->diagnosis.count == 1 &&
           strcmp(mistakes[s->diagnosis.findings[0].mistake].name, mistake) == 0;
}

bool suspicion_is_plain(const Suspicion *s)
{
    return s->diagnosis.count == 1 && s->diagnosis.cost == COST_OF_A_MISTAKE;
}

static bool is_engine(const Flow *flow, const char *name)
{
    return strcmp(flow->camera.engine.name, name) == 0;
}

/* Lists the interpretations that the candidate may be meant in, the likeliest first. Returns their
 * count. */
static int list_interpretations(const Flow *flow, const Candidate *c, Computes computes,
                                Interpretation list[12])
{
    const ViewposShape *shape = &flow->camera.projection.shape;
    int count = 0;
    if (computes == COMPUTES_LINEAR || (computes == COMPUTES_NOT_GIVEN && c->is_scalar)) {
        const bool is_negative = flow->facts[c->vector.nodes[0]].values[0] < 0.0;
        const int last = isinf(shape->z_far) ? SCALE_UNITS : SCALE_PLANES;
        for (int opposes = 0; opposes < 2; opposes++) {
            for (int scale = 0; scale <= last; scale++)
                list[count++] =
                    (Interpretation){COMPUTES_LINEAR, is_negative != opposes, (Scale)scale};
        }
        return count;
    }
    const Fact *w = &flow->facts[c->vector.nodes[3]];
    const bool is_world =
        computes == COMPUTES_WORLD || (computes == COMPUTES_NOT_GIVEN && c->uses & USES_POSE);
    const bool is_from_head = flow->camera.engine.eye_at_origin && !(c->uses & USES_EYE);
    for (int divides = c->vector.count == 4 && c->w_usage && w->values && w->uses & USES_DEPTH &&
                       fabs(w->values[0] - 1.0) > 1e-6;
         divides >= 0; divides--) {
        if (is_world) {
            list[count++] = (Interpretation){
                COMPUTES_WORLD, .origin = is_from_head ? ORIGIN_HEAD : ORIGIN_WORLD, divides};
            list[count++] = (Interpretation){COMPUTES_WORLD, .origin = ORIGIN_EYE, divides};
        }
        if (computes != COMPUTES_WORLD && (!is_world || c->uses & USES_SURFACE)) {
            list[count++] = (Interpretation){COMPUTES_VIEW, .is_homogeneous = divides};
            if (is_engine(flow, "unity"))
                list[count++] = (Interpretation){COMPUTES_VIEW, true, .is_homogeneous = divides};
        }
    }
    return count;
}

/* True if the diagnosis blames a sign that the interpretation itself only assumed. */
static bool blames_sign(const Diagnosis *d, const Interpretation *as)
{
    for (int i = 0; i < d->count && (as->flips_z || as->computes == COMPUTES_LINEAR); i++) {
        if (mistakes[d->findings[i].mistake].cure == CURE_SIGN)
            return true;
    }
    return false;
}

Suspicion suspicion_explain(const Flow *flow, const Candidate *c, Computes computes, int most)
{
    Interpretation list[12];
    const int count = list_interpretations(flow, c, computes, list);
    Suspicion best = {CORRECTNESS_WRONG, c, list[0]};
    for (int mistakes_allowed = 1; mistakes_allowed <= most; mistakes_allowed++) {
        for (int i = 0; i < count && !suspicion_is_plain(&best); i++) {
            Case evidence;
            case_at_probes(&evidence, flow, &c->vector, &list[i], LOCATION_READ);
            const Diagnosis d =
                diagnosis_find(&evidence.evidence, mistakes_allowed, c->uses & USES_TRIG);
            if ((i == 0 && best.diagnosis.count == 0) ||
                (d.count > 0 && (i == 0 || !blames_sign(&d, &list[i])) &&
                 (best.diagnosis.count == 0 || d.cost < best.diagnosis.cost)))
                best = (Suspicion){CORRECTNESS_WRONG, c, list[i], .diagnosis = d};
        }
    }
    return best;
}

Suspicion suspicion_of(const Flow *flow, const Candidate *c, Interpretation as, const char *mistake)
{
    Case evidence;
    case_at_probes(&evidence, flow, &c->vector, &as, c->location);
    Suspicion s = {CORRECTNESS_WRONG, c, as, c->location,
                   diagnosis_find(&evidence.evidence, 1, false)};
    if (!suspicion_is(&s, mistake))
        s.diagnosis = (Diagnosis){
            1, COST_OF_A_MISTAKE, {{names_index(&mistake_names, mistake), .effect = {NAN}}}};
    return s;
}

static Suspicion with_correctness(Suspicion s, Correctness correctness, const char *remark)
{
    s.correctness = correctness;
    s.remark = remark;
    return s;
}

/* ---- Linear depth ---- */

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

/* The depth and the z of the first pixel's probes. */
static void probe_depths(const Flow *flow, double depths[PROBE_DEPTHS], double zs[PROBE_DEPTHS])
{
    for (int k = 0; k < PROBE_DEPTHS; k++) {
        double at[2];
        locate_probe(flow, 0, LOCATION_PIXEL, 0, at);
        depths[k] = flow->depth[(size_t)k * PROBE_PIXELS];
        zs[k] = role_encode_depth(&flow->camera, FORM_LINEAR, at[0], at[1], depths[k]);
    }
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
        (is_bare || (c->uses & USES_NEAR && !(c->uses & USES_WEAK_DEPTH))))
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
               ? with_correctness(s, CORRECTNESS_DOUBTFUL,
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
    if (c->base != LEVEL_LINEAR || n->op != OP_MULTIPLY || c->since & (USES_CURVE | USES_OFFSET) ||
        !(is_square_root(flow, n->a) || is_square_root(flow, n->b)))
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

static Suspicion suspect_scalar(const Flow *flow, const Candidate *c, Level best)
{
    const double *values = flow->facts[c->vector.nodes[0]].values;
    double depths[PROBE_DEPTHS], zs[PROBE_DEPTHS];
    probe_depths(flow, depths, zs);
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
    const bool by_depth = is_affine(values, depths), by_z = is_affine(values, zs);
    const ViewposShape *shape = &flow->camera.projection.shape;
    const double lerped = shape->z_near + (shape->z_far - shape->z_near) * zs[0] / shape->z_far;
    if (c->base == LEVEL_LINEAR && by_z && fabs(values[0] / lerped - 1.0) < 1e-6)
        return (Suspicion){CORRECTNESS_DOUBTFUL,
                           c,
                           {COMPUTES_LINEAR},
                           .remark = "takes z / far to start at the near plane, so it is beyond "
                                     "linear depth by about near"};
    if (c->base == LEVEL_LINEAR)
        return !by_depth && !by_z && linearises_again(c, values, depths)
                   ? with_correctness(suspicion_explain(flow, c, COMPUTES_LINEAR, 1),
                                      CORRECTNESS_WRONG, "linearises what is linear already")
                   : (Suspicion){0};
    if (by_depth && flow->camera.projection.shape.perspective)
        return suspect_undivided(flow, c, best);

    /* Beside a right position, a value in proportion to z (within 1%) is a rough measure for some
     * effect, unless its name says linear depth. The common 2n / (f + n - d (f - n)) is one. */
    if (best >= LEVEL_VIEW && c->claim != CLAIM_LINEAR &&
        fabs(values[PROBES - PROBE_PIXELS] / zs[PROBE_DEPTHS - 1] * zs[0] / values[0] - 1.0) < 0.01)
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_LINEAR, 1);
    const bool is_claimed = c->claim == CLAIM_LINEAR, has_lens = c->uses & USES_LENS;
    if (suspicion_is_plain(&s) || (is_claimed && (has_lens || s.diagnosis.count > 0)))
        return s;
    if (!is_claimed && (best != LEVEL_STORED || by_depth))
        return (Suspicion){0};
    if (c->usage & USAGE_SCALED && by_z)
        return with_correctness(
            s, CORRECTNESS_DOUBTFUL,
            "is in proportion to linear depth, and is then scaled by something unknown");
    if (by_z && fabs(values[0] / (zs[0] - flow->camera.projection.shape.z_near) - 1.0) < 0.01)
        return with_correctness(
            s, CORRECTNESS_DOUBTFUL,
            "is short of linear depth by about near, as gl_FragCoord.z / gl_FragCoord.w is");
    if (has_lens ? !by_z && !(c->uses & USES_WEAK_DEPTH) : s.diagnosis.count > 0)
        return s;
    return with_correctness(s, CORRECTNESS_DOUBTFUL,
                            "is not linear depth in any usual unit, and may not be meant to be");
}

/* ---- Positions ---- */

static bool is_claimed_position(const Candidate *c)
{
    return c->claim == CLAIM_POSITION || c->claim == CLAIM_WORLD;
}

/* True if the candidate's z comes from depth, and its x and y from the pixel and the depth. If it
 * is named as a position, or the camera is orthographic, x may use the lens instead of depth. */
static bool has_position_shape(const Flow *flow, const Candidate *c)
{
    const unsigned x = flow->facts[c->vector.nodes[0]].uses,
                   y = flow->facts[c->vector.nodes[1]].uses;
    const bool is_free = is_claimed_position(c) || !flow->camera.projection.shape.perspective;
    const Node *read = &flow->program->graph.items[vector_read(flow, &c->vector)];
    const bool is_of_one_texel = is_claimed_position(c) && read->op != OP_INPUT &&
                                 flow->facts[read->a].uses &&
                                 !(flow->facts[read->a].uses & USES_PIXEL);
    return c->vector.count >= 3 && ((x | y) & USES_PIXEL || is_of_one_texel) &&
           flow->facts[c->vector.nodes[2]].uses & USES_DEPTH &&
           (x & y & USES_DEPTH || (is_free && x & USES_LENS));
}

/* True if each component is in proportion to z, as for a point on a ray from the eye. */
static bool is_along_a_ray(const Flow *flow, const Candidate *c)
{
    double depths[PROBE_DEPTHS], zs[PROBE_DEPTHS];
    probe_depths(flow, depths, zs);
    for (int i = 0; i < 3; i++) {
        const double *values = flow->facts[c->vector.nodes[i]].values;
        if (!(fabs(values[PROBES - PROBE_PIXELS] / zs[PROBE_DEPTHS - 1] * zs[0] / values[0] - 1.0) <
              1e-4))
            return false;
    }
    return true;
}

/* For a vector that is made from stored or linear depth, and not from a right position. */
static Suspicion suspect_first_position(const Flow *flow, const Candidate *c, Level best)
{
    const bool is_claimed = is_claimed_position(c), has_lens = c->since & USES_ANGLE;
    if (!has_position_shape(flow, c) || (c->since & USES_CURVE && !is_claimed) ||
        (c->claim == CLAIM_OTHER && !has_lens) ||
        (!has_lens && is_engine(flow, "reshade"))) /* ReShade supplies no lens */
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_NOT_GIVEN, 1);
    const bool has_right_direction = suspicion_is(&s, "no-w-divide") || suspicion_is(&s, "scaled");
    if (!(c->usage & USAGE_TO_SCALE) && !(s.as.is_homogeneous && s.diagnosis.count > 0) &&
        (has_right_direction || !(c->uses & USES_DIVISION)))
        return (Suspicion){0};
    if (suspicion_is_plain(&s))
        return s;
    if (c->since & USES_CURVE || (!is_claimed && best >= LEVEL_VIEW))
        return best >= LEVEL_VIEW
                   ? (Suspicion){0}
                   : with_correctness(s, CORRECTNESS_DOUBTFUL,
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
    if (is_claimed && best >= LEVEL_VIEW && !is_own &&
        (s.diagnosis.count == 0 || suspicion_is(&s, "scaled")))
        return with_correctness(s, CORRECTNESS_DOUBTFUL,
                                "is not the position, though another value is");
    if (is_claimed || is_evident ||
        (s.diagnosis.count > 0 && (has_lens || c->is_output) && !suspicion_is(&s, "scaled")))
        return s;
    return with_correctness(
        s, CORRECTNESS_DOUBTFUL,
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
    return flow->camera.engine.eye_at_origin || is_engine(flow, "unreal");
}

static const char FROM_THE_EYE[] =
    "is measured from the eye, which is right only if the host's other positions are too";

/* For a vector that is made from a right position, by the camera's pose or by changes of sign. */
static Suspicion suspect_later_position(const Flow *flow, const Candidate *c, Level best)
{
    const bool is_claimed = is_claimed_position(c);
    if (c->vector.count < 3 || c->since & USES_CURVE || (!(c->since & USES_POSE) && !is_claimed))
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_NOT_GIVEN, 1);
    /* In ray * z * far, the first product may be right by chance. */
    if (is_claimed && !c->has_named_base && c->usage & USAGE_TO_SCALE &&
        !(c->usage & USAGE_SCALED) && suspicion_is(&s, "scaled") && is_scaled_by_lens(flow, c))
        return s;
    if (c->claim == CLAIM_WORLD && c->base == LEVEL_RELATIVE && best == LEVEL_RELATIVE &&
        !is_relative_engine(flow) && !c->since && suspicion_is(&s, "scaled"))
        return with_correctness(s, CORRECTNESS_DOUBTFUL, FROM_THE_EYE);
    if (!(c->since & USES_POSE))
        return suspicion_is_plain(&s) && c->base == LEVEL_VIEW
                   ? with_correctness(s, CORRECTNESS_DOUBTFUL, "is a right position, mirrored")
                   : (Suspicion){0};
    const bool is_direction =
        c->claim == CLAIM_OTHER || ((!is_claimed || c->since & USES_EYE) &&
                                    s.as.origin == ORIGIN_EYE && suspicion_is(&s, "z-sign"));
    if (suspicion_is_plain(&s) && !is_direction)
        return s;
    if (is_direction || c->claim != CLAIM_WORLD || suspicion_is(&s, "scaled"))
        return (Suspicion){0};
    if (!(c->since & (USES_OFFSET | USES_LENS | USES_PIXEL)))
        return s;
    return best == LEVEL_VIEW ? with_correctness(s, CORRECTNESS_DOUBTFUL,
                                                 "is named as a world position but is not one, "
                                                 "though the view position is right")
                              : (Suspicion){0};
}

/* ---- Values that are right as one thing, and may be meant as another ---- */

/* The shader has the means to go on to world space. */
static bool has_view_matrix(const Flow *flow)
{
    bool is_at_hand = is_engine(flow, "unity") || flow->program->file->language == LANGUAGE_GODOT ||
                      flow->camera.engine.eye_at_origin;
    for (int i = 0; i < flow->program->inputs.count; i++) {
        const MatrixRole role =
            matrix_role_parse(flow->roles.items[i].role ? flow->roles.items[i].role : "");
        is_at_hand |= role.has_view && (role.inverse || flow->program->inputs.items[i].is_unused) &&
                      !role.has_projection;
    }
    return is_at_hand;
}

static Suspicion suspect_right(const Flow *flow, const Candidate *c, Level best)
{

    const Interpretation world = {COMPUTES_WORLD, c->as.flips_z,
                                  .is_homogeneous = c->as.is_homogeneous};
    if (c->as.is_homogeneous &&
        (c->w_usage ? c->xy_usage & USAGE_TO_SCALE && !c->is_output : c->usage & USAGE_TO_SCALE))
        return with_correctness(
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
    if (c->uses & USES_BLEND && c->level >= LEVEL_VIEW)
        return suspicion_of(flow, c, c->as, "filtered-depth");
    if (c->level == LEVEL_LINEAR && c->as.flips_z && c->claim == CLAIM_LINEAR &&
        best == LEVEL_LINEAR &&
        !(naming_meaning(c->named->name) & (SAYS_VIEW | SAYS_EYE | SAYS_CAMERA | SAYS_Z)))
        return with_correctness(
            suspicion_of(flow, c, (Interpretation){COMPUTES_LINEAR, .scale = c->as.scale},
                         "z-sign"),
            CORRECTNESS_DOUBTFUL, "is negative, as view z is and linear depth is not");
    if (c->as.is_homogeneous || !(c->usage & USAGE_TO_SCALE) || c->base == LEVEL_WORLD)
        return (Suspicion){0};
    if (c->level == LEVEL_VIEW && c->claim == CLAIM_WORLD && best <= LEVEL_VIEW &&
        !(c->usage & USAGE_SCALED && !c->is_output &&
          (c->usage & USAGE_TRANSFORMED || !has_view_matrix(flow)))) {
        const Suspicion s = suspicion_of(flow, c, world, "view-left-out");
        return has_view_matrix(flow)
                   ? s
                   : with_correctness(s, CORRECTNESS_DOUBTFUL,
                                      "is named as a world position, but is right in view space");
    }
    if (c->level == LEVEL_VIEW && best == LEVEL_VIEW && c->usage & USAGE_MEETS_EYE &&
        !(c->usage & USAGE_SCALED))
        return with_correctness(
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
               ? with_correctness(s, CORRECTNESS_DOUBTFUL, FROM_THE_EYE)
               : (Suspicion){0};
}

/* A vector that is filled in piece by piece: its z has no value yet, or its x and y no effect. */
static bool is_half_written(const Flow *flow, const Candidate *c)
{
    const Program *program = flow->program;
    const Node *z = graph_original(&program->graph, c->vector.nodes[2]);
    const bool lacks_z = z->op == OP_UNKNOWN && z->index >= 0 &&
                         program->causes.items[z->index].kind == CAUSE_UNSET &&
                         flow->facts[c->vector.nodes[0]].values;
    return c->vector.count >= 3 &&
           (lacks_z || (!c->xy_usage && !(flow->facts[c->vector.nodes[0]].uses & USES_DEPTH)));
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
    if (is_claimed_position(c) && !(c->since & USES_CURVE && c->uses & USES_FOREIGN))
        return true;
    return c->vector.count >= 3 && !(c->since & USES_CURVE) && !(c->uses & USES_FOREIGN) &&
           (c->claim != CLAIM_OTHER || is_scaled_by_linear(flow, c)) && x & y & USES_DEPTH &&
           x & y & USES_PIXEL &&
           !(c->named->name && naming_meaning(c->named->name) & SAYS_FOREIGN &&
             !(naming_meaning(c->named->name) & SAYS_POSITION));
}

/* A z of either sign is a right linear depth, so a position of which only z is used does not
 * escape. But the sign of that z is still what the rest of the shader gets. */
static Suspicion suspect_sign(const Flow *flow, const Candidate *c)
{
    if (c->level != LEVEL_STORED || !c->usage || c->xy_usage || !is_claimed_position(c) ||
        !has_position_shape(flow, c))
        return (Suspicion){0};
    const Suspicion s = suspicion_explain(flow, c, COMPUTES_VIEW, 1);
    return suspicion_is(&s, "z-sign")
               ? with_correctness(s, CORRECTNESS_DOUBTFUL,
                                  "is behind the camera, though only its z is used")
               : (Suspicion){0};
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

/* ---- Where depth is read ---- */

/* True if depth is read within a tenth of a pixel of the pixel itself, or with `is_mirrored`, of
 * its mirror image in y. */
static bool reads_at(const Flow *flow, int read, bool is_mirrored)
{
    for (int i = 0; i < PROBE_PIXELS; i++) {
        double at[2], own[2];
        locate_probe(flow, read, LOCATION_READ, i, at);
        locate_probe(flow, read, LOCATION_PIXEL, i, own);
        if (!(hypot(at[0] - own[0], at[1] - (is_mirrored ? flow->camera.projection.height - own[1]
                                                         : own[1])) < 0.1))
            return false;
    }
    return true;
}

bool reads_own_pixel(const Flow *flow, int read)
{
    return reads_at(flow, read, false);
}

/* True if depth is read at a mesh's clip or screen position, with no division by its w. That
 * multiplies the distance between any two reads by the mesh's z. */
static bool reads_undivided(const Flow *flow, int read)
{
    double at[2][2], own[2][2];
    for (int i = 0; i < 2; i++) {
        locate_probe(flow, read, LOCATION_READ, i, at[i]);
        locate_probe(flow, read, LOCATION_PIXEL, i, own[i]);
    }
    const double scale = (at[1][0] - at[0][0]) / (own[1][0] - own[0][0]);
    return fabs(scale / terms_surface_z(&flow->camera.projection.shape) - 1.0) < 1e-6;
}

Suspicion suspect_read(const Flow *flow, const Candidate *c)
{
    const int read = vector_read(flow, &c->vector);
    const Node *n = &flow->program->graph.items[read];
    const unsigned place_uses = flow->facts[n->a].uses | flow->facts[n->b].uses;
    if (place_uses & (USES_INFERENCE | USES_DEPTH | USES_DOUBT) ||
        c->uses & (USES_CHOICE | USES_BLEND))
        return (Suspicion){0};
    if (place_uses & USES_SURFACE && reads_undivided(flow, read))
        return with_correctness(suspicion_of(flow, c, c->as, "no-w-divide"), CORRECTNESS_DOUBTFUL,
                                "has its depth read at a position that is not divided by w, which "
                                "is right only for a quad whose w is 1");
    if (reads_at(flow, read, true) && !(place_uses & USES_VERTEX_STAGE && c->level != LEVEL_STORED))
        return suspicion_of(flow, c, c->as, "read-upside-down");
    if (c->level < LEVEL_VIEW || c->location != LOCATION_READ)
        return (Suspicion){0};
    Case evidence;
    case_at_probes(&evidence, flow, &c->vector, &c->as, LOCATION_PIXEL);
    const Suspicion s = {CORRECTNESS_WRONG, c, c->as, LOCATION_PIXEL,
                         diagnosis_find(&evidence.evidence, 1, false)};
    if (suspicion_is(&s, "half-pixel"))
        return flow->is_direct3d_9
                   ? with_correctness(s, CORRECTNESS_DOUBTFUL,
                                      "has the half-texel offset of Direct3D 9 in its "
                                      "x and y, as well as in where it reads")
                   : s;
    if (!suspicion_is(&s, "pixel-scale") || place_uses & USES_VERTEX_STAGE)
        return (Suspicion){0};
    /* A pass at half the resolution doubles its pixels on purpose. */
    return place_uses & USES_SIZE && s.diagnosis.findings[0].recipe.input_scale[0] > 1.0
               ? with_correctness(
                     s, CORRECTNESS_DOUBTFUL,
                     "is right for the texel that it reads, which is this pixel's only "
                     "if the pass has another size than the depth")
               : s;
}
