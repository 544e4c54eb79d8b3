#include "demo/setup.h"

#include "check/mistake.h"
#include "render/readback.h"
#include "scene/scene_load.h"

#include <stdlib.h>
#include <string.h>

/* Under perspective, the far plane is in the last digits of P[2][2]. */
static void warn_if_far_is_uncertain(const CameraSettings *settings, const Camera *camera)
{
    enum { P22 = 10 };
    const ViewposShape *shape = &camera->projection.shape;
    if (settings->lens != VIEWPOS_LENS_MATRIX || shape->kind == VIEWPOS_OBLIQUE)
        return;
    double least = shape->z_far, most = shape->z_far;
    for (int side = -1; side <= 1; side += 2) {
        CameraSettings nudged = *settings;
        nudged.matrix.entries[P22] += side * settings->matrix.rounding[P22];
        Camera other;
        Error ignored;
        const double z_far =
            camera_build(&nudged, true, &other, &ignored) ? other.projection.shape.z_far : INFINITY;
        least = fmin(least, z_far);
        most = fmax(most, z_far);
    }
    if (most - least > 0.02 * fabs(least) &&
        (isfinite(shape->z_far) || least < 1e6 * shape->z_near))
        warn("--matrix has too few digits to fix the far plane, which is uncertain: %.4g to %.4g; "
             "print it with 9 digits",
             least, most);
}

bool setup_camera(const CameraSettings *given, Camera *camera, Error *error)
{
    if (!camera_build(given, true, camera, error))
        return false;
    warn_if_far_is_uncertain(given, camera);
    return true;
}

bool setup_scene(Settings *settings, Scene *scene, Error *error)
{
    if (!scene_load(settings->scene, &settings->depth, &settings->camera, scene, error))
        return false;
    const DepthOptions *depth = &settings->depth;
    if (!scene_is_depth_image(scene) && (depth->encoding != ENCODING_NOT_GIVEN ||
                                         depth->scale > 0.0 || depth->bottom_up || depth->channel))
        return fail_input(error,
                          "--encoding, --scale, --bottom-up and --channel are for a depth "
                          "image, and %s is not one",
                          settings->scene);
    settings_complete(settings, scene);

    Camera camera;
    if (!setup_camera(&settings->camera, &camera, error) ||
        !settings_camera(settings, scene, true, &camera, error))
        return false;
    Recipe recipe;
    if (settings->mistake != NO_MISTAKE &&
        !mistake_recipe(settings->mistake, &camera.projection, &recipe))
        warn("--mistake %s makes no difference under this camera",
             mistakes[settings->mistake].name);
    return true;
}

const char *setup_driver_warning(const Context *context, const CameraSettings *camera)
{
    if (context->clip_control)
        return NULL;
    if (camera->reversed_z)
        return "this driver has no clip control, so reversed-Z loses its precision gain";
    return camera->zero_to_one ? "this driver has no clip control, so zero-to-one is imitated"
                               : NULL;
}

bool setup_renderer(Renderer *renderer, const Settings *settings, const Scene *scene, Error *error)
{
    const char *warning = setup_driver_warning(&renderer->context, &settings->camera);
    if (warning && !(scene && scene_is_depth_image(scene)))
        warn("%s", warning);
    renderer_set_scene(renderer, scene);
    return !settings->shader || position_pass_load(&renderer->positions, settings->shader, error);
}

bool setup_check_output(const char *output, const char *input, Error *error)
{
    if (!output || !input)
        return true;
    const PathInfo written = platform_path_info(output), read = platform_path_info(input);
    return written.kind != PATH_FILE || read.kind != PATH_FILE || written.stamp != read.stamp ||
           fail_input(error, "-o %s: that would replace the input; choose another name", output);
}

bool setup_add_png(Outputs *outputs, const char *path, const Renderer *renderer, Error *error)
{
    if (strchr(path, '.') && !path_has_extension(path, ".png") && !platform_is_stream(path))
        warn("-o %s: whatever its name, the file is a PNG", path);
    Picture picture = {0};
    FILE *file = outputs_add(outputs, path, error);
    const bool ok = file && readback_picture(&renderer->picture, &picture, error) &&
                    picture_write_png(&picture, file, error);
    free(picture.rgb);
    return ok;
}

bool setup_save_png(const char *path, const Renderer *renderer, Error *error)
{
    Outputs outputs = {0};
    const bool ok =
        setup_add_png(&outputs, path, renderer, error) && outputs_commit(&outputs, error);
    outputs_close(&outputs);
    return ok;
}
