#include "lang/entry.h"

#include <ctype.h>
#include <string.h>

static bool add_named(const Tokens *t, const char *name, Entries *entries)
{
    Declaration *function = &entries->functions[entries->count];
    if (name && strcmp(name, "main") == 0)
        return add_named(t, "viewpos_main", entries) || add_named(t, "viewpos_own_main", entries);
    const bool found = name && declaration_find(t, DECLARATION_FUNCTION, name, function);
    entries->count += found;
    return found;
}

static bool keeps_contract(const Tokens *t, const Declaration *d)
{
    static const char *const types[] = {"vec2", "float"};
    int count = 0;
    const int close = tokens_skip(t, d->parameters) - 1;
    for (Field f = {.end = d->parameters + 1}; field_next(t, SYNTAX_GLSL, close, &f); count++) {
        if (count == 2 || !token_is(t, f.type_begin, types[count]))
            return false;
    }
    return count == 2 && token_is(t, d->name, "reconstruct") && token_is(t, d->name - 1, "vec3");
}

static bool is_colour_semantic(const char *semantic)
{
    char upper[16] = "";
    for (size_t i = 0; i + 1 < sizeof upper && semantic[i]; i++)
        upper[i] = (char)toupper((unsigned char)semantic[i]);
    return strncmp(upper, "SV_TARGET", 9) == 0 || strncmp(upper, "COLOR", 5) == 0;
}

/* HLSL shows a pixel shader only by what it returns. */
static bool is_pixel_shader(const Tokens *t, const Declaration *d)
{
    for (int i = d->parameters; i < d->body; i++) {
        if (token_is(t, i, ":") && is_colour_semantic(token_text(t, i + 1)) &&
            (i + 2 == d->body || toupper((unsigned char)*token_text(t, i + 1)) == 'S'))
            return true;
    }
    return false;
}

static bool gives_a_value(const Tokens *t, Syntax syntax, const Declaration *d)
{
    const int close = tokens_skip(t, d->parameters) - 1;
    const Field result = function_result(t, syntax, d);
    bool gives = type_is_value(result.type) ||
                 (result.type.base == BASE_OTHER && !token_in(t, result.type_begin, "void {"));
    for (Field f = {.end = d->parameters + 1}; field_next(t, syntax, close, &f);)
        gives |= f.is_output && type_is_value(f.type);
    return gives;
}

static void add_uncalled(const Tokens *t, Syntax syntax, Entries *entries)
{
    words_clear_marks(t->pool);
    for (Declaration d = {0}; declaration_next(t, &d);) {
        for (int i = d.body; d.kind == DECLARATION_FUNCTION && i < d.end; i++) {
            if (token_is(t, i + 1, "(") && !token_is(t, d.name, t->items[i].text))
                word_of(t->items[i].text)->mark = 1.0;
        }
    }
    for (Declaration d = {0}; entries->count < MOST_ENTRIES && declaration_next(t, &d);) {
        if (d.kind == DECLARATION_FUNCTION && token_is_name(t, d.name) &&
            token_place(t, d.name).file && word_of(token_text(t, d.name))->mark == 0.0 &&
            gives_a_value(t, syntax, &d))
            entries->functions[entries->count++] = d;
    }
}

static bool is_called(const Tokens *t, const char *name)
{
    int uses = 0;
    for (int i = 0; i < t->count; i++)
        uses += token_is(t, i, name);
    return uses > 1;
}

bool entries_choose(Harnessed *shader, const Tokens *t, const EntryWishes *wishes, Entries *entries,
                    Error *error)
{
    const Syntax syntax = languages[shader->language].syntax;
    if (wishes->entry)
        return add_named(t, wishes->entry, entries) ||
               fail_input(error, "--entry %s: %s has no such function", wishes->entry,
                          shader->path);
    if (tokens_mention(&shader->own, "numthreads") || tokens_mention(&shader->own, "local_size_x"))
        return fail_input(error,
                          "%s: a compute shader is not run; put its function in a file of its own",
                          shader->path);
    const bool wants_contract = !wishes->value || strcmp(wishes->value, "reconstruct") == 0;
    for (Declaration d = {0};
         wants_contract && shader->language == LANGUAGE_GLSL && declaration_next(t, &d);) {
        shader->keeps_contract = d.kind == DECLARATION_FUNCTION && keeps_contract(t, &d);
        if (shader->keeps_contract) {
            entries->functions[entries->count++] = d;
            return true;
        }
    }
    if (wishes->value && !is_called(t, wishes->value) && add_named(t, wishes->value, entries))
        return true;

    /* Godot's vertex function sets the varyings, and may as well run for each pixel. */
    const bool is_godot = shader->language == LANGUAGE_GODOT;
    if (is_godot)
        add_named(t, "vertex", entries);
    if (add_named(t, is_godot ? "fragment" : wishes->declared, entries))
        return true;
    for (Declaration d = {0}; syntax == SYNTAX_HLSL && declaration_next(t, &d);) {
        if (d.kind == DECLARATION_FUNCTION && is_pixel_shader(t, &d)) {
            entries->functions[entries->count++] = d;
            return true;
        }
    }
    if (!add_named(t, "main", entries))
        add_uncalled(t, syntax, entries);
    return entries->count > 0 ||
           fail_input(error,
                      "%s: it has no main, and no function that gives a position or a depth; "
                      "`viewpos check --template` prints a file to start from",
                      shader->path);
}

