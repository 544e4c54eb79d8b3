#include "check/flow.h"

#include "base/vector.h"
#include "check/inference.h"
#include "check/naming.h"

#include <string.h>

/* The probes' depths, as shares of the way from the near plane's depth to the far one's. Under
 * perspective they are 2.5 to 33 times the near distance, where rounding is small and no guard for
 * the sky or a first-person hand applies. */
static const double DEPTH_SHARES[PROBE_DEPTHS] = {0.6, 0.8, 0.92, 0.97};
/* The probes' pixels, as shares of the frame. They avoid its centre lines, where flips hide. */
static const double PIXEL_SHARES[PROBE_PIXELS][2] = {
    {0.17, 0.29}, {0.81, 0.22}, {0.62, 0.86}, {0.35, 0.63}, {0.93, 0.71}};

/* A constant up to this size (0.001, with room for rounding) is ignored when it is added to a value
 * from depth and a matrix, since it guards a division or is a bias. So is a hundredth of that,
 * beside stored depth itself. */
static const double MAX_EPSILON = 1.001e-3;

enum { USES_VARYING = USES_PIXEL | USES_DEPTH | USES_SURFACE };

typedef struct Run {
    Flow *flow;
    const Node *nodes;
    double **storage;             /* for each value number's values */
    const Inference **inferences; /* likewise */
    bool *foreign_causes;
    long spare_work; /* nodes that may still be evaluated again after an inference */
} Run;

static double *storage_of(const Run *run, int node)
{
    static double nowhere[PROBES]; /* scratch, for when the pool is exhausted */
    double **own = &run->storage[run->nodes[node].same];
    *own = *own ? *own : pool_take(&run->flow->pool, PROBES * sizeof **own);
    return *own ? *own : nowhere;
}

static Fact equal_to(const Run *run, int node, unsigned more_uses)
{
    const Fact *other = &run->flow->facts[node];
    return (Fact){other->values, other->uses | more_uses, other->read, node + 1};
}

static Fact loosely_equal_to(const Run *run, int node, unsigned more_uses)
{
    Fact fact = equal_to(run, node, more_uses);
    fact.is_loosely_equal = true;
    return fact;
}

static Fact affine_fact(const Run *run, int node, Affine affine, unsigned uses)
{
    double *values = storage_of(run, node);
    for (int i = 0; i < PROBES; i++)
        values[i] = affine_at(affine, run->flow->x[i], run->flow->y[i]);
    return (Fact){values, uses};
}

/* A fact with no value, which has the uses of all the node's operands. */
static Fact unknown_fact(const Run *run, const Node *n, unsigned more_uses)
{
    const Fact *a = &run->flow->facts[n->a], *b = &run->flow->facts[n->b],
               *c = &run->flow->facts[n->c];
    const unsigned uses = a->uses | b->uses | c->uses;
    return (Fact){NULL, uses | (more_uses & ~(uses & USES_DEPTH ? 0u : USES_CURVE)),
                  b->read   ? b->read
                  : c->read ? c->read
                            : a->read};
}

static bool is_same_everywhere(const double *values)
{
    for (int i = 1; i < PROBES; i++) {
        if (values[i] != values[0])
            return false;
    }
    return true;
}

bool values_are_equal(const double *a, const double *b)
{
    for (int i = 0; i < PROBES; i++) {
        if (a[i] != b[i] && !(isnan(a[i]) && isnan(b[i])))
            return false;
    }
    return true;
}

static bool is_constant(const Fact *fact)
{
    return fact->values && !(fact->uses & USES_VARYING);
}

void flow_read_position(const Flow *flow, int read, double u, double v, double position[2])
{
    const Camera *camera = &flow->camera;
    const Op op = flow->program->graph.items[read].op;
    const double height = camera->projection.height;
    position[0] = op == OP_READ ? u * camera->projection.width : op == OP_FETCH ? u + 0.5 : u;
    position[1] = op == OP_READ ? v * height : op == OP_FETCH ? v + 0.5 : v;
    position[1] = camera->engine.top_left ? height - position[1] : position[1];
    for (int i = 0; i < 2 && camera->sample[0] != 0.5; i++)
        position[i] = floor(position[i]) + camera->sample[i];
}

