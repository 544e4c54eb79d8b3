#include "demo/flight.h"

static const double SPEED = 5.0;     /* scene metres a second */
static const double STEEPEST = 89.5; /* degrees */

/* To a ten-thousandth of the scene's metre or better, so that the printed command stays short. */
static double tidy(const Demo *demo, double value)
{
    const double scale = pow(10.0, ceil(4.0 - log10(demo->scene.unit)));
    return round(value * scale) / scale;
}

void flight_move(Demo *demo, const double direction[3], double seconds)
{
    if (scene_is_depth_image(&demo->scene))
        return;
    Settings next = demo->settings;
    CameraSettings *camera = &next.camera;
    double world_from_view[16], step[3];
    camera_look_at(camera->eye, camera->target, world_from_view);
    viewpos_mat4_transpose(world_from_view, world_from_view);
    dvec3_transform(world_from_view, direction, 0.0, step);
    dvec3_normalize(step);
    for (int i = 0; i < 3; i++) {
        const double distance = step[i] * SPEED * demo->scene.unit * seconds;
        camera->eye[i] = tidy(demo, camera->eye[i] + distance);
        camera->target[i] = tidy(demo, camera->target[i] + distance);
    }
    demo_change(demo, &next);
}

void flight_turn(Demo *demo, double right, double down)
{
    Settings next = demo->settings;
    if (next.view == VIEW_FRUSTUM) {
        next.orbit[0] = remainder(next.orbit[0] - right, 360.0);
        next.orbit[1] = clamp(next.orbit[1] + down, -STEEPEST, STEEPEST);
    } else if (!scene_is_depth_image(&demo->scene)) {
        double ahead[3];
        dvec3_subtract(next.camera.target, next.camera.eye, ahead);
        const double distance = fmax(dvec3_normalize(ahead), demo->scene.unit);
        const double yaw = atan2(ahead[0], 0.0 - ahead[2]) + radians(right);
        const double pitch =
            radians(clamp(degrees(asin(clamp(ahead[1], -1.0, 1.0))) - down, -STEEPEST, STEEPEST));
        const double turned[3] = {sin(yaw) * cos(pitch), sin(pitch), -cos(yaw) * cos(pitch)};
        for (int i = 0; i < 3; i++)
            next.camera.target[i] = tidy(demo, next.camera.eye[i] + distance * turned[i]);
    }
    demo_change(demo, &next);
}
