#include "lang/outline.h"

#include <string.h>

#define QUALIFIERS                                                                                 \
    "const static uniform extern inline in out inout varying attribute flat smooth "               \
    "noperspective centroid invariant precise lowp mediump highp readonly writeonly restrict "     \
    "coherent row_major column_major nointerpolation global instance"

typedef struct Stem {
    const char *text;
    Base base;
    bool is_matrix;
} Stem;

static const Stem stems[] = {
    {"float", BASE_FLOAT}, {"vec", BASE_FLOAT}, {"mat", BASE_FLOAT, true},
    {"int", BASE_INT},     {"ivec", BASE_INT},  {"uint", BASE_UINT},
    {"uvec", BASE_UINT},   {"bool", BASE_BOOL}, {"bvec", BASE_BOOL},
};

/* WGSL's vec2i and vec2<i32> alike give 'i'. */
static Base base_of_letter(char letter, Base otherwise)
{
    return letter == 'i'   ? BASE_INT
           : letter == 'u' ? BASE_UINT
           : letter == 'b' ? BASE_BOOL
                           : otherwise;
}

Type type_parse(const Tokens *tokens, int index)
{
    const char *text = token_text(tokens, index);
    if (text_in(text, "f32 i32 u32"))
        return (Type){base_of_letter(*text, BASE_FLOAT), 1, 1};
    if (!strncmp(text, "Texture", 7) || !strncmp(text, "texture_", 8) ||
        !strncmp(text, "sampler2D", 9))
        return (Type){BASE_TEXTURE};
    for (const Stem *stem = stems; stem < stems + COUNT_OF(stems); stem++) {
        if (strncmp(text, stem->text, strlen(stem->text)) != 0)
            continue;
        const char *c = text + strlen(stem->text);
        Type type = {stem->base, 1, 1};
        if (*c >= '1' && *c <= '4') {
            type.rows = *c++ - '0';
            type.columns = stem->is_matrix ? type.rows : 1;
        } else if (stem->is_matrix || strstr(stem->text, "vec")) {
            continue;
        }
        if (c[0] == 'x' && c[1] >= '1' && c[1] <= '4') {
            type.columns = c[1] - '0';
            c += 2;
        }
        if (*c && (c[1] || !strchr("fiu", *c)))
            continue;
        const char *element = token_is(tokens, index + 1, "<") ? token_text(tokens, index + 2) : c;
        type.base = base_of_letter(*element, type.base);
        return type;
    }
    return (Type){BASE_OTHER};
}

bool type_is_value(Type type)
{
    return type.base == BASE_FLOAT && type.columns == 1 && type.rows != 2;
}

int skip_attributes(const Tokens *tokens, int index)
{
    for (;;) {
        if (token_is(tokens, index, "@"))
            index = token_is(tokens, index + 2, "(") ? tokens_skip(tokens, index + 2) : index + 2;
        else if (token_in(tokens, index, "layout register packoffset") &&
                 token_is(tokens, index + 1, "("))
            index = tokens_skip(tokens, index + 1);
        else if (token_is(tokens, index, "["))
            index = tokens_skip(tokens, index);
        else
            return index;
    }
}

static void read_braces(const Tokens *tokens, int open, Declaration *d)
{
    const int keyword = tokens_find(tokens, d->begin, open, "struct cbuffer");
    d->kind = token_is(tokens, keyword, "struct") ? DECLARATION_STRUCT : DECLARATION_BLOCK;
    d->name = keyword < open ? keyword + 1 : open - 1;
    d->body = open;
    d->end = tokens_skip(tokens, open);
    const bool has_instance =
        token_is_name(tokens, d->end) && token_in(tokens, d->end + 1, "; [ ,");
    if (has_instance || token_is(tokens, d->end, ";"))
        d->end = tokens_find(tokens, d->end, tokens->count, ";") + 1;
}

bool declaration_next(const Tokens *tokens, Declaration *d)
{
    *d = (Declaration){.begin = d->end, .name = -1, .parameters = -1, .body = -1};
    int i = skip_attributes(tokens, d->begin);
    while (i < tokens->count && !token_in(tokens, i, "; = ( {"))
        i = skip_attributes(tokens, i + 1);
    /* After a colon, brackets belong to a hint: Godot's `uniform float a : hint_range(0, 1)`. */
    if (token_is(tokens, i, "{")) {
        read_braces(tokens, i, d);
    } else if (token_is(tokens, i, "(") && tokens_find(tokens, d->begin, i, ":") == i) {
        d->name = i - 1;
        d->parameters = i;
        d->body = tokens_find(tokens, i, tokens->count, "; {");
        d->kind = token_is(tokens, d->body, "{") ? DECLARATION_FUNCTION : DECLARATION_PROTOTYPE;
        d->end = tokens_skip(tokens, d->body);
    } else {
        d->end = tokens_find(tokens, i, tokens->count, ";") + 1;
    }
    d->end = d->end < tokens->count ? d->end : tokens->count;
    return d->begin < tokens->count;
}

