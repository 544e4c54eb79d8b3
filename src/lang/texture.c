/* Reading textures. The languages and engines have hundreds of functions and macros for this, so
 * any call on a texture whose name says tex, sample, load, fetch or gather is taken for a read. */
#include "lang/builder.h"

#include <ctype.h>
#include <string.h>

/* `part` is in lower case. */
static bool name_has(const char *name, const char *part)
{
    for (; name && *name; name++) {
        size_t i = 0;
        while (part[i] && tolower((unsigned char)name[i]) == part[i])
            i++;
        if (!part[i])
            return true;
    }
    return false;
}

/* Every texture is taken to have the frame's size. */
static Value texture_size(Builder *b)
{
    return scope_input(
        b,
        (Input){INPUT_NAME_SIZE, type_vector(BASE_FLOAT, 2), .semantic = "", .is_built_in = true},
        NULL);
}

static Value first_two(Builder *b, const Value *coordinates, Base base)
{
    return value_construct(b, type_vector(base, 2), coordinates, 1);
}

static int read_channel(Builder *b, Op op, const Value *texture, const Value *at, int channel)
{
    return graph_add(&b->program->graph,
                     (Node){op, at->nodes[0], at->nodes[1], .index = texture->nodes[0],
                            .part = channel, .varies = true, .place = b->place});
}

static Value read_texel(Builder *b, Op op, const Value *texture, const Value *at)
{
    Value texel = {type_vector(BASE_FLOAT, texture->type.rows)};
    for (int i = 0; i < texel.type.rows; i++)
        texel.nodes[i] = read_channel(b, op, texture, at, i);
    return texel;
}

Value texture_fetch(Builder *b, const Value *texture, const Value *texel)
{
    const Value at = first_two(b, texel, BASE_INT);
    return read_texel(b, OP_FETCH, texture, &at);
}

/* uv + offset / size */
static Value move_uv(Builder *b, const Value *uv, const Value *offset)
{
    const Value size = texture_size(b), step = value_map(b, OP_DIVIDE, offset, &size);
    return value_map(b, OP_ADD, uv, &step);
}

/* The four texels round a point, in the order that every API gives them. */
static Value gather(Builder *b, const Value *texture, const Value *uv, int channel)
{
    static const double corners[4][2] = {{-0.5, 0.5}, {0.5, 0.5}, {0.5, -0.5}, {-0.5, -0.5}};
    Value texels = {type_vector(BASE_FLOAT, 4)};
    for (int i = 0; i < 4; i++) {
        const Value offset = {
            type_vector(BASE_FLOAT, 2),
            {builder_constant(b, corners[i][0]), builder_constant(b, corners[i][1])}};
        const Value at = move_uv(b, uv, &offset);
        texels.nodes[i] = read_channel(b, OP_READ, texture, &at, channel);
    }
    return texels;
}

/* The first vector after the texture, or else the last shapeless value that is no sampler. */
static const Value *find_coordinates(const Value *arguments, int count)
{
    const Value *shapeless = NULL;
    for (const Value *argument = arguments + 1; argument < arguments + count; argument++) {
        if (type_size(argument->type) > 1)
            return shapeless && !shapeless->path ? shapeless : argument;
        if (argument->type.base == BASE_UNKNOWN && !name_has(argument->path, "sampler") &&
            (!shapeless || shapeless->path))
            shapeless = argument;
    }
    return shapeless;
}

/* HLSL names the channel of a gather, and GLSL gives its number last. */
static int find_channel(const Builder *b, const char *name, const Value *last)
{
    const Node *number = last->type.base == BASE_INT && type_size(last->type) == 1
                             ? &b->program->graph.items[last->nodes[0]]
                             : NULL;
    if (number && number->op == OP_CONSTANT && number->value >= 0.0 && number->value < 4.0)
        return (int)number->value;
    return name_has(name, "green")   ? 1
           : name_has(name, "blue")  ? 2
           : name_has(name, "alpha") ? 3
                                     : 0;
}

