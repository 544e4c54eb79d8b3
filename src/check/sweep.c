#include "check/sweep.h"

#include "base/vector.h"
#include "check/schedule.h"

#include <stdlib.h>
#include <string.h>

/* A sweep usually samples PIXELS pixels, and evaluates them BATCH at a time. */
enum { PIXELS = 2048, BATCH = 64 };

/* A chosen value that tests the pixel for equality could be wrong at one pixel alone, so it is
 * evaluated at all of them, within these limits. */
enum { MAX_PIXELS = 1 << 21, MAX_OPERATIONS = 1 << 27 };

static const double INFINITE_SPAN = 1e5; /* the range swept with no far plane, in near distances */

typedef struct Sweeper {
    const Flow *flow;
    const Suspicion *subject;
    Vector vector;
    int guard, read;
    Schedule schedule;
    double (*values)[BATCH];
    double x[BATCH], y[BATCH], depth[BATCH];
} Sweeper;

static bool singles_pixels_out(const Sweeper *s)
{
    for (const int *node = s->schedule.nodes; node < s->schedule.nodes + s->schedule.count;
         node++) {
        if (s->flow->program->graph.items[*node].op == OP_EQUAL &&
            s->flow->facts[*node].uses & USES_PIXEL)
            return true;
    }
    return false;
}

static void evaluate_node(const Sweeper *s, int node, double *result)
{
    const Flow *flow = s->flow;
    const Node *n = &flow->program->graph.items[node];
    const double *a = s->values[s->schedule.slots[n->a]], *b = s->values[s->schedule.slots[n->b]],
                 *c = s->values[s->schedule.slots[n->c]];
    const DepthForm form = flow_depth_form(flow, node);
    Affine affine;
    const bool is_leaf = flow_leaf(flow, node, &flow->camera, &affine);
    if (form) {
        for (int i = 0; i < BATCH; i++) {
            double at[2] = {0};
            if (form > FORM_NDC)
                locate(flow, node, LOCATION_READ, (const double[2]){a[i], b[i]},
                       (const double[2]){s->x[i], s->y[i]}, at);
            result[i] = affine_at(
                affine, role_encode_depth(&flow->camera, form, at[0], at[1], s->depth[i]), 0.0);
        }
    } else if (is_leaf) {
        for (int i = 0; i < BATCH; i++)
            result[i] = affine_at(affine, s->x[i], s->y[i]);
    } else {
        for (int i = 0; i < BATCH; i++)
            result[i] = n->op == OP_MULTIPLY ? a[i] * b[i]
                        : n->op == OP_ADD    ? a[i] + b[i]
                                             : op_apply(n->op, a[i], b[i], c[i]);
    }
}

/* In float, every operation is rounded except the rasteriser's, which have no place in the
 * source. */
static void evaluate(const Sweeper *s, bool in_float)
{
    for (int slot = 0; slot < s->schedule.count; slot++) {
        const Node *n = &s->flow->program->graph.items[s->schedule.nodes[slot]];
        double *result = s->values[slot];
        evaluate_node(s, s->schedule.nodes[slot], result);
        for (int i = 0; i < BATCH && in_float && (n->place.file || n->op <= OP_INPUT); i++)
            result[i] = fabs(result[i]) < 3.4e38 ? (float)result[i] : result[i] * INFINITY;
    }
}

/* Chooses a pixel and a depth for it. Both follow low-discrepancy sequences (R2 for the pixel, and
 * multiples of sqrt(2) for the depth), so that any first few are spread over the frame and,
 * logarithmically, over the range. The depths stop just short of both planes. */
static void choose_sample(Sweeper *s, size_t index, int lane, bool is_every_pixel,
                          DepthFormat format)
{
    const ViewposProjection *p = &s->flow->camera.projection;
    const double i = (double)index, n = p->shape.z_near;
    const size_t row = index / (size_t)p->width;
    s->x[lane] = 0.5 + (is_every_pixel ? (double)(index % (size_t)p->width)
                                       : floor(fmod(0.5 + i * 0.7548776662, 1.0) * p->width));
    s->y[lane] = 0.5 + (is_every_pixel ? fmod((double)row, p->height)
                                       : floor(fmod(0.5 + i * 0.5698402910, 1.0) * p->height));

    /* An orthographic range may start at or behind the eye, where ratios mean nothing. */
    const double span = (isinf(p->shape.z_far) ? INFINITE_SPAN * n : p->shape.z_far) - n;
    const double start = p->shape.perspective ? n : 1e-3 * span;
    const double share = 0.003 + 0.985 * fmod(0.5 + i * 0.4142135624, 1.0);
    double at[2], point[3];
    locate(s->flow, 0, LOCATION_PIXEL, NULL, (const double[2]){s->x[lane], s->y[lane]}, at);
    viewpos_unproject_z(p, at[0], at[1], n + start * expm1(share * log1p(span / start)), point);
    viewpos_project(p, point, point);
    const double steps = exp2(depth_formats[format].bits) - 1.0;
    s->depth[lane] =
        (float)(format == DEPTH_32F ? clamp(point[2], -1.0, 2.0)
                                    : round(clamp(point[2], -1.0, 2.0) * steps) / steps);
}

