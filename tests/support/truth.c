#include "support/truth.h"

#include <string.h>

void truth_point(const CameraSettings *camera, double x, double y, double z, double point[3])
{
    const double *k = camera->lens_values, width = camera->size[0], height = camera->size[1];
    x -= camera->jitter[0];
    y -= camera->jitter[1];
    if (camera->lens == VIEWPOS_LENS_FOV) {
        const double focal = 0.5 * height / tan(camera->fov * VIEWPOS_PI / 360.0);
        point[0] = z * (x - 0.5 * width) / focal;
        point[1] = z * (y - 0.5 * height) / focal;
    } else if (camera->lens == VIEWPOS_LENS_INTRINSICS) {
        point[0] = z * (x - 0.5 - k[2]) / k[0];
        point[1] = -z * (height - y - 0.5 - k[3]) / k[1];
    } else {
        const double spread = camera->lens == VIEWPOS_LENS_FRUSTUM ? z / camera->z_near : 1.0;
        point[0] = spread * (k[0] + (k[1] - k[0]) * x / width);
        point[1] = spread * (k[2] + (k[3] - k[2]) * y / height);
    }
    point[2] = -z;
}

static long double determinant(long double m[3][4], int a, int b, int c)
{
    return m[0][a] * (m[1][b] * m[2][c] - m[1][c] * m[2][b]) -
           m[0][b] * (m[1][a] * m[2][c] - m[1][c] * m[2][a]) +
           m[0][c] * (m[1][a] * m[2][b] - m[1][b] * m[2][a]);
}

void truth_unproject(const ViewposProjection *p, double x, double y, double depth, double point[3])
{
    const long double lo = p->depth_range[0], t = (depth - lo) / (p->depth_range[1] - lo);
    const long double ndc[3] = {2.0L * x / p->width - 1, 2.0L * y / p->height - 1,
                                p->zero_to_one ? t : 2 * t - 1};
    long double m[3][4]; /* each row is a plane through the point: clip = ndc * w */
    for (int row = 0; row < 3; row++) {
        for (int i = 0; i < 4; i++)
            m[row][i] = p->clip_from_view[4 * i + row] - ndc[row] * p->clip_from_view[4 * i + 3];
    }
    point[0] = (double)(-determinant(m, 3, 1, 2) / determinant(m, 0, 1, 2));
    point[1] = (double)(-determinant(m, 0, 3, 2) / determinant(m, 0, 1, 2));
    point[2] = (double)(-determinant(m, 0, 1, 3) / determinant(m, 0, 1, 2));
}

/* A vector of the world, in the axes of a camera that keeps y up. */
static void turn_to_view(const CameraSettings *camera, double v[3])
{
    double d[3];
    dvec3_subtract(camera->target, camera->eye, d);
    const double yaw = atan2(d[0], 0.0 - d[2]), pitch = atan2(d[1], hypot(d[0], d[2]));
    const double x = v[0] * cos(yaw) + v[2] * sin(yaw), z = v[2] * cos(yaw) - v[0] * sin(yaw);
    const double y = v[1];
    v[0] = x;
    v[1] = y * cos(pitch) + z * sin(pitch);
    v[2] = z * cos(pitch) - y * sin(pitch);
}

static void find_axes(const Shape *shape, const CameraSettings *camera, double axes[3][3])
{
    const double a = radians(shape->turn[0]), b = radians(shape->turn[1]);
    const double c = radians(shape->turn[2]);
    const double turned[3][3] = {{cos(b) * cos(c), cos(b) * sin(c), -sin(b)},
                                 {sin(a) * sin(b) * cos(c) - cos(a) * sin(c),
                                  sin(a) * sin(b) * sin(c) + cos(a) * cos(c), sin(a) * cos(b)},
                                 {cos(a) * sin(b) * cos(c) + sin(a) * sin(c),
                                  cos(a) * sin(b) * sin(c) - sin(a) * cos(c), cos(a) * cos(b)}};
    memcpy(axes, turned, sizeof turned);
    for (int i = 0; i < 3; i++)
        turn_to_view(camera, axes[i]);
}

static bool is_clipped(const CameraSettings *camera, const double point[3])
{
    const double *plane = camera->oblique;
    if (dvec3_length(plane) > 0.0)
        return dvec3_dot(plane, point) + plane[3] < 0.0 || point[2] > 0.0;
    return -point[2] < camera->z_near || -point[2] > camera->z_far;
}

Truth truth_trace(const Scene *scene, const CameraSettings *camera, double x, double y)
{
    double origin[3], direction[3];
    truth_point(camera, x, y, 0.0, origin);
    truth_point(camera, x, y, 1.0, direction);
    dvec3_subtract(direction, origin, direction);

    Truth best = {.position = {0.0, 0.0, -INFINITY}, .shape = -1, .face = -1};
    for (int s = 0; s < scene->shape_count; s++) {
        const Shape *shape = &scene->shapes[s];
        double axes[3][3], centre[3], offset[3];
        find_axes(shape, camera, axes);
        dvec3_subtract(shape->at, camera->eye, centre);
        turn_to_view(camera, centre);
        for (int face = shape->kind == SHAPE_QUAD ? 5 : 0; face < 6; face++) {
            const int n = face / 2, u = (n + 1) % 3, v = (n + 2) % 3;
            const double out = shape->kind == SHAPE_QUAD ? 0.0 : (face % 2 - 0.5) * shape->size[n];
            const double rate = dvec3_dot(direction, axes[n]);
            dvec3_subtract(centre, origin, offset);
            Truth hit = {.shape = s, .face = 6 * s + face};
            truth_point(camera, x, y, (dvec3_dot(offset, axes[n]) + out) / rate, hit.position);
            dvec3_subtract(hit.position, centre, offset);
            for (int i = 0; i < 3; i++)
                hit.normal[i] = rate > 0.0 ? -axes[n][i] : axes[n][i];
            if (fabs(dvec3_dot(offset, axes[u])) <= 0.5 * shape->size[u] &&
                fabs(dvec3_dot(offset, axes[v])) <= 0.5 * shape->size[v] &&
                !is_clipped(camera, hit.position) && hit.position[2] > best.position[2])
                best = hit;
        }
    }
    return best;
}

bool truth_is_clear(const Scene *scene, const CameraSettings *camera, double x, double y)
{
    const int face = truth_trace(scene, camera, x, y).face;
    for (int i = 0; i < 4; i++) {
        const double dx = i & 1 ? 0.1 : -0.1, dy = i & 2 ? 0.1 : -0.1;
        if (truth_trace(scene, camera, x + dx, y + dy).face != face)
            return false;
    }
    return true;
}

double truth_error(const float position[3], const double truth[3])
{
    const double point[3] = {position[0], position[1], position[2]};
    return dvec3_distance(point, truth) / dvec3_length(truth);
}