static Fact depth_fact(const Run *run, int node, const RoleNumber *number, bool is_weak)
{
    const Flow *flow = run->flow;
    const Node *n = &run->nodes[node];
    const double *u = n->op == OP_INPUT ? flow->x : flow->facts[n->a].values,
                 *v = n->op == OP_INPUT ? flow->y : flow->facts[n->b].values;
    double *values = storage_of(run, node), at[2];
    for (int i = 0; i < PROBES; i++) {
        flow_read_position(flow, node, u[i], v[i], at);
        values[i] = affine_at(
            number->affine,
            role_encode_depth(&flow->camera, number->form, at[0], at[1], flow->depth[i]), 0.0);
    }
    if (number->form >= FORM_CLIP_W) /* it goes with the fragment's depth, but is no read of it */
        return (Fact){values, USES_PIXEL};
    return (Fact){values,
                  USES_DEPTH | (number->form >= FORM_LINEAR ? USES_DIVISION : 0) |
                      (is_weak ? USES_WEAK_DEPTH : 0),
                  node};
}

static Fact interpolated_fact(const Run *run, int node)
{
    Fact fact =
        equal_to(run, node, run->flow->facts[node].uses & USES_PIXEL ? USES_VERTEX_STAGE : 0);
    const double *v = fact.values;
    if (fabs(v[1] - v[0]) + fabs(v[2] - v[0]) <= 1e-9 * fabs(v[0]))
        fact.uses &= ~(unsigned)USES_PIXEL;
    return fact;
}

/* An input takes its value from --bind, or else from the vertex stage, or else from the role that
 * its name gives, and last from its default. */
static Fact input_fact(const Run *run, int node)
{
    const Flow *flow = run->flow;
    const Node *n = &run->nodes[node];
    const Input *input = &flow->program->inputs.items[n->index];
    const InputRole *role = &flow->roles.items[n->index];
    const Fact *own = &flow->facts[n->a];
    RoleNumber number;
    const bool has_role = roles_number(&flow->roles, n, &flow->camera, &number);
    if (input->has_value && role->grounds != GROUNDS_GIVEN && own->values) {
        if (input->kind == INPUT_VARYING &&
            !(has_role && n->a == NODE_ZERO && number.uses & USES_ANGLE))
            return interpolated_fact(run, n->a);
        if (!has_role)
            return equal_to(run, n->a, USES_DOUBT);
    }
    if (!has_role)
        return (Fact){NULL, (input->kind == INPUT_UNIFORM ? 0 : USES_PIXEL) |
                                (role->is_foreign ? USES_FOREIGN : 0) |
                                (input->type.columns > 1 ? USES_MATRIX : 0)};
    if (number.form)
        return depth_fact(run, node, &number, role->grounds < GROUNDS_BUILT_IN);
    const bool is_weak_ray = role->grounds == GROUNDS_NAME &&
                             (number.uses & (USES_PIXEL | USES_ANGLE)) == (USES_PIXEL | USES_ANGLE);
    return affine_fact(run, node, number.affine, number.uses | (is_weak_ray ? USES_WEAK_RAY : 0));
}

static Fact read_fact(const Run *run, int node)
{
    const Flow *flow = run->flow;
    const Node *n = &run->nodes[node];
    const InputRole *role = &flow->roles.items[n->index];
    if (role->role && flow->facts[n->a].values && flow->facts[n->b].values)
        return depth_fact(run, node, role->value.numbers, role->grounds == GROUNDS_USE);
    return unknown_fact(run, n, USES_FOREIGN | USES_CURVE);
}

