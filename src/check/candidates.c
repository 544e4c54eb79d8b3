#include "check/candidates.h"

#include "base/vector.h"

#include <string.h>

/* What is learnt of each node on the way. */
typedef struct Mark {
    Level level, base;
    bool is_in_units; /* it is a right linear depth, and not one over far */
    bool is_right;    /* it is in a right value, or in one that lacks only its division by w */
    bool is_named;    /* it is in a right position that has a name, or comes from one */
    unsigned since, usage;
    int candidate; /* the latest whose first node has this value number, plus 1 */
} Mark;

/* The usage of a value that is a result in itself. */
enum { USAGE_OUTPUT = USAGE_USED | USAGE_ESCAPES | USAGE_UNDIVIDED | USAGE_TO_SCALE };

typedef struct Finder {
    Flow *flow;
    const Node *nodes;
    Candidates *all;
    Mark *marks;
    int *earlier; /* for each candidate, the one before it with the same first node, plus 1 */
} Finder;

bool candidate_is_right(const Flow *flow, const Vector *vector, const Interpretation *as,
                        Location location)
{
    Case c;
    case_at_probes(&c, flow, vector, as, location);
    double truth[3];
    const Observation *o = &c.at_probes[0];
    viewpos_unproject(&flow->camera.projection, (const double[3]){o->x, o->y, o->depth}, truth);
    const double miss = as->computes == COMPUTES_LINEAR ? fabs(o->position[2] - truth[2])
                                                        : dvec3_distance(o->position, truth);
    /* A cheap test first: most values miss by over 10% at the first probe. */
    return miss < 0.1 * dvec3_length(truth) &&
           diagnosis_judge(&c.evidence, vector_uses(flow, vector, as) & USES_TRIG).pass;
}

/* Tests whether a node is linear depth in some scale. Only a node within 1% at the last probe gets
 * the full test, which spares nearly every node. */
static bool find_linear(const Flow *flow, int node, Interpretation *as)
{
    const ViewposShape *shape = &flow->camera.projection.shape;
    const double *values = flow->facts[node].values;
    double at[2];
    locate_probe(flow, flow->facts[node].read, LOCATION_READ, PROBES - 1, at);
    const double z =
        role_encode_depth(&flow->camera, FORM_LINEAR, at[0], at[1], flow->depth[PROBES - 1]);
    const double forms[] = {z, z / shape->z_far,
                            (z - shape->z_near) / (shape->z_far - shape->z_near)};
    for (int scale = 0; scale < COUNT_OF(forms); scale++) {
        *as = (Interpretation){COMPUTES_LINEAR, values[PROBES - 1] * z < 0.0, (Scale)scale};
        if (fabs(fabs(values[PROBES - 1] / forms[scale]) - 1.0) < 0.01 &&
            candidate_is_right(flow, &(Vector){1, {node}}, as, LOCATION_READ))
            return true;
    }
    return false;
}

bool candidate_claims_position(const Candidate *c)
{
    return c->claim == CLAIM_POSITION || c->claim == CLAIM_WORLD;
}

bool candidate_is_distance(const Flow *flow, const Candidate *c)
{
    bool is_distance = c->is_known && c->is_scalar && c->base >= LEVEL_LINEAR;
    for (int i = 0; i < PROBES && is_distance; i++) {
        double at[2];
        locate_probe(flow, vector_read(flow, &c->vector), LOCATION_READ, i, at);
        const double distance =
            role_encode_depth(&flow->camera, FORM_DISTANCE, at[0], at[1], flow->depth[i]);
        is_distance = fabs(flow->facts[c->vector.nodes[0]].values[i] / distance - 1.0) < 1e-4;
    }
    return is_distance;
}

bool candidate_reads_near_pixel(const Flow *flow, const Vector *vector)
{
    double at[2], own[2];
    locate_probe(flow, vector_read(flow, vector), LOCATION_READ, 0, at);
    locate_probe(flow, 0, LOCATION_PIXEL, 0, own);
    return hypot(at[0] - own[0], at[1] - own[1]) < 0.75;
}