/* What viewpos_stable or viewpos_log gives in float: see shaders/viewpos.glsl. */
static void run_stable(const ViewposProjection *p, const ViewposStable *u, Observation *o)
{
    if (p->log_range > 0.0) {
        viewpos_unproject_z(p, o->x, o->y, exp2f((float)o->depth * (float)p->log_range) - 1.0f,
                            o->position);
        return;
    }
    const float x = (float)o->x - u->origin[0], y = (float)o->y - u->origin[1],
                *m = u->view_from_offset;
    const float z = (float)o->depth - (u->origin[2] + (x * u->slope[0] + y * u->slope[1]));
    for (int i = 0; i < 3; i++)
        o->position[i] = (m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i]) /
                         (m[3] * x + m[7] * y + m[11] * z + m[15]);
}

static Observation observe(const Sweeper *s, const Case *c, int lane)
{
    const Node *read = &s->flow->program->graph.items[s->read];
    double value[4] = {0}, at[2];
    for (int k = 0; k < s->vector.count; k++)
        value[k] = s->values[s->schedule.slots[s->vector.nodes[k]]][lane];
    locate(s->flow, s->read, s->subject->location,
           (const double[2]){s->values[s->schedule.slots[read->a]][lane],
                             s->values[s->schedule.slots[read->b]][lane]},
           (const double[2]){s->x[lane], s->y[lane]}, at);
    Observation o = {at[0], at[1], s->depth[lane]};
    case_observe(c, &s->subject->as, value, o.position);
    return o;
}

static double distance_of(const Sweeper *s, const Observation *o)
{
    return role_encode_depth(&s->flow->camera, FORM_LINEAR, o->x, o->y, o->depth);
}

/* Fills `exact` and `rounded` with the pixels that hold a surface, and at which the shader reaches
 * the value. Returns their count. */
static size_t gather(Sweeper *s, const Case *c, size_t pixels, DepthFormat format,
                     Observation *exact, Observation *rounded, Sweep *sweep)
{
    const ViewposProjection *p = &s->flow->camera.projection;
    const bool is_by_depth_alone =
        (s->flow->facts[s->guard].uses & (USES_DEPTH | USES_PIXEL)) == USES_DEPTH;
    size_t count = 0, dropped = 0;
    for (size_t first = 0; first < pixels; first += BATCH) {
        for (int lane = 0; lane < BATCH; lane++)
            choose_sample(s, first + (size_t)lane, lane, pixels > PIXELS, format);
        int kept[BATCH], kept_count = 0;
        evaluate(s, false);
        for (int lane = 0; lane < BATCH; lane++) {
            const double share = (s->depth[lane] - p->near_depth) / (p->far_depth - p->near_depth);
            if (share < 0.0 || !viewpos_is_surface(p, s->depth[lane]))
                continue;
            exact[count + (size_t)kept_count] = observe(s, c, lane);
            if (s->values[s->schedule.slots[s->guard]][lane] != 0.0) {
                kept[kept_count++] = lane;
                continue;
            }
            dropped++;
            /* Only a pixel in the last tenth of the depth range counts as dropped for being far. */
            if (share > 0.9 && is_by_depth_alone)
                sweep->dropped_from =
                    fmin(sweep->dropped_from, distance_of(s, &exact[count + (size_t)kept_count]));
        }
        evaluate(s, true);
        for (int i = 0; i < kept_count; i++)
            rounded[count + (size_t)i] = observe(s, c, kept[i]);
        count += (size_t)kept_count;
    }
    sweep->dropped_share = (double)dropped / (double)(count + dropped + !count);
    return count;
}

/* A value that is right at the probes may be clamped, or guarded against the sky, outside the
 * probes' range of depth. Leaves out the pixels there that do not fit, and returns how many
 * remain. */