/* Only a derivative of something affine in the pixel is known. */
static Fact derivative_fact(const Run *run, int node)
{
    Flow *flow = run->flow;
    const Node *n = &run->nodes[node];
    const double *v = flow->facts[n->a].values, *x = flow->x, *y = flow->y;
    Affine *slope =
        v && !(flow->facts[n->a].uses & USES_DEPTH) ? pool_take(&flow->pool, sizeof *slope) : NULL;
    if (!slope)
        return unknown_fact(run, n, USES_FOREIGN | USES_CURVE);
    const double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    const double by_x = ((v[1] - v[0]) * (y[2] - y[0]) - (v[2] - v[0]) * (y[1] - y[0])) / area;
    const double by_y = ((x[1] - x[0]) * (v[2] - v[0]) - (x[2] - x[0]) * (v[1] - v[0])) / area;
    if (!(fabs(v[0] + by_x * (x[3] - x[0]) + by_y * (y[3] - y[0]) - v[3]) <=
          1e-9 * (fabs(v[0]) + fabs(v[3]))))
        return unknown_fact(run, n, USES_FOREIGN);
    slope->constant = n->part == 0 ? by_x : by_y;
    Fact fact = affine_fact(run, node, *slope, USES_SIZE);
    fact.inferred = slope;
    return fact;
}

typedef enum Overlap { OVERLAP_SAME, OVERLAP_TEXEL, OVERLAP_NONE } Overlap;

static Overlap compare_reads(const Run *run, const Fact *a, const Fact *b)
{
    const Node *nodes = run->nodes, *x = &nodes[a->read], *y = &nodes[b->read];
    if (!a->read || !b->read || x->same == y->same)
        return OVERLAP_SAME;
    const bool is_one_texel = x->index == y->index && nodes[x->a].same == nodes[y->a].same &&
                              nodes[x->b].same == nodes[y->b].same;
    return is_one_texel ? OVERLAP_TEXEL : OVERLAP_NONE;
}

/* As op_apply, but a number that only rounding has put below a whole one, as in x / size * size, is
 * not taken down to the next. */
static double apply_exactly(Op op, double a, double b, double c)
{
    const bool is_whole =
        (op == OP_FLOOR || op == OP_TRUNC) && fabs(a - round(a)) < 1e-12 * fabs(a);
    return is_whole ? round(a) : op_apply(op, a, b, c);
}

static Fact computed_fact(const Run *run, int node)
{
    const Node *n = &run->nodes[node];
    const Fact *facts = run->flow->facts, *a = &facts[n->a], *b = &facts[n->b], *c = &facts[n->c];
    const Overlap overlap = compare_reads(run, a, b);
    const bool is_stored = !((a->uses | b->uses) & (USES_LENS | USES_DIVISION)),
               is_as_read =
                   !((a->uses | b->uses) & ~facts[a->read].uses & (USES_LENS | USES_DIVISION));
    unsigned uses = n->op > OP_DIVIDE && n->op != OP_ABS ? USES_CURVE : 0;
    if (overlap == OVERLAP_TEXEL)
        uses |= is_as_read ? USES_CHANNELS | USES_DOUBT : 0;
    else if (overlap == OVERLAP_NONE)
        uses |= is_stored && n->op == OP_ADD ? USES_BLEND : USES_CURVE;
    uses |= n->op == OP_DIVIDE && b->uses & USES_DEPTH ? USES_DIVISION : 0;
    Fact fact = unknown_fact(run, n, uses | (n->op >= OP_SIN && n->op <= OP_TAN ? USES_TRIG : 0));
    fact.uses &= n->op == OP_TRUNC || n->op == OP_FLOOR ? ~(unsigned)USES_SUBPIXEL : ~0u;
    if (!a->values || !b->values || !c->values)
        return fact;
    double *values = storage_of(run, node);
    for (int i = 0; i < PROBES && (n->same == node || facts[n->same].values != values); i++)
        values[i] = apply_exactly(n->op, a->values[i], b->values[i], c->values[i]);
    fact.values = values;
    return fact;
}

/* Takes one side of a branch. The other side still counts as used, unless the two are rival
 * versions of one step of reconstruction. */
