/* Chooses the functions to run, and the vertex stage that goes with each. */
#include "lang/build.h"

#include "lang/builder.h"

#include <stdlib.h>
#include <string.h>

static bool has_semantic(const Builder *b, const Ast *declaration, const char *start)
{
    const Type type = scope_resolve(b, declaration->type);
    for (const Ast *member = type.base == BASE_STRUCT ? type.definition->a : NULL; member;
         member = member->next) {
        if (strncmp(member->semantic, start, strlen(start)) == 0)
            return true;
    }
    return strncmp(declaration->semantic, start, strlen(start)) == 0;
}

/* True if the function's result or an out parameter has a semantic that begins with `start`. */
static bool writes_semantic(const Builder *b, const Ast *function, const char *start)
{
    for (const Ast *p = function->a; p; p = p->next) {
        if (p->qualifiers & QUALIFIER_OUT && has_semantic(b, p, start))
            return true;
    }
    return has_semantic(b, function, start);
}

static bool is_vertex_stage(const Builder *b, const Ast *function)
{
    const ShaderFile *file = b->program->file;
    const TranslationUnit *unit = &file->units[function->unit];
    if (b->syntax == SYNTAX_HLSL)
        return function->text == unit->text.vertex_entry ||
               writes_semantic(b, function, "SV_POSITION") ||
               writes_semantic(b, function, "POSITION");
    return function->qualifiers & QUALIFIER_VERTEX ||
           (file->language == LANGUAGE_GODOT && strcmp(function->text, "vertex") == 0);
}

static bool is_entry_point(const Builder *b, const Ast *function)
{
    const ShaderFile *file = b->program->file;
    const Tokens *declared = &file->units[function->unit].text.entries;
    if (declared->count > 0 && b->syntax == SYNTAX_HLSL)
        return tokens_mention(declared, function->text);
    return function->qualifiers & QUALIFIER_ENTRY || strcmp(function->text, "main") == 0 ||
           (b->syntax == SYNTAX_GLSL && text_in(function->text, "mainImage effect")) ||
           (file->language == LANGUAGE_GODOT && text_in(function->text, "fragment light")) ||
           (b->syntax == SYNTAX_HLSL &&
            (writes_semantic(b, function, "SV_") || writes_semantic(b, function, "COLOR")));
}

static bool is_called(const Ast *function)
{
    return word_of(function->text)->is_called;
}

/* Finds the vertex function for an entry point: the one named by `#pragma vertex`, or else the one
 * whose output the entry point takes, or else the nearest before it, or else the first after it. */
static const Ast *find_vertex_stage(Builder *b, const Ast *entry)
{
    const ShaderFile *file = b->program->file;
    const char *declared = file->units[entry->unit].text.vertex_entry;
    if (declared)
        return scope_find(b, declared, AST_FUNCTION);
    const int last = entry->unit + (entry->unit + 1 < file->unit_count &&
                                    file->units[entry->unit + 1].is_vertex_stage);
    const Ast *best = NULL, *wanted = entry->a ? scope_resolve(b, entry->a->type).definition : NULL;
    for (int unit = entry->unit; unit <= last && !best; unit++) {
        b->unit = unit;
        for (const Ast *f = file->units[unit].declarations; f; f = f->next, b->steps++) {
            if (f->kind != AST_FUNCTION || f == entry || is_called(f) || !is_vertex_stage(b, f))
                continue;
            if (wanted && scope_resolve(b, f->type).definition == wanted)
                return f;
            best = !best || (unit == entry->unit && f->order < entry->order) ? f : best;
        }
    }
    return best;
}

static void run_entry(Builder *b, const Ast *function)
{
    Program *program = b->program;
    b->unit = function->unit;
    b->varying_count = 0;
    const bool is_stage = !program->keeps_contract && is_entry_point(b, function);
    const Ast *vertex_stage = is_stage ? find_vertex_stage(b, function) : NULL;
    if (vertex_stage)
        vertex_stage_run(b, vertex_stage);
    Value arguments[MAX_ARGUMENTS];
    const int first_record = program->records.count;
    const Value result =
        call_with_inputs(b, function, is_stage ? INPUT_VARYING : INPUT_PARAMETER, arguments);

    Call outside = {function, .outer_guard = NODE_ONE};
    b->call = &outside;
    b->path = b->alive = NODE_ONE;
    if (program->keeps_contract) { /* record the result, merged over all its returns */
        b->place = program->records.count > first_record
                       ? program->records.items[program->records.count - 1].place
                       : function->place;
        builder_record(b, RECORD_RESULT, function->text, &result);
    }
    builder_sink(b, &result);
    int i = 0;
    for (const Ast *p = function->a; p && i < MAX_ARGUMENTS; p = p->next, i++) {
        if (p->qualifiers & QUALIFIER_OUT)
            builder_sink(b, &arguments[i]);
    }
    for (const Variable *v = b->globals.items; v < END_OF(b->globals); v++) {
        if (v->value != v->initial &&
            (!is_stage || !v->declaration || v->declaration->qualifiers & ~QUALIFIER_CONST))
            builder_sink(b, v->value);
    }
    b->call = NULL;
    for (int index = first_record; index < program->records.count; index++) {
        Record *r = &program->records.items[index];
        r->is_output |= r->kind == RECORD_RESULT && r->name == function->text;
    }
}

