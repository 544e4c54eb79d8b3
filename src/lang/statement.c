/* Runs statements. Both sides of a branch run from the same state, and where they join, a variable
 * that differs becomes a select. A return, break or continue saves the variables, which are merged
 * back in at the jump's destination. */
#include "lang/builder.h"

#include <string.h>

static void execute_list(Builder *b, const Ast *first)
{
    for (const Ast *s = first; s && b->path != NODE_ZERO && !b->failed; s = s->next)
        execute(b, s);
}

static void execute_scoped(Builder *b, const Ast *statement, bool is_list)
{
    const int locals = b->locals.count;
    if (is_list)
        execute_list(b, statement);
    else if (statement)
        execute(b, statement);
    b->locals.count = locals;
}

static void jump(Builder *b, Jump **list, int condition)
{
    Jump *taken = list ? pool_take(&b->program->pool, sizeof *taken) : NULL;
    if (taken) {
        *taken = (Jump){builder_op(b, OP_AND, b->path, condition), scope_save(b), *list};
        *list = taken;
    }
    b->path = builder_op(b, OP_AND, b->path, builder_op(b, OP_NOT, condition, NODE_ZERO));
}

void land_jumps(Builder *b, const Jump *latest, int path)
{
    for (const Jump *taken = latest; taken && !b->failed; taken = taken->earlier) {
        scope_merge(b, b->path == NODE_ZERO ? NODE_ONE : taken->condition, &taken->state);
        b->path = path;
    }
}

/* `then` is a list of statements if it follows a case label. */
static void branch(Builder *b, int condition, const Ast *then, bool is_case, const Ast *otherwise)
{
    const int path = b->path;
    const bool is_certain = graph_is_constant(&b->program->graph, condition);
    const Snapshot before = is_certain ? (Snapshot){0} : scope_save(b);
    if (condition != NODE_ZERO) {
        b->path = builder_op(b, OP_AND, path, condition);
        execute_scoped(b, then, is_case);
        if (is_case && b->path != NODE_ZERO)
            jump(b, b->call->breaks, NODE_ONE);
    }
    if (is_certain) {
        execute_scoped(b, condition == NODE_ZERO ? otherwise : NULL, false);
        return;
    }
    const int path_after_then = b->path;
    const Snapshot after_then = scope_save(b);
    scope_restore(b, &before);
    b->path = builder_op(b, OP_AND, path, builder_op(b, OP_NOT, condition, NODE_ZERO));
    execute_scoped(b, otherwise, false);
    if (path_after_then == NODE_ZERO)
        return;
    scope_merge(b, b->path == NODE_ZERO ? NODE_ONE : condition, &after_then);
    b->path = b->path == NODE_ZERO ? path_after_then : path;
}

/* Each label runs the statements from there on. */
static void execute_switch(Builder *b, const Ast *node)
{
    const Value selector = evaluate(b, node->a);
    const int path = b->path;
    Jump *breaks = NULL, **const outer = b->call->breaks;
    const Ast *fallback = NULL;
    b->call->breaks = &breaks;
    for (const Ast *s = node->b; s && b->path != NODE_ZERO && !b->failed; s = s->next) {
        if (s->kind == AST_CASE && s->a) {
            const Value label = evaluate(b, s->a);
            branch(b, value_map(b, OP_EQUAL, &selector, &label).nodes[0], s, true, NULL);
        } else if (s->kind == AST_CASE) {
            fallback = s;
        }
    }
    execute_scoped(b, fallback, true);
    b->call->breaks = outer;
    land_jumps(b, breaks, path);
}

static void run_round(Builder *b, const Ast *loop)
{
    const int path = b->path, locals = b->locals.count;
    Jump *continues = NULL, **const outer = b->call->continues;
    b->call->continues = &continues;
    execute(b, loop->b);
    b->call->continues = outer;
    land_jumps(b, continues, path);
    if (b->path != NODE_ZERO && loop->c)
        execute(b, loop->c);
    b->locals.count = locals;
}

/* Makes unknown each variable that has changed since `start`, by selecting between its old and new
 * values on an unknown condition. */
static void forget_changes(Builder *b, const Snapshot *start, int unknown)
{
    for (int i = 0; i < b->globals.count + start->locals; i++) {
        const Value *old;
        Variable *variable = scope_variable_at(b, start, i, &old);
        if (old != variable->value)
            variable->value =
                builder_keep(b, value_select(b, OP_PICK, unknown, old, variable->value));
    }
}

/* The name of an input that decides the condition, within a few operations; or "". */
static const char *find_bound(const Program *program, int condition, int levels)
{
    const Node *n = &program->graph.items[condition];
    if (n->op == OP_INPUT)
        return program->inputs.items[n->index].name;
    if (n->op < OP_COPY || levels == 0)
        return "";
    const char *name = find_bound(program, n->b, levels - 1);
    return *name ? name : find_bound(program, n->a, levels - 1);
}

/* Stops unrolling a loop, and makes whatever it writes unknown. One more iteration is run with the
 * counter unknown, to find the variables that only a late iteration would write. */
