#include "check/doubt.h"

#include <float.h>
#include <math.h>
#include <string.h>

static Suspicion with_doubt(Suspicion s, const char *remark)
{
    return remark ? suspicion_with(s, CORRECTNESS_DOUBTFUL, remark) : s;
}

static bool is_mistake_of_depth(const Suspicion *s)
{
    return s->diagnosis.count > 0 && mistakes[s->diagnosis.findings[0].mistake].cure <= CURE_Z;
}

static const char *find_guess(const Suspicion *s)
{
    const Candidate *c = s->candidate;
    if (c->uses & USES_DOUBT && !suspicion_is(s, "no-w-divide"))
        return "is wrong with the values that the shader falls back on, which the host may change";
    if (suspicion_is(s, "half-pixel") && c->uses & USES_SUBPIXEL)
        return "is right or not, by what the coordinates that it is given count from";
    if (c->uses & USES_WEAK_RAY && !c->is_scalar &&
        (c->base <= LEVEL_LINEAR || (c->uses & USES_SURFACE && suspicion_is(s, "scaled"))) &&
        !(suspicion_is_plain(s) && (is_mistake_of_depth(s) || suspicion_is(s, "distance-as-z"))))
        return "is wrong under every usual reading of the ray that it is made from";
    if (c->uses & USES_WEAK_DEPTH && !suspicion_is_plain(s) && c->claim == CLAIM_NOTHING)
        return "is wrong if its input is stored depth, which is only a guess";
    return NULL;
}

Suspicion doubt_guesses(Suspicion s)
{
    return with_doubt(s, s.correctness == CORRECTNESS_WRONG ? find_guess(&s) : NULL);
}

/* True if the pass has fewer or more pixels than the depth texture, by over 10% across. It may then
 * mean the centre of its own pixel, but not a point that a fetch puts further than that. */
static bool is_excused_by_scale(const Flow *flow, const Suspicion *s, int read)
{
    double at[2], own[2];
    locate_probe(flow, read, LOCATION_READ, 0, at);
    locate_probe(flow, read, LOCATION_PIXEL, 0, own);
    const double scale = locate_scale(flow, read),
                 shift =
                     s->diagnosis.findings[0].recipe.input_bias[0] * flow->camera.projection.width;
    const bool is_further = suspicion_is(s, "half-pixel") &&
                            flow->program->graph.items[read].op == OP_FETCH &&
                            fabs(at[0] + shift - scale * own[0]) > 0.9;
    return fabs(scale - 1.0) > 0.1 && !is_further;
}

static bool has_mistake(const Suspicion *s, const char *mistake)
{
    for (int i = 0; i < s->diagnosis.count; i++) {
        if (strcmp(mistakes[s->diagnosis.findings[i].mistake].name, mistake) == 0)
            return true;
    }
    return false;
}

/* True if the input may be no depth buffer, but something that another shader has written in its
 * own encoding. Direct3D 9 cannot read its depth buffer at all, and Unity has its own name for
 * that. */
static bool is_hosts_encoding(const Flow *flow, const Suspicion *s, const Node *read)
{
    const Candidate *c = s->candidate;
    const Grounds grounds = flow->roles.items[read->index].grounds;
    if (grounds >= GROUNDS_BUILT_IN)
        return false;
    if (read->op == OP_INPUT)
        return grounds == GROUNDS_USE || (c->is_scalar && !(c->uses & USES_DIVISION));
    return read->part > 0 || c->uses & USES_PACKING || flow->is_direct3d_9 ||
           (flow->roles.host && flow->roles.host->writes_own_depth) ||
           (flow_is_for(flow, "unity") && suspicion_is(s, "reversed-z")) ||
           (grounds == GROUNDS_USE && s->diagnosis.count > 0);
}

/* Hosts give many things the names ProjectionA and ProjectionB. */
static bool has_guessed_terms(const Flow *flow)
{
    for (int i = 0; i < flow->program->inputs.count; i++) {
        const InputRole *role = &flow->roles.items[i];
        if (role->grounds == GROUNDS_NAME &&
            (strstr(role->role, "projection-a") || strstr(role->role, "p22")))
            return true;
    }
    return false;
}