/* Looks for an interpretation and a location under which the candidate is a right position. Unity
 * has both left-handed and right-handed view spaces. */
static bool find_position(const Flow *flow, Candidate *c, bool is_homogeneous)
{
    const bool is_unity = flow_is_for(flow, "unity"), has_pose = c->uses & USES_POSE;
    const Interpretation options[] = {{COMPUTES_VIEW},
                                      {COMPUTES_VIEW, true},
                                      {COMPUTES_WORLD},
                                      {COMPUTES_WORLD, .origin = ORIGIN_EYE},
                                      {COMPUTES_WORLD, .origin = ORIGIN_HEAD}};
    const bool applies[] = {true, is_unity, has_pose, has_pose,
                            has_pose && flow->camera.engine.eye_at_origin};
    const Location last =
        c->uses & (USES_CHOICE | USES_BLEND) ||
                (flow->is_direct3d_9 && candidate_reads_near_pixel(flow, &c->vector))
            ? LOCATION_PIXEL
            : LOCATION_TEXEL;
    for (c->location = LOCATION_READ; c->location <= last; c->location++) {
        for (int i = 0; i < COUNT_OF(options); i++) {
            c->as = options[i];
            c->as.is_homogeneous = is_homogeneous;
            if (applies[i] && candidate_is_right(flow, &c->vector, &c->as, c->location))
                return true;
        }
    }
    return false;
}

static void test_candidate(const Finder *f, Candidate *c)
{
    const Flow *flow = f->flow;
    if (!c->is_known || !(c->uses & USES_DEPTH))
        return;
    if (c->is_scalar) {
        c->level = find_linear(flow, c->vector.nodes[0], &c->as) ? LEVEL_LINEAR : LEVEL_STORED;
        return;
    }
    const Fact *w = &flow->facts[c->vector.nodes[3]];
    if (c->vector.count >= 3 && c->uses & (USES_PIXEL | USES_INFERENCE | USES_LENS) &&
        (find_position(flow, c, false) || (c->vector.count == 4 && w->values &&
                                           w->uses & USES_DEPTH && find_position(flow, c, true))))
        c->level = c->as.computes == COMPUTES_VIEW ? LEVEL_VIEW
                   : c->as.origin == ORIGIN_WORLD  ? LEVEL_WORLD
                                                   : LEVEL_RELATIVE;
    if (c->level == LEVEL_STORED) {
        c->as = (Interpretation){0};
        c->location = LOCATION_READ;
    }
}

/* Fills in `is_known`, `uses` and `is_scalar`. A vector counts as a scalar if it is grey, as (d, d,
 * d) is, or red, as (d, 0, 0) is. A fourth component is alpha or w, and is ignored. */
static void describe(const Flow *flow, Candidate *c)
{
    const Fact *facts = flow->facts, *first = &facts[c->vector.nodes[0]];
    bool is_grey = true, is_red = c->vector.count > 2;
    c->is_known = true;
    for (int i = 0; i < c->vector.count && i < 3; i++) {
        const Fact *fact = &facts[c->vector.nodes[i]];
        c->is_known &= fact->values != NULL;
        c->uses |= fact->uses;
        is_grey &= c->is_known ? values_are_equal(fact->values, first->values)
                               : fact->uses == first->uses && i == 0;
        is_red &= i == 0 || (fact->values && !(fact->uses & (USES_DEPTH | USES_PIXEL)));
    }
    c->is_scalar = is_grey || is_red;
}

static bool holds_the_same(const Finder *f, const Vector *vector, const Record *record)
{
    for (int i = 0; i < record->count && vector->count == record->count; i++) {
        if (f->nodes[vector->nodes[i]].same != f->nodes[record->nodes[i]].same)
            return false;
    }
    return vector->count == record->count;
}

