#include "lang/taps.h"

#include <string.h>

enum { MOST_SYMBOLS = 2048, UNTAPPED = -1 };

#define ASSIGNMENTS "= += -= *= /="
#define BENDING                                                                                    \
    "fract frac mod fmod floor ceil round exp exp2 log log2 pow sqrt sin cos clamp saturate min "  \
    "max step smoothstep dot mix lerp"

typedef struct Symbol {
    const char *name;
    const char *type; /* "" where WGSL infers it; NULL if it cannot be a value */
    int depth;        /* of braces; 0 at file scope, and -1 for a member of any struct */
    int variable;     /* UNTAPPED until it is first written */
    bool is_output;
} Symbol;

typedef struct Walk {
    Harnessed *shader;
    const Tokens *t;
    Syntax syntax;
    Tokens out;
    int depth, symbol_count;
    Symbol symbols[MOST_SYMBOLS];
    bool bends;    /* of the statement that is being walked */
    Symbol result; /* of the function that is being walked */
} Walk;

static Symbol *push(Walk *w, Symbol symbol)
{
    w->symbol_count += w->symbol_count < MOST_SYMBOLS;
    w->symbols[w->symbol_count - 1] = symbol;
    return &w->symbols[w->symbol_count - 1];
}

static Symbol symbol_of(const Walk *w, const Field *f, int depth)
{
    const bool inferred = f->type_begin == f->type_end && !token_is(w->t, f->name + 2, "&");
    const bool can_hold = inferred || (type_is_value(f->type) && !f->is_array);
    return (Symbol){token_text(w->t, f->name),
                    can_hold ? tokens_join(w->t, f->type_begin, f->type_end) : NULL, depth,
                    UNTAPPED};
}

static Symbol *find(Walk *w, const char *name, bool is_member)
{
    for (int i = w->symbol_count - 1; i >= 0; i--) {
        if (w->symbols[i].name == name && (w->symbols[i].depth < 0) == is_member)
            return &w->symbols[i];
    }
    return NULL;
}

/* Writes `type viewpos_tap_N =`, for the value to follow. False if it is not to be tapped. */
static bool begin_tap(Walk *w, Symbol *symbol, int at, bool is_birth)
{
    Harnessed *shader = w->shader;
    const Place place = token_place(w->t, at);
    if (!symbol || !symbol->type || !place.file || shader->site_count == MOST_SITES)
        return false;
    if (symbol->variable == UNTAPPED) {
        symbol->variable = shader->variable_count++;
        shader->variables[symbol->variable] =
            (Variable){symbol->name, w->result.name, symbol == &w->result, symbol->is_output};
    }
    if (w->syntax == SYNTAX_WGSL)
        tokens_write(&w->out, place, "{ var viewpos_tap_%d %s %s =", shader->site_count,
                     *symbol->type ? ":" : "", symbol->type);
    else
        tokens_write(&w->out, place, "{ %s viewpos_tap_%d =", symbol->type, shader->site_count);
    shader->sites[shader->site_count++] = (Site){symbol->variable, place, is_birth, w->bends};
    return true;
}

static void tap(Walk *w, Symbol *symbol, int at, bool is_birth)
{
    if (begin_tap(w, symbol, at, is_birth))
        tokens_write(&w->out, token_place(w->t, at), "%s; }", symbol->name);
}

static bool starts_declaration(const Walk *w, int i)
{
    if (w->syntax == SYNTAX_WGSL)
        return token_in(w->t, i, "let var const");
    return token_is_name(w->t, i) && token_is_name(w->t, i + 1) &&
           !token_in(w->t, i, "return struct");
}

static void add_declaration(Walk *w, int begin, int end)
{
    tokens_add_range(&w->out, w->t, begin, end);
    for (Field f = {.end = begin}; field_next(w->t, w->syntax, end, &f);) {
        Symbol *symbol = push(w, symbol_of(w, &f, w->depth));
        if (f.has_value || w->syntax == SYNTAX_WGSL)
            tap(w, symbol, f.name, true);
        else if (begin_tap(w, symbol, f.name, true)) /* with no value yet that could be read */
            tokens_write(&w->out, token_place(w->t, f.name),
                         w->syntax == SYNTAX_HLSL ? "(%s)0; }" : "%s(0); }", symbol->type);
    }
}

/* What an assignment that starts at `i` writes: a whole vector, or a member of a struct. */
static Symbol *find_written(Walk *w, int i)
{
    Symbol *root = find(w, token_text(w->t, i), false);
    const char *leaf = token_text(w->t, i + 2);
    const Symbol *member = token_is(w->t, i + 1, ".") ? find(w, leaf, true) : NULL;
    const bool is_swizzle = !leaf[strspn(leaf, "xyzwrgba")];
    if (!root || !member || (root->type && (*root->type || is_swizzle)))
        return root;
    const char *path = pool_format(w->t->pool, "%s.%s", root->name, leaf);
    Symbol *known = find(w, path, false);
    const char *type = w->syntax == SYNTAX_WGSL && member->type ? "" : member->type;
    return known ? known : push(w, (Symbol){path, type, 1, UNTAPPED, w->result.is_output});
}

