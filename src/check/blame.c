/* A mistake tells which strand of the reconstruction is wrong: the depth on its way to the lens,
 * the pixel on its way there, or what is made of the two. The line to blame is the first where that
 * strand holds something that no right reconstruction has. Where a step was left out, it is the
 * last line at which that step could have been taken. */
#include "check/blame.h"

#include <math.h>
#include <string.h>

typedef struct Strand {
    const Flow *flow;
    const Node *nodes;
    const bool *slice;
    int first, end; /* the nodes to look at: those since the last right position */
    const char *mistake;
    MatrixRole matrix;
} Strand;

static bool is_same_place(Place a, Place b)
{
    return a.line == b.line && a.file == b.file;
}

/* Like trial_slice for the subject, but stops at the clip position. A varying is interpolated with
 * weights from that position, whose lines say nothing about the value. */
static bool *slice_without_clip(Trial *trial)
{
    const Vector vector = trial_subject(trial);
    bool *slice = vector_slice(&trial->flow, &(Vector){0}, false, false);
    for (int i = 0; slice && i < vector.count; i++)
        slice[vector.nodes[i]] = true;
    if (slice)
        slice[trial->judgement.subject.culprit] = true;
    for (int node = trial->program->graph.count - 1; slice && node > 0; node--) {
        int operands[3];
        const bool goes_on = slice[node] && trial->program->graph.items[node].op != OP_CLIP;
        for (int i = goes_on ? flow_operands(&trial->flow, node, false, operands) : 0; i > 0; i--)
            slice[operands[i - 1]] = true;
    }
    return slice;
}

Steps steps_find(Trial *trial)
{
    const bool *slice = slice_without_clip(trial);
    Steps steps = {0};
    for (int node = trial->program->graph.count - 1; slice && node > 0; node--) {
        const Place place = trial->program->graph.items[node].place;
        int known = slice[node] && place.file ? steps.count - 1 : steps.count;
        while (known >= 0 && known < steps.count && !is_same_place(steps.items[known], place))
            known--;
        if (known < 0)
            POOL_APPEND(&trial->flow.pool, steps, place);
    }
    for (int i = 0; i < steps.count / 2; i++) {
        const Place later = steps.items[i];
        steps.items[i] = steps.items[steps.count - 1 - i];
        steps.items[steps.count - 1 - i] = later;
    }
    return steps;
}

typedef bool Test(const Strand *s, int node);

static int find_first(const Strand *s, Test *test)
{
    for (int node = s->first; node < s->end; node++) {
        if (s->slice[node] && s->nodes[node].place.file && s->flow->facts[node].values &&
            test(s, node))
            return node;
    }
    return 0;
}

static int find_last(const Strand *s, Test *test)
{
    for (int node = s->end - 1; node >= s->first; node--) {
        if (s->slice[node] && s->nodes[node].place.file && s->flow->facts[node].values &&
            test(s, node))
            return node;
    }
    return 0;
}

static bool uses_all(const Strand *s, int node, unsigned uses)
{
    return (s->flow->facts[node].uses & uses) == uses;
}

static bool is_depth_alone(const Strand *s, int node)
{
    return (s->flow->facts[node].uses & (USES_DEPTH | USES_LENS | USES_PIXEL | USES_DIVISION)) ==
           USES_DEPTH;
}

static bool is_pixel_alone(const Strand *s, int node)
{
    return (s->flow->facts[node].uses & (USES_DEPTH | USES_LENS | USES_PIXEL)) == USES_PIXEL;
}

/* The node holds scale * t + offset at every probe. */
static bool holds(const Strand *s, int node, const double *t, double scale, double offset)
{
    for (int i = 0; i < PROBES; i++) {
        if (!(fabs(s->flow->facts[node].values[i] - scale * t[i] - offset) <=
              1e-7 * (fabs(scale * t[i]) + fabs(offset))))
            return false;
    }
    return true;
}

static bool is_bad_depth(const Strand *s, int node)
{
    const ViewposProjection *p = &s->flow->camera.projection;
    const double *d = s->flow->depth;
    const bool wants_gl = !p->zero_to_one || s->matrix.gl,
               wants_flip = p->shape.reversed && s->matrix.gl;
    return s->nodes[node].op == OP_COPY && is_depth_alone(s, node) &&
           !holds(s, node, d, 1.0, 0.0) && !(wants_flip && holds(s, node, d, -1.0, 1.0)) &&
           !(wants_gl && holds(s, node, d, wants_flip ? -2.0 : 2.0, wants_flip ? 1.0 : -1.0));
}

static bool needs_flip(const Strand *s)
{
    const EngineInfo *engine = &s->flow->camera.engine;
    return engine->top_left != ((engine->flips_y && !s->matrix.gl) != s->matrix.flipped);
}

