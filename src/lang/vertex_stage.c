/* The vertex stage. It runs at the three corners of one triangle, and a varying is then
 * interpolated as a rasteriser would, by the method of Olano and Greer's "Triangle Scan Conversion
 * using 2D Homogeneous Coordinates". That holds outside the triangle too, so it covers any pixel.
 */
#include "lang/builder.h"

#include <string.h>

Value call_with_inputs(Builder *b, const Ast *function, InputKind kind,
                       Value arguments[MAX_ARGUMENTS])
{
    Call outside = {function, .first_local = b->locals.count, .outer_guard = NODE_ONE};
    b->call = &outside;
    b->unit = function->unit == UNIT_BUILT_IN ? b->unit : function->unit;
    b->place = function->place;
    b->path = b->alive = NODE_ONE;
    b->globals.count = 0;
    int count = 0;
    for (const Ast *p = function->a; p && count < MAX_ARGUMENTS; p = p->next) {
        const bool is_uniform = p->qualifiers & QUALIFIER_UNIFORM || p->type.base == BASE_TEXTURE;
        const bool is_unset = (p->qualifiers & (QUALIFIER_IN | QUALIFIER_OUT)) == QUALIFIER_OUT;
        const char *semantic = !b->program->keeps_contract ? p->semantic
                               : count == 0                ? "CONTRACT_UV"
                                                           : "CONTRACT_DEPTH";
        const Value own = p->a ? evaluate(b, p->a) : (Value){0};
        arguments[count++] =
            is_unset
                ? (Value){0}
                : scope_input(
                      b, (Input){p->text, p->type, is_uniform ? INPUT_UNIFORM : kind, semantic},
                      p->a ? &own : NULL);
    }
    b->call = NULL;
    return call_function(b, function, arguments, count);
}

static const char *leaf_of(const char *name)
{
    return strrchr(name, '.') ? strrchr(name, '.') + 1 : name;
}

/* TEXCOORD is TEXCOORD0. */
static bool is_same_semantic(const char *a, const char *b)
{
    size_t shared = 0;
    while (a[shared] && a[shared] == b[shared])
        shared++;
    return a[shared] == b[shared] || (!a[shared] && strcmp(b + shared, "0") == 0) ||
           (!b[shared] && strcmp(a + shared, "0") == 0);
}

static bool is_position(const char *semantic)
{
    return text_in(semantic, "SV_POSITION SV_POSITION0 POSITION POSITION0");
}

static Varying *find_varying(const Builder *b, const char *name, const char *semantic)
{
    for (Varying *v = b->varyings; v < b->varyings + b->varying_count; v++) {
        if (*semantic && *v->semantic ? is_same_semantic(semantic, v->semantic)
                                      : strcmp(leaf_of(name), v->name) == 0)
            return v;
    }
    return NULL;
}

static void keep_output(Builder *b, const char *name, const char *semantic, const Value *value)
{
    if (value->type.base >= BASE_STRUCT && builder_enter(b, NULL)) {
        const Ast *member = value->type.base == BASE_STRUCT ? value->type.definition->a : NULL;
        for (int i = 0; i < value->item_count; i++, member = member ? member->next : NULL) {
            const char *element = i > 0 ? pool_format(&b->program->pool, "%s[%d]", name, i) : name;
            keep_output(b, member ? member->text : element, member ? member->semantic : "",
                        &value->items[i]);
        }
        builder_leave(b);
    }
    if (!type_is_numeric(value->type))
        return;
    Varying *varying = find_varying(b, name, semantic);
    if (!varying && b->corner == 0 && b->varying_count < MAX_VARYINGS) {
        varying = &b->varyings[b->varying_count++];
        *varying = (Varying){name, semantic, {*value, *value, *value}};
    }
    if (varying)
        varying->corners[b->corner] = *value;
}

static void run_corner(Builder *b, const Ast *function)
{
    Value arguments[MAX_ARGUMENTS];
    const Value result = call_with_inputs(b, function, INPUT_ATTRIBUTE, arguments);
    if (*function->semantic || result.type.base == BASE_STRUCT)
        keep_output(b, function->text, function->semantic, &result);
    int i = 0;
    for (const Ast *p = function->a; p && i < MAX_ARGUMENTS; p = p->next, i++) {
        if (p->qualifiers & QUALIFIER_OUT)
            keep_output(b, p->text, p->semantic, &arguments[i]);
    }
    for (const Variable *v = b->globals.items; v < END_OF(b->globals); v++) {
        const Ast *d = v->declaration;
        if (v->value != v->initial && (!d || d->qualifiers & (QUALIFIER_OUT | QUALIFIER_VARYING)))
            keep_output(b, v->name,
                        text_in(v->name, "gl_Position POSITION") ? "SV_POSITION"
                        : d                                      ? d->semantic
                                                                 : "",
                        v->value);
    }
}

/* True if the node depends on an unknown, or on both an input matrix and an attribute's z. A screen
 * quad may go through a matrix too, but its z is then left out, or holds a corner's number. The
 * vertex stage's own nodes start at `first`, and the search goes no further back. */
