/* Reading and replacing a part of a value: a member, a swizzle, a column or an element. */
#include "lang/builder.h"

#include <string.h>

/* Which of a vector's or a matrix's numbers are meant. */
typedef struct Components {
    int count, at[4];
} Components;

/* xyzw, rgba and stpq; and HLSL's _m01 and _12, which name an entry of a matrix. */
static bool read_swizzle(const char *name, Type type, Components *c)
{
    static const char letters[] = "xyzwrgbastpq";
    for (c->count = 0; *name && c->count < 4; c->count++) {
        int row = -1, column = 0;
        if (*name == '_' && name[1] && name[2]) {
            const char first = name[1] == 'm' ? '0' : '1';
            name += name[1] == 'm' ? 2 : 1;
            column = name[0] - first;
            row = name[1] - first;
            name += name[1] ? 2 : 1;
        } else if (strchr(letters, *name) && type.columns == 1) {
            row = (int)(strchr(letters, *name++) - letters) % 4;
        }
        if (row < 0 || row >= type.rows || column < 0 || column >= type.columns)
            return false;
        c->at[c->count] = column * type.rows + row;
    }
    return !*name;
}

/* -1 unless it is a constant that could be an index. */
static int constant_index(const Builder *b, const Value *index)
{
    const Node *node = &b->program->graph.items[index->nodes[0]];
    const bool fits = type_size(index->type) == 1 && node->op == OP_CONSTANT &&
                      node->value >= 0.0 && node->value < 1e6;
    return fits ? (int)node->value : -1;
}

static bool find_components(const Builder *b, Type type, const Accessor *accessor, Components *c)
{
    if (accessor->name)
        return read_swizzle(accessor->name, type, c);
    const int index = constant_index(b, &accessor->index);
    c->count = type.columns > 1 ? type.rows : 1;
    for (int i = 0; i < c->count; i++)
        c->at[i] = index * c->count + i;
    return index >= 0 && index * c->count < type_size(type);
}

static Accessor element(Builder *b, int index)
{
    return (Accessor){.index = value_scalar(BASE_INT, builder_constant(b, index))};
}

static int length_of(const Value *value)
{
    const Type type = value->type;
    return !type_is_numeric(type) ? value->item_count : type.columns > 1 ? type.columns : type.rows;
}

static int is_index(Builder *b, const Accessor *accessor, int candidate)
{
    const int index = value_convert(b, accessor->index, type_vector(BASE_INT, 1)).nodes[0];
    return builder_op(b, OP_EQUAL, index, builder_constant(b, candidate));
}

static Value part_of_unknown(Builder *b, const Value *whole, const Accessor *accessor)
{
    Graph *graph = &b->program->graph;
    const int base = whole->nodes[0],
              cause = graph->items[base].op == OP_UNKNOWN ? graph->items[base].index : -1;
    Components c;
    const bool is_swizzle =
        accessor->name && read_swizzle(accessor->name, type_vector(BASE_FLOAT, 4), &c);
    if (whole->path && accessor->name && !is_swizzle)
        return scope_undeclared(
            b, pool_format(&b->program->pool, "%s.%s", whole->path, accessor->name));
    if (!is_swizzle) {
        c = (Components){1, {accessor->name ? 16 : constant_index(b, &accessor->index)}};
        for (const char *letter = accessor->name; letter && *letter; letter++)
            c.at[0] = (c.at[0] * 31 + *letter) % 1000003;
    }
    Value part = {is_swizzle ? type_vector(BASE_FLOAT, c.count) : (Type){0},
                  .path = is_swizzle ? NULL : whole->path};
    for (int i = 0; i < c.count; i++)
        part.nodes[i] = graph_add(graph, (Node){OP_UNKNOWN, base, .index = cause,
                                                .part = c.at[i] + 2, .place = b->place});
    return part;
}

/* The number of the member, or -1. */
static int find_member(const Value *whole, const char *name, const Ast **member)
{
    int index = 0;
    for (*member = whole->type.definition->a; *member && (*member)->text != name; index++)
        *member = (*member)->next;
    return *member ? index : -1;
}

static Value member_of_input(Builder *b, const Value *whole, const Ast *member)
{
    if (whole->is_built_in && member->a) /* an engine makes it from other members */
        return evaluate(b, member->a);
    const char *path = pool_format(&b->program->pool, "%s.%s", whole->path, member->text);
    return scope_input(b,
                       (Input){path, member->type, whole->kind, member->semantic,
                               .is_built_in = whole->is_built_in},
                       NULL);
}

/* An element of an input array is an input of its own. Element 0, and any element whose index is
 * not constant, take the array's name. A texture with a named index is called array[name], since
 * that name says which texture is meant. */
static Value element_of_input(Builder *b, const Value *whole, const Value *index)
{
    Pool *pool = &b->program->pool;
    const int number = constant_index(b, index);
    if (number < 0)
        builder_sink(b, index); /* the element depends on it */
    const char *path = number > 0 ? pool_format(pool, "%s[%d]", whole->path, number) : whole->path;
    if (whole->type.element->base == BASE_TEXTURE && index->path)
        path = pool_format(pool, "%s[%s]", whole->path, index->path);
    return scope_input(
        b, (Input){path, *whole->type.element, whole->kind, "", .is_built_in = whole->is_built_in},
        NULL);
}