static bool is_bad_pixel(const Strand *s, int node)
{
    const ViewposProjection *p = &s->flow->camera.projection;
    if (s->nodes[node].op != OP_COPY || !is_pixel_alone(s, node))
        return false;
    for (int axis = 0; axis < 2; axis++) {
        const double *t = axis ? s->flow->y : s->flow->x,
                     step = 1.0 / (axis ? p->height : p->width);
        if (holds(s, node, t, 1.0, 0.0) || holds(s, node, t, 1.0, -0.5) ||
            holds(s, node, t, step, 0.0) || holds(s, node, t, 2.0 * step, -1.0) ||
            (axis && needs_flip(s) &&
             (holds(s, node, t, -step, 1.0) || holds(s, node, t, -2.0 * step, 1.0))))
            return false;
    }
    return true;
}

static bool changes_depth(const Strand *s, int node)
{
    return s->nodes[node].op >= OP_NEGATE && is_depth_alone(s, node);
}

static bool changes_pixel(const Strand *s, int node)
{
    return s->nodes[node].op >= OP_NEGATE && is_pixel_alone(s, node);
}

/* The number of components in the variable that the node is written to; 0 if there is none. */
static int width_of_variable(const Strand *s, int node)
{
    const Program *program = s->flow->program;
    for (const Record *r = program->records.items;
         s->nodes[node].op == OP_COPY && r < END_OF(program->records); r++) {
        for (int i = 0; i < r->count && r->kind == RECORD_VARIABLE; i++) {
            if (r->nodes[i] == node)
                return r->count;
        }
    }
    return 0;
}

/* As in `float z_ndc = depth;` */
static bool renames_depth(const Strand *s, int node)
{
    const Node *n = &s->nodes[node];
    return is_depth_alone(s, node) && s->nodes[n->a].op == OP_COPY &&
           !is_same_place(n->place, s->nodes[n->a].place) && width_of_variable(s, node) == 1;
}

/* As in `vec4 clip = vec4(xy, depth, 1.0);` */
static bool gathers_depth(const Strand *s, int node)
{
    return is_depth_alone(s, node) && width_of_variable(s, node) > 2 &&
           s->flow->facts[s->nodes[node].a].read != s->nodes[node].a;
}

/* As in `vec2 ndc = uv;` */
static bool renames_pixel(const Strand *s, int node)
{
    const Node *n = &s->nodes[node];
    return is_pixel_alone(s, node) && s->nodes[n->a].op <= OP_COPY &&
           !is_same_place(n->place, s->nodes[n->a].place) && width_of_variable(s, node) == 2;
}

static bool mirrors_pixel(const Strand *s, int node)
{
    const double *y = s->flow->y, height = s->flow->camera.projection.height;
    return changes_pixel(s, node) &&
           (holds(s, node, y, -1.0 / height, 1.0) || holds(s, node, y, -1.0, height) ||
            holds(s, node, y, -1.0, height - 0.5));
}

static bool holds_pixel(const Strand *s, int node)
{
    return is_pixel_alone(s, node) && width_of_variable(s, node) > 0;
}

static bool meets_lens(const Strand *s, int node)
{
    return s->flow->facts[node].uses & USES_DEPTH && !is_depth_alone(s, node);
}

static bool meets_matrix(const Strand *s, int node)
{
    return uses_all(s, node, USES_MATRIX | USES_PIXEL) && !uses_all(s, node, USES_SURFACE);
}

/* inverse() or transpose() of a matrix, on a line of its own. */
static bool changes_matrix(const Strand *s, int node)
{
    return s->nodes[node].op == OP_COPY && uses_all(s, node, USES_MATRIX) &&
           !(s->flow->facts[node].uses & (USES_PIXEL | USES_DEPTH | USES_SURFACE));
}

static bool meets_pose(const Strand *s, int node)
{
    return uses_all(s, node, USES_POSE | USES_DEPTH);
}

static bool divides_by_depth(const Strand *s, int node)
{
    return uses_all(s, node, USES_DIVISION);
}

static bool uses_angle(const Strand *s, int node)
{
    return s->nodes[node].op >= OP_NEGATE && uses_all(s, node, USES_ANGLE) &&
           !uses_all(s, node, USES_SURFACE) &&
           (uses_all(s, node, USES_PIXEL) || !uses_all(s, node, USES_MATRIX));
}

static bool takes_length(const Strand *s, int node)
{
    return s->nodes[node].op == OP_SQRT;
}

static bool is_minus_one(const Strand *s, int node)
{
    const Fact *fact = &s->flow->facts[node];
    return fact->values && fact->values[0] == -1.0 && !fact->uses;
}

static bool negates_pixel(const Strand *s, int node)
{
    const Node *n = &s->nodes[node];
    const bool by_minus_one =
        n->op == OP_MULTIPLY && (is_minus_one(s, n->a) || is_minus_one(s, n->b));
    return (n->op == OP_NEGATE || by_minus_one) && uses_all(s, node, USES_PIXEL);
}

static bool is_read(const Strand *s, int node)
{
    return s->flow->facts[node].read == node;
}

/* True where x, y and z are copied on without their w. */
static bool leaves_w(const Strand *s, int node)
{
    const Node *n = &s->nodes[node];
    return uses_all(s, node, USES_MATRIX | USES_DEPTH) && n->op == OP_COPY &&
           s->nodes[n->a].op == OP_COPY;
}

