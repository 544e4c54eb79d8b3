/* Expressions and assignments, and the records of what they give. */
#include "lang/builder.h"

#include <string.h>

/* MAX_DEPTH limits recursion, to keep the stack small. MAX_STEPS stops a build after about a
 * second. MAX_ACCESSORS is the longest chain of members and indices in an assignment's target. */
enum { MAX_DEPTH = 600, MAX_STEPS = 3000000, MAX_ACCESSORS = 8 };

bool builder_enter(Builder *b, const Ast *node)
{
    if (node && node->place.file)
        b->place = node->place;
    if (!b->failed && b->depth >= MAX_DEPTH)
        b->failed = !fail_place(b->error, b->place, "it is nested more than %d deep", MAX_DEPTH);
    if (!b->failed && ++b->steps > MAX_STEPS)
        b->failed = !fail_place(
            b->error, b->place,
            "with its calls and loops written out, it is longer than the limit of %d steps",
            MAX_STEPS);
    b->failed |= b->program->pool.exhausted;
    b->depth += !b->failed;
    return !b->failed;
}

void builder_leave(Builder *b)
{
    b->depth--;
}

int builder_guard(Builder *b)
{
    return builder_op(b, OP_AND, builder_op(b, OP_AND, b->call->outer_guard, b->path), b->alive);
}

void builder_record(Builder *b, RecordKind kind, const char *name, const Value *value)
{
    Program *program = b->program;
    const bool is_shapeless = value->type.base == BASE_UNKNOWN;
    if (b->vertex_stage || b->call->function->unit == UNIT_BUILT_IN ||
        (!is_shapeless && (value->type.base != BASE_FLOAT || value->type.columns > 1)))
        return;
    Record record = {kind,
                     is_shapeless ? 1 : value->type.rows,
                     .name = name,
                     .function = b->call->function->text,
                     .place = b->place,
                     .loop = b->loop};
    bool varies = kind == RECORD_RESULT && !b->call->caller;
    for (int i = 0; i < record.count; i++) {
        record.nodes[i] = value->nodes[i];
        varies |= program->graph.items[value->nodes[i]].varies;
    }
    record.guard = varies ? builder_guard(b) : NODE_ZERO;
    if (record.guard != NODE_ZERO)
        POOL_APPEND(&program->pool, program->records, record);
}

void builder_sink(Builder *b, const Value *value)
{
    Program *program = b->program;
    const int count = b->vertex_stage                    ? 0
                      : value->type.base == BASE_UNKNOWN ? 1
                                                         : type_size(value->type);
    const int guard = builder_guard(b);
    for (int i = 0; i < count; i++)
        POOL_APPEND(&program->pool, program->sinks, (Sink){value->nodes[i], guard});
    for (int i = 0; i < value->item_count && builder_enter(b, NULL); i++) {
        builder_sink(b, &value->items[i]);
        builder_leave(b);
    }
}

void builder_count_product(Builder *b, const Ast *where, const Value *first, const Value *second)
{
    Program *program = b->program;
    const int counted = program->matrix_first + program->vector_first;
    if (!where->place.file || counted == COUNT_OF(b->products) || first->type.rows < 4 ||
        second->type.rows < 4 || (first->type.columns > 1) == (second->type.columns > 1))
        return;
    for (int i = 0; i < counted; i++) {
        if (b->products[i] == where)
            return;
    }
    b->products[counted] = where;
    *(first->type.columns > 1 ? &program->matrix_first : &program->vector_first) += 1;
}

/* What an assignment writes to: a variable, and the way down to a part of it. */
typedef struct Target {
    const char *variable; /* NULL if the expression is no such thing */
    int count;
    Accessor accessors[MAX_ACCESSORS];
} Target;

static Accessor accessor_of(Builder *b, const Ast *node)
{
    return node->kind == AST_MEMBER ? (Accessor){node->text}
                                    : (Accessor){.index = evaluate(b, node->b)};
}

static void find_target(Builder *b, const Ast *node, Target *target)
{
    const Ast *parts[MAX_ACCESSORS];
    target->count = 0;
    for (; (node->kind == AST_MEMBER || node->kind == AST_INDEX) && target->count < MAX_ACCESSORS;
         node = node->a)
        parts[target->count++] = node;
    target->variable = node->kind == AST_NAME ? node->text : NULL;
    for (int i = 0; i < target->count; i++)
        target->accessors[i] = accessor_of(b, parts[target->count - 1 - i]);
}