static bool has_screen_matrix(const Flow *flow)
{
    for (int i = 0; i < flow->program->inputs.count; i++) {
        const Input *input = &flow->program->inputs.items[i];
        if (flow->roles.items[i].grounds == GROUNDS_NAME && !input->is_unused &&
            input->type.columns > 1 && !input->is_built_in && naming_takes_screen(input->name))
            return true;
    }
    return false;
}

/* True for a vector that is named as a position, and has come out of an inverse projection whole.
 */
static bool is_homogeneous(const Flow *flow, const Candidate *c)
{
    const unsigned wanted = USES_DEPTH | USES_ANGLE | USES_MATRIX;
    return c->vector.count == 4 && (flow->facts[c->vector.nodes[3]].uses & wanted) == wanted &&
           c->claim != CLAIM_NOTHING;
}

/* Returns a remark if the input that was taken for stored depth may hold something else; or
 * NULL. */
static const char *doubt_encoding(const Flow *flow, const Suspicion *s, const Node *read)
{
    const Candidate *c = s->candidate;
    const Grounds grounds = flow->roles.items[read->index].grounds;
    const bool is_unexplained = s->diagnosis.count == 0;
    if (is_hosts_encoding(flow, s, read) &&
        (has_mistake(s, "reversed-z") || has_mistake(s, "depth-as-linear") ||
         (is_unexplained && fabs(s->diagnosis.effect.most_ratio - 1.0) > 1e-3)))
        return "is wrong for depth as a depth buffer holds it, but the host chooses what its input "
               "holds";
    if (grounds < GROUNDS_BUILT_IN && is_unexplained && c->base == LEVEL_STORED && !c->is_scalar &&
        !(c->uses & USES_DIVISION) && !is_homogeneous(flow, c))
        return "is wrong if its input is stored depth, but is not made as if it were";
    return NULL;
}

static const char *doubt_input(const Flow *flow, const Suspicion *s, const Node *read)
{
    const Candidate *c = s->candidate;
    const Input *input = &flow->program->inputs.items[read->index];
    const bool is_parameter = read->op == OP_INPUT && input->kind == INPUT_PARAMETER,
               is_unexplained = s->diagnosis.count == 0;
    const bool is_projected = has_mistake(s, "projection-not-inverted");
    const bool is_shown_to_be_depth =
        c->uses & USES_LENS ? !is_projected : has_mistake(s, "depth-not-remapped") && !is_parameter;
    if (is_parameter && is_projected && c->claim == CLAIM_NOTHING)
        return "projects its input, which is right if that is a point in view space";
    if (flow->roles.items[read->index].grounds == GROUNDS_USE && c->claim == CLAIM_NOTHING &&
        !is_shown_to_be_depth)
        return "is wrong if its input is stored depth, which is only a guess";
    if (is_parameter && flow->program->skips_entry)
        return "is wrong if its input is stored depth, but nothing calls the function";
    if (is_parameter && read->part == 2 && input->type.rows == 4 && has_mistake(s, "no-w-divide"))
        return "needs a division by w if it is given NDC, but not if it is given a clip position";
    if (read->op == OP_INPUT && !is_parameter && !suspicion_is_plain(s) &&
        (is_unexplained || c->claim == CLAIM_NOTHING))
        return "is not the fragment's own position or depth, and may not be meant to be";
    return NULL;
}

