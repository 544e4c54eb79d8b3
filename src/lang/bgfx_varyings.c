#include "lang/bgfx_varyings.h"

static bool starts_list(const Tokens *t, int index)
{
    return token_is(t, index, "$") && token_in(t, index + 1, "input output");
}

/* Each definition reads `vec2 v_uv : TEXCOORD0`, perhaps with a default. NULL if there is none. */
static const char *find_type(const Tokens *definitions, const char *name)
{
    for (int i = 1; i < definitions->count; i++) {
        if (token_is(definitions, i, name) && token_is(definitions, i + 1, ":"))
            return token_text(definitions, i - 1);
    }
    return NULL;
}

void bgfx_varyings_declare(Tokens *tokens, Sources *sources, const char *path)
{
    bool has_list = false;
    for (int i = 0; i < tokens->count && !has_list; i++)
        has_list = starts_list(tokens, i);
    const char *found =
        has_list && !sources->reads_no_files
            ? include_find(tokens->pool, "varying.def.sc", path, sources->folders, NULL)
            : NULL;
    SourceText definitions;
    Error ignored;
    if (!found || !sources_open(sources, tokens->pool, found, &definitions, &ignored))
        return;
    Tokens result = {tokens->pool};
    for (int i = 0; i < tokens->count;) {
        if (!starts_list(tokens, i)) {
            tokens_add(&result, tokens->items[i++]);
            continue;
        }
        const char *qualifier = token_is(tokens, i + 1, "input") ? "in" : "out";
        for (i += 2; i < tokens->count && !tokens->items[i].starts_line; i++) {
            const char *name = token_text(tokens, i), *type = find_type(&definitions.tokens, name);
            if (type)
                tokens_write(&result, token_place(tokens, i), "%s %s %s;", qualifier, type, name);
        }
    }
    *tokens = result;
}