static bool is_position(const Strand *s, int node)
{
    return uses_all(s, node, USES_DEPTH | USES_PIXEL);
}

/* Where to look for each kind of mistake. The tests are tried in order: those in `first` take the
 * earliest node that matches, and those in `last` the latest. */
typedef struct Search {
    const char *mistakes;
    Test *first[2], *last[3];
    Test *otherwise; /* the fallback, which takes the earliest node */
} Search;

static const Search searches[] = {
    {"depth-not-remapped depth-range",
     {is_bad_depth},
     {renames_depth, changes_depth, gathers_depth},
     meets_lens},
    {"depth-remapped-twice reversed-z", {is_bad_depth}, {changes_depth, renames_depth}, meets_lens},
    {"depth-as-linear log-depth orthographic oblique", {is_bad_depth}, .otherwise = meets_lens},
    {"wrong-near-far linearised-before-inverse",
     {is_bad_depth, divides_by_depth},
     .otherwise = meets_lens},
    {"xy-not-remapped", {is_bad_pixel}, {renames_pixel, holds_pixel}, uses_angle},
    {"y-flipped", {is_bad_pixel, negates_pixel}, {changes_pixel}, is_position},
    {"read-upside-down", {mirrors_pixel, is_read}},
    {"half-pixel pixel-scale msaa-sample", {is_bad_pixel}, {changes_pixel}, is_read},
    {"filtered-depth", {changes_depth}},
    {"transposed projection-not-inverted", {changes_matrix, meets_matrix}},
    {"no-w-divide", {leaves_w}, .otherwise = meets_matrix},
    {"fov-scale off-centre", {uses_angle}, .otherwise = is_position},
    {"distance-as-z z-as-distance", {takes_length}},
    {"stale-w view-not-inverted view-left-out", {meets_pose}}};

/* The first node after the last right position that the subject is made from. */
static int find_start(const Trial *trial, const bool *slice)
{
    int start = 1;
    const Candidates *all = &trial->judgement.candidates;
    for (int r = 0; r < trial->program->records.count; r++) {
        const Candidate *c = all->of_record[r] ? &all->items[all->of_record[r] - 1] : NULL;
        const int *nodes = trial->program->records.items[r].nodes;
        if (c && c != trial->judgement.subject.candidate && c->level >= LEVEL_VIEW &&
            !c->as.is_homogeneous && slice[nodes[0]] && slice[nodes[1]] && slice[nodes[2]])
            start = nodes[2] + 1 > start ? nodes[2] + 1 : start;
    }
    return start;
}

/* The first value on the way to the subject that has been divided, has its shape, and is not right.
 */
static Place find_first_wrong(const Trial *trial, const bool *slice, int start)
{
    const Candidates *all = &trial->judgement.candidates;
    const Candidate *subject = trial->judgement.subject.candidate;
    for (const Candidate *c = all->items; c < subject && !subject->is_scalar; c++) {
        const int *nodes = c->vector.nodes;
        if (c->is_known && !c->is_scalar && c->vector.count >= 3 && c->level == LEVEL_STORED &&
            nodes[0] >= start && slice[nodes[0]] && slice[nodes[2]] &&
            trial->flow.facts[nodes[0]].uses & USES_DIVISION)
            return c->first->place;
    }
    return subject->first->place;
}

Place blame(Trial *trial, int mistake)
{
    const Candidate *c = trial->judgement.subject.candidate;
    const int culprit = trial->judgement.subject.culprit;
    if (culprit)
        return trial->program->graph.items[culprit].place;
    const bool *slice = slice_without_clip(trial);
    if (!slice)
        return c->first->place;
    const Strand s = {&trial->flow,
                      trial->program->graph.items,
                      slice,
                      c->level >= LEVEL_VIEW && mistake >= 0 && mistakes[mistake].cure != CURE_WORLD
                          ? 1
                          : find_start(trial, slice),
                      trial->program->graph.count,
                      mistake < 0 ? "" : mistakes[mistake].name,
                      {.gl = c->uses & USES_GL_MATRIX, .flipped = c->uses & USES_FLIPPED_MATRIX}};
    int node = 0;
    for (const Search *search = searches; search < searches + COUNT_OF(searches); search++) {
        if (!text_in(s.mistake, search->mistakes))
            continue;
        for (int i = 0; i < COUNT_OF(search->first) && !node && search->first[i]; i++)
            node = find_first(&s, search->first[i]);
        for (int i = 0; i < COUNT_OF(search->last) && !node && search->last[i]; i++)
            node = find_last(&s, search->last[i]);
        node = node || !search->otherwise ? node : find_first(&s, search->otherwise);
    }
    if (!node && c->level == LEVEL_VIEW && strcmp(s.mistake, "view-left-out") == 0)
        return c->named->place;
    if (!node && s.first == 1)
        node = find_first(&s, is_bad_depth);
    return node ? s.nodes[node].place : find_first_wrong(trial, slice, s.first);
}