static size_t drop_clamped(const Sweeper *s, const Case *c, Observation *exact,
                           Observation *rounded, Sweep *sweep)
{
    const Recipe correct = evidence_correct_recipe(&c->evidence);
    const double first = s->flow->depth[0], last = s->flow->depth[PROBES - 1];
    size_t count = 0;
    for (size_t i = 0; i < c->evidence.count; i++) {
        const double share = (exact[i].depth - first) / (last - first);
        Comparison comparison;
        if ((share < 0.0 || share > 1.0) &&
            evidence_compare(&c->evidence, &correct, &exact[i], &comparison) == MISFITS) {
            sweep->dropped_from = share > 1.0 ? fmin(sweep->dropped_from, distance_of(s, &exact[i]))
                                              : sweep->dropped_from;
            continue;
        }
        rounded[count] = rounded[i];
        exact[count++] = exact[i];
    }
    sweep->dropped_share +=
        (double)(c->evidence.count - count) / (double)(c->evidence.count + !count);
    return count;
}

static bool has_clamps(const Sweeper *s)
{
    for (int slot = 0; slot < s->schedule.count; slot++) {
        const Fact *fact = &s->flow->facts[s->schedule.nodes[slot]];
        const Node *n = &s->flow->program->graph.items[s->schedule.nodes[slot]];
        if (fact->is_loosely_equal && n->op != OP_ADD && n->op != OP_SUBTRACT &&
            (n->op == OP_SELECT ? s->flow->facts[n->a].uses : fact->uses) & USES_DEPTH)
            return true;
    }
    return false;
}

static void measure_precision(const Sweeper *s, const Case *c, Observation *rounded, Sweep *sweep)
{
    const ViewposProjection *p = &s->flow->camera.projection;
    Evidence e = c->evidence;
    e.items = rounded;
    sweep->rounded = diagnosis_judge(&e, false);
    const ViewposStable uniforms = viewpos_stable_uniforms(p);
    for (Observation *o = rounded; o < rounded + e.count; o++) {
        if (!isfinite(o->position[0] + o->position[1] + o->position[2]))
            sweep->not_finite_from = fmin(sweep->not_finite_from, distance_of(s, o));
        run_stable(p, &uniforms, o);
    }
    e.computes = COMPUTES_VIEW;
    sweep->stable_error = diagnosis_judge(&e, false).max_error;
}

/* The condition under which the shader reaches a record. One that holds at no probe rests on what
 * the host decides, such as a count of lights, and is left out. */
static int find_guard(const Flow *flow, const Record *record)
{
    const double *values = flow->facts[record->guard].values;
    for (int i = 0; values && i < PROBES; i++) {
        if (values[i] != 0.0)
            return record->guard;
    }
    return NODE_ONE;
}

bool sweep_run(Trial *trial, bool diagnoses, Sweep *sweep, Error *error)
{
    const Flow *flow = &trial->flow;
    const Suspicion *subject = &trial->judgement.subject;
    Sweeper s = {flow, subject, trial_subject(trial)};
    s.guard = find_guard(flow, subject->candidate->named);
    s.read = vector_read(flow, &s.vector);
    if (!schedule_make(&s.schedule, trial, s.guard, error))
        return false;
    s.values = pool_take(&trial->flow.pool, (size_t)s.schedule.count * sizeof *s.values);
    if (!s.values)
        return pool_check(&trial->flow.pool, error);
    const double frame =
        fmin((double)flow->camera.projection.width * flow->camera.projection.height, MAX_PIXELS);
    const double wanted =
        singles_pixels_out(&s) && trial->judgement.is_chosen ? fmax(frame, PIXELS) : PIXELS;
    const size_t pixels =
        (size_t)fmin(wanted, fmax((double)MAX_OPERATIONS / s.schedule.count, BATCH));
    Observation *exact = malloc(2 * (pixels + BATCH) * sizeof *exact),
                *rounded = exact ? exact + pixels + BATCH : NULL;
    if (!exact)
        return fail_memory(error);

    Case c;
    const unsigned uses = vector_uses(flow, &s.vector, &subject->as);
    case_begin(&c, &flow->camera, &subject->as, uses);
    *sweep = (Sweep){.dropped_from = INFINITY, .not_finite_from = INFINITY};
    c.evidence.items = exact;
    c.evidence.count =
        gather(&s, &c, pixels, trial->settings.camera.depth_format, exact, rounded, sweep);
    if (subject->correctness == CORRECTNESS_RIGHT && has_clamps(&s))
        c.evidence.count = drop_clamped(&s, &c, exact, rounded, sweep);
    sweep->exact = diagnosis_judge(&c.evidence, uses & USES_TRIG);
    if (diagnoses && !sweep->exact.pass)
        sweep->diagnosis = diagnosis_find(&c.evidence, MAX_MISTAKES, uses & USES_TRIG);
    measure_precision(&s, &c, rounded, sweep);
    free(exact);
    return true;
}
