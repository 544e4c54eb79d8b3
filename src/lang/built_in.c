/* The built-in functions that are operations of the graph, or need to know a value's shape. The
 * rest are written in terms of these, in shaders/check/engines/built-in.glsl. */
#include "lang/builder.h"

#include <string.h>

typedef struct Primitive {
    const char *names;
    int count; /* of arguments */
    Op op;
} Primitive;

static const Primitive primitives[] = {{"min", 2, OP_MIN},
                                       {"max", 2, OP_MAX},
                                       {"abs", 1, OP_ABS},
                                       {"floor", 1, OP_FLOOR},
                                       {"trunc", 1, OP_TRUNC},
                                       {"sqrt", 1, OP_SQRT},
                                       {"pow", 2, OP_POW},
                                       {"exp2", 1, OP_EXP2},
                                       {"log2", 1, OP_LOG2},
                                       {"sin", 1, OP_SIN},
                                       {"cos", 1, OP_COS},
                                       {"tan", 1, OP_TAN},
                                       {"asin", 1, OP_ASIN},
                                       {"acos", 1, OP_ACOS},
                                       {"atan atan2", 2, OP_ATAN2},
                                       {"equal", 2, OP_EQUAL},
                                       {"not", 1, OP_NOT},
                                       {"matrixCompMult", 2, OP_MULTIPLY},
                                       {"viewpos_direction", 1, OP_DIRECTION}};

/* Joins all of a vector's components by one operation. */
static Value fold(Builder *b, Op op, const Value *vector)
{
    if (!type_is_numeric(vector->type))
        return value_scalar(BASE_FLOAT, value_part(b, vector, &(Accessor){"total"}).nodes[0]);
    const Value v =
        op == OP_ADD
            ? *vector
            : value_convert(b, *vector, (Type){BASE_BOOL, vector->type.rows, vector->type.columns});
    Value total = value_scalar(v.type.base, v.nodes[0]);
    for (int i = 1; i < type_size(v.type); i++)
        total.nodes[0] = builder_op(b, op, total.nodes[0], v.nodes[i]);
    return total;
}

/* test ? if_true : if_false, component by component. */
static Value choose(Builder *b, const Value *if_false, const Value *if_true, const Value *test)
{
    if (type_size(test->type) <= 1)
        return value_select(b, OP_SELECT,
                            value_convert(b, *test, type_vector(BASE_BOOL, 1)).nodes[0], if_true,
                            if_false);
    const Type type = {type_is_numeric(if_true->type) && if_true->type.base == if_false->type.base
                           ? if_true->type.base
                           : BASE_FLOAT,
                       test->type.rows, test->type.columns};
    const Value yes = value_convert(b, *if_true, type), no = value_convert(b, *if_false, type);
    Value result = {type};
    for (int i = 0; i < type_size(type); i++)
        result.nodes[i] =
            graph_add(&b->program->graph, (Node){OP_SELECT, test->nodes[i], yes.nodes[i],
                                                 no.nodes[i], .place = b->place});
    return result;
}

static Value differentiate(Builder *b, const Value *value, int axis)
{
    Value result = value->type.base > BASE_FLOAT ? (Value){0} : *value;
    for (int i = 0; i < (type_is_numeric(result.type) ? type_size(result.type) : 1); i++)
        result.nodes[i] = graph_add(&b->program->graph, (Node){OP_DERIVATIVE, result.nodes[i],
                                                               .part = axis, .place = b->place});
    return result;
}

static const char BITS[] = "the bits of a float";

/* Bits are not evaluated, but a float gets its value back from them. Tiled lighting takes depth
 * through its bits, for the sake of atomics. */
static Value cast_bits(Builder *b, const Value *x, bool to_float)
{
    const Program *program = b->program;
    Value result = {type_vector(to_float ? BASE_FLOAT : BASE_INT, x->type.rows)};
    for (int i = 0; i < x->type.rows; i++) {
        const Node *n = graph_original(&program->graph, x->nodes[i]);
        const bool holds_bits = n->op == OP_UNKNOWN && n->index >= 0 && n->b &&
                                program->causes.items[n->index].name == BITS;
        const Value part = value_scalar(x->type.base, x->nodes[i]);
        if (to_float == (x->type.base == BASE_FLOAT))
            result.nodes[i] = x->nodes[i];
        else if (to_float && holds_bits)
            result.nodes[i] = n->b;
        else
            result.nodes[i] = value_unknown(b, CAUSE_UNSUPPORTED,
                                            to_float ? "a float made from bits" : BITS, &part, 1)
                                  .nodes[0];
    }
    return result;
}

static bool call_unary(Builder *b, const Ast *call, const Value *x, Value *result)
{
    const char *name = call->text;
    if (call->qualifiers & QUALIFIER_METHOD)
        *result = x->items ? value_scalar(BASE_INT, builder_constant(b, x->item_count))
                           : value_unknown(b, CAUSE_UNSUPPORTED, "an array's length", NULL, 0);
    else if (text_in(name, "viewpos_sum any all"))
        *result = fold(b, name[1] == 'i' ? OP_ADD : name[1] == 'n' ? OP_OR : OP_AND, x);
    else if (strcmp(name, "transpose") == 0)
        *result = value_transpose(x);
    else if (text_in(name, "inverse determinant"))
        *result = value_inverse(b, x, *name == 'd');
    else if (text_in(name,
                     "dFdx dFdxFine dFdxCoarse ddx ddx_fine ddx_coarse dpdx dpdxFine dpdxCoarse"))
        *result = differentiate(b, x, 0);
    else if (text_in(name,
                     "dFdy dFdyFine dFdyCoarse ddy ddy_fine ddy_coarse dpdy dpdyFine dpdyCoarse"))
        *result = differentiate(b, x, 1);
    else if (text_in(name, "asfloat uintBitsToFloat intBitsToFloat asuint asint floatBitsToUint "
                           "floatBitsToInt bitcast") &&
             type_is_numeric(x->type) && x->type.columns == 1)
        *result = cast_bits(b, x,
                            strstr(name, "sfloat") || strstr(name, "ToFloat") ||
                                (*name == 'b' && x->type.base != BASE_FLOAT));
    else if (text_in(name, "nonuniformEXT NonUniformResourceIndex atomicLoad"))
        *result = *x;
    else
        return false;
    return true;
}

bool call_built_in(Builder *b, const Ast *call, const Value *arguments, int count, Value *result)
{
    const char *name = call->text;
    if (call->qualifiers & QUALIFIER_METHOD && strcmp(name, "length") != 0)
        return false;
    for (const Primitive *p = primitives; p < primitives + COUNT_OF(primitives); p++) {
        if (p->count == count && text_in(name, p->names)) {
            *result = value_map(b, p->op, &arguments[0], count > 1 ? &arguments[1] : NULL);
            return true;
        }
    }
    if (count == 2 && strcmp(name, "mul") == 0) {
        /* HLSL's rows are our columns, so its product is ours turned round. */
        const bool swaps = b->syntax == SYNTAX_HLSL;
        builder_count_product(b, call, &arguments[0], &arguments[1]);
        *result = value_product(b, &arguments[swaps], &arguments[!swaps]);
        return true;
    }
    if (count == 3 && text_in(name, "select viewpos_select")) {
        const bool test_is_first = *name == 's' && b->syntax == SYNTAX_HLSL;
        *result = choose(b, &arguments[test_is_first ? 2 : 0], &arguments[1],
                         &arguments[test_is_first ? 0 : 2]);
        return true;
    }
    return count == 1 && call_unary(b, call, arguments, result);
}