static Candidate *find_or_add(const Finder *f, const Record *record)
{
    Mark *mark = &f->marks[f->nodes[record->nodes[0]].same];
    /* Only the latest 64 candidates with this first node are compared, to bound the time. */
    for (int i = mark->candidate, looks = 0; i && looks < 64; i = f->earlier[i - 1], looks++) {
        if (holds_the_same(f, &f->all->items[i - 1].vector, record))
            return &f->all->items[i - 1];
    }
    Candidate c = {{record->count}, record, record};
    memcpy(c.vector.nodes, record->nodes, sizeof c.vector.nodes);
    describe(f->flow, &c);
    test_candidate(f, &c);
    f->earlier[f->all->count] = mark->candidate;
    mark->candidate = f->all->count + 1;
    POOL_APPEND(&f->flow->pool, *f->all, c);
    return f->flow->pool.exhausted ? NULL : &f->all->items[f->all->count - 1];
}

static int rank_of_name(const Record *record, Claim claim)
{
    const bool is_claimed = claim != CLAIM_NOTHING && claim != CLAIM_OTHER;
    return !record->name
               ? 0
               : 1 + 4 * is_claimed + 2 * record->is_output + (record->kind == RECORD_VARIABLE);
}

/* Lets a record name its candidate. A parameter's name makes no claim, since it says what the
 * function expects and not what it was given. */
static void take_name(Candidate *c, const Record *record)
{
    c->is_output |= record->is_output;
    if (!record->name || (record->kind == RECORD_PARAMETER && c->named->name) ||
        (!c->is_known && c->uses & USES_FOREIGN && c->uses & USES_CURVE))
        return;
    Claim claim = record->kind == RECORD_PARAMETER ? CLAIM_NOTHING : naming_claim(record->name);
    if (claim != CLAIM_OTHER && (c->is_known || record->count == 1) &&
        (claim == CLAIM_LINEAR) != (c->is_scalar || record->count == 1))
        claim = CLAIM_NOTHING;
    const bool is_further =
        claim == CLAIM_WORLD && c->claim == CLAIM_POSITION && record->kind == RECORD_VARIABLE;
    if (rank_of_name(record, claim) > rank_of_name(c->named, c->claim) || is_further) {
        c->named = record;
        c->claim = claim == CLAIM_NOTHING ? c->claim : claim;
    }
}

/* The latest right position that is named as a world position, but stops short of world space. */
typedef struct FalseClaim {
    Level level;
    int node;
    int searches; /* each takes a pass over the graph, so only the first few are made */
} FalseClaim;

/* True if the candidate only repeats a false claim, as it does after a model matrix that stands for
 * the identity, or less a target whose default is zero. It is right by chance, and must not hide
 * where the claimed position goes. */
static bool repeats_false_claim(const Finder *f, const Candidate *c, FalseClaim *latest)
{
    enum { MAX_SEARCHES = 32 };
    if ((c->level != LEVEL_VIEW && c->level != LEVEL_RELATIVE) || c->as.is_homogeneous)
        return false;
    if (c->claim == CLAIM_WORLD) {
        latest->level = c->level;
        latest->node =
            (int)(graph_original(&f->flow->program->graph, c->vector.nodes[0]) - f->nodes);
        return false;
    }
    const bool *slice = c->level == latest->level && latest->searches++ < MAX_SEARCHES
                            ? vector_slice(f->flow, &c->vector, false, false)
                            : NULL;
    return slice && slice[latest->node];
}

