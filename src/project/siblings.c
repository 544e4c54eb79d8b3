#include "project/siblings.h"

#include "base/file.h"
#include "base/text.h"
#include "check/naming.h"

#include <stdlib.h>
#include <string.h>

/* An order counts as the project's only if this many products have it for each that has the other.
 */
enum { MAJORITY = 5 };

typedef struct Product {
    Place place;
    bool is_hlsl;
    MatrixOrder order;
} Product;

typedef struct Siblings {
    struct {
        Product *items;
        int count, capacity;
    } products;
    struct {
        Place *items;
        int count, capacity;
    } ndc_depths;
} Siblings;

static bool is_projection(const Tokens *t, int index)
{
    const Meaning m = token_is_name(t, index) ? naming_meaning(token_text(t, index)) : 0;
    return m & SAYS_PROJECTION && !(m & (SAYS_POSITION | SAYS_COORD | SAYS_UV | SAYS_RAY));
}

/* For `mul(a, b)`, where `index` is the word mul. */
static MatrixOrder order_of_call(const Tokens *t, int index)
{
    const int end = tokens_skip(t, index + 1) - 1, comma = tokens_find(t, index + 2, end, ",");
    const bool first = is_projection(t, comma - 1), second = is_projection(t, end - 1);
    const Meaning other = naming_meaning(token_text(t, first ? end - 1 : comma - 1));
    if (first == second ||
        (other & (SAYS_VIEW | SAYS_WORLD | SAYS_MODEL) && !(other & SAYS_POSITION)))
        return ORDER_UNKNOWN; /* it may be a product of two matrices */
    return first ? ORDER_MATRIX_FIRST : ORDER_VECTOR_FIRST;
}

/* For `projection * ... * vec4(...)` and its reverse, where `index` is the constructor's name. */
static MatrixOrder order_of_chain(const Tokens *t, int index)
{
    for (int i = index - 1;
         token_is(t, index - 1, "*") && (token_is_name(t, i) || token_in(t, i, "* .")); i--) {
        if (is_projection(t, i))
            return ORDER_MATRIX_FIRST;
    }
    const int end = tokens_skip(t, index + 1 + 3 * token_is(t, index + 1, "<"));
    for (int i = end; token_is(t, end, "*") && (token_is_name(t, i) || token_in(t, i, "* ."));
         i++) {
        if (is_projection(t, i))
            return ORDER_VECTOR_FIRST;
    }
    return ORDER_UNKNOWN;
}

/* For `depth = clip.z / clip.w;`, or that in a constructor, where `index` is the sign of
 * assignment. A varying that holds only z and w has them in x and y. A declaration is no store. */
static bool stores_ndc_depth(const Tokens *t, int index)
{
    const int is_built = token_is(t, index + 1, "vec4"), at = index + 1 + 2 * is_built;
    if (!token_is(t, index, "=") || !token_is(t, at + 3, "/") || !token_in(t, at + 7, "; , )") ||
        token_text(t, at) != token_text(t, at + 4))
        return false;
    const int target = index - 1 - 2 * token_in(t, index - 1, "x y z w r g b a");
    return ((token_is(t, at + 2, "z") && token_is(t, at + 6, "w")) ||
            (token_is(t, at + 2, "x") && token_is(t, at + 6, "y"))) &&
           !token_is_name(t, target - 1) &&
           (naming_is_stored_depth(token_text(t, target)) ||
            naming_is_stored_depth(token_text(t, at)));
}

static void list_file(Project *project, const char *path, const char *text)
{
    Pool pool = {0};
    Tokens t = {&pool};
    const char *name = path_base_name(path);
    tokens_scan(&t, text, (Place){path, 1});
    for (int i = 0; i < t.count; i++) {
        const bool is_hlsl = token_is(&t, i, "mul") && token_is(&t, i + 1, "(");
        const MatrixOrder order = is_hlsl                         ? order_of_call(&t, i)
                                  : token_in(&t, i, "vec4 vec4f") ? order_of_chain(&t, i)
                                                                  : ORDER_UNKNOWN;
        if (order != ORDER_UNKNOWN)
            POOL_APPEND(&project->pool, project->siblings->products,
                        (Product){t.items[i].place, is_hlsl, order});
        if (stores_ndc_depth(&t, i) &&
            !naming_is_foreign(pool_text(&pool, name, strcspn(name, "."))))
            POOL_APPEND(&project->pool, project->siblings->ndc_depths, t.items[i].place);
    }
    pool_release(&pool);
}

/* Reads the shaders on the first call. */
static const Siblings *read_siblings(Project *project)
{
    static const Siblings nothing;
    if (project->siblings)
        return project->siblings;
    const Tree *tree = project_tree(project);
    project->siblings = pool_take(&project->pool, sizeof *project->siblings);
    for (const TreeFile *file = tree->items; project->siblings && file < END_OF(*tree); file++) {
        char *text = NULL;
        Error ignored;
        if (file->content == CONTENT_SHADER && text_read(file->path, &text, &ignored))
            list_file(project, file->path, text);
        free(text);
    }
    return project->siblings ? project->siblings : &nothing;
}

MatrixOrder siblings_find_matrix_order(Project *project, const char *from, bool is_hlsl,
                                       Place *example)
{
    const Siblings *all = read_siblings(project);
    const char *own = project_full_path(project, from);
    int counts[ORDER_COUNT] = {0};
    Place firsts[ORDER_COUNT] = {{0}};
    for (const Product *p = all->products.items; p < END_OF(all->products); p++) {
        if (p->is_hlsl == is_hlsl && p->place.file != own && counts[p->order]++ == 0)
            firsts[p->order] = p->place;
    }
    const MatrixOrder order =
        counts[ORDER_MATRIX_FIRST] > MAJORITY * counts[ORDER_VECTOR_FIRST]   ? ORDER_MATRIX_FIRST
        : counts[ORDER_VECTOR_FIRST] > MAJORITY * counts[ORDER_MATRIX_FIRST] ? ORDER_VECTOR_FIRST
                                                                             : ORDER_UNKNOWN;
    *example = firsts[order];
    return order;
}

Place siblings_find_ndc_depth(Project *project, const char *from)
{
    const Siblings *all = read_siblings(project);
    const char *own = project_full_path(project, from);
    for (const Place *place = all->ndc_depths.items; place < END_OF(all->ndc_depths); place++) {
        if (place->file != own)
            return *place;
    }
    return (Place){0};
}
