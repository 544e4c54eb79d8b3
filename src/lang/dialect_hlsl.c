#include "lang/dialect.h"

#include <string.h>

/* A texture is passed on under its own name only to a parameter that is const. */
static void add_function(const Tokens *t, const Declaration *d, Tokens *out)
{
    const int close = tokens_skip(t, d->parameters) - 1;
    int copied = skip_attributes(t, d->begin);
    for (Field f = {.end = d->parameters + 1}; field_next(t, SYNTAX_HLSL, close, &f);) {
        if (f.type.base != BASE_TEXTURE &&
            !token_in(t, f.type_begin, "SamplerState SamplerComparisonState"))
            continue;
        tokens_add_range(out, t, copied, f.begin);
        tokens_write(out, token_place(t, f.begin), "const");
        copied = f.type_begin;
    }
    tokens_add_range(out, t, copied, d->end);
}

/* Without its register, its annotations and an effect's sampler state. */
static void add_variable(const Tokens *t, const Declaration *d, Tokens *out)
{
    const int end = d->kind == DECLARATION_BLOCK ? d->body : d->end - 1;
    Field f = {.end = d->begin};
    if (!field_next(t, SYNTAX_HLSL, end, &f)) {
        tokens_add_range(out, t, d->begin, d->end);
    } else if (f.type.rows == 0 && f.end > end && (!f.has_value || f.type.base == BASE_TEXTURE)) {
        tokens_add_range(out, t, d->begin, tokens_find(t, f.name, end, ": = <"));
        tokens_write(out, token_place(t, f.name), ";");
    } else {
        /* The translators would make it a uniform, and forget its value. */
        const bool needs_static =
            f.has_value && tokens_find(t, d->begin, f.name, "static") == f.name;
        tokens_write(out, token_place(t, d->begin), needs_static ? "static" : " ");
        tokens_add_range(out, t, d->begin + (needs_static && token_is(t, d->begin, "uniform")),
                         d->end);
    }
}

/* Direct3D 9 has samplers alone, which become textures: see tex2D in legacy.hlsl. */
static Tokens respell_all(const Tokens *t)
{
    const bool is_d3d9 = tokens_mention(t, "viewpos_sampler");
    Tokens out = {t->pool};
    for (int i = 0; i < t->count; i++) {
        const char *text = t->items[i].text;
        if (text_in(text, "main") && token_is(t, i + 1, "("))
            text = "viewpos_own_main";
        else if (token_is_name(t, i + 1) && text_in(text, "sampler"))
            text = is_d3d9 ? "Texture2D" : "SamplerState";
        else if (token_is_name(t, i + 1) && text_in(text, "texture texture2D"))
            text = "Texture2D";
        else if (token_is_name(t, i + 1) && text_in(text, "matrix"))
            text = "float4x4";
        tokens_write(&out, t->items[i].place, "%s", text);
    }
    return out;
}

Tokens dialect_hlsl(const Tokens *tokens)
{
    const Tokens t = respell_all(tokens);
    Tokens out = {t.pool};
    for (Declaration d = {0}; declaration_next(&t, &d);) {
        if (token_in(&t, d.begin, "technique technique10 technique11"))
            continue;
        if (d.parameters >= 0)
            add_function(&t, &d, &out);
        else if (d.kind == DECLARATION_VARIABLES || token_is(&t, d.begin, "SamplerState"))
            add_variable(&t, &d, &out);
        else
            tokens_add_range(&out, &t, d.begin, d.end);
    }
    return out;
}