static void gather(const Finder *f, bool counts_all)
{
    const Program *program = f->flow->program;
    const bool reads_depth = flow_reads_depth(f->flow);
    FalseClaim false_claim = {0};
    for (int r = 0; r < program->records.count; r++) {
        const Record *record = &program->records.items[r];
        unsigned uses = counts_all && record->name ? USES_DEPTH : 0;
        for (int i = 0; i < record->count; i++)
            uses |= f->flow->facts[record->nodes[i]].uses;

        /* An unknown z beside the lens may be a misspelt depth, so the vector is kept. */
        if (record->count >= 3 && uses & USES_LENS && !(uses & USES_FOREIGN) &&
            !f->flow->facts[record->nodes[2]].values && reads_depth)
            uses |= USES_DEPTH;
        Candidate *c = uses & USES_DEPTH && flow_may_hold(f->flow, record->guard)
                           ? find_or_add(f, record)
                           : NULL;
        if (!c)
            continue;
        f->all->of_record[r] = (int)(c - f->all->items) + 1;
        take_name(c, record);
        const double *w = record->count == 4 ? f->flow->facts[record->nodes[3]].values : NULL;
        const int count = c->as.is_homogeneous || c->is_scalar || (w && fabs(w[0] - 1.0) < 1e-6)
                              ? record->count
                              : 3;
        const bool counts_as_right =
            c->level != LEVEL_STORED && !repeats_false_claim(f, c, &false_claim);
        for (int i = 0; i < count && counts_as_right; i++) {
            Mark *mark = &f->marks[record->nodes[i]];
            const Fact *fact = &f->flow->facts[record->nodes[i]];
            if ((c->is_scalar || i == 3) &&
                (!(fact->uses & USES_DEPTH) || !fact->values ||
                 (c->is_scalar && fact->values[0] != f->flow->facts[record->nodes[0]].values[0])))
                continue;
            mark->is_right = true;
            mark->is_in_units |= c->level == LEVEL_LINEAR && c->as.scale == SCALE_UNITS;
            mark->is_named |= c->level >= LEVEL_VIEW && record->name;
            if (!c->as.is_homogeneous && c->level > mark->level)
                mark->level = c->level;
        }
    }
}

/* A forward pass, which finds the best right value that each node comes from, and what the node has
 * used since that value. */
static void trace_origins(const Finder *f)
{
    const Flow *flow = f->flow;
    for (int node = 0; node < flow->program->graph.count; node++) {
        const Fact *fact = &flow->facts[node];
        Mark *mark = &f->marks[node];
        int operands[3];
        const int count = fact->uses & USES_DEPTH && fact->read != node
                              ? flow_operands(flow, node, false, operands)
                              : 0;
        unsigned inherited = 0;
        for (int i = 0; i < count; i++) {
            const Mark *from = &f->marks[operands[i]];
            const Level base = from->level > from->base ? from->level : from->base;
            mark->base = base > mark->base ? base : mark->base;
            mark->is_named |= from->is_named;
            mark->since |= from->level == LEVEL_STORED ? from->since : 0;
            inherited |= flow->facts[operands[i]].uses;
        }
        const Node *n = &f->nodes[node];
        const bool is_sum = (n->op == OP_ADD || n->op == OP_SUBTRACT) && count == 3;
        mark->since |= fact->uses & ~inherited;
        mark->since |=
            is_sum && (f->nodes[n->a].op == OP_CONSTANT || f->nodes[n->b].op == OP_CONSTANT)
                ? USES_OFFSET
                : 0;
        mark->since |= count == 3 && n->op > OP_DIVIDE && n->op != OP_ABS ? USES_CURVE : 0;
        mark->since |= count == 3 && n->op == OP_DIVIDE && flow->facts[n->b].uses & USES_DEPTH
                           ? USES_DIVISION
                           : 0;
    }
}

/* True if the node holds the linear depth of the mesh that is being drawn, over `unit`. */
static bool is_surface_z(const Flow *flow, int node, double unit)
{
    const Fact *fact = &flow->facts[node];
    return fact->values && (fact->uses & (USES_SURFACE | USES_DEPTH)) == USES_SURFACE &&
           fabs(unit * fact->values[0] / terms_surface_z(&flow->camera.projection.shape) - 1.0) <
               1e-6;
}

static bool joins_two_reads(const Finder *f, const Node *n)
{
    const Fact *facts = f->flow->facts;
    return f->nodes[facts[n->a].read].same != f->nodes[facts[n->b].read].same;
}

/* The usage that `node` gives, if it compares a value from depth with `other`, and that is a right
 * linear depth. */
