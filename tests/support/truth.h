/* Expected values, worked out with none of the product's mathematics. */
#ifndef SUPPORT_TRUTH_H
#define SUPPORT_TRUTH_H

#include "scene/scene.h"

/* The point at distance z under window position (x, y), from the camera's options alone. */
void truth_point(const CameraSettings *camera, double x, double y, double z, double point[3]);

/* A stored depth unprojected, by solving the float matrix that drew it in long double. */
void truth_unproject(const ViewposProjection *p, double x, double y, double depth, double point[3]);

typedef struct Truth {
    double position[3], normal[3]; /* in view space */
    int shape, face;               /* -1 if the ray hits nothing */
} Truth;

/* Ray-box and ray-plane intersection with a scene of boxes and quads. */
Truth truth_trace(const Scene *scene, const CameraSettings *camera, double x, double y);

/* True if the face under (x, y) also lies all round it, whatever the rasteriser's snapping. */
bool truth_is_clear(const Scene *scene, const CameraSettings *camera, double x, double y);

double truth_error(const float position[3], const double truth[3]);

#endif