bool declaration_find(const Tokens *tokens, DeclarationKind kind, const char *name,
                      Declaration *found)
{
    for (*found = (Declaration){0}; declaration_next(tokens, found);) {
        if (found->kind == kind && token_is(tokens, found->name, name))
            return true;
    }
    return false;
}

/* Past a word and its <arguments>. */
static int skip_type(const Tokens *tokens, int index, int end)
{
    int depth = 0;
    for (index++; index < end && (depth > 0 || token_is(tokens, index, "<"));) {
        depth += token_is(tokens, index, "<") - token_is(tokens, index, ">") -
                 2 * token_is(tokens, index, ">>");
        index = tokens_skip(tokens, index);
    }
    return index;
}

static void read_wgsl_field(const Tokens *tokens, int end, Field *field)
{
    int i = skip_attributes(tokens, field->begin);
    for (int k = field->begin; k < i; k++) {
        if (token_is(tokens, k, "builtin"))
            field->semantic = token_is(tokens, k + 2, "position") ? "SV_Position" : "SV_Other";
    }
    if (token_in(tokens, i, "var let const override alias"))
        i = skip_type(tokens, i, end);
    field->name = i;
    field->type_begin = field->type_end = i + 1;
    if (token_is(tokens, i + 1, ":"))
        field->type_end = skip_type(tokens, ++field->type_begin, end);
    field->end = field->type_end;
}

static void read_c_field(const Tokens *tokens, int end, bool continues, Field *field)
{
    int i = field->begin;
    if (!continues) {
        field->is_output = false;
        for (i = skip_attributes(tokens, i); token_in(tokens, i, QUALIFIERS);) {
            field->is_output |= token_in(tokens, i, "out inout");
            i = skip_attributes(tokens, i + 1);
        }
        field->type_begin = i;
        i = field->type_end = skip_type(tokens, i, end);
    }
    field->is_array = token_is(tokens, field->type_end, "[");
    field->name = i = token_is(tokens, i, "[") ? tokens_skip(tokens, i) : i;
    field->is_array |= token_is(tokens, i + 1, "[");
    i = token_is_name(tokens, i) ? tokens_find(tokens, i, end, ": = , ;") : i;
    if (token_is(tokens, i, ":"))
        field->semantic = token_text(tokens, i + 1);
    field->end = i;
}

bool field_next(const Tokens *tokens, Syntax syntax, int end, Field *field)
{
    while (field->end < end) {
        const int begin = field->begin = field->end;
        field->semantic = "";
        if (syntax == SYNTAX_WGSL)
            read_wgsl_field(tokens, end, field);
        else /* as the b of `vec3 a, b;` */
            read_c_field(tokens, end,
                         field->type_end > 0 && token_is(tokens, begin - 1, ",") &&
                             token_in(tokens, begin + 1, "= , ; [ :"),
                         field);
        const int stop = tokens_find(tokens, field->end, end, ", ;");
        field->has_value = tokens_find(tokens, field->end, stop, "=") < stop;
        field->end = stop + 1;
        const bool typed = field->type_begin < field->type_end;
        field->type = typed ? type_parse(tokens, field->type_begin) : (Type){BASE_OTHER};
        if (field->name < end && token_is_name(tokens, field->name))
            return true;
    }
    return false;
}

Field function_result(const Tokens *tokens, Syntax syntax, const Declaration *function)
{
    Field field = {.type_begin = function->name - 1,
                   .type_end = function->name,
                   .name = function->name,
                   .semantic = ""};
    if (syntax == SYNTAX_WGSL) {
        const int arrow = tokens_skip(tokens, function->parameters);
        field.type_end = function->body;
        field.type_begin =
            token_is(tokens, arrow, "->") ? skip_attributes(tokens, arrow + 1) : field.type_end;
    }
    field.type = type_parse(tokens, field.type_begin);
    return field;
}
