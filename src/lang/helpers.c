#include "lang/helpers.h"

#include "base/embedded.h"

enum { MOST_HELPERS = 256 };

/* Marks of names. */
static const double DECLARED = -1.0, WANTED = 1.0;

typedef struct HelperFile {
    const char *name;
    Syntax syntax;
    Engine engine; /* ENGINE_NOT_GIVEN for those of the syntax itself */
} HelperFile;

static const HelperFile files[] = {
    {"legacy.glsl", SYNTAX_GLSL, ENGINE_NOT_GIVEN}, {"three.glsl", SYNTAX_GLSL, ENGINE_THREE},
    {"godot.glsl", SYNTAX_GLSL, ENGINE_GODOT},      {"legacy.hlsl", SYNTAX_HLSL, ENGINE_NOT_GIVEN},
    {"unity.hlsl", SYNTAX_HLSL, ENGINE_UNITY},      {"unreal.hlsl", SYNTAX_HLSL, ENGINE_UNREAL},
    {"bevy.wgsl", SYNTAX_WGSL, ENGINE_BEVY},
};

bool helpers_load(Language language, Engine engine, Preprocessed *helpers, Error *error)
{
    for (const HelperFile *file = files; file < files + COUNT_OF(files); file++) {
        if (file->syntax != languages[language].syntax || file->engine != engine)
            continue;
        Tokens tokens = {helpers->tokens.pool};
        tokens_scan(&tokens, embedded_shader(file->name), (Place){0});
        return preprocess(&tokens, helpers, error);
    }
    return true;
}

static void mark_declared(const Tokens *t, Syntax syntax)
{
    for (Declaration d = {0}; declaration_next(t, &d);) {
        if (token_is_name(t, d.name))
            word_of(token_text(t, d.name))->mark = DECLARED;
        const int close = d.kind == DECLARATION_BLOCK ? tokens_skip(t, d.body) : d.end;
        if (d.kind == DECLARATION_BLOCK && close < d.end && token_is_name(t, close)) {
            word_of(token_text(t, close))->mark = DECLARED;
        } else if (d.kind == DECLARATION_BLOCK || d.kind == DECLARATION_VARIABLES) {
            Field field = {.end = d.kind == DECLARATION_BLOCK ? d.body + 1 : d.begin};
            while (field_next(t, syntax, close, &field))
                word_of(token_text(t, field.name))->mark = DECLARED;
        }
    }
}

static void mark_wanted(const Tokens *t, int begin, int end)
{
    for (int i = begin; i < end; i++) {
        Word *word = word_of(t->items[i].text);
        if (word->mark != DECLARED && !token_is(t, i - 1, "."))
            word->mark = WANTED;
    }
}

static bool is_wanted(const Tokens *t, Syntax syntax, const Declaration *d)
{
    Field field = {.end = d->begin, .name = d->name};
    if (d->kind == DECLARATION_VARIABLES)
        field_next(t, syntax, d->end, &field);
    return token_is_name(t, field.name) && word_of(token_text(t, field.name))->mark == WANTED;
}

Tokens helpers_link(const Tokens *helpers, const Tokens *own, Syntax syntax)
{
    words_clear_marks(own->pool);
    mark_declared(own, syntax);
    mark_wanted(own, 0, own->count);

    /* A helper needs only those before it, so one pass from the end finds them all. */
    Declaration all[MOST_HELPERS];
    int count = 0;
    for (Declaration d = {0}; count < MOST_HELPERS && declaration_next(helpers, &d);)
        all[count++] = d;
    for (int i = count - 1; i >= 0; i--) {
        if (is_wanted(helpers, syntax, &all[i]))
            mark_wanted(helpers, all[i].begin, all[i].end);
        else
            all[i].end = all[i].begin;
    }
    Tokens linked = {own->pool};
    for (int i = 0; i < count; i++)
        tokens_add_range(&linked, helpers, all[i].begin, all[i].end);
    tokens_add_range(&linked, own, 0, own->count);
    return linked;
}