static void add_statement(Walk *w, int begin, int end)
{
    const Tokens *t = w->t;
    const Place place = token_place(t, begin);
    if (token_is(t, begin, "return") && end - begin > 2 && begin_tap(w, &w->result, begin, true)) {
        tokens_add_range(&w->out, t, begin + 1, end);
        tokens_write(&w->out, token_place(t, end - 1), "return viewpos_tap_%d; }",
                     w->shader->site_count - 1);
        return;
    }
    const bool assigns = token_is_name(t, begin) && tokens_find(t, begin, end, ASSIGNMENTS) < end;
    const bool calls = token_is_name(t, begin) && token_is(t, begin + 1, "(") &&
                       !token_is(t, begin, "return") && w->syntax != SYNTAX_WGSL;
    tokens_write(&w->out, place, assigns || calls ? "{" : " ");
    tokens_add_range(&w->out, t, begin, end);
    if (assigns)
        tap(w, find_written(w, begin), begin, false);
    for (int i = begin + 2; calls && i < end;
         i = tokens_skip(t, i)) { /* an out argument, perhaps */
        if (token_in(t, i - 1, "( ,") && token_in(t, i + 1, ") ,"))
            tap(w, find(w, token_text(t, i), false), i, false);
    }
    tokens_write(&w->out, token_place(t, end - 1), assigns || calls ? "}" : " ");
}

/* The end of what comes before a statement, such as `if (...)`; `i` if there is none. */
static int skip_heading(Walk *w, int i, int end)
{
    const Tokens *t = w->t;
    Field counter = {.end = i + 2};
    if (token_is(t, i, "for") && starts_declaration(w, i + 2) &&
        field_next(t, w->syntax, end, &counter))
        push(w, (Symbol){token_text(t, counter.name), NULL, w->depth});
    if (token_in(t, i, "if for while switch"))
        return w->syntax == SYNTAX_WGSL ? tokens_find(t, i, end, "{") : tokens_skip(t, i + 1);
    if (token_in(t, i, "case default")) {
        const int stop = tokens_find(t, i, end, ": {");
        return stop + token_is(t, stop, ":");
    }
    return token_in(t, i, "else do loop continuing { }") ? i + 1 : skip_attributes(t, i);
}

static void leave_scopes(Walk *w)
{
    int kept = 0;
    for (int i = 0; i < w->symbol_count; i++) {
        if (w->symbols[i].depth <= w->depth)
            w->symbols[kept++] = w->symbols[i];
    }
    w->symbol_count = kept;
}

static void add_body(Walk *w, int begin, int end)
{
    for (int i = begin, next; i < end; i = next) {
        next = skip_heading(w, i, end);
        if (next > i) {
            tokens_add_range(&w->out, w->t, i, next < end ? next : end);
            w->depth += token_is(w->t, i, "{") - token_is(w->t, i, "}");
            if (token_is(w->t, i, "}"))
                leave_scopes(w);
            continue;
        }
        next = tokens_find(w->t, i, end, "; }");
        if (!token_is(w->t, next, ";")) { /* for the compiler to complain of */
            tokens_add_range(&w->out, w->t, i, next);
            continue;
        }
        w->bends = false;
        for (int k = i; k < next; k++)
            w->bends |= token_in(w->t, k, BENDING) && token_is(w->t, k + 1, "(");
        (starts_declaration(w, i) ? add_declaration : add_statement)(w, i, ++next);
    }
}

static void add_function(Walk *w, const Declaration *d, const Entries *entries)
{
    const Field result = function_result(w->t, w->syntax, d);
    w->result = symbol_of(w, &result, 0);
    w->result.name =
        token_in(w->t, d->name, "viewpos_main viewpos_own_main") ? "main" : w->result.name;
    for (int i = 0; i < entries->count; i++)
        w->result.is_output |= entries->functions[i].begin == d->begin;
    const int close = tokens_skip(w->t, d->parameters) - 1;
    for (Field f = {.end = d->parameters + 1}; field_next(w->t, w->syntax, close, &f);)
        push(w, symbol_of(w, &f, 1))->is_output = f.is_output && w->result.is_output;
    tokens_add_range(&w->out, w->t, d->begin, d->body + 1);
    if (w->syntax != SYNTAX_GLSL) /* or spirv-cross drops a call whose result is not used */
        tokens_write(&w->out, token_place(w->t, d->body), "viewpos_called = 1;");
    w->depth = 1;
    add_body(w, d->body + 1, d->end);
}

Tokens taps_insert(Harnessed *shader, const Tokens *t, const Entries *entries)
{
    Walk *w = pool_take(t->pool, sizeof *w);
    if (!w)
        return *t;
    w->shader = shader;
    w->t = t;
    w->syntax = languages[shader->language].syntax;
    w->out.pool = t->pool;
    if (w->syntax == SYNTAX_HLSL)
        tokens_write(&w->out, (Place){0}, "static int viewpos_called;");
    for (Declaration d = {0}; declaration_next(t, &d);) {
        if (d.kind == DECLARATION_FUNCTION) {
            add_function(w, &d, entries);
            continue;
        }
        tokens_add_range(&w->out, t, d.begin, d.end);
        const bool is_struct = d.kind == DECLARATION_STRUCT;
        const int end = is_struct                         ? tokens_skip(t, d.body) - 1
                        : d.kind == DECLARATION_VARIABLES ? d.end
                                                          : 0;
        for (Field f = {.end = is_struct ? d.body + 1 : d.begin};
             field_next(t, w->syntax, end, &f);) {
            Symbol *symbol = push(w, symbol_of(w, &f, is_struct ? -1 : 0));
            symbol->is_output = labels_find(&shader->outputs, symbol->name) != NULL;
        }
    }
    if (w->syntax == SYNTAX_WGSL) /* where order is free, but `enable` comes first */
        tokens_write(&w->out, (Place){0}, "var<private> viewpos_called: i32;");
    return w->out;
}
