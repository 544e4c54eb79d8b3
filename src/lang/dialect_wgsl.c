#include "lang/dialect.h"

#include <string.h>

/* Rewrites the attribute at `i`, and returns the index after it. */
static int add_attribute(const Tokens *t, int i, int *bindings, Tokens *out)
{
    const int end = token_is(t, i + 2, "(") ? tokens_skip(t, i + 2) : i + 2;
    if (token_is(t, i + 1, "binding")) /* anew, since the helpers bring bindings too */
        tokens_write(out, t->items[i].place, "@group(0) @binding(%d)", (*bindings)++);
    else if (!token_in(t, i + 1, "group id fragment vertex compute workgroup_size"))
        tokens_add_range(out, t, i, end);
    return end;
}

static void take_notes(Harnessed *shader, const Tokens *t, const char **entry)
{
    for (Declaration d = {0}; declaration_next(t, &d);) {
        for (int i = d.begin; i < d.name && !*entry; i++) {
            if (token_is(t, i, "@") && token_is(t, i + 1, "fragment"))
                *entry = token_text(t, d.name);
        }
        Field f = {.end = d.begin};
        if (d.kind == DECLARATION_VARIABLES && field_next(t, SYNTAX_WGSL, d.end, &f) &&
            strncmp(token_text(t, f.type_begin), "texture_depth", 13) == 0)
            labels_add(&shader->hints, token_text(t, f.name), "depth");
    }
}

Tokens dialect_wgsl(Harnessed *shader, const Tokens *t, const char **entry)
{
    take_notes(shader, t, entry);
    Tokens out = {t->pool};
    int bindings = 0;
    for (int i = 0; i < t->count;) {
        const Place place = t->items[i].place;
        if (token_is(t, i, "@")) {
            i = add_attribute(t, i, &bindings, &out);
        } else if (token_is(t, i + 1, "::")) { /* a module of Bevy's */
            i += 2;
        } else if (token_in(t, i, "textureSampleCompare textureSampleCompareLevel")) {
            tokens_write(&out, place, "f32(1.0)"); /* lit: the GLSL has no shadow samplers */
            i = tokens_skip(t, i + 1);
        } else if (token_is(t, i, "override")) {
            const int stop = tokens_find(t, i, t->count, "= ;");
            tokens_write(&out, place,
                         token_is(t, stop, "=") ? "const" : "@group(0) @binding(%d) var<uniform>",
                         bindings++);
            i++;
        } else {
            const bool is_main = token_is(t, i, "main") && token_is(t, i + 1, "(");
            tokens_write(&out, place, "%s", is_main ? "viewpos_own_main" : t->items[i].text);
            i++;
        }
    }
    return out;
}

Tokens dialect_wgsl_finish(const Tokens *t)
{
    Tokens out = {t->pool};
    for (int i = 0; i < t->count;) {
        if (token_is(t, i, "@") &&
            token_in(t, i + 1, "builtin location interpolate invariant blend_src"))
            i = token_is(t, i + 2, "(") ? tokens_skip(t, i + 2) : i + 2;
        else
            tokens_add(&out, t->items[i++]);
    }
    return out;
}