static Value sample(Builder *b, const char *name, const Value *texture, const Value *coordinates,
                    const Value *last)
{
    const bool has_offset =
        last != coordinates && last->type.base == BASE_INT && type_size(last->type) == 2;
    if (name_has(name, "fetch") || name_has(name, "load")) {
        const Value texel = first_two(b, coordinates, BASE_INT);
        const Value moved = has_offset ? value_map(b, OP_ADD, &texel, last) : texel;
        return texture_fetch(b, texture, &moved);
    }
    Value uv = first_two(b, coordinates, BASE_FLOAT);
    if (name_has(name, "proj")) {
        const Value w =
            value_part(b, coordinates, &(Accessor){coordinates->type.rows == 3 ? "z" : "w"});
        uv = value_map(b, OP_DIVIDE, &uv, &w);
    }
    if (!name_has(name, "proj") && coordinates->type.rows == 3) { /* a layer, or a volume's slice */
        const Value third = value_part(b, coordinates, &(Accessor){"z"});
        builder_sink(b, &third);
    }
    if (name_has(texture->type.name, "rect")) {
        const Value size = texture_size(b);
        uv = value_map(b, OP_DIVIDE, &uv, &size);
    }
    uv = has_offset ? move_uv(b, &uv, last) : uv;
    return name_has(name, "gather") ? gather(b, texture, &uv, find_channel(b, name, last))
                                    : read_texel(b, OP_READ, texture, &uv);
}

/* HLSL's GetDimensions writes the width and the height, which a level may come before. */
static void write_size(Builder *b, const Ast *call, int count)
{
    const Value size = texture_size(b);
    const Ast *target = count == 5 ? call->a->next->next : call->a->next;
    for (int i = 0; i < 2 && target; i++, target = target->next)
        assign(b, target, value_scalar(BASE_FLOAT, size.nodes[i]));
}

static bool is_read(const char *name)
{
    return (name_has(name, "tex") || name_has(name, "sampl") || name_has(name, "load") ||
            name_has(name, "fetch") || name_has(name, "gather")) &&
           !name_has(name, "store") && !name_has(name, "query") && !name_has(name, "transform");
}

/* False for a comparison sampler, a cube map, or a 1D or 3D texture, none of which gives the
 * camera's depth. */
static bool can_give_depth(const char *name, const Value *texture)
{
    static const char *const others[] = {"cmp", "compare", "shadow", "cube", "3d", "1d"};
    for (int i = 0; i < COUNT_OF(others); i++) {
        if (name_has(name, others[i]) || name_has(texture->type.name, others[i]))
            return false;
    }
    return true;
}

/* For a texture that nothing declares. WGSL's depth textures give a scalar. */
static int count_channels(const Builder *b, const char *name)
{
    return b->syntax == SYNTAX_WGSL && strstr(name, "epth") ? 1 : 4;
}

bool call_texture(Builder *b, const Ast *call, const Value *arguments, int count, Value *result)
{
    const char *name = call->text;
    if (count == 4 && strcmp(name, "textureGather") == 0 &&
        type_size(arguments[0].type) == 1) { /* WGSL has the channel first */
        const Value reordered[3] = {arguments[1], arguments[3],
                                    value_convert(b, arguments[0], type_vector(BASE_INT, 1))};
        return call_texture(b, call, reordered, COUNT_OF(reordered), result);
    }
    const bool takes_handle =
        count == 1 && strcmp(name, "sampler2D") == 0; /* ARB_bindless_texture */
    if (count == 0 ||
        (arguments[0].type.base != BASE_TEXTURE &&
         ((arguments[0].type.base != BASE_UNKNOWN && !takes_handle) || !arguments[0].path)))
        return false;
    if (text_in(name,
                "textureSize textureSize2D imageSize textureDimensions tex2Dsize GetDimensions")) {
        *result = texture_size(b);
        result->type.base = BASE_INT;
        if (*name == 'G')
            write_size(b, call, count);
        return true;
    }
    if (!is_read(name))
        return false;
    const Value texture =
        arguments[0].type.base == BASE_TEXTURE
            ? arguments[0]
            : scope_input(b,
                          (Input){arguments[0].path,
                                  type_vector(BASE_TEXTURE, count_channels(b, arguments[0].path)),
                                  .semantic = ""},
                          NULL);
    const Value *coordinates = find_coordinates(arguments, count);
    if (b->failed || (*name == 's' && type_from_name(name).base == BASE_TEXTURE)) {
        *result = texture; /* Vulkan's sampler2D(texture, sampler) */
    } else if (texture.path && scope_given_number(b, texture.path, result)) {
        const int number = result->nodes[0];
        *result =
            (Value){type_vector(BASE_FLOAT, texture.type.rows), {number, number, number, number}};
    } else if (!coordinates || !can_give_depth(name, &texture)) {
        *result = value_unknown(b, CAUSE_UNSUPPORTED,
                                pool_format(&b->program->pool, "the texture %s", texture.path),
                                arguments + 1, count - 1);
    } else {
        *result = sample(b, name, &texture, coordinates, &arguments[count - 1]);
        result->type.rows =
            name_has(name, "depth") && !name_has(name, "raw") ? 1 : result->type.rows;
    }
    return true;
}
