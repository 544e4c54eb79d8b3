#include "check/suspect_comparison.h"

#include <math.h>

typedef enum Unit { UNIT_NONE, UNIT_SCENE, UNIT_FAR, UNIT_STORED } Unit;

/* What is learnt of each value number. */
typedef struct Measure {
    Unit unit;
    bool is_negative;
    int read;                   /* its value number; 0 for the z of the mesh that is being drawn */
    const Candidate *candidate; /* NULL if it is the mesh's, or has been moved */
} Measure;

static Measure measure_candidate(const Flow *flow, const Candidate *c, int node)
{
    const Fact *fact = &flow->facts[node];
    const bool is_stored = c->is_known && c->is_scalar && !(c->uses & USES_WEAK_DEPTH) &&
                           flow_depth_form(flow, fact->read) == FORM_STORED &&
                           values_are_equal(fact->values, flow->depth);
    const Unit unit = c->as.is_homogeneous || c->level > LEVEL_VIEW ? UNIT_NONE
                      : c->level == LEVEL_STORED   ? (is_stored ? UNIT_STORED : UNIT_NONE)
                      : c->as.scale == SCALE_UNITS ? UNIT_SCENE
                                                   : UNIT_FAR;
    return unit && !(c->uses & (USES_DOUBT | USES_FORK))
               ? (Measure){unit, fact->values[0] < 0.0, flow->program->graph.items[fact->read].same,
                           c}
               : (Measure){0};
}

static Measure measure_surface(const Flow *flow, int node)
{
    const Fact *fact = &flow->facts[node];
    const double z = terms_surface_z(&flow->camera.projection.shape);
    const bool is_z = fact->values && (fact->uses & (USES_SURFACE | USES_DEPTH)) == USES_SURFACE &&
                      fabs(fabs(fact->values[0]) / z - 1.0) < 1e-6 &&
                      fabs(fact->values[1] / fact->values[0] - 1.0) < 1e-6;
    return is_z ? (Measure){UNIT_SCENE, fact->values[0] < 0.0} : (Measure){0};
}

/* A view-space z keeps its sign and unit when an unknown step is added, as along a ray. */
static Measure measure_operation(const Flow *flow, const Node *n, Measure a, Measure b)
{
    const Measure own = a.unit ? a : b;
    const bool is_step =
        n->op == OP_ADD && !(a.unit && b.unit) && !flow->facts[a.unit ? n->b : n->a].values;
    if (own.unit != UNIT_SCENE || (own.candidate && own.candidate->level != LEVEL_VIEW && is_step))
        return (Measure){0};
    return n->op == OP_NEGATE || is_step
               ? (Measure){UNIT_SCENE, own.is_negative != (n->op == OP_NEGATE), own.read}
               : (Measure){0};
}

static Suspicion suspect_pair(const Flow *flow, Op op, Measure own, Measure other)
{
    const Candidate *c = own.candidate;
    if (!c || !c->is_scalar || !(c->usage & USAGE_ESCAPES) || other.unit != UNIT_SCENE ||
        own.read == other.read || (op == OP_ADD && other.read))
        return (Suspicion){0};
    const Interpretation as = {COMPUTES_LINEAR, own.is_negative};
    if (own.unit == UNIT_STORED)
        return suspicion_with(suspicion_of(flow, c, as, "depth-as-linear"), CORRECTNESS_WRONG,
                              "is stored depth, but is compared with a distance");
    if (own.unit == UNIT_FAR)
        return suspicion_with(suspicion_of(flow, c, as, "scaled"), CORRECTNESS_WRONG,
                              "is a share of the far distance, but is compared with a distance");
    return (own.is_negative != other.is_negative) != (op == OP_ADD)
               ? suspicion_with(suspicion_of(flow, c, as, "z-sign"), CORRECTNESS_WRONG,
                                "is compared with a z that has the other sign")
               : (Suspicion){0};
}

Suspicion suspect_comparison(Flow *flow, const Candidates *all)
{
    const Graph *graph = &flow->program->graph;
    Measure *measures = pool_take(&flow->pool, (size_t)graph->count * sizeof *measures);
    if (!measures || !flow->camera.projection.shape.perspective)
        return (Suspicion){0};
    for (const Candidate *c = all->items; c < END_OF(*all); c++) {
        const int node = c->vector.nodes[c->level == LEVEL_VIEW ? 2 : 0];
        const Measure measure = measure_candidate(flow, c, node);
        Measure *kept = &measures[graph->items[node].same];
        if (measure.unit && (!kept->unit || (c->is_scalar && c->usage & USAGE_ESCAPES)))
            *kept = measure;
    }
    for (int node = 0; node < graph->count; node++) {
        const Node *n = &graph->items[node];
        if (n->same != node)
            continue;
        const Measure a = measures[graph->items[n->a].same], b = measures[graph->items[n->b].same];
        if (!measures[node].unit)
            measures[node] = measure_surface(flow, node);
        if (!measures[node].unit)
            measures[node] = measure_operation(flow, n, a, b);
        const bool compares =
            n->op == OP_ADD || n->op == OP_SUBTRACT || n->op == OP_LESS || n->op == OP_LESS_EQUAL;
        for (int swaps = 0; swaps < 2 && compares; swaps++) {
            Suspicion s = suspect_pair(flow, n->op, swaps ? b : a, swaps ? a : b);
            s.culprit = node;
            if (s.correctness)
                return s;
        }
    }
    return (Suspicion){0};
}