static unsigned usage_by_comparison(const Finder *f, int node, int other)
{
    const Node *n = &f->nodes[node];
    const Mark *mark = &f->marks[other];
    if (n->op != OP_SUBTRACT && n->op != OP_LESS && n->op != OP_LESS_EQUAL)
        return 0;
    const bool is_read = mark->level == LEVEL_LINEAR && joins_two_reads(f, n);
    if (is_read ? mark->is_in_units : is_surface_z(f->flow, other, 1.0))
        return USAGE_MEETS_LINEAR | USAGE_MEETS_UNITS;
    return is_read || is_surface_z(f->flow, other, f->flow->camera.projection.shape.z_far)
               ? USAGE_MEETS_LINEAR
               : 0;
}

/* Minecraft's view matrices for the light and for the last frame. Other hosts may fold the inverse
 * view matrix into theirs. */
static bool takes_world(const Finder *f, int node)
{
    const Program *program = f->flow->program;
    const Node *n = graph_original(&program->graph, node);
    return n->op == OP_INPUT && text_in(program->inputs.items[n->index].name,
                                        "shadowModelView gbufferPreviousModelView");
}

/* The usage of one operand of `node`, given the usage of its result. `other` is the other
 * operand. */
static unsigned pass_usage(const Finder *f, int node, int other, unsigned usage)
{
    const Node *n = &f->nodes[node];
    const Fact *partner = &f->flow->facts[other];
    if (n->op == OP_READ || n->op == OP_FETCH) /* even if what is read there is then used rightly */
        return USAGE_OUTPUT;
    if (!(usage & USAGE_ESCAPES) || (f->flow->facts[node].equals && n->op != OP_DIRECTION))
        return n->op == OP_MULTIPLY ? usage & ~(unsigned)USAGE_AS_WORLD : usage;
    const bool is_sum = n->op == OP_ADD || n->op == OP_SUBTRACT,
               is_product = n->op == OP_MULTIPLY || n->op == OP_DIVIDE;
    const bool meets_unknown = !partner->values && !(partner->uses & (USES_FOREIGN | USES_DEPTH));
    const unsigned comparison = usage_by_comparison(f, node, other);
    if (n->op == OP_DIRECTION)
        return USAGE_OUTPUT & ~USAGE_TO_SCALE;
    if (!is_sum && !is_product && n->op != OP_NEGATE)
        return USAGE_OUTPUT | comparison | (n->op == OP_UNKNOWN ? USAGE_DIVISOR : 0);
    if (is_product) /* what is added after a product is not the eye's position */
        usage = (usage & ~(unsigned)(USAGE_MOVED | USAGE_AS_WORLD)) |
                (takes_world(f, other) ? USAGE_AS_WORLD : 0);
    if (n->op == OP_DIVIDE && f->flow->facts[n->b].uses & USES_DEPTH)
        usage &= ~(unsigned)(USAGE_UNDIVIDED | USAGE_TO_SCALE);
    usage &= ~(unsigned)(USAGE_MEETS_LINEAR | USAGE_MEETS_UNITS |
                         USAGE_TRANSFORMED); /* these describe only the next step */
    if (is_sum && partner->uses & USES_DEPTH && joins_two_reads(f, n)) /* no longer one point */
        usage &= ~(unsigned)USAGE_SCALED;
    if (is_product &&
        (partner->uses & (USES_FOREIGN | USES_MATRIX)) == (USES_FOREIGN | USES_MATRIX))
        usage &= ~(unsigned)USAGE_SCALED; /* it has left the camera's spaces */
    usage |= comparison | (n->op == OP_DIVIDE && other == n->a ? USAGE_DIVISOR : 0);
    if (n->op == OP_MULTIPLY && (partner->uses & (USES_MATRIX | USES_DEPTH)) == USES_MATRIX)
        usage |= USAGE_TRANSFORMED;
    if (is_sum && !(partner->uses & USES_DEPTH))
        usage |= USAGE_TO_SCALE |
                 (n->op == OP_SUBTRACT && (!partner->values || partner->uses & USES_POSE)
                      ? USAGE_COMPARED
                      : 0) |
                 (n->op == OP_SUBTRACT && partner->uses & USES_EYE ? USAGE_MEETS_EYE : 0) |
                 (n->op == OP_SUBTRACT && is_surface_z(f->flow, other, -1.0) ? USAGE_AS_VIEW : 0);
    return usage | (!meets_unknown                              ? 0
                    : is_product                                ? USAGE_SCALED
                    : n->op == OP_ADD || !(f->marks[node].base) ? USAGE_MOVED
                                                                : 0);
}