Value value_expand(Builder *b, Value value)
{
    if (value.items || value.type.base != BASE_STRUCT || !builder_enter(b, NULL))
        return value;
    for (const Ast *member = value.type.definition->a; member; member = member->next)
        value.item_count++;
    Value *items = pool_take(&b->program->pool, (size_t)value.item_count * sizeof *items),
          *item = items;
    for (const Ast *member = value.type.definition->a; member && items; member = member->next)
        *item++ = value.path ? member_of_input(b, &value, member)
                             : scope_unset(b, member->type, member->text);
    builder_leave(b);
    value.items = items;
    value.item_count = items ? value.item_count : 0;
    return value;
}

static Value missing_part(Builder *b, const Value *whole, const Accessor *accessor)
{
    const char *how = accessor->name
                          ? pool_format(&b->program->pool, "there is no .%s here", accessor->name)
                          : "the index is out of range";
    return value_unknown(b, CAUSE_MISMATCH, how, whole, 1);
}

static Value member_of(Builder *b, const Value *whole, const Accessor *accessor)
{
    const Ast *member;
    const int index = accessor->name ? find_member(whole, accessor->name, &member) : -1;
    if (index <
        0) { /* it may come from a macro, or be one that we left out of an engine's struct */
        return scope_undeclared(b, pool_format(&b->program->pool, "%s.%s",
                                               whole->path ? whole->path : whole->type.name,
                                               accessor->name ? accessor->name : ""));
    }
    if (index < whole->item_count)
        return whole->items[index];
    return whole->path ? member_of_input(b, whole, member)
                       : scope_unset(b, member->type, member->text);
}

Value value_part(Builder *b, const Value *whole, const Accessor *accessor)
{
    const Type type = whole->type;
    const int index = constant_index(b, &accessor->index);
    if (type.base == BASE_UNKNOWN && whole->path && !accessor->name &&
        type_size(accessor->index.type) == 2) {
        /* Only a texture is indexed by two numbers. */
        const Value texture = scope_input(
            b, (Input){whole->path, type_vector(BASE_TEXTURE, 4), .semantic = ""}, NULL);
        return b->failed ? texture : texture_fetch(b, &texture, &accessor->index);
    }
    if (type.base == BASE_UNKNOWN)
        return part_of_unknown(b, whole, accessor);
    if (type.base == BASE_STRUCT)
        return member_of(b, whole, accessor);
    if (type.base == BASE_TEXTURE)
        return accessor->name ? *whole : texture_fetch(b, whole, &accessor->index);
    if (type.base == BASE_ARRAY && !accessor->name && whole->path && !whole->items)
        return element_of_input(b, whole, &accessor->index);
    if (!accessor->name && index < 0 && length_of(whole) > 0) {
        Value chosen = {0};
        for (int i = 0; i < length_of(whole); i++) {
            const Accessor at = element(b, i);
            const Value candidate = value_part(b, whole, &at);
            chosen = i == 0
                         ? candidate
                         : value_select(b, OP_PICK, is_index(b, accessor, i), &candidate, &chosen);
        }
        return chosen;
    }
    if (type.base == BASE_ARRAY && !accessor->name)
        return index >= 0 && index < whole->item_count
                   ? whole->items[index]
                   : scope_unset(b, type.element ? *type.element : (Type){0}, "an element");
    Components c;
    if (!type_is_numeric(type) || !find_components(b, type, accessor, &c))
        return missing_part(b, whole, accessor);
    Value part = {type_vector(type.base, c.count), .path = whole->path};
    for (int i = 0; i < c.count; i++)
        part.nodes[i] = whole->nodes[c.at[i]];
    return part;
}

static Value with_item(Builder *b, Value whole, int index, Value item)
{
    const int count = index < whole.item_count ? whole.item_count : index + 1;
    Value *items = pool_take(&b->program->pool, (size_t)count * sizeof *items);
    if (!items)
        return whole;
    for (int i = 0; i < count; i++)
        items[i] = i == index             ? item
                   : i < whole.item_count ? whole.items[i]
                                          : scope_unset(b, item.type, "an element");
    b->steps += count / 8;
    whole.items = items;
    whole.item_count = count;
    return whole;
}

Value value_with_part(Builder *b, const Value *given, const Accessor *accessor, Value part)
{
    Value whole = value_expand(b, *given);
    const Ast *member;
    Components c;
    const int index = whole.type.base == BASE_STRUCT && accessor->name
                          ? find_member(&whole, accessor->name, &member)
                          : constant_index(b, &accessor->index);
    if (whole.type.base >= BASE_STRUCT && index >= 0 && index < MAX_ITEMS &&
        (whole.items || !whole.path))
        return with_item(b, whole, index, part);
    if (!accessor->name && index < 0 && length_of(&whole) > 0) {
        for (int i = 0; i < length_of(&whole) && !b->failed; i++) {
            const Accessor at = element(b, i);
            const Value old = value_part(b, &whole, &at);
            whole = value_with_part(
                b, &whole, &at, value_select(b, OP_PICK, is_index(b, accessor, i), &part, &old));
        }
        return whole;
    }
    if (whole.type.base == BASE_UNKNOWN && accessor->name &&
        read_swizzle(accessor->name, type_vector(BASE_FLOAT, 4), &c))
        whole = value_convert(b, whole, type_vector(BASE_FLOAT, 4));
    if (!type_is_numeric(whole.type) || !find_components(b, whole.type, accessor, &c)) {
        builder_sink(b, &part); /* a buffer, an image, or something that cannot be followed */
        return whole;
    }
    part = value_convert(b, part, type_vector(whole.type.base, c.count));
    for (int i = 0; i < c.count; i++)
        whole.nodes[c.at[i]] = part.nodes[i];
    return whole;
}