static Value read_target(Builder *b, const Target *target)
{
    const Variable *variable = target->variable ? scope_variable(b, target->variable) : NULL;
    Value value = variable ? *variable->value
                           : value_unknown(b, CAUSE_UNSUPPORTED, "this assignment", NULL, 0);
    for (int i = 0; i < target->count; i++)
        value = value_part(b, &value, &target->accessors[i]);
    return value;
}

/* The outermost vector or scalar on the way down is recorded, under its name. */
static Value replace_part(Builder *b, const Value *whole, const Target *target, int level,
                          const char *name, Value part)
{
    const Accessor *accessor = &target->accessors[level];
    const bool has_members = whole->type.base >= BASE_TEXTURE;
    if (level < target->count) {
        const Value old = value_part(b, whole, accessor);
        const char *inner = !name || !has_members ? NULL
                            : accessor->name
                                ? pool_format(&b->program->pool, "%s.%s", name, accessor->name)
                                : name;
        part = value_with_part(b, whole, accessor,
                               replace_part(b, &old, target, level + 1, inner, part));
    }
    if (name && (!has_members || level == target->count))
        builder_record(b, RECORD_VARIABLE, name, &part);
    return part;
}

static Value write_target(Builder *b, const Target *target, Value value)
{
    const Type type = read_target(b, target).type;
    value = value_copy(b, value_convert(b, value, type));
    Variable *variable = target->variable ? scope_variable(b, target->variable) : NULL;
    if (!variable)
        return value;
    const int records = b->program->records.count;
    const bool is_output =
        variable->initial && (!variable->declaration || variable->declaration->qualifiers &
                                                            (QUALIFIER_OUT | QUALIFIER_UNIFORM));
    const Value *whole =
        builder_keep(b, replace_part(b, variable->value, target, 0, target->variable, value));
    variable->value = whole;
    for (int i = records; i < b->program->records.count; i++)
        b->program->records.items[i].is_output = is_output;
    return value;
}

Value assign(Builder *b, const Ast *node, Value value)
{
    Target target;
    find_target(b, node, &target);
    return write_target(b, &target, value);
}

/* Covers x = y, x += y, ++x and x++. */
static Value evaluate_assignment(Builder *b, const Ast *node)
{
    Value value =
        node->kind == AST_ASSIGN ? evaluate(b, node->b) : value_scalar(BASE_INT, NODE_ONE);
    Target target;
    find_target(b, node->a, &target);
    if (node->place.file)
        b->place = node->place;
    if (*node->text == '=')
        return write_target(b, &target, value);
    const Value old = read_target(b, &target);
    const char sign[3] = {node->text[0], (char)(node->text[2] ? node->text[1] : '\0')};
    builder_count_product(b, node, &old, &value);
    value = write_target(b, &target, value_binary(b, sign, &old, &value));
    return node->kind == AST_POSTFIX ? old : value;
}

int evaluate_condition(Builder *b, const Ast *expression)
{
    Value value = evaluate(b, expression);
    value.type.rows = value.type.columns = 1; /* old HLSL tests a vector's first component */
    return value_convert(b, value, type_vector(BASE_BOOL, 1)).nodes[0];
}

/* Follows the side effects of an expression that only some pixels evaluate. */
static Value evaluate_if(Builder *b, int condition, const Ast *expression)
{
    const int path = b->path;
    const bool may_write = expression->kind != AST_NAME && expression->kind != AST_NUMBER;
    const Snapshot before = may_write ? scope_save(b) : (Snapshot){0};
    b->path = builder_op(b, OP_AND, path, condition);
    const Value value = evaluate(b, expression);
    b->path = path;
    if (may_write)
        scope_merge(b, builder_op(b, OP_NOT, condition, NODE_ZERO), &before);
    return value;
}

static Value evaluate_ternary(Builder *b, const Ast *node)
{
    const Value test = evaluate(b, node->a);
    if (type_size(test.type) > 1) {
        const Value choices[3] = {evaluate(b, node->c), evaluate(b, node->b), test};
        Value result;
        call_built_in(b, &(Ast){AST_CALL, "viewpos_select"}, choices, 3, &result);
        return result;
    }
    const int condition = value_convert(b, test, type_vector(BASE_BOOL, 1)).nodes[0];
    if (graph_is_constant(&b->program->graph, condition))
        return evaluate(b, condition == NODE_ZERO ? node->c : node->b);
    const Value first = evaluate_if(b, condition, node->b);
    const Value second = evaluate_if(b, builder_op(b, OP_NOT, condition, NODE_ZERO), node->c);
    return value_select(b, OP_SELECT, condition, &first, &second);
}