/* A backward pass from the outputs, which finds the usage of each node. */
static void trace_usages(const Finder *f, bool counts_unused)
{
    const Program *program = f->flow->program;
    for (const Sink *sink = program->sinks.items; sink < END_OF(program->sinks); sink++) {
        f->marks[sink->node].usage |= flow_may_hold(f->flow, sink->guard) ? USAGE_OUTPUT : 0;
        f->marks[sink->guard].usage |= USAGE_OUTPUT;
    }
    for (int node = program->graph.count - 1; node > NODE_ONE; node--) {
        const Node *n = &f->nodes[node];
        const Fact *fact = &f->flow->facts[node];
        Mark *mark = &f->marks[node];
        mark->usage =
            mark->usage || !counts_unused || n->op != OP_COPY ? mark->usage : USAGE_OUTPUT;
        const unsigned usage = mark->is_right ? mark->usage & USAGE_USED : mark->usage;
        const int operands[3] = {n->a, n->b, n->c};
        const bool tests_depth = n->op == OP_SELECT && f->flow->facts[n->a].uses & USES_DEPTH;
        for (int i = 0; i < (fact->drops_operands ? tests_depth : 3) && usage; i++)
            f->marks[operands[i]].usage |= pass_usage(f, node, operands[i == 0], usage);
        if (fact->equals)
            f->marks[fact->equals - 1].usage |= pass_usage(f, node, NODE_ZERO, usage);
    }
}

static void summarise(const Finder *f)
{
    const Program *program = f->flow->program;
    for (int r = 0; r < program->records.count; r++) {
        const Record *record = &program->records.items[r];
        Candidate *c = f->all->of_record[r] ? &f->all->items[f->all->of_record[r] - 1] : NULL;
        for (int i = 0; c && i < record->count; i++) {
            if (f->nodes[record->nodes[i]].op == OP_CONSTANT && c->is_scalar)
                continue; /* a constant is shared, and has everyone's usage */
            const Mark *mark = &f->marks[record->nodes[i]];
            const bool is_step = mark->is_right && c->level == LEVEL_STORED;
            *(i == 3 ? &c->w_usage : &c->usage) |= is_step ? mark->usage & USAGE_USED : mark->usage;
            c->xy_usage |= i < 2 ? mark->usage : 0;
            if (i < 3 && record == c->first) {
                const Level base = is_step && mark->level > mark->base ? mark->level : mark->base;
                c->base = base > c->base ? base : c->base;
                c->has_named_base |= mark->is_named;
                c->since |= is_step ? 0 : mark->since;
            }
        }
    }
}

bool candidates_find(Candidates *candidates, Flow *flow, bool counts_unused, bool counts_all,
                     Error *error)
{
    const Program *program = flow->program;
    Pool *pool = &flow->pool;
    const size_t records = (size_t)program->records.count;
    *candidates = (Candidates){.of_record = pool_take(pool, records * sizeof(int))};
    const Finder finder = {flow, program->graph.items, candidates,
                           pool_take(pool, (size_t)program->graph.count * sizeof(Mark)),
                           pool_take(pool, records * sizeof(int))};
    if (!pool_check(pool, error))
        return false;
    gather(&finder, counts_all);
    trace_origins(&finder);
    trace_usages(&finder, counts_unused);
    summarise(&finder);
    return pool_check(pool, error);
}