static Fact take_side(const Run *run, const Node *n, bool takes_then, unsigned more_uses)
{
    const Fact *then = &run->flow->facts[n->b], *otherwise = &run->flow->facts[n->c];
    const bool is_choice = compare_reads(run, then, otherwise) == OVERLAP_NONE;
    Fact fact =
        loosely_equal_to(run, takes_then ? n->b : n->c, more_uses | (is_choice ? USES_CHOICE : 0));
    fact.drops_operands = then->values && otherwise->values && !is_choice &&
                          !((then->uses | otherwise->uses) & USES_CURVE) &&
                          (then->uses & USES_DEPTH) == (otherwise->uses & USES_DEPTH);
    return fact;
}

static Fact select_fact(const Run *run, int node)
{
    const Node *n = &run->nodes[node];
    const Fact *facts = run->flow->facts, *test = &facts[n->a], *then = &facts[n->b],
               *otherwise = &facts[n->c];
    if (is_constant(test) && !(test->uses & (USES_DOUBT | USES_FORK))) {
        Fact fact = equal_to(run, test->values[0] != 0.0 ? n->b : n->c, 0);
        fact.drops_operands = true;
        return fact;
    }
    if (n->op == OP_PICK)
        return computed_fact(run, node);

    /* If only one side uses depth, the branch is a guard for the sky or for a bad value, or an
     * early return, so that side is taken. */
    const bool is_guard = (then->uses & USES_DEPTH) != (otherwise->uses & USES_DEPTH);
    if (is_guard && (!test->values || test->uses & (USES_DEPTH | USES_DOUBT | USES_FORK)))
        return take_side(run, n, then->uses & USES_DEPTH, 0);
    if (test->values && is_same_everywhere(test->values) &&
        (!(test->uses & USES_DOUBT) || facts[test->values[0] != 0.0 ? n->b : n->c].values))
        return take_side(run, n, test->values[0] != 0.0, test->uses & USES_FORK);
    if (!then->values != !otherwise->values) {
        const bool is_lossy = (then->values ? otherwise : then)->uses & USES_DEPTH ||
                              is_constant(then->values ? then : otherwise);
        return take_side(run, n, then->values, is_lossy ? USES_DOUBT : 0);
    }
    if (!test->values && then->values) {
        const bool is_fork = !values_are_equal(then->values, otherwise->values);
        return take_side(run, n, run->flow->takes_then, is_fork ? USES_FORK : 0);
    }
    Fact fact = computed_fact(run, node);
    fact.uses = then->uses | otherwise->uses | (fact.values ? USES_DOUBT : 0);
    return fact;
}

/* 0 times anything is 0, false and anything is false, and true or anything is true. A zero in a
 * camera's matrix holds only for this camera, so the other operand still counts as used. */
static bool is_absorbing(const Run *run, Op op, int operand, int other, Fact *fact)
{
    const Fact *own = &run->flow->facts[operand];
    const bool is_accident = own->uses & (USES_MATRIX | USES_DOUBT | USES_FORK);
    if (!own->values || (own->values[0] != 0.0) != (op == OP_OR) || own->uses & USES_VARYING ||
        (is_accident && run->flow->facts[other].values) ||
        (op != OP_MULTIPLY && op != OP_AND && op != OP_OR))
        return false;
    *fact = equal_to(run, operand, 0);
    fact->drops_operands = !is_accident;
    return true;
}

static bool is_epsilon(const Run *run, int constant, int other)
{
    const Node *n = &run->nodes[constant];
    const Fact *fact = &run->flow->facts[other];
    const bool is_stored = fact->values && values_are_equal(fact->values, run->flow->depth);
    return n->op == OP_CONSTANT && fact->uses & USES_DEPTH &&
           fabs(n->value) <= (fact->uses & USES_MATRIX ? MAX_EPSILON
                              : is_stored              ? 0.01 * MAX_EPSILON
                                                       : -1.0);
}

/* A uv or NDC that was computed through a mesh's matrices does not depend on the lens. It is
 * recognised by its slope of 1 or 2 across the frame, and loses its other uses from roles. */
