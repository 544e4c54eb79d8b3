#include "check/suspect_read.h"

#include <math.h>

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

bool reads_any_own_pixel(const Flow *flow)
{
    for (int node = 1; node < flow->program->graph.count; node++) {
        const Node *n = &flow->program->graph.items[node];
        if (flow->facts[node].read == node && n->op != OP_INPUT &&
            !(flow->facts[n->a].uses & USES_INFERENCE) && reads_at(flow, node, false))
            return true;
    }
    return false;
}

Suspicion suspect_tap(const Flow *flow, const Candidate *c)
{
    const Node *read = &flow->program->graph.items[vector_read(flow, &c->vector)];
    const unsigned place = flow->facts[read->a].uses, own = flow->facts[c->vector.nodes[0]].uses;
    const bool is_apart =
        read->op != OP_INPUT && (place ^ own) & USES_INFERENCE && !((place | own) & USES_SUBPIXEL);
    if (!is_apart || !c->first->loop || c->base >= LEVEL_VIEW || !c->xy_usage ||
        !reads_any_own_pixel(flow))
        return (Suspicion){0};
    return (Suspicion){
        CORRECTNESS_DOUBTFUL,
        c,
        c->as,
        c->location,
        .remark = "takes its depth from one place on the screen, and its x and y from another",
        .culprit = c->vector.nodes[0]};
}

bool reads_own_pixel(const Flow *flow, int read)
{
    return reads_at(flow, read, false);
}

/* True if depth is read at a mesh's clip or screen position, with no division by its w. That
 * multiplies the distance between any two reads by the mesh's z. */
static bool reads_undivided(const Flow *flow, int read)
{
    return fabs(locate_scale(flow, read) / terms_surface_z(&flow->camera.projection.shape) - 1.0) <
           1e-6;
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
        return suspicion_with(suspicion_of(flow, c, c->as, "no-w-divide"), CORRECTNESS_DOUBTFUL,
                              "has its depth read at a position that is not divided by w, which "
                              "is right only for a quad whose w is 1");
    if (reads_at(flow, read, true) && !(place_uses & USES_VERTEX_STAGE && c->level != LEVEL_STORED))
        return suspicion_of(flow, c, c->as, "read-upside-down");
    if (c->level < LEVEL_VIEW || !c->xy_usage || c->location != LOCATION_READ)
        return (Suspicion){0};
    Case evidence;
    case_at_probes(&evidence, flow, &c->vector, &c->as, LOCATION_PIXEL);
    const Suspicion s = {CORRECTNESS_WRONG, c, c->as, LOCATION_PIXEL,
                         diagnosis_find(&evidence.evidence, 1, false)};
    if (suspicion_is(&s, "half-pixel"))
        return flow->is_direct3d_9
                   ? suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                    "has the half-texel offset of Direct3D 9 in its "
                                    "x and y, as well as in where it reads")
                   : s;
    if (!suspicion_is(&s, "pixel-scale") || place_uses & USES_VERTEX_STAGE)
        return (Suspicion){0};
    /* A pass at half the resolution doubles its pixels on purpose. */
    return place_uses & USES_SIZE && s.diagnosis.findings[0].recipe.input_scale[0] > 1.0
               ? suspicion_with(s, CORRECTNESS_DOUBTFUL,
                                "is right for the texel that it reads, which is this pixel's only "
                                "if the pass has another size than the depth")
               : s;
}