static bool is_from_mesh(Builder *b, int node, int first)
{
    const Program *program = b->program;
    bool *needed = node >= first ? pool_take(&b->program->pool, (size_t)(node + 1 - first)) : NULL;
    bool has_matrix = false, has_z = false;
    for (int i = node; needed && i >= first; i--) {
        const Node *n = &program->graph.items[i];
        const int operands[4] = {i, n->a, n->b, n->c};
        for (int k = 0; k < 4 && (i == node || needed[i - first]); k++) {
            const Node *operand = &program->graph.items[operands[k]];
            const Input *input =
                operand->op == OP_INPUT ? &program->inputs.items[operand->index] : NULL;
            has_matrix |= input && input->type.columns > 1;
            has_z |= input && input->kind == INPUT_ATTRIBUTE && operand->part % 4 == 2;
            if (operand->op == OP_UNKNOWN || (has_matrix && has_z))
                return true;
            if (operands[k] >= first)
                needed[operands[k] - first] = true;
        }
    }
    return false;
}

/* A corner's weight is the determinant of the other two corners' (x, y, w) and the pixel's. */
static void find_weights(Builder *b, const Value clip[CORNERS])
{
    const Value pixel = scope_input(b,
                                    (Input){INPUT_NAME_NDC, type_vector(BASE_FLOAT, 2),
                                            INPUT_PARAMETER, "", .is_built_in = true},
                                    NULL);
    int corners[CORNERS][3], total = NODE_ZERO;
    for (int i = 0; i < CORNERS * 4; i++) {
        const int node =
            graph_add(&b->program->graph, (Node){OP_CLIP, clip[i / 4].nodes[i % 4], .part = i});
        corners[i / 4][i % 4 < 2 ? i % 4 : 2] = node;
    }
    for (int k = 0; k < CORNERS; k++) {
        Value matrix = {{BASE_FLOAT, 3, 3}, {pixel.nodes[0], pixel.nodes[1], NODE_ONE}};
        memcpy(&matrix.nodes[3], corners[(k + 1) % CORNERS], sizeof corners[0]);
        memcpy(&matrix.nodes[6], corners[(k + 2) % CORNERS], sizeof corners[0]);
        b->weights[k] = value_inverse(b, &matrix, true).nodes[0];
        total = builder_op(b, OP_ADD, total, b->weights[k]);
    }
    for (int k = 0; k < CORNERS; k++)
        b->weights[k] = builder_op(b, OP_DIVIDE, b->weights[k], total);
}

void vertex_stage_run(Builder *b, const Ast *function)
{
    Program *program = b->program;
    const int first = program->graph.count;
    b->vertex_stage = function;
    for (b->corner = 0; b->corner < CORNERS; b->corner++)
        run_corner(b, function);
    b->vertex_stage = NULL;
    b->place = (Place){0};

    const Varying *position = b->varyings;
    while (position < b->varyings + b->varying_count && !is_position(position->semantic))
        position++;
    Value clip[CORNERS];
    for (int k = 0; k < CORNERS; k++) {
        const char *name = pool_format(&program->pool, "corner %d's position", k);
        clip[k] = value_convert(b,
                                position < b->varyings + b->varying_count
                                    ? position->corners[k]
                                    : value_unknown(b, CAUSE_UNSET, name, NULL, 0),
                                type_vector(BASE_FLOAT, 4));
    }
    const bool is_mesh = is_from_mesh(b, clip[CORNERS - 1].nodes[0], first);
    for (Input *input = program->inputs.items; input < END_OF(program->inputs); input++)
        input->is_of_a_mesh |= input->stage == function && is_mesh;
    find_weights(b, clip);
}

bool vertex_stage_interpolate(Builder *b, const Input *input, Value *value)
{
    const Varying *varying =
        is_position(input->semantic) ? NULL : find_varying(b, input->name, input->semantic);
    if (!varying || type_size(varying->corners[0].type) < type_size(input->type))
        return false;
    const Place place = b->place;
    b->place = (Place){0};
    *value = (Value){input->type};
    for (int i = 0; i < type_size(input->type); i++) {
        const Graph *graph = &b->program->graph;
        const int at[CORNERS] = {varying->corners[0].nodes[i], varying->corners[1].nodes[i],
                                 varying->corners[2].nodes[i]};
        const bool is_flat = graph->items[at[0]].same == graph->items[at[1]].same &&
                             graph->items[at[0]].same == graph->items[at[2]].same;
        value->nodes[i] = is_flat || input->type.base != BASE_FLOAT ? at[0] : NODE_ZERO;
        for (int k = 0; k < CORNERS && !is_flat && input->type.base == BASE_FLOAT; k++)
            value->nodes[i] = builder_op(b, OP_ADD, value->nodes[i],
                                         builder_op(b, OP_MULTIPLY, b->weights[k], at[k]));
    }
    b->place = place;
    return true;
}