static Value evaluate_unary(Builder *b, const Ast *node)
{
    if (node->text[1])
        return evaluate_assignment(b, node);
    const Value operand = evaluate(b, node->a),
                minus_one = value_scalar(BASE_INT, builder_constant(b, -1.0));
    if (*node->text == '~')
        return value_map(b, OP_BIT_XOR, &operand, &minus_one);
    return *node->text == '+'
               ? operand
               : value_map(b, *node->text == '-' ? OP_NEGATE : OP_NOT, &operand, NULL);
}

static Value evaluate_binary(Builder *b, const Ast *node)
{
    const Value first = evaluate(b, node->a);
    const bool is_decided = type_size(first.type) == 1 && text_in(node->text, "&& ||") &&
                            first.nodes[0] == (*node->text == '&' ? NODE_ZERO : NODE_ONE);
    if (is_decided)
        return first;
    const Value second = evaluate(b, node->b);
    if (node->place.file)
        b->place = node->place;
    if (*node->text == '*' && b->syntax != SYNTAX_HLSL)
        builder_count_product(b, node, &first, &second);
    return value_binary(b, node->text, &first, &second);
}

static Value evaluate_constructor(Builder *b, const Ast *node)
{
    int count = 0;
    for (const Ast *argument = node->a; argument; argument = argument->next)
        count++;
    Value few[4], *arguments = count <= 4 && *node->text != '{'
                                   ? few
                                   : pool_take(&b->program->pool, (size_t)count * sizeof *few);
    if (!arguments)
        return (Value){0};
    Type type = node->type;
    Base widest = count > 0 ? BASE_BOOL : BASE_FLOAT;
    count = 0;
    for (const Ast *argument = node->a; argument; argument = argument->next) {
        arguments[count] = evaluate(b, argument);
        const Base base =
            type_is_numeric(arguments[count].type) ? arguments[count].type.base : BASE_FLOAT;
        widest = base > widest ? base : widest;
        count++;
    }
    if (*node->text == '{')
        return (Value){{BASE_ARRAY}, .items = arguments, .item_count = count};
    type.base = node->number != 0.0 ? widest : type.base; /* WGSL's vec3(...) */
    const bool is_cast = *node->text == '(' && count > 0 &&
                         (!type_is_numeric(type) || type_size(arguments[0].type) == 1);
    const Value value =
        is_cast ? value_convert(b, arguments[0], type) : value_construct(b, type, arguments, count);
    return count == 1 ? value_copy(b, value) : value;
}

/* A swizzle of a position is copied, so that its uses can be told from the whole vector's. */
static Value evaluate_part(Builder *b, const Ast *node)
{
    const Value whole = evaluate(b, node->a);
    const Accessor accessor = accessor_of(b, node);
    const Value part = value_part(b, &whole, &accessor);
    return type_is_numeric(whole.type) && whole.type.columns == 1 ? value_copy(b, part) : part;
}

static Value evaluate_any(Builder *b, const Ast *node)
{
    switch (node->kind) {
    case AST_NUMBER: return value_scalar(node->type.base, builder_constant(b, node->number));
    case AST_UNARY: return evaluate_unary(b, node);
    case AST_POSTFIX:
    case AST_ASSIGN: return evaluate_assignment(b, node);
    case AST_BINARY: return evaluate_binary(b, node);
    case AST_TERNARY: return evaluate_ternary(b, node);
    case AST_CALL: return evaluate_call(b, node);
    case AST_CONSTRUCT: return evaluate_constructor(b, node);
    case AST_MEMBER:
    case AST_INDEX: return evaluate_part(b, node);
    default: {
        const Variable *variable = scope_variable(b, node->text);
        return variable ? *variable->value : (Value){0};
    }
    }
}

Value evaluate(Builder *b, const Ast *node)
{
    if (!builder_enter(b, node))
        return (Value){0};
    const Value value = evaluate_any(b, node);
    if (node->kind != AST_NAME && node->kind != AST_NUMBER && node->kind != AST_ASSIGN)
        builder_record(b, RECORD_EXPRESSION, NULL, &value);
    builder_leave(b);
    return value;
}
