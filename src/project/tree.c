#include "project/tree.h"

#include "base/text.h"
#include "lang/tokens.h"
#include "project/ignore.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct Walk {
    const TreeDesc *desc;
    Pool *pool;
    Tree *tree;
    Tokens linked; /* the folders outside the root that links have led to */
} Walk;

static const char *in_lower_case(const char *name, char lower[64])
{
    size_t length = 0;
    for (; name[length] && length < 63; length++)
        lower[length] = (char)tolower((unsigned char)name[length]);
    lower[length] = '\0';
    return lower;
}

bool tree_skips_name(const char *name)
{
    char lower[64];
    in_lower_case(name, lower);
    return *name == '.' || strncmp(lower, "build-", 6) == 0 || strncmp(lower, "build_", 6) == 0 ||
           strncmp(lower, "cmake-build", 11) == 0 ||
           text_in(lower, "build builds _build out dist target obj cmakefiles __pycache__ "
                          "node_modules bower_components vendor third_party third-party thirdparty "
                          "3rdparty 3rd_party external externals extern deps _deps dependencies "
                          "vcpkg_installed site-packages venv packagecache glm glad glew");
}

static Content content_of(const char *name)
{
    char lower[64];
    const char *extension = strrchr(name, '.') ? in_lower_case(strrchr(name, '.') + 1, lower) : "";
    if (text_in(
            extension,
            "glsl frag vert comp rgen fs vs fsh vsh csh fp vp ps psh fsd glslf glslv glslinc essl "
            "fshader vshader fragment vertex fragmentshader vertexshader hlsl hlsli fx fxh cg "
            "glh cginc compute shader gdshader gdshaderinc wgsl wesl usf ush sc"))
        return CONTENT_SHADER;
    return text_in(name, "CMakeLists.txt Makefile meson.build") ||
                   (text_in(extension,
                            "c cc cpp cxx h hh hpp inl m mm cs java kt js mjs jsx ts tsx "
                            "html rs py go swift lua zig d hx nim odin pas scala dart tres tscn "
                            "cmake vcxproj") &&
                    !strstr(name, ".min."))
               ? CONTENT_HOST
               : CONTENT_OTHER;
}

bool path_is_within(const char *path, const char *folder)
{
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && (!path[length] || path[length] == '/');
}

int path_count_shared_folders(const char *a, const char *b)
{
    int count = 0;
    for (size_t i = 0; a[i] && a[i] == b[i]; i++)
        count += a[i] == '/';
    return count;
}

static void add_file(Walk *walk, const char *path, Content content, const char *problem)
{
    walk->tree->is_cut_short |= walk->tree->count == walk->desc->max_files;
    if (!walk->tree->is_cut_short)
        POOL_APPEND(walk->pool, *walk->tree,
                    (TreeFile){path, path_base_name(path), content, problem});
}

static void add_name(void *names, const char *name)
{
    Tokens *list = names;
    tokens_add(list, (Token){pool_text(list->pool, name, strlen(name))});
}

static void walk_folder(Walk *walk, const char *folder, const IgnoreFile *outer, int depth);

/* Walks a subfolder. A link to a folder within the root is not followed, since that folder is
 * listed under its own name. */
static void enter(Walk *walk, const char *path, const IgnoreFile *ignore, int depth)
{
    char target[PATH_SIZE];
    if (platform_full_path(path, target) && strcmp(target, path) != 0) {
        if (path_is_within(path, target))
            add_file(walk, path, CONTENT_UNREAD, "this link loops, and was not followed");
        if (path_is_within(path, target) || path_is_within(target, walk->desc->root) ||
            tokens_mention(&walk->linked, target))
            return;
        add_name(&walk->linked, target);
    }
    const PathKind git = platform_path_info(pool_format(walk->pool, "%s/.git", path)).kind;
    if (git == PATH_FOLDER)
        add_file(walk, path, CONTENT_PROJECT, NULL);
    else if (git == PATH_MISSING && depth < walk->desc->max_depth) /* submodule: .git is a file */
        walk_folder(walk, path, ignore, depth + 1);
}

