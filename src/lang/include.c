#include "lang/include.h"

#include "base/file.h"
#include "lang/tokens.h"

#include <string.h>

/* How many folders above the including file are searched for an include. */
enum { MAX_FOLDERS_UP = 8 };

bool include_is_engines(const char *name, bool is_angled)
{
    static const char *const starts[] = {"Packages/com.unity.", "/Engine/", "bevy_"};
    for (int i = 0; i < COUNT_OF(starts); i++) {
        if (strncmp(name, starts[i], strlen(starts[i])) == 0)
            return true;
    }
    const char *base = path_base_name(name);
    return (strncmp(name, "Unity", 5) == 0 && path_has_extension(name, ".cginc")) ||
           text_in(base, "HLSLSupport.cginc Lighting.cginc AutoLight.cginc bgfx_shader.sh "
                         "bgfx_compute.sh ReShadeUI.fxh") ||
           (is_angled && text_in(name, "common packing"));
}

bool include_has_stand_in(const char *name)
{
    return text_in(path_base_name(name), "ReShade.fxh Reshade.fxh reshade.fxh");
}

/* Some engines leave out the extension. */
static const char *find_in(Pool *pool, const char *folder, const char *name, const char *from)
{
    const char *own_extension = strrchr(path_base_name(from), '.');
    const char *const extensions[] = {"", ".glsl", own_extension ? own_extension : ""};
    for (int i = 0; i < (strchr(path_base_name(name), '.') ? 1 : COUNT_OF(extensions)); i++) {
        const char *path = pool_format(pool, "%s%s%s", folder, name, extensions[i]);
        if (strcmp(path, from) != 0 && platform_path_info(path).kind == PATH_FILE)
            return path;
    }
    return NULL;
}

const char *include_find(Pool *pool, const char *name, const char *from, const char *const *folders,
                         const ShaderContext *context)
{
    /* res://, / and ! each start at a project's root, which is one of the folders above. */
    const char *relative = strncmp(name, "res://", 6) == 0 ? name + 6 : name + strspn(name, "/!");
    const char *beside = pool_text(pool, from, (size_t)(path_base_name(from) - from));
    const char *path = find_in(pool, beside, relative, from);
    for (; !path && folders && *folders; folders++)
        path = find_in(pool, pool_format(pool, "%s/", *folders), relative, from);
    const char *above = beside;
    for (int up = 0; !path && up < MAX_FOLDERS_UP; up++) {
        above = pool_format(pool, "%s../", above);
        path = find_in(pool, above, relative, from);
    }
    path = path || !path_is_absolute(name) ? path : find_in(pool, "", name, from);
    if (path || !context || !context->find_include)
        return path;
    path = context->find_include(context->data, relative, from);
    return path ? pool_text(pool, path, strlen(path)) : NULL;
}