static void forget_lens(const Flow *flow, Fact *fact)
{
    const double *axes[2] = {flow->x, flow->y},
                 sizes[2] = {flow->camera.projection.width, flow->camera.projection.height};
    for (int axis = 0; axis < 2; axis++) {
        const double first = axes[axis][0] / sizes[axis], second = axes[axis][2] / sizes[axis];
        const double slope = fabs((fact->values[2] - fact->values[0]) / (second - first));
        if (fabs(slope - 1.0) < 1e-9 || fabs(slope - 2.0) < 1e-9)
            fact->uses = (fact->uses & ~(USES_FROM_FLOW - 1u)) | USES_PIXEL;
    }
}

/* True if `offset` is some unknown number of texels, the same for every pixel, as a jitter is. */
static bool is_jitter(const Flow *flow, int offset, int place)
{
    const Fact *own = &flow->facts[offset], *other = &flow->facts[place];
    return !own->values && (own->uses & (USES_VARYING | USES_LENS | USES_SIZE)) == USES_SIZE &&
           other->values && (other->uses & (USES_PIXEL | USES_DEPTH)) == USES_PIXEL;
}

static Fact arithmetic_fact(const Run *run, int node)
{
    const Node *n = &run->nodes[node];
    const Flow *flow = run->flow;
    Fact fact;
    if (is_absorbing(run, n->op, n->a, n->b, &fact) || is_absorbing(run, n->op, n->b, n->a, &fact))
        return fact;
    if ((n->op == OP_ADD || n->op == OP_SUBTRACT) && is_epsilon(run, n->b, n->a))
        return loosely_equal_to(run, n->a, USES_EPSILON);
    if ((n->op == OP_ADD || n->op == OP_SUBTRACT) && is_jitter(flow, n->b, n->a))
        return loosely_equal_to(run, n->a, USES_SUBPIXEL | USES_INFERENCE);

    fact = computed_fact(run, node);
    for (int k = 0; k < 2 && fact.values && (n->op == OP_MIN || n->op == OP_MAX); k++) {
        const bool is_choice =
            compare_reads(run, &flow->facts[n->a], &flow->facts[n->b]) == OVERLAP_NONE;
        if (values_are_equal(fact.values, flow->facts[k ? n->b : n->a].values))
            return loosely_equal_to(run, k ? n->b : n->a, is_choice ? USES_CHOICE : 0);
    }

    /* Each channel of a packed depth is given the whole depth, so unpacking gives nearly that
     * depth. A result within 1% of it is taken to be the depth itself. */
    const Fact *read = &flow->facts[fact.read];
    if (fact.values && fact.uses & USES_CHANNELS &&
        !(fact.uses & ~read->uses & (USES_LENS | USES_DIVISION | USES_CURVE)) &&
        fabs(fact.values[0] / read->values[0] - 1.0) < 0.01 &&
        fabs(fact.values[PROBES - 1] / read->values[PROBES - 1] - 1.0) < 0.01)
        return equal_to(run, fact.read, USES_PACKING);
    if (fact.values && n->op == OP_DIVIDE &&
        (fact.uses & (USES_PIXEL | USES_LENS | USES_DEPTH)) == (USES_PIXEL | USES_LENS))
        forget_lens(flow, &fact);
    return fact;
}

static Fact find_fact(const Run *run, int node)
{
    const Node *n = &run->nodes[node];
    const Inference *inference = run->inferences[n->same];
    if (n->op == OP_COPY || n->op == OP_DIRECTION)
        return equal_to(run, n->a, 0);
    if (inference && inference->operand)
        return equal_to(run, inference->operand == 1 ? n->a : n->b, USES_INFERENCE);
    if (inference) {
        const bool varies = inference->value.by_x != 0.0 || inference->value.by_y != 0.0;
        Fact fact = affine_fact(
            run, node, inference->value,
            (inference->is_certain ||
                     (n->op == OP_INPUT && run->flow->program->inputs.items[n->index].stage)
                 ? 0
                 : USES_INFERENCE) |
                (varies ? USES_PIXEL : 0) | (inference->is_within_texel ? USES_SUBPIXEL : 0));
        fact.inferred = &inference->value;
        return fact;
    }
    switch (n->op) {
    case OP_CONSTANT: return affine_fact(run, node, (Affine){n->value}, 0);
    case OP_INPUT: return input_fact(run, node);
    case OP_UNKNOWN:
        if (n->index < 0)
            return unknown_fact(run, n, 0);
        return unknown_fact(
            run, n, USES_PIXEL | USES_CURVE | (run->foreign_causes[n->index] ? USES_FOREIGN : 0));
    case OP_READ:
    case OP_FETCH: return read_fact(run, node);
    case OP_CLIP: return (Fact){run->flow->facts[n->a].values, .equals = n->a + 1};
    case OP_DERIVATIVE: return derivative_fact(run, node);
    case OP_SELECT:
    case OP_PICK: return select_fact(run, node);
    default: return arithmetic_fact(run, node);
    }
}

