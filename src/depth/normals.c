#include "depth/cloud.h"

#include "base/vector.h"

static const float *point_at(const Cloud *cloud, int x, int y)
{
    static const float none[3] = {NAN, NAN, NAN};
    const bool inside = x >= 0 && y >= 0 && x < cloud->width && y < cloud->height;
    return inside ? &cloud->positions[3 * ((size_t)y * cloud->width + x)] : none;
}

/* A function of z that is linear across the image of a plane. */
static double flat_depth(const Cloud *cloud, const float *point)
{
    return cloud->perspective ? 1.0 / point[2] : point[2];
}

/* How badly the two pixels on one side miss this one when their line is carried on. */
static double side_error(const Cloud *cloud, int x, int y, int dx, int dy)
{
    const double here = flat_depth(cloud, point_at(cloud, x, y));
    const double next = flat_depth(cloud, point_at(cloud, x + dx, y + dy));
    const double after = flat_depth(cloud, point_at(cloud, x + 2 * dx, y + 2 * dy));
    if (isnan(next))
        return INFINITY;
    return isnan(after) ? fabs(next - here) : fabs(2.0 * next - after - here);
}

static void find_tangent(const Cloud *cloud, int x, int y, int dx, int dy, double tangent[3])
{
    const int side = side_error(cloud, x, y, dx, dy) < side_error(cloud, x, y, -dx, -dy) ? 1 : -1;
    const float *here = point_at(cloud, x, y),
                *next = point_at(cloud, x + side * dx, y + side * dy);
    for (int i = 0; i < 3; i++)
        tangent[i] = (double)next[i] - here[i];
}

void cloud_normals(const Cloud *cloud, float *normals)
{
    for (int y = 0; y < cloud->height; y++) {
        for (int x = 0; x < cloud->width; x++, normals += 3) {
            double across[3], down[3], normal[3], away[3] = {0.0, 0.0, -1.0};
            if (cloud->perspective)
                widen(point_at(cloud, x, y), away, 3);
            find_tangent(cloud, x, y, 1, 0, across);
            find_tangent(cloud, x, y, 0, 1, down);
            dvec3_cross(across, down, normal);

            const double *chosen = dvec3_length(normal) > 0.0 ? normal : away;
            const double scale =
                (dvec3_dot(chosen, away) > 0.0 ? -1.0 : 1.0) / dvec3_length(chosen);
            for (int i = 0; i < 3; i++)
                normals[i] = (float)(chosen[i] * scale);
        }
    }
}
