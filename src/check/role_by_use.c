#include "check/role_by_use.h"

#include "check/alias.h"
#include "check/naming.h"

#include <math.h>
#include <string.h>

static bool has_depth(const Roles *roles)
{
    for (int i = 0; i < roles->program->inputs.count; i++) {
        const InputRole *item = &roles->items[i];
        for (int k = 0; item->role && k < item->value.count; k++) {
            if (item->value.numbers[k].form)
                return true;
        }
    }
    return false;
}

static bool could_hold_depth(const Roles *roles, int index)
{
    const Input *input = &roles->program->inputs.items[index];
    const Meaning m =
        roles->items[index].grounds == GROUNDS_NONE ? naming_meaning(input->name) : SAYS_LINEAR;
    if (input->type.base == BASE_TEXTURE)
        return !(m & SAYS_LINEAR) && !(input->type.name && strstr(input->type.name, "Cube")) &&
               (!(m & SAYS_POSITION) || m & SAYS_DEPTH ||
                alias_any(roles->program, index, naming_is_stored_depth));
    return input->kind == INPUT_PARAMETER && input->type.base == BASE_FLOAT &&
           type_size(input->type) == 1 &&
           !(m & (SAYS_LINEAR | SAYS_VIEW | SAYS_EYE | SAYS_FOREIGN | SAYS_DISTANCE));
}

/* A name tells that a texture is linear, but not in what unit, so the grounds are weak. */
static void find_linear_textures(Roles *roles, const Camera *camera)
{
    const Program *program = roles->program;
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        if (input->type.base == BASE_TEXTURE && roles->items[i].grounds == GROUNDS_NONE &&
            !naming_is_foreign(input->name) &&
            (naming_is_linear_depth(input->name) || alias_any(program, i, naming_is_linear_depth)))
            role_set(&roles->items[i], "linear-depth", GROUNDS_USE, camera);
    }
}

/* What a node is made from, by arithmetic alone. */
typedef struct Trace {
    int candidate; /* an input that could hold depth, plus 1 */
    bool has_planes;
    bool has_camera; /* a matrix, or a uniform whose name has to do with depth */
    bool is_curved;  /* it is not affine in the candidate */
    double ends[2];  /* its values where the candidate is 0 and 1; NaN if they are not known */
} Trace;

static bool speaks_of_depth(const char *name)
{
    return naming_meaning(name) & (SAYS_DEPTH | SAYS_Z);
}

static Trace trace_input(const Roles *roles, const Node *n, bool is_candidate)
{
    if (is_candidate)
        return (Trace){n->index + 1, .ends = {0.0, 1.0}};
    const Input *input = &roles->program->inputs.items[n->index];
    const InputRole *item = &roles->items[n->index];
    const bool is_forward = item->value.is_matrix && !matrix_role_parse(item->role).inverse;
    return (Trace){.has_planes = item->role && !is_forward &&
                                 item->value.numbers[n->part % 4].uses & (USES_NEAR | USES_FAR),
                   .has_camera =
                       n->op == OP_INPUT && !item->is_foreign &&
                       (input->type.columns > 1 || naming_has_to_do_with_depth(input->name)),
                   .ends = {NAN, NAN}};
}

static Trace trace_operation(Op op, Trace a, Trace b)
{
    if (op == OP_COPY)
        return a;
    return (Trace){
        b.candidate ? b.candidate : a.candidate,
        a.has_planes || b.has_planes,
        a.has_camera || b.has_camera,
        a.is_curved || b.is_curved || (op == OP_MULTIPLY && a.candidate && b.candidate),
        {op_apply(op, a.ends[0], b.ends[0], 0.0), op_apply(op, a.ends[1], b.ends[1], 0.0)}};
}

/* Tone mapping and lighting divide by their inputs too. A divisor that makes depth linear is
 * affine, and its ends are as far apart as a camera's planes; or else some name gives it away. */
static bool could_linearise(const Program *program, const Trace *quotient, const Trace *divisor)
{
    const int input = divisor->candidate - 1;
    const char *name = program->inputs.items[input].name;
    const double ratio = divisor->ends[0] / divisor->ends[1];
    const bool has_far_ends = ratio > 0.0 && isfinite(ratio) && (ratio > 20.0 || ratio < 0.05);
    const bool is_named = speaks_of_depth(name) || alias_any(program, input, speaks_of_depth);
    return !divisor->is_curved &&
           (strstr(name, "hadow") ? has_far_ends && is_named
                                  : has_far_ends || is_named || quotient->has_camera);
}

/* For each input, whether it could hold depth. If one is named for it, as normalDepthMap is, the
 * others are no candidates. */
