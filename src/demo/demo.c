#include "demo/demo.h"

#include "base/embedded.h"
#include "demo/setup.h"
#include "depth/depth_load.h"

#include <stdarg.h>
#include <string.h>

static const double MORPH_SECONDS = 2.0;

bool demo_open(Demo *demo, const Arguments *arguments, Error *error)
{
    *demo = (Demo){.arguments = arguments, .settings = arguments->settings, .stale = true};
    demo->settings.hud = true;
    demo->morph_goal = demo->settings.morph;
    if (!setup_scene(&demo->settings, &demo->scene, error))
        return false;
    demo->home = demo->settings.camera;
    memcpy(demo->size, demo->home.size, sizeof demo->size);
    return true;
}

bool demo_start(Demo *demo, Error *error)
{
    if (demo->settings.shader)
        demo->shader_stamp = platform_path_info(demo->settings.shader).stamp;
    return setup_renderer(demo->renderer, &demo->settings, &demo->scene, error);
}

void demo_close(Demo *demo)
{
    renderer_close(demo->renderer);
    demo->renderer = NULL;
    scene_release(&demo->scene);
}

void demo_notify(Demo *demo, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(demo->notice, sizeof demo->notice, format, arguments);
    va_end(arguments);
}

void demo_change(Demo *demo, const Settings *settings)
{
    Camera camera;
    Error error;
    if (settings_camera(settings, &demo->scene, demo->renderer->context.clip_control, &camera,
                        &error)) {
        demo->settings = *settings;
        demo->stale = true;
    } else {
        demo_notify(demo, "%s", error.message);
    }
}

static void fit_to_window(const Demo *demo, CameraSettings *camera)
{
    const int limit = demo->renderer->context.max_side;
    if (!scene_is_depth_image(&demo->scene))
        camera_resize(camera, demo->size[0] < limit ? demo->size[0] : limit,
                      demo->size[1] < limit ? demo->size[1] : limit);
}

void demo_resize(Demo *demo, int width, int height)
{
    demo->size[0] = width;
    demo->size[1] = height;
    Settings next = demo->settings;
    fit_to_window(demo, &next.camera);
    fit_to_window(demo, &demo->home);
    demo_change(demo, &next);
}

/* How the frame is shown carries over. The lens and lights go back to the options', and the eye to
 * the new scene's own. */
static Settings settings_for_scene(const Demo *demo, const char *name)
{
    const Settings *given = &demo->arguments->settings;
    const CameraSettings *now = &demo->settings.camera;
    Settings next = demo->settings;
    next.scene = name;
    next.lights = given->lights;
    next.camera = given->camera;
    next.camera.eye[0] = next.camera.target[0] = NAN;
    const bool is_image = names_index(&embedded_scene_names, name) < 0 &&
                          depth_image_detect(name, &given->depth, &given->camera);
    next.depth = is_image ? given->depth : settings_defaults().depth;
    if (is_image) {
        next.gbuffer = GBUFFER_DEPTH;
        next.view = views[next.view].needs_truth ? VIEW_LIT : next.view;
    } else if (!scene_is_depth_image(&demo->scene) && next.camera.lens != VIEWPOS_LENS_MATRIX) {
        next.camera.depth_format = now->depth_format;
        next.camera.reversed_z = now->reversed_z;
        next.camera.zero_to_one = now->zero_to_one;
    }
    return next;
}

void demo_load_scene(Demo *demo, const char *name)
{
    Settings next = settings_for_scene(demo, name);
    Scene scene;
    Error error;
    const int limit = demo->renderer->context.max_side;
    if (!setup_scene(&next, &scene, &error) ||
        (scene_is_depth_image(&scene) &&
         (next.camera.size[0] > limit || next.camera.size[1] > limit) &&
         !fail_input(&error, "%s: larger than this driver's limit of %d pixels a side", name,
                     limit))) {
        scene_release(&scene);
        error_print(&error);
        demo_notify(demo, "%s", error.message);
        return;
    }
    renderer_set_scene(demo->renderer, NULL);
    scene_release(&demo->scene);
    demo->scene = scene;
    renderer_set_scene(demo->renderer, &demo->scene);

    snprintf(demo->scene_name, sizeof demo->scene_name, "%s", name);
    next.scene = demo->scene_name;
    fit_to_window(demo, &next.camera);
    demo->settings = next;
    demo->home = next.camera;
    demo->notice[0] = '\0';
    demo->stale = true;
}

void demo_watch_shader(Demo *demo)
{
    /* By its name rather than an open file, so that saving by renaming counts. Between such an
     * editor's two steps, the file is missing. */
    const char *path = demo->settings.shader;
    const PathInfo info = path ? platform_path_info(path) : (PathInfo){PATH_MISSING};
    if (info.kind != PATH_FILE || info.stamp == demo->shader_stamp)
        return;
    demo->shader_stamp = info.stamp;
    demo->shader_failed =
        !position_pass_load(&demo->renderer->positions, path, &demo->shader_error);
    if (demo->shader_failed)
        error_print(&demo->shader_error);
    else
        fprintf(stderr, "viewpos: reloaded %s\n", path);
    demo->stale = true;
}

bool demo_is_animating(const Demo *demo)
{
    return !demo->paused || demo->settings.morph != demo->morph_goal;
}

void demo_advance(Demo *demo, double seconds)
{
    Settings *s = &demo->settings;
    demo->stale = demo->stale || demo_is_animating(demo);
    if (!demo->paused)
        s->time = round(1e6 * (s->time + seconds)) / 1e6; /* so that it prints short */
    s->morph = clamp(demo->morph_goal, s->morph - seconds / MORPH_SECONDS,
                     s->morph + seconds / MORPH_SECONDS);
}

bool demo_draw(Demo *demo, Error *error)
{
    const bool ok = !demo->stale || renderer_draw(demo->renderer, &demo->settings, error);
    demo->stale = false;
    return ok;
}
