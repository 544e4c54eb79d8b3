/* Resolves names to variables, inputs and types. Saves and merges the variables across branches. */
#include "lang/builder.h"

#include <string.h>

/* A file with several stages may declare a name in each. Takes the nearest declaration before the
 * running function, or else the first after it, or else the engine's. */
const Ast *scope_find(const Builder *b, const char *name, AstKind kind)
{
    const Ast *function = b->call ? b->call->function : NULL, *after = NULL;
    for (const Ast *d = *name ? word_of(name)->declaration : NULL; d; d = d->namesake) {
        if (d->kind != kind || (d->unit != b->unit && d->unit != UNIT_BUILT_IN))
            continue;
        if (d->unit == UNIT_BUILT_IN)
            return after ? after : d;
        if (!function || function->unit != d->unit || d->order < function->order)
            return d;
        after = d;
    }
    return after;
}

Type scope_resolve(const Builder *b, Type type)
{
    /* The limit on hops ends a cycle of aliases. */
    for (int hops = 0; type.base == BASE_UNKNOWN && type.name && hops < 8; hops++) {
        const Ast *definition = scope_find(b, type.name, AST_STRUCT),
                  *alias = scope_find(b, type.name, AST_ALIAS);
        if (definition)
            return (Type){BASE_STRUCT, .name = type.name, .definition = definition};
        if (!alias)
            break;
        type = alias->type;
    }
    return type;
}

Value scope_unset(Builder *b, Type type, const char *name)
{
    type = scope_resolve(b, type);
    if (type.base >= BASE_STRUCT)
        return (Value){type};
    if (b->syntax == SYNTAX_WGSL && type_is_numeric(type))
        return (Value){type}; /* WGSL initialises variables to zero */
    return value_convert(b, value_unknown(b, CAUSE_UNSET, name, NULL, 0), type);
}

static int find_input(Builder *b, const Input *input)
{
    Program *program = b->program;
    /* Searches count towards the limit on steps, at one step for 64 entries. */
    b->steps += program->inputs.count / 64;
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *other = &program->inputs.items[i];
        if (other->name == input->name && other->kind == input->kind &&
            other->stage == input->stage && other->type.base == input->type.base &&
            type_size(other->type) == type_size(input->type) &&
            other->has_value == input->has_value)
            return i;
    }
    POOL_APPEND(&program->pool, program->inputs, *input);
    b->failed |= program->pool.exhausted;
    return program->inputs.count - 1;
}

static bool find_given(const Builder *b, const char *name, Given *given)
{
    *given = (Given){0};
    return b->desc->find_given && b->desc->find_given(b->desc->data, name, given);
}

static Value number_of_corner(Builder *b, const Input *input)
{
    return value_convert(b, value_scalar(BASE_INT, builder_constant(b, b->corner)), input->type);
}

Value scope_input(Builder *b, Input input, const Value *own_value)
{
    input.type = scope_resolve(b, input.type);
    input.name = pool_text(&b->program->pool, input.name, strlen(input.name));
    input.stage = input.kind == INPUT_ATTRIBUTE ? b->vertex_stage : NULL;
    Value value = {input.type, .path = input.name, .kind = input.kind,
                   .is_built_in = input.is_built_in},
          own = {0};
    if (input.type.base == BASE_UNKNOWN)
        return scope_undeclared(b, input.name);
    if (input.type.base >= BASE_STRUCT)
        return value;
    if (input.stage && strcmp(input.semantic, "SV_VERTEXID") == 0)
        return number_of_corner(b, &input);

    input.has_value =
        type_is_numeric(input.type) &&
        (own_value || (input.kind == INPUT_VARYING && vertex_stage_interpolate(b, &input, &own)));
    own = input.has_value ? value_convert(b, own_value ? *own_value : own, input.type) : own;
    Value number;
    const int index = value.nodes[0] = find_input(b, &input);
    if (b->failed)
        return (Value){0};
    if (type_size(input.type) == 1 && scope_given_number(b, input.name, &number))
        return value_convert(b, number, input.type);
    for (int i = 0; i < type_size(input.type); i++) {
        const int part = input.stage && input.type.columns == 1 ? 4 * b->corner + i : i;
        value.nodes[i] = graph_add(&b->program->graph,
                                   (Node){OP_INPUT, own.nodes[i], .index = index, .part = part,
                                          .varies = input.kind != INPUT_UNIFORM});
    }
    return value;
}

bool scope_given_number(Builder *b, const char *name, Value *number)
{
    Given given;
    if (!find_given(b, name, &given) || !given.is_number)
        return false;
    *number = value_scalar(BASE_FLOAT, builder_constant(b, given.number));
    return true;
}

Value scope_undeclared(Builder *b, const char *path)
{
    Given given;
    if (find_given(b, path, &given) && given.type.base != BASE_UNKNOWN)
        return scope_input(b, (Input){path, given.type, INPUT_PARAMETER, ""}, NULL);
    Value value = value_unknown(b, CAUSE_UNDECLARED, path, NULL, 0);
    value.path = path;
    return value;
}

/* A global's initialiser sees no locals. */
static Value evaluate_initialiser(Builder *b, const Ast *declaration)
{
    Call *const caller = b->call,
                call = {declaration, .first_local = b->locals.count, .outer_guard = NODE_ONE};
    const Place place = b->place;
    const int path = b->path;
    b->call = &call;
    b->path = NODE_ONE;
    const Value value =
        value_copy(b, value_convert(b, evaluate(b, declaration->a), declaration->type));
    b->call = caller;
    b->place = place;
    b->path = path;
    return value;
}