static void walk_folder(Walk *walk, const char *folder, const IgnoreFile *outer, int depth)
{
    Pool *pool = walk->pool;
    Tokens names = {pool};
    if (!platform_list_folder(*folder ? folder : "/", add_name, &names))
        add_file(walk, folder, CONTENT_UNREAD,
                 pool_format(pool, "cannot read it: %s", strerror(errno)));
    char *patterns = NULL;
    Error ignored;
    const char *ignore_path = pool_format(pool, "%s/.gitignore", folder);
    if (platform_path_info(ignore_path).kind == PATH_FILE)
        text_read(ignore_path, &patterns, &ignored);
    const IgnoreFile own = {patterns, strlen(folder) + 1, outer}, *ignore = patterns ? &own : outer;
    const bool is_unity = tokens_mention(&names, "ProjectSettings");

    for (int i = 0; i < names.count && !walk->tree->is_cut_short; i++) {
        const char *name = names.items[i].text, *path = pool_format(pool, "%s/%s", folder, name);
        const PathKind kind = *name == '.' ? PATH_MISSING : platform_path_info(path).kind;
        const bool is_folder = kind == PATH_FOLDER;
        const bool is_skipped =
            *name == '.' || ignore_matches(ignore, path, is_folder) ||
            (is_folder && (tree_skips_name(name) || (is_unity && text_in(name, "Library Temp"))));
        if (is_folder && path_is_within(walk->desc->wanted, path))
            walk_folder(walk, path, is_skipped ? NULL : ignore, depth);
        else if (is_skipped)
            continue;
        else if (is_folder)
            enter(walk, path, ignore, depth);
        else if (kind == PATH_FILE)
            add_file(walk, path, content_of(name), NULL);
        else if (content_of(name) == CONTENT_SHADER || !strchr(name, '.'))
            add_file(walk, path, CONTENT_UNREAD,
                     kind == PATH_STREAM ? "it is a pipe or a device, and was not read"
                                         : "this link loops, or leads nowhere");
    }
    free(patterns);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(((const TreeFile *)a)->path, ((const TreeFile *)b)->path);
}

static int compare_folded(const char *a, const char *b)
{
    for (; *a && tolower((unsigned char)*a) == tolower((unsigned char)*b); a++)
        b++;
    return tolower((unsigned char)*a) - tolower((unsigned char)*b);
}

static int compare_names(const void *a, const void *b)
{
    return compare_folded((*(TreeFile *const *)a)->name, (*(TreeFile *const *)b)->name);
}

bool tree_walk(const TreeDesc *desc, Pool *pool, Tree *tree, Error *error)
{
    *tree = (Tree){0};
    walk_folder(&(Walk){desc, pool, tree, {pool}}, desc->root, NULL, 0);
    tree->by_name = pool_take(pool, (size_t)tree->count * sizeof(TreeFile *));
    if (!tree->by_name) {
        *tree = (Tree){0};
        return fail_input(error, "%s: it holds too many files to list", desc->root);
    }
    if (tree->count > 0)
        qsort(tree->items, (size_t)tree->count, sizeof *tree->items, compare_paths);
    for (int i = 0; i < tree->count; i++)
        tree->by_name[i] = &tree->items[i];
    qsort(tree->by_name, (size_t)tree->count, sizeof(TreeFile *), compare_names);
    return true;
}

TreeFile *tree_find(const Tree *tree, const char *path)
{
    return tree->count == 0 ? NULL
                            : bsearch(&(TreeFile){path}, tree->items, (size_t)tree->count,
                                      sizeof *tree->items, compare_paths);
}

/* Ranks `path` as a match for `name`. Each trailing part that it shares with `name` outweighs any
 * number of leading folders that it shares with `from`. */
static int rank_match(const char *path, const char *name, const char *from)
{
    int rank = path_count_shared_folders(path, from);
    const char *a = path + strlen(path), *b = name + strlen(name);
    while (a > path && b > name && tolower((unsigned char)*--a) == tolower((unsigned char)*--b))
        rank += a > path && a[-1] == '/' && (b == name || b[-1] == '/') ? PATH_SIZE : 0;
    return rank;
}

const TreeFile *tree_find_nearest(const Tree *tree, const char *name, const char *from)
{
    const char *base = path_base_name(name);
    int first = 0;
    for (int end = tree->count; first < end;) {
        const int middle = (first + end) / 2;
        if (compare_folded(tree->by_name[middle]->name, base) < 0)
            first = middle + 1;
        else
            end = middle;
    }
    const TreeFile *best = NULL;
    int best_rank = -1;
    for (int i = first; i < tree->count && compare_folded(tree->by_name[i]->name, base) == 0; i++) {
        const TreeFile *file = tree->by_name[i];
        const int rank = file->content <= CONTENT_HOST && strcmp(file->path, from) != 0
                             ? rank_match(file->path, name, from)
                             : -2;
        best = rank > best_rank ? file : rank == best_rank ? NULL : best;
        best_rank = rank > best_rank ? rank : best_rank;
    }
    return best;
}