/* What an unknown operand of this node must be, if anything. */
static Inference find_inference(const Run *run, int node)
{
    const Flow *flow = run->flow;
    const Node *n = &run->nodes[node];
    const double width = flow->camera.projection.width, height = flow->camera.projection.height,
                 pixel[2] = {flow->x[0], flow->y[0]};
    if (n->op == OP_CLIP && !flow->facts[n->a].values) {
        const int corner = n->part / 4, component = n->part % 4;
        const InputRole *ndc = flow->roles.items;
        while (strcmp(flow->program->inputs.items[ndc - flow->roles.items].name, INPUT_NAME_NDC) !=
               0)
            ndc++;
        const double wanted = component < 2
                                  ? affine_at(ndc->value.numbers[component].affine,
                                              (corner == 1) * width, (corner == 2) * height)
                                  : 0.5 * (component - 1);
        return infer(run->nodes, flow->facts, n->a, (Affine){wanted}, pixel);
    }
    if ((n->op != OP_READ && n->op != OP_FETCH) || !flow->roles.items[n->index].role)
        return (Inference){0};
    const bool is_fetch = n->op == OP_FETCH;
    if (!flow->facts[n->a].values)
        return infer(run->nodes, flow->facts, n->a,
                     is_fetch ? (Affine){-0.5, 1.0} : (Affine){0.0, 1.0 / width}, pixel);
    if (!flow->facts[n->b].values)
        return infer(run->nodes, flow->facts, n->b,
                     is_fetch ? (Affine){-0.5, 0.0, 1.0} : (Affine){0.0, 0.0, 1.0 / height}, pixel);
    return (Inference){0};
}

static void place_probes(Flow *flow)
{
    const ViewposProjection *p = &flow->camera.projection;
    for (int i = 0; i < PROBES; i++) {
        flow->x[i] = floor(PIXEL_SHARES[i % PROBE_PIXELS][0] * p->width) + 0.5;
        flow->y[i] = floor(PIXEL_SHARES[i % PROBE_PIXELS][1] * p->height) + 0.5;
        flow->depth[i] =
            p->near_depth + DEPTH_SHARES[i / PROBE_PIXELS] * (p->far_depth - p->near_depth);
    }
}

bool flow_run(Flow *flow, const CustomSettings *flags, Error *error)
{
    const Program *program = flow->program;
    Pool *pool = &flow->pool;
    const size_t count = (size_t)program->graph.count;
    place_probes(flow);
    flow->is_direct3d_9 =
        flow_is_for(flow, "d3d") && (shader_file_mentions(program->file, "tex2D") ||
                                     shader_file_mentions(program->file, "tex2Dlod"));

    flow->facts = pool_take(pool, count * sizeof *flow->facts);
    /* Inferences may cost four more passes over the graph, and 100000 nodes besides. */
    Run run = {flow,
               program->graph.items,
               pool_take(pool, count * sizeof *run.storage),
               pool_take(pool, count * sizeof(const Inference *)),
               pool_take(pool, (size_t)program->causes.count),
               4 * (long)count + 100000};
    if (!pool_check(pool, error) ||
        !roles_assign(&flow->roles, pool, program, flags, &flow->camera, error))
        return false;
    for (int i = 0; i < program->causes.count; i++) {
        const Cause *cause = &program->causes.items[i];
        run.foreign_causes[i] =
            cause->kind == CAUSE_UNSUPPORTED ||
            (cause->kind <= CAUSE_NO_FUNCTION && naming_is_foreign(cause->name));
    }
    for (int node = 0; node < program->graph.count && !pool->exhausted; node++) {
        const Inference found = find_inference(&run, node);
        const bool is_new =
            found.node && !run.inferences[found.node] && node - found.node < run.spare_work;
        Inference *kept = is_new ? pool_take(pool, sizeof *kept) : NULL;
        if (kept) {
            *kept = found;
            run.inferences[found.node] = kept;
            run.spare_work -= node - found.node;
            node = found.node;
        }
        flow->facts[node] = find_fact(&run, node);
    }
    return pool_check(pool, error);
}