/* Makes inputs of the matrices in a uniform struct, looking through at most 3 levels of structs. */
static void list_matrices(Builder *b, const Value *value, int depth)
{
    const Ast *member = value->type.base == BASE_STRUCT && value->path && depth < 3
                            ? value->type.definition->a
                            : NULL;
    for (; member && builder_enter(b, NULL); member = member->next) {
        const Type type = scope_resolve(b, member->type);
        const Value part = type.columns == 4 || type.base == BASE_STRUCT
                               ? value_part(b, value, &(Accessor){member->text})
                               : (Value){0};
        list_matrices(b, &part, depth + 1);
        builder_leave(b);
    }
}

static void list_unused_matrices(Builder *b)
{
    Program *program = b->program;
    const int used = program->inputs.count;
    b->unit = 0;
    for (const Ast *d = program->file->units[0].declarations; d && !b->failed; d = d->next) {
        const Type type = scope_resolve(b, d->type);
        const bool is_hosts = d->qualifiers & QUALIFIER_UNIFORM ||
                              (b->syntax == SYNTAX_HLSL && !(d->qualifiers & QUALIFIER_CONST));
        if (d->kind != AST_VARIABLE || !is_hosts || d->a ||
            (type.columns != 4 && type.base != BASE_STRUCT))
            continue;
        const Value value = scope_input(b, (Input){d->text, type, INPUT_UNIFORM, ""}, NULL);
        list_matrices(b, &value, 0);
    }
    for (int i = used; i < program->inputs.count; i++)
        program->inputs.items[i].is_unused = true;
}

static bool is_contract(const Ast *f)
{
    const Ast *uv = f->a, *depth = uv ? uv->next : NULL;
    return strcmp(f->text, "reconstruct") == 0 && type_size(f->type) == 3 && depth &&
           !depth->next && type_size(uv->type) == 2 && uv->type.base == BASE_FLOAT &&
           type_size(depth->type) == 1;
}

/* Which functions to run. Each choice is tried in turn until one finds a function: the one named by
 * --entry, reconstruct(), the entry points, the file's own uncalled functions, its includes'
 * too. */
typedef enum Choice {
    CHOICE_NAMED,
    CHOICE_CONTRACT,
    CHOICE_ENTRY_POINTS,
    CHOICE_OWN,
    CHOICE_INCLUDED
} Choice;

/* `value` is FUNCTION, FUNCTION.NAME or NAME. */
static bool has_value(const Ast *function, const char *value)
{
    const size_t length = strlen(function->text);
    return value && strncmp(value, function->text, length) == 0 &&
           (!value[length] || value[length] == '.');
}

static bool is_chosen(const Builder *b, const Ast *f, Choice choice)
{
    const BuildDesc *desc = b->desc;
    switch (choice) {
    case CHOICE_NAMED: return desc->entry && strcmp(f->text, desc->entry) == 0;
    case CHOICE_CONTRACT:
        return b->syntax == SYNTAX_GLSL && is_contract(f) &&
               f->place.file == b->program->file->path &&
               (!desc->value || !is_called(f) || has_value(f, desc->value));
    case CHOICE_ENTRY_POINTS:
        return !desc->runs_every_function && !is_vertex_stage(b, f) &&
               (is_entry_point(b, f)
                    ? !is_called(f) || b->program->file->language == LANGUAGE_SHADERLAB
                    : !is_called(f) && has_value(f, desc->value));
    default:
        return ((choice == CHOICE_INCLUDED && !desc->runs_every_function) ||
                f->place.file == b->program->file->path) &&
               !is_vertex_stage(b, f) && (!is_called(f) || desc->runs_called_functions);
    }
}

static int run_chosen(Builder *b, Choice choice)
{
    const ShaderFile *file = b->program->file;
    int count = 0;
    for (int unit = 0; unit < file->unit_count; unit++) {
        for (const Ast *f = file->units[unit].declarations;
             f && !file->units[unit].is_vertex_stage && !b->failed; f = f->next) {
            b->unit = unit;
            if (f->kind != AST_FUNCTION || !is_chosen(b, f, choice))
                continue;
            b->program->keeps_contract = choice == CHOICE_CONTRACT;
            b->program->has_entry |= choice <= CHOICE_ENTRY_POINTS;
            run_entry(b, f);
            count++;
        }
    }
    return count;
}

static bool build(Builder *b)
{
    Program *program = b->program;
    const char *path = program->file->path;
    graph_begin(&program->graph, &program->pool);
    b->varyings = pool_take(&program->pool, MAX_VARYINGS * sizeof *b->varyings);
    for (Choice choice = CHOICE_NAMED;
         b->varyings && choice <= CHOICE_INCLUDED && run_chosen(b, choice) == 0; choice++) {
        if (b->desc->entry)
            return fail_input(b->error, "--entry %s: %s has no such function", b->desc->entry,
                              path);
    }
    list_unused_matrices(b);
    return (pool_check(&program->pool, b->error) || fail_at(b->error, "%s", path)) && !b->failed;
}

Program *program_build(const ShaderFile *file, const BuildDesc *desc, Error *error)
{
    Program *program = calloc(1, sizeof *program);
    if (!program) {
        (void)fail_memory(error);
        return NULL;
    }
    program->file = file;
    program->skips_entry = desc->runs_every_function;
    if (build(&(Builder){program, desc, languages[file->language].syntax, .error = error}))
        return program;
    program_free(program);
    return NULL;
}

void program_free(Program *program)
{
    if (program)
        pool_release(&program->pool);
    free(program);
}