/* Declares a variable of our own, at file scope. */
static void declare(Syntax syntax, const char *type, const char *name, Tokens *out)
{
    if (syntax == SYNTAX_WGSL)
        tokens_write(out, (Place){0}, "var<private> %s: %s;", name, type);
    else
        tokens_write(out, (Place){0}, "%s %s %s;", syntax == SYNTAX_HLSL ? "static" : "", type,
                     name);
}

/* A texture or sampler cannot be copied, so it gets a uniform whose name ends in its own. */
static const char *declare_argument(Harnessed *shader, const Tokens *t, const Field *f, int serial,
                                    Tokens *out)
{
    const Syntax syntax = languages[shader->language].syntax;
    const char *type = tokens_join(t, f->type_begin, f->type_end), *own = token_text(t, f->name);
    const char *name = pool_format(t->pool, "viewpos_%d_%s", serial, own + strspn(own, "_"));
    if (f->type.base == BASE_TEXTURE || strstr(type, "ampler")) {
        if (syntax == SYNTAX_WGSL)
            tokens_write(out, (Place){0}, "@group(1) @binding(%d) var %s: %s;", serial, name, type);
        else
            tokens_write(out, (Place){0}, "uniform %s %s;", type, name);
        return name;
    }
    const int bracket = token_is(t, f->name + 1, "[") ? tokens_skip(t, f->name + 1) : 0;
    declare(syntax, type, pool_format(t->pool, "%s %s", name, tokens_join(t, f->name + 1, bracket)),
            out);
    Field input = *f;
    if (shader->keeps_contract)
        input.semantic = f->type.rows == 2 ? "CONTRACT_UV" : "CONTRACT_DEPTH";
    if (!f->is_output || tokens_find(t, f->begin, f->name, "inout") < f->name)
        feeds_add(shader, t, &input, name, own);
    return name;
}

void entries_write(Harnessed *shader, const Tokens *t, const Entries *entries, Tokens *out)
{
    const Syntax syntax = languages[shader->language].syntax;
    Tokens calls = {t->pool};
    int serial = 0;
    for (const Declaration *d = entries->functions; d < entries->functions + entries->count; d++) {
        const Field result = function_result(t, syntax, d);
        const bool drops = syntax == SYNTAX_WGSL && result.type_begin < result.type_end;
        const int close = tokens_skip(t, d->parameters) - 1, first = serial;
        tokens_write(&calls, (Place){0}, "%s%s(", drops ? "_ = " : "", token_text(t, d->name));
        for (Field f = {.end = d->parameters + 1}; field_next(t, syntax, close, &f); serial++)
            tokens_write(&calls, (Place){0}, "%s%s", serial > first ? "," : "",
                         declare_argument(shader, t, &f, serial, out));
        tokens_write(&calls, (Place){0}, ");");
    }

    for (int k = 0; k < shader->feed_count; k++)
        declare(syntax, shader->feeds[k].type_text, pool_format(t->pool, "viewpos_in_%d", k), out);
    tokens_write(out, (Place){0}, "%s viewpos_entry() {",
                 syntax == SYNTAX_WGSL ? "@fragment fn" : "void");
    for (int k = 0; k < shader->feed_count; k++)
        tokens_write(out, (Place){0}, "%s = viewpos_in_%d;", shader->feeds[k].target, k);
    tokens_add_range(out, &calls, 0, calls.count);
    tokens_write(out, (Place){0}, "}");
}
