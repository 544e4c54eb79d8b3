#include "lang/dialect.h"

#include <string.h>

#define DROPPED                                                                                    \
    "lowp mediump highp flat smooth noperspective centroid invariant precise sample readonly "     \
    "writeonly restrict coherent nonuniformEXT"

/* Keywords and built-in functions that an older version let people use as their own names. */
#define LATER_KEYWORDS                                                                             \
    "sample buffer shared patch precise flat smooth centroid noperspective subroutine resource "   \
    "filter active common partition input output half fixed"
#define LATER_FUNCTIONS "inverse transpose determinant round trunc isnan isinf fma frexp ldexp tanh"

static const char *respell(const Harnessed *shader, const Tokens *t, int i)
{
    const char *text = token_text(t, i);
    const bool is_called = token_is(t, i + 1, "("), precedes_name = token_is_name(t, i + 1);
    if (text_in(text, "main") && is_called)
        return "viewpos_main";
    if (precedes_name && text_in(text, DROPPED))
        return "";
    if (token_is(t, i - 1, ".") && !text_in(text, LATER_KEYWORDS " texture"))
        return text;

    /* Vulkan's separate textures become samplers, and its samplers numbers that nothing reads. */
    if (precedes_name && text_in(text, "texture2D subpassInput"))
        return "sampler2D";
    if (precedes_name && text_in(text, "sampler samplerShadow"))
        return "int";
    if (precedes_name && text_in(text, "sampler2DShadow") && shader->language == LANGUAGE_WGSL)
        return "sampler2D"; /* spirv-cross's word for texture_depth_2d */
    if (is_called && text_in(text, "texture2D textureCube texture3D texture2DRect"))
        return "texture";
    const bool clashes = (!precedes_name && text_in(text, LATER_KEYWORDS)) ||
                         (!is_called && text_in(text, "texture")) || word_of(text)->mark > 0.0;
    return clashes ? pool_format(t->pool, "%s_", text) : text;
}

static Tokens respell_all(const Harnessed *shader, const Tokens *t)
{
    words_clear_marks(t->pool);
    for (Declaration d = {0}; declaration_next(t, &d);) {
        if (d.kind == DECLARATION_FUNCTION && token_in(t, d.name, LATER_FUNCTIONS))
            word_of(token_text(t, d.name))->mark = 1.0;
    }
    Tokens out = {t->pool};
    for (int i = 0; i < t->count; i++) {
        if (token_is(t, i, "precision") && token_in(t, i + 1, "lowp mediump highp"))
            i = tokens_find(t, i, t->count, ";");
        else
            tokens_write(&out, t->items[i].place, "%s", respell(shader, t, i));
    }
    return out;
}

/* Copies a range without layouts, Godot's hints, and the words of `dropped`. */
static void copy_bare(const Tokens *t, int begin, int end, const char *dropped, Tokens *out)
{
    for (int i = begin; i < end; i++) {
        if (token_is(t, i, "layout") && token_is(t, i + 1, "(")) {
            i = tokens_skip(t, i + 1) - 1;
        } else if (token_is(t, i, ":") && tokens_find(t, begin, i, "=") == i) {
            i = tokens_find(t, i, end, "= ;") - 1;
        } else if (token_is(t, i, "[") && token_is(t, i + 1, "]") && token_is(t, i + 2, ";")) {
            tokens_write(out, t->items[i++].place, "[4]"); /* a storage buffer's last member */
        } else if (!token_in(t, i, dropped)) {
            tokens_add(out, t->items[i]);
        }
    }
}

static bool has_word(const Tokens *t, int begin, int end, const char *list)
{
    while (begin < end && !token_in(t, begin, list))
        begin++;
    return begin < end;
}

/* How a redeclared gl_FragCoord counts, as a semantic. */
static const char *pixel_semantic(const Tokens *t, const Declaration *d)
{
    const bool from_top = has_word(t, d->begin, d->end, "origin_upper_left");
    if (has_word(t, d->begin, d->end, "pixel_center_integer"))
        return from_top ? "FLIPPED_VPOS" : "VPOS";
    return from_top ? "FLIPPED_POSITION" : "";
}

/* A varying or an output, alone or in a block. */
static void add_interface(Harnessed *shader, const Tokens *t, const Declaration *d, bool is_input,
                          Tokens *out)
{
    const bool is_block = d->kind == DECLARATION_BLOCK;
    const int close = is_block ? tokens_skip(t, d->body) - 1 : d->end;
    const char *instance =
        is_block && token_is_name(t, close + 1) ? token_text(t, close + 1) : NULL;
    const int first = is_block ? d->body + 1 : d->begin;
    Field field = {.end = first};
    while (field_next(t, SYNTAX_GLSL, close, &field)) {
        const char *name = token_text(t, field.name);
        name = instance ? pool_format(t->pool, "%s.%s", instance, name) : name;
        field.semantic = pixel_semantic(t, d);
        if (is_input)
            feeds_add(shader, t, &field, name, name);
        else
            labels_add(&shader->outputs, name, "");
    }
    if (instance) {
        tokens_write(out, token_place(t, d->begin), "struct");
        copy_bare(t, d->name, d->end, "in out", out);
    } else if (!token_in(t, close - 2, "in out")) { /* `layout(early_fragment_tests) in;` */
        copy_bare(t, first, close, "in out varying attribute", out);
    }
}

static void add_uniform(Harnessed *shader, const Tokens *t, const Declaration *d, Tokens *out)
{
    const int keyword = tokens_find(t, d->begin, d->end, "uniform buffer");
    if (token_is(t, keyword + 1, ";")) /* `layout(std140) uniform;` */
        return;
    if (d->kind == DECLARATION_BLOCK) {
        const int instance = tokens_skip(t, d->body);
        labels_add(&shader->prefixes, token_text(t, d->name),
                   token_is_name(t, instance) ? token_text(t, instance) : "");
    }
    for (Field f = {.end = keyword};
         d->kind == DECLARATION_VARIABLES && field_next(t, SYNTAX_GLSL, d->end, &f);) {
        if (f.has_value || has_word(t, f.name, f.end, "hint_depth_texture"))
            labels_add(&shader->hints, token_text(t, f.name), f.has_value ? "default" : "depth");
    }
    tokens_write(out, token_place(t, keyword), "uniform");
    copy_bare(t, keyword + 1, d->end, "", out);
}

static void add_declaration(Harnessed *shader, const Tokens *t, const Declaration *d, Tokens *out)
{
    const bool is_godot = shader->language == LANGUAGE_GODOT;
    const int stop = d->body >= 0 ? d->body : d->end;
    const int keyword = tokens_find(t, d->begin, stop, "uniform buffer in out varying attribute");
    if (token_in(t, d->begin, "; shader_type render_mode stencil_mode group_uniforms") ||
        (is_godot && token_is(t, d->name, "light")))
        return;
    if (keyword == stop && d->kind == DECLARATION_VARIABLES)
        copy_bare(t, d->begin, d->end, "", out);
    else if (keyword == stop)
        tokens_add_range(out, t, d->begin, d->end);
    else if (token_in(t, keyword, "uniform buffer"))
        add_uniform(shader, t, d, out);
    else
        add_interface(shader, t, d, !token_is(t, keyword, "out"), out);
}

Tokens dialect_glsl(Harnessed *shader, const Tokens *tokens)
{
    const Tokens t = respell_all(shader, tokens);
    Tokens out = {t.pool};
    for (Declaration d = {0}; t.items && declaration_next(&t, &d);)
        add_declaration(shader, &t, &d, &out);
    return out;
}