static void give_up_loop(Builder *b, const Ast *loop, int condition, const Snapshot *start)
{
    if (loop->place.file)
        b->place = loop->place;
    const int unknown =
        value_unknown(b, CAUSE_LOOP, find_bound(b->program, condition, 6), NULL, 0).nodes[0];
    forget_changes(b, start, unknown);
    run_round(b, loop);
    forget_changes(b, start, unknown);
}

static void execute_loop(Builder *b, const Ast *loop)
{
    const int path = b->path, outer_loop = b->loop;
    const Snapshot start = scope_save(b);
    b->loop = b->program->graph.count;
    Jump *breaks = NULL, **const outer = b->call->breaks;
    b->call->breaks = &breaks;
    for (int round = 0, open_rounds = 0; b->path != NODE_ZERO && builder_enter(b, loop); round++) {
        builder_leave(b);
        const int condition = loop->a ? evaluate_condition(b, loop->a) : NODE_ONE;
        if (condition == NODE_ZERO)
            break;
        if (condition != NODE_ONE)
            jump(b, &breaks, builder_op(b, OP_NOT, condition, NODE_ZERO));
        open_rounds += condition != NODE_ONE;
        if (round >= b->desc->max_rounds || open_rounds > b->desc->max_open_rounds) {
            give_up_loop(b, loop, condition, &start);
            break;
        }
        run_round(b, loop);
    }
    b->loop = outer_loop;
    b->call->breaks = outer;
    land_jumps(b, breaks, path);
}

static void declare(Builder *b, const Ast *variable, Value value)
{
    if (variable->place.file)
        b->place = variable->place;
    if (value.type.base == BASE_UNKNOWN && value.path &&
        strcmp(value.path, "ResourceDescriptorHeap") == 0) /* so only its name tells what it is */
        value = scope_input(b, (Input){variable->text, variable->type, INPUT_UNIFORM, ""}, NULL);
    value = value_copy(b, value_convert(b, value, variable->type));
    scope_declare(b, variable->text, value);
    builder_record(b, RECORD_VARIABLE, variable->text, &value);
}

static void give_result(Builder *b, Value value)
{
    const Ast *function = b->call->function;
    value = value_copy(b, value_convert(b, value, function->type));
    builder_record(b, RECORD_RESULT, function->text, &value);
    if (!b->failed)
        b->locals.items[b->call->first_local].value = builder_keep(b, value);
    jump(b, &b->call->returns, NODE_ONE);
}

/* Runs a statement that did not parse. Whatever it may write becomes an unknown that depends on
 * whatever it may read. */
static void execute_unreadable(Builder *b, const Ast *node)
{
    Value unknown = value_unknown(b, CAUSE_UNREADABLE, node->text, NULL, 0);
    for (const Ast *name = node->a; name; name = name->next) {
        const Value used = evaluate(b, name);
        unknown.nodes[0] = value_gather(b, unknown.nodes[0], &used);
    }
    builder_sink(b, &unknown);
    for (const Ast *name = node->b; name && b->path != NODE_ZERO; name = name->next) {
        if (name->kind == AST_RETURN) {
            give_result(b, unknown);
        } else if (name->kind == AST_VARIABLE) {
            declare(b, name, unknown);
        } else {
            const Value old = evaluate(b, name);
            assign(b, name, (Value){.nodes = {value_gather(b, unknown.nodes[0], &old)}});
        }
    }
}

static void discard(Builder *b)
{
    const int taken = builder_op(b, OP_AND, b->call->outer_guard, b->path);
    const Value condition = value_scalar(BASE_BOOL, taken);
    builder_sink(b, &condition);
    b->alive = builder_op(b, OP_AND, b->alive, builder_op(b, OP_NOT, taken, NODE_ZERO));
}

void execute(Builder *b, const Ast *s)
{
    if (!builder_enter(b, s))
        return;
    switch (s->kind) {
    case AST_VARIABLE:
        if (s->a)
            declare(b, s, evaluate(b, s->a));
        else
            scope_declare(b, s->text, scope_unset(b, s->type, s->text));
        break;
    case AST_BLOCK: execute_scoped(b, s->a, true); break;
    case AST_SEQUENCE: execute_list(b, s->a); break;
    case AST_IF: branch(b, evaluate_condition(b, s->a), s->b, false, s->c); break;
    case AST_LOOP: execute_loop(b, s); break;
    case AST_SWITCH: execute_switch(b, s); break;
    case AST_CASE: break;
    case AST_RETURN:
        if (s->a)
            give_result(b, evaluate(b, s->a));
        else
            jump(b, &b->call->returns, NODE_ONE);
        break;
    case AST_BREAK: jump(b, b->call->breaks, NODE_ONE); break;
    case AST_CONTINUE: jump(b, b->call->continues, NODE_ONE); break;
    case AST_DISCARD: discard(b); break;
    case AST_UNREADABLE: execute_unreadable(b, s); break;
    default: {
        /* A call that gives nothing known may store its arguments, as imageStore does. */
        const Value value = evaluate(b, s);
        if (s->kind == AST_CALL && value.type.base == BASE_UNKNOWN)
            builder_sink(b, &value);
    }
    }
    builder_leave(b);
}