/* A global is an input from the host if it is a uniform or a texture. In HLSL so is any other
 * global, unless it is static or const and has an initialiser. */
static Value initial_value(Builder *b, const Ast *d)
{
    const unsigned q = d->qualifiers;
    const bool is_texture = d->type.base == BASE_TEXTURE;
    Input input = {d->text, d->type, INPUT_UNIFORM, d->semantic,
                   .is_built_in = d->unit == UNIT_BUILT_IN};
    if (is_texture && d->a && d->a->kind == AST_NAME) {
        const Ast *texture = scope_find(b, d->a->text, AST_VARIABLE);
        input.semantic = texture && *texture->semantic ? texture->semantic : d->a->text;
    }
    const bool is_interpolated = q & QUALIFIER_IN || (q & QUALIFIER_VARYING && !b->vertex_stage);
    if (is_interpolated)
        input.kind = b->vertex_stage ? INPUT_ATTRIBUTE : INPUT_VARYING;
    const bool is_hosts = q & QUALIFIER_UNIFORM || is_texture ||
                          (b->syntax == SYNTAX_HLSL && !(q & QUALIFIER_CONST && d->a));
    if (!d->a || is_texture)
        return is_interpolated || is_hosts ? scope_input(b, input, NULL)
                                           : scope_unset(b, d->type, d->text);
    const Value own = evaluate_initialiser(b, d);
    return is_hosts && type_is_numeric(own.type) ? scope_input(b, input, &own) : own;
}

Variable *scope_variable(Builder *b, const char *name)
{
    for (int i = b->locals.count - 1; i >= b->call->first_local; i--) {
        if (b->locals.items[i].name == name)
            return &b->locals.items[i];
    }
    const Ast *declaration = scope_find(b, name, AST_VARIABLE);
    b->steps += (b->locals.count - b->call->first_local + b->globals.count) / 64;
    for (int i = 0; i < b->globals.count; i++) {
        if (b->globals.items[i].name == name && b->globals.items[i].declaration == declaration)
            return &b->globals.items[i];
    }
    const Value *value =
        builder_keep(b, declaration ? initial_value(b, declaration) : scope_undeclared(b, name));
    POOL_APPEND(&b->program->pool, b->globals, (Variable){name, value, value, declaration});
    b->failed |= b->program->pool.exhausted;
    return b->failed ? NULL : &b->globals.items[b->globals.count - 1];
}

/* Lists `name` as an alias, if the value is an input or a run of one's components. Only the first
 * MAX_ALIASES are kept, which bounds the search for repeats. */
static void note_alias(Builder *b, const char *name, const Value *value)
{
    enum { MAX_ALIASES = 256 };
    Program *program = b->program;
    Alias alias = {name, value->type, value->nodes[0]};
    if (value->type.base == BASE_FLOAT) {
        const Node *first = graph_original(&program->graph, value->nodes[0]);
        const bool is_texel =
            (first->op == OP_READ || first->op == OP_FETCH) && type_size(value->type) == 1;
        for (int i = 0; i < type_size(value->type) && !is_texel; i++) {
            const Node *n = graph_original(&program->graph, value->nodes[i]);
            if (n->op != OP_INPUT || n->index != first->index || n->part != first->part + i)
                return;
        }
        alias = (Alias){name, value->type, first->index, first->part, value->nodes[0]};
    } else if (value->type.base != BASE_TEXTURE) {
        return;
    }
    for (const Alias *other = program->aliases.items; other < END_OF(program->aliases); other++) {
        if (other->name == name && other->input == alias.input && other->first == alias.first)
            return;
    }
    if (program->aliases.count < MAX_ALIASES)
        POOL_APPEND(&program->pool, program->aliases, alias);
}

void scope_declare(Builder *b, const char *name, Value value)
{
    if (name && !b->failed)
        note_alias(b, name, &value);
    const Variable variable = {name, builder_keep(b, value)};
    POOL_APPEND(&b->program->pool, b->locals, variable);
    b->failed |= b->program->pool.exhausted;
}

Snapshot scope_save(Builder *b)
{
    Snapshot state = {NULL, b->globals.count, b->locals.count - b->call->first_local};
    state.values = pool_take(&b->program->pool,
                             (size_t)(state.globals + state.locals) * sizeof(const Value *));
    if (!state.values)
        return (Snapshot){0};
    for (int i = 0; i < state.globals; i++)
        state.values[i] = b->globals.items[i].value;
    for (int i = 0; i < state.locals; i++)
        state.values[state.globals + i] = b->locals.items[b->call->first_local + i].value;
    return state;
}

Variable *scope_variable_at(Builder *b, const Snapshot *state, int index, const Value **saved)
{
    const int local = index - b->globals.count;
    Variable *variable =
        local < 0 ? &b->globals.items[index] : &b->locals.items[b->call->first_local + local];
    *saved = local >= 0               ? state->values[state->globals + local]
             : index < state->globals ? state->values[index]
                                      : variable->initial;
    return variable;
}

void scope_merge(Builder *b, int condition, const Snapshot *state)
{
    const int locals = b->locals.count - b->call->first_local;
    for (int i = 0; i < b->globals.count + (locals < state->locals ? locals : state->locals); i++) {
        const Value *saved;
        Variable *variable = scope_variable_at(b, state, i, &saved);
        if (saved != variable->value)
            variable->value = condition == NODE_ONE
                                  ? saved
                                  : builder_keep(b, value_select(b, OP_SELECT, condition, saved,
                                                                 variable->value));
    }
}

void scope_restore(Builder *b, const Snapshot *state)
{
    scope_merge(b, NODE_ONE, state);
}