static const char *doubt_arithmetic(const Flow *flow, const Suspicion *s, int read)
{
    const Candidate *c = s->candidate;
    const Node *n = &flow->program->graph.items[read];
    if (n->op != OP_INPUT && !c->is_scalar &&
        !isfinite(flow->facts[n->a].values[0] + flow->facts[n->b].values[0]))
        return "reads depth at no finite place, with the vertices that it was given here";
    if (c->is_scalar && c->claim != CLAIM_LINEAR &&
        (c->uses & (USES_NEAR | USES_FAR)) == USES_NEAR && suspicion_is(s, "wrong-near-far"))
        return "is not linear depth in any usual unit, and may not be meant to be";
    const ViewposShape *shape = &flow->camera.projection.shape;
    if (suspicion_is(s, "scaled") && c->uses & USES_MATRIX && shape->perspective &&
        isfinite(shape->z_far) &&
        fabs(s->diagnosis.findings[0].recipe.factor - 1.0) <
            FLT_EPSILON * shape->z_far / shape->z_near)
        return "is right but for as much as a far plane loses when it is taken from a float matrix";
    if (has_mistake(s, "half-pixel") && is_excused_by_scale(flow, s, read))
        return "is within a texel of right, in a pass that has another size than the depth";
    if (has_mistake(s, "half-pixel") && c->uses & USES_CHOICE)
        return "is within a texel of right, and takes its depth from one of several texels";
    if (!c->is_scalar && s->diagnosis.count == 0 && flow_is_for(flow, "reshade"))
        return "is not the position, but ReShade knows no lens, so effects choose their own units";
    if (has_guessed_terms(flow) && c->uses & USES_NEAR &&
        (s->diagnosis.count == 0 || is_mistake_of_depth(s) || has_mistake(s, "scaled") ||
         has_mistake(s, "z-sign")))
        return "is wrong if its two depth terms hold what they usually do, which is a guess";
    if (has_mistake(s, "pixel-scale") && shader_file_has_text(flow->program->file, "RENDER_SCALE"))
        return "is right only if the scene is drawn into a part of its textures";
    if (s->diagnosis.count == 0 && !c->is_scalar && suspicion_has_right_z(s) &&
        s->diagnosis.effect.most_shift < 1.0)
        return "is within a texel of right, as with a jitter that the camera here does not have";
    if (s->diagnosis.count > 0 || c->base > LEVEL_STORED)
        return NULL;
    if (c->uses & USES_INFERENCE)
        return "is wrong by no known mistake, and its coordinates are not known";
    if (!(c->uses & USES_DIVISION) && !c->is_scalar && !is_homogeneous(flow, c))
        return "is not a position, and takes no division that would make it one";
    return NULL;
}

/* Any other encoding of depth would only move a point along its pixel's ray. So one that an inverse
 * projection has put over 20 pixels from there is wrong, whatever the texture holds. */
static bool leaves_its_ray(const Flow *flow, const Suspicion *s, int read)
{
    const Candidate *c = s->candidate;
    return !c->is_scalar && c->base == LEVEL_STORED &&
           flow->program->graph.items[read].op != OP_INPUT &&
           (c->uses & (USES_MATRIX | USES_ANGLE | USES_INFERENCE | USES_PACKING)) ==
               (USES_MATRIX | USES_ANGLE) &&
           (c->uses & USES_DIVISION || s->diagnosis.count > 0 || is_homogeneous(flow, c)) &&
           s->diagnosis.effect.most_shift > 20.0 && !has_mistake(s, "depth-as-linear");
}

static const char *doubt_space(const Flow *flow, const Suspicion *s, bool is_chosen)
{
    const unsigned uses = s->candidate->uses;
    if (has_mistake(s, "y-flipped") && has_mistake(s, "z-sign") &&
        !(uses & (USES_MATRIX | USES_POSE)) && !is_chosen)
        return "is right in a view space that is turned over, with y down, as a shader's own may "
               "be";
    if (s->diagnosis.count == 0 && uses & USES_MATRIX && has_screen_matrix(flow))
        return "is wrong if its matrix takes NDC, which is a guess at what \"screen\" means";
    return NULL;
}

/* Returns a remark if the subject's input may not be stored depth; or NULL. */
static const char *doubt_depth(const Flow *flow, const Suspicion *s, int read, bool is_chosen)
{
    const Node *n = &flow->program->graph.items[read];
    if (n->op != OP_INPUT && n->part > 0 && flow->roles.items[n->index].grounds == GROUNDS_USE &&
        (s->diagnosis.count == 0 || has_mistake(s, "depth-not-remapped")))
        return "is wrong if that channel of a colour texture is stored depth, which is only a "
               "guess";
    if (leaves_its_ray(flow, s, read))
        return NULL;
    const char *remark = doubt_encoding(flow, s, n);
    return remark || is_chosen ? remark : doubt_input(flow, s, n);
}

Suspicion doubt_intent(const Flow *flow, Suspicion s, bool is_chosen)
{
    if (s.correctness != CORRECTNESS_WRONG)
        return s;
    const int read = vector_read(flow, &s.candidate->vector);
    const char *of_space = doubt_space(flow, &s, is_chosen),
               *of_depth = read && !of_space ? doubt_depth(flow, &s, read, is_chosen) : NULL;
    if (of_depth)
        return suspicion_about_depth(s, of_depth);
    return with_doubt(s, of_space || is_chosen ? of_space : doubt_arithmetic(flow, &s, read));
}
