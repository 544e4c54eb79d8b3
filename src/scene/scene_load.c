#include "scene/scene_load.h"

#include "base/embedded.h"
#include "base/text.h"
#include "depth/depth_load.h"
#include "scene/model.h"
#include "scene/scene_file.h"

#include <stdlib.h>
#include <string.h>

static bool load_depth_image(const char *path, const DepthOptions *options, CameraSettings *camera,
                             Scene *scene, Error *error)
{
    if (!isnan(camera->eye[0]) || !isnan(camera->target[0]))
        return fail_input(error, "--eye, --target: %s is seen from where it was taken", path);
    if (camera->pose.is_given)
        warn("%s is shown in view space; the pose counts in `unproject`", path);
    camera->pose.is_given = false;
    Box bounds;
    if (!depth_image_load(path, options, camera, &scene->depth_image, error) ||
        !depth_image_prepare_view(&scene->depth_image, camera, &bounds, error))
        return false;
    scene->pattern = scene->depth_image.colors.rgb ? PATTERN_PHOTO : scene->pattern;
    scene_fit(scene, &bounds);
    return true;
}

static bool fail_missing(const char *name, Error *error)
{
    int index;
    if (strpbrk(name, "./"))
        return fail_input(error, "%s: no such file", name);
    names_parse(&embedded_scene_names, name, &index, error);
    return false;
}

bool scene_load(const char *name, const DepthOptions *options, CameraSettings *camera, Scene *scene,
                Error *error)
{
    *scene = scene_defaults();
    const int built_in = names_index(&embedded_scene_names, name);
    if (built_in >= 0)
        return scene_file_parse(embedded_scenes[built_in].data, name, scene, error);

    const PathKind kind = platform_path_info(name).kind;
    if (kind == PATH_MISSING)
        return fail_missing(name, error);
    if (!path_has_extension(name, ".scene") && depth_image_detect(name, options, camera))
        return load_depth_image(name, options, camera, scene, error);
    if (kind == PATH_FILE && !scene_file_detect(name))
        return model_load(name, scene, error);

    char *text = NULL;
    const bool ok = text_read(name, &text, error) && scene_file_parse(text, name, scene, error);
    free(text);
    return ok;
}