void flow_release(Flow *flow)
{
    pool_release(&flow->pool);
}

DepthForm flow_depth_form(const Flow *flow, int node)
{
    const Node *n = &flow->program->graph.items[node];
    const Fact *fact = &flow->facts[node];
    if (n->op == OP_INPUT ? !fact->values || fact->equals || fact->inferred || n->part > 3
                          : fact->read != node || node == 0)
        return FORM_NONE;
    return flow->roles.items[n->index].value.numbers[n->op == OP_INPUT ? n->part : 0].form;
}

int flow_operands(const Flow *flow, int node, bool is_exact, int operands[3])
{
    const Node *n = &flow->program->graph.items[node];
    const Fact *facts = flow->facts, *fact = &facts[node];
    const bool can_be_exact =
        fact->is_loosely_equal && facts[n->a].values && facts[n->b].values && facts[n->c].values;
    if (fact->equals && !(is_exact && can_be_exact)) {
        operands[0] = fact->equals - 1;
        return 1;
    }
    if (fact->inferred || n->op <= OP_INPUT)
        return 0;
    memcpy(operands, (const int[3]){n->a, n->b, n->c}, 3 * sizeof *operands);
    return 3;
}

bool flow_leaf(const Flow *flow, int node, const Camera *camera, Affine *value)
{
    const Node *n = &flow->program->graph.items[node];
    const bool is_read = (n->op == OP_READ || n->op == OP_FETCH) && flow_depth_form(flow, node);
    RoleNumber number =
        is_read ? flow->roles.items[n->index].value.numbers[0] : (RoleNumber){{n->value}};
    const bool is_leaf = is_read || flow->facts[node].inferred || n->op == OP_CONSTANT ||
                         (n->op == OP_INPUT && roles_number(&flow->roles, n, camera, &number));
    *value = flow->facts[node].inferred ? *flow->facts[node].inferred : number.affine;
    return is_leaf;
}

bool flow_reads_depth(const Flow *flow)
{
    const Program *program = flow->program;
    for (int node = 1; node < program->graph.count; node++) {
        const Node *n = &program->graph.items[node];
        const bool is_fragments = n->op == OP_INPUT && n->part > 0;
        if ((flow->facts[node].read == node && !is_fragments) ||
            (n->op >= OP_NEGATE && flow->facts[node].uses & USES_DEPTH))
            return true;
    }
    return false;
}

bool flow_is_for(const Flow *flow, const char *engine)
{
    return strcmp(flow->camera.engine.name, engine) == 0;
}

void flow_probe_depths(const Flow *flow, double depths[PROBE_DEPTHS], double zs[PROBE_DEPTHS])
{
    double at[2];
    flow_read_position(flow, 0, flow->x[0], flow->y[0], at);
    for (int k = 0; k < PROBE_DEPTHS; k++) {
        depths[k] = flow->depth[(size_t)k * PROBE_PIXELS];
        zs[k] = role_encode_depth(&flow->camera, FORM_LINEAR, at[0], at[1], depths[k]);
    }
}

bool flow_may_hold(const Flow *flow, int condition)
{
    const Fact *fact = &flow->facts[condition];
    return !is_constant(fact) || fact->uses & (USES_DOUBT | USES_FORK) || fact->values[0] != 0.0;
}