static const bool *list_candidates(const Roles *roles, Pool *pool)
{
    const Program *program = roles->program;
    const Input *inputs = program->inputs.items;
    bool *could = pool_take(pool, (size_t)program->inputs.count);
    bool is_one_named = false;
    for (int i = 0; i < program->inputs.count; i++)
        is_one_named |= could_hold_depth(roles, i) && naming_meaning(inputs[i].name) & SAYS_DEPTH &&
                        !strstr(inputs[i].name, "hadow");
    for (int i = 0; could && i < program->inputs.count; i++)
        could[i] = could_hold_depth(roles, i) &&
                   (!is_one_named || naming_meaning(inputs[i].name) & SAYS_DEPTH ||
                    alias_any(program, i, naming_is_stored_depth));
    return could;
}

/* Where no name tells which input is depth, it is any that the shader seems to linearise, or
 * combines with the near or far plane. */
static void find_depth_by_use(Roles *roles, Pool *pool, const Camera *camera)
{
    const Graph *graph = &roles->program->graph;
    Trace *traces = pool_take(pool, (size_t)graph->count * sizeof *traces);
    const bool *could = list_candidates(roles, pool);
    for (int i = 0; traces && could && i < graph->count; i++) {
        const Node *n = &graph->items[i];
        Trace *trace = &traces[i];
        if (n->op == OP_INPUT || n->op == OP_READ || n->op == OP_FETCH) {
            *trace = trace_input(roles, n, could[n->index]);
        } else if (n->op == OP_COPY || (n->op >= OP_NEGATE && n->op <= OP_DIVIDE)) {
            *trace = trace_operation(n->op, traces[n->a], traces[n->b]);
            const bool divides = n->op == OP_DIVIDE && traces[n->b].candidate;
            if ((trace->candidate && trace->has_planes) ||
                (divides && could_linearise(roles->program, trace, &traces[n->b])))
                role_set(&roles->items[trace->candidate - 1], "depth", GROUNDS_USE, camera);
            trace->is_curved |= divides;
        } else if (n->op == OP_PICK) { /* as of a channel that the host chooses */
            *trace = traces[n->b];
        } else {
            const double value = n->op == OP_CONSTANT ? n->value : NAN;
            *trace = (Trace){.ends = {value, value}};
        }
    }
}

/* The fragment's own depth is judged like any other, unless the shader scales a point on the mesh
 * by it: then the two must agree. */
static bool mixes_own_depth_with_surface(const Roles *roles, Pool *pool)
{
    enum { OWN_DEPTH = 1, SURFACE = 2 };
    const Graph *graph = &roles->program->graph;
    char *marks = pool_take(pool, (size_t)graph->count);
    for (int i = 0; marks && i < graph->count; i++) {
        const Node *n = &graph->items[i];
        const InputRole *item = n->op == OP_INPUT ? &roles->items[n->index] : NULL;
        if (item && item->role && !n->a)
            marks[i] = (char)(item->value.numbers[0].uses & USES_SURFACE
                                  ? SURFACE
                                  : n->part == 2 && strcmp(item->role, "pixel") == 0);
        else if (item || n->op == OP_COPY || (n->op >= OP_NEGATE && n->op <= OP_DIVIDE))
            marks[i] = (char)(marks[n->a] | marks[n->b]);
        const bool is_product = n->op == OP_MULTIPLY || n->op == OP_DIVIDE;
        if (is_product && (marks[n->a] ^ marks[n->b]) == (OWN_DEPTH | SURFACE) && marks[n->a] &&
            marks[n->b])
            return true;
    }
    return false;
}

static bool has_role(const Roles *roles, const char *role)
{
    for (int i = 0; i < roles->program->inputs.count; i++) {
        if (roles->items[i].role && strcmp(roles->items[i].role, role) == 0 &&
            !roles->program->inputs.items[i].is_unused)
            return true;
    }
    return false;
}

void roles_assign_by_use(Roles *roles, Pool *pool, const Camera *camera)
{
    const Program *program = roles->program;
    if (!has_depth(roles))
        find_linear_textures(roles, camera);
    if (!has_depth(roles))
        find_depth_by_use(roles, pool, camera);
    const bool is_own_depth = !has_depth(roles) || !mixes_own_depth_with_surface(roles, pool);
    const bool is_hlsl = languages[program->file->language].syntax == SYNTAX_HLSL;
    /* unity_CameraToWorld wants a ray with z flipped. */
    const char *ray_space = has_role(roles, "flipped-inverse-view") ? "flipped-"
                            : has_role(roles, "eye") && !has_role(roles, "inverse-view") ? "world-"
                                                                                         : "";
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        InputRole *item = &roles->items[i];
        if (item->grounds == GROUNDS_GIVEN)
            continue;
        if (item->role && strcmp(item->role, "pixel") == 0 && input->type.rows >= 3)
            role_set(item,
                     !is_own_depth ? "pixel,surface-depth"
                     : is_hlsl     ? "pixel,depth,clip-w"
                                   : "pixel,depth,inverse-clip-w",
                     item->grounds, camera);
        else if (item->role && text_in(item->role, "ray far-ray"))
            role_set(item, pool_format(pool, "%s%s", ray_space, item->role), item->grounds, camera);
    }
}
