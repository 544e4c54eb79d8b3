#include "scene/scene.h"

#include <stdlib.h>
#include <string.h>

Scene scene_defaults(void)
{
    return (Scene){.eye = {NAN, NAN, NAN},
                   .target = {NAN, NAN, NAN},
                   .z_near = NAN,
                   .z_far = NAN,
                   .sun = {-0.55, 0.6, 0.6},
                   .pattern = PATTERN_GRID,
                   .lights.count = REFERENCE_LIGHT_COUNT};
}

/* The greatest of 1, 2 and 5 times a power of ten that is not above `value`. */
static double round_down(double value)
{
    const double power = pow(10.0, floor(log10(value))), digit = value / power;
    return power * (digit >= 5.0 ? 5.0 : digit >= 2.0 ? 2.0 : 1.0);
}

void scene_fit(Scene *scene, const Box *bounds)
{
    if (box_radius(&scene->stage) == 0.0)
        scene->stage = *bounds;
    const double radius = box_radius(&scene->stage);
    if (scene->unit == 0.0)
        scene->unit = radius / 6.0;
    if (scene->pattern_size == 0.0)
        scene->pattern_size = round_down(scene->unit);
    dvec3_normalize(scene->sun);

    LightField *lights = &scene->lights;
    if (box_radius(&lights->volume) == 0.0) {
        lights->volume = scene->stage;
        for (int i = 0; i < 3; i++)
            lights->volume.size[i] += 0.5 * radius;
    }
    if (lights->radius == 0.0)
        lights->radius = 0.4 * box_radius(&lights->volume);
}

bool scene_is_depth_image(const Scene *scene)
{
    return scene->depth_image.raster.data != NULL;
}

/* From above and to the right, just far enough to hold the stage with a margin. */
static void frame_stage(const Box *stage, CameraSettings *camera)
{
    static const double direction[3] = {0.48, 0.36, 0.8};
    const double top = 0.9 * tan(0.5 * radians(clamp(camera->fov, 1.0, 179.0)));
    const double right = top * camera->size[0] / camera->size[1];
    double rotation[16], distance = 1.2 * box_radius(stage);
    camera_look_at((const double[3]){0},
                   (const double[3]){-direction[0], -direction[1], -direction[2]}, rotation);
    for (int i = 0; i < 8; i++) {
        double p[3];
        box_corner(stage, i, p);
        dvec3_subtract(p, stage->centre, p);
        dvec3_transform(rotation, p, 0.0, p);
        distance = fmax(distance, p[2] + fmax(fabs(p[0]) / right, fabs(p[1]) / top));
    }
    for (int i = 0; i < 3; i++)
        camera->eye[i] = stage->centre[i] + direction[i] * distance;
}

static void fit_clip_planes(const Box *bounds, CameraSettings *camera)
{
    double gap[3];
    for (int i = 0; i < 3; i++)
        gap[i] = fmax(fabs(camera->eye[i] - bounds->centre[i]) - 0.5 * bounds->size[i], 0.0);
    const double radius = box_radius(bounds), nearest = dvec3_length(gap);
    if (isnan(camera->z_near))
        camera->z_near = round_down(fmax(0.05 * nearest, 0.001 * radius));
    if (isnan(camera->z_far))
        camera->z_far = round_down(25.0 * fmax(nearest + 2.0 * radius, camera->z_near));
}

void scene_complete_camera(const Scene *scene, CameraSettings *camera)
{
    if (!scene_is_depth_image(scene)) {
        if (isnan(camera->target[0])) {
            memcpy(camera->target, isnan(scene->target[0]) ? scene->stage.centre : scene->target,
                   sizeof camera->target);
        }
        if (isnan(camera->eye[0]))
            memcpy(camera->eye, scene->eye, sizeof camera->eye);
        if (isnan(camera->eye[0]))
            frame_stage(&scene->stage, camera);
    }
    if (isnan(camera->z_near))
        camera->z_near = scene->z_near;
    if (isnan(camera->z_far))
        camera->z_far = scene->z_far;
    if (scene->is_model)
        fit_clip_planes(&scene->stage, camera);
    camera_complete(camera);
}

void scene_release(Scene *scene)
{
    mesh_release(&scene->mesh);
    free(scene->shapes);
    depth_image_release(&scene->depth_image);
    *scene = (Scene){0};
}
