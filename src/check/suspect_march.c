#include "check/suspect_march.h"

#include "base/vector.h"

/* What is learnt of each value number. */
typedef struct Mark {
    const Candidate *z; /* the right linear depth that it is a share of, or is bounded by */
    bool is_length;     /* a unit ray is multiplied by it */
} Mark;

/* True if the vector is the direction of each probe's pixel, or the opposite one, in any space:
 * then its dot products are the true directions', to within 0.1%. */
static bool is_unit_ray(const Flow *flow, const int nodes[3])
{
    double own[PROBE_PIXELS][3], truth[PROBE_PIXELS][3];
    for (int i = 0; i < PROBE_PIXELS; i++) {
        double window[3] = {0.0, 0.0, flow->depth[i]};
        locate_probe(flow, 0, LOCATION_PIXEL, i, window);
        viewpos_unproject(&flow->camera.projection, window, truth[i]);
        for (int k = 0; k < 3; k++) {
            if (!flow->facts[nodes[k]].values)
                return false;
            own[i][k] = flow->facts[nodes[k]].values[i];
        }
        for (int other = 0; other <= i; other++) {
            const double cosine = dvec3_dot(truth[i], truth[other]) /
                                  (dvec3_length(truth[i]) * dvec3_length(truth[other]));
            if (!(fabs(dvec3_dot(own[i], own[other]) - cosine) < 1e-3))
                return false;
        }
    }
    return true;
}

/* The scalar by which the record multiplies a unit ray; or 0 if it does something else. */
static int find_length(const Flow *flow, const Record *record)
{
    const Graph *graph = &flow->program->graph;
    const Node *x = &graph->items[record->nodes[0]];
    for (int side = 0; side < 2 && record->count >= 3; side++) {
        const int length = side ? x->a : x->b;
        int ray[3] = {0};
        for (int i = 0; i < 3; i++) {
            const Node *n = &graph->items[record->nodes[i]];
            if (n->op == OP_MULTIPLY &&
                graph->items[side ? n->a : n->b].same == graph->items[length].same)
                ray[i] = side ? n->b : n->a;
        }
        if (ray[0] && ray[1] && ray[2] && is_unit_ray(flow, ray))
            return length;
    }
    return 0;
}

/* A factor that varies by pixel may be the one that turns z into the distance. */
static const Candidate *carry_z(const Flow *flow, const Mark *marks, const Node *n)
{
    const Node *nodes = flow->program->graph.items;
    const Candidate *a = marks[nodes[n->a].same].z, *b = marks[nodes[n->b].same].z;
    const unsigned varying = USES_PIXEL | USES_DEPTH | USES_SURFACE;
    const bool is_a_even = !(flow->facts[n->a].uses & varying),
               is_b_even = !(flow->facts[n->b].uses & varying);
    switch (n->op) {
    case OP_NEGATE:
    case OP_ABS:
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MIN:
    case OP_MAX: return a ? a : b;
    case OP_SELECT: return b ? b : marks[nodes[n->c].same].z;
    case OP_MULTIPLY: return is_b_even ? a : is_a_even ? b : NULL;
    case OP_DIVIDE: return is_b_even ? a : NULL;
    default: return NULL;
    }
}

static void mark_depths(const Flow *flow, const Candidates *all, Mark *marks)
{
    const Graph *graph = &flow->program->graph;
    for (const Candidate *c = all->items; c < END_OF(*all); c++) {
        if (c->level == LEVEL_LINEAR && c->as.scale == SCALE_UNITS && c->uses & USES_LENS &&
            !(c->uses & (USES_DOUBT | USES_FORK)) && candidate_reads_near_pixel(flow, &c->vector))
            marks[graph->items[c->vector.nodes[0]].same].z = c;
    }
    for (int node = 0; node < graph->count; node++) {
        if (graph->items[node].same == node && !marks[node].z)
            marks[node].z = carry_z(flow, marks, &graph->items[node]);
    }
}

static Suspicion suspect_at(const Flow *flow, const Candidate *z, int culprit)
{
    Suspicion s = suspicion_of(flow, z, z->as, "distance-as-z");
    s.remark = "is right, but is then used as a length along a ray";
    s.culprit = culprit;
    return s;
}

Suspicion suspect_march(Flow *flow, const Candidates *all)
{
    const Program *program = flow->program;
    const Node *nodes = program->graph.items;
    Mark *marks = pool_take(&flow->pool, (size_t)program->graph.count * sizeof *marks);
    if (!marks || !flow->camera.projection.shape.perspective)
        return (Suspicion){0};
    mark_depths(flow, all, marks);
    for (int r = 0; r < program->records.count; r++) {
        const Record *record = &program->records.items[r];
        const int length = flow_may_hold(flow, record->guard) ? find_length(flow, record) : 0;
        Mark *mark = &marks[nodes[length].same];
        const unsigned usage = all->of_record[r] ? all->items[all->of_record[r] - 1].usage : 0;
        if (mark->z && (usage & (USAGE_TO_SCALE | USAGE_SCALED)) == USAGE_TO_SCALE)
            return suspect_at(flow, mark->z, record->nodes[0]);
        mark->is_length |= nodes[nodes[length].same].op > OP_INPUT && !mark->z;
    }

    /* Or the march goes on until its length passes z. */
    for (int node = 0; node < program->graph.count; node++) {
        const Node *n = &nodes[node];
        const Mark *a = &marks[nodes[n->a].same], *b = &marks[nodes[n->b].same];
        if ((n->op == OP_LESS || n->op == OP_LESS_EQUAL) &&
            ((a->z && b->is_length) || (b->z && a->is_length)))
            return suspect_at(flow, a->z ? a->z : b->z, node);
    }
    return (Suspicion){0};
}
