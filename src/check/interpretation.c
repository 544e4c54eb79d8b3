#include "check/interpretation.h"

#include "base/vector.h"

#include <string.h>

static void move_origin(Camera *camera, Origin origin)
{
    double eye[3] = {0};
    if (origin == ORIGIN_HEAD)
        matrix_role_bobbing(camera, eye);
    memcpy(&camera->world_from_view[12], eye, sizeof eye);
    dvec3_transform(camera->view_from_world, eye, 0.0, eye);
    for (int i = 0; i < 3; i++)
        camera->view_from_world[12 + i] = -eye[i];
}

void case_begin(Case *c, const Camera *camera, const Interpretation *as, unsigned uses)
{
    const ViewposShape *shape = &camera->projection.shape;
    const double sign = as->flips_z ? -1.0 : 1.0,
                 start = as->scale == SCALE_PLANES ? shape->z_near : 0.0;
    const double span = as->scale == SCALE_UNITS ? 1.0 : shape->z_far - start;
    const double z_from_x[16] = {[2] = -sign * span, [14] = -start, [15] = 1.0};
    const double mirror[16] = {
        [0] = 1.0, [5] = 1.0, [10] = camera->engine.left_handed ? -sign : sign, [15] = 1.0};
    c->camera = *camera;
    if (as->origin != ORIGIN_WORLD)
        move_origin(&c->camera, as->origin);
    memcpy(c->view_from_value, as->computes == COMPUTES_LINEAR ? z_from_x : mirror, sizeof mirror);
    if (as->computes == COMPUTES_WORLD)
        viewpos_mat4_multiply(c->camera.view_from_world, mirror, c->view_from_value);

    /* The tolerance depends on the real eye, since the value may have passed through world
     * space. */
    c->evidence =
        evidence_begin(camera, as->computes, as->computes == COMPUTES_WORLD || uses & USES_POSE);
    c->evidence.camera = &c->camera;
    c->evidence.matrix =
        (MatrixRole){.gl = uses & USES_GL_MATRIX, .flipped = uses & USES_FLIPPED_MATRIX};
}

void case_observe(const Case *c, const Interpretation *as, const double value[4],
                  double position[3])
{
    for (int i = 0; i < 3; i++)
        position[i] = as->computes == COMPUTES_LINEAR && i > 0 ? 0.0
                      : as->is_homogeneous                     ? value[i] / value[3]
                                                               : value[i];
    dvec3_transform(c->view_from_value, position, 1.0, position);
}

static int count_of(const Vector *vector, const Interpretation *as)
{
    const int wanted = as->computes == COMPUTES_LINEAR ? 1 : as->is_homogeneous ? 4 : 3;
    return wanted < vector->count ? wanted : vector->count;
}

unsigned vector_uses(const Flow *flow, const Vector *vector, const Interpretation *as)
{
    unsigned uses = 0;
    for (int i = 0; i < count_of(vector, as); i++)
        uses |= flow->facts[vector->nodes[i]].uses;
    return uses;
}

int vector_read(const Flow *flow, const Vector *vector)
{
    int read = 0;
    for (int i = 0; i < vector->count && !(read && i == 3); i++)
        read = flow->facts[vector->nodes[i]].read ? flow->facts[vector->nodes[i]].read : read;
    return read;
}

bool *vector_slice(Flow *flow, const Vector *vector, bool is_exact, bool follows_forks)
{
    const Graph *graph = &flow->program->graph;
    bool *slice = pool_take(&flow->pool, (size_t)graph->count);
    for (int i = 0; slice && i < vector->count; i++)
        slice[vector->nodes[i]] = true;
    for (int node = graph->count - 1; slice && node > 0; node--) {
        const Node *n = &graph->items[node];
        int operands[3];
        for (int i = slice[node] ? flow_operands(flow, node, is_exact, operands) : 0; i > 0; i--)
            slice[operands[i - 1]] = true;
        if (slice[node] && follows_forks && n->op == OP_SELECT && !flow->facts[n->a].values &&
            flow->facts[node].uses & USES_FORK)
            slice[n->a] = true;
    }
    return slice;
}

bool *slice_inputs(Flow *flow, const bool *slice)
{
    const Program *program = flow->program;
    bool *matters = slice ? pool_take(&flow->pool, (size_t)program->inputs.count) : NULL;
    for (int i = 0; matters && i < program->graph.count; i++) {
        const Node *n = &program->graph.items[i];
        if (slice[i] && (n->op == OP_READ || n->op == OP_FETCH ||
                         (n->op == OP_INPUT && !flow->facts[i].equals)))
            matters[n->index] = true;
    }
    return matters;
}

void locate(const Flow *flow, int read, Location location, const double uv[2],
            const double pixel[2], double position[2])
{
    /* The stand-in triangle can make a read's place NaN, as by refraction along a zero normal. */
    const bool is_own = !read || location == LOCATION_PIXEL ||
                        flow->program->graph.items[read].op == OP_INPUT || !isfinite(uv[0] + uv[1]);
    const double *at = is_own ? pixel : uv;
    flow_read_position(flow, is_own ? 0 : read, at[0], at[1], position);

    /* A point on the edge between two texels belongs to the later texel, as the engine counts. */
    const double nudges[2] = {1e-6, flow->camera.engine.top_left ? -1e-6 : 1e-6};
    for (int i = 0; i < 2 && location == LOCATION_TEXEL; i++)
        position[i] = floor(position[i] + nudges[i]) + flow->camera.sample[i];
}

void locate_probe(const Flow *flow, int read, Location location, int probe, double position[2])
{
    const Node *n = &flow->program->graph.items[read];
    const double *u = flow->facts[n->a].values, *v = flow->facts[n->b].values;
    locate(flow, read, location, (const double[2]){u ? u[probe] : 0.0, v ? v[probe] : 0.0},
           (const double[2]){flow->x[probe], flow->y[probe]}, position);
}

double locate_scale(const Flow *flow, int read)
{
    double at[2][2], own[2][2];
    for (int i = 0; i < 2; i++) {
        locate_probe(flow, read, LOCATION_READ, i, at[i]);
        locate_probe(flow, read, LOCATION_PIXEL, i, own[i]);
    }
    return (at[1][0] - at[0][0]) / (own[1][0] - own[0][0]);
}

void case_at_probes(Case *c, const Flow *flow, const Vector *vector, const Interpretation *as,
                    Location location)
{
    case_begin(c, &flow->camera, as, vector_uses(flow, vector, as));
    const int read = vector_read(flow, vector);
    for (int i = 0; i < PROBES; i++) {
        double value[4] = {0}, at[2];
        for (int k = 0; k < count_of(vector, as); k++)
            value[k] = flow->facts[vector->nodes[k]].values[i];
        locate_probe(flow, read, location, i, at);
        c->at_probes[i] = (Observation){at[0], at[1], flow->depth[i]};
        case_observe(c, as, value, c->at_probes[i].position);
    }
    c->evidence.items = c->at_probes;
    c->evidence.count = PROBES;
}
