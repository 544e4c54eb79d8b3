/* Works on the grid of points that a depth image unprojects to. */
#ifndef DEPTH_CLOUD_H
#define DEPTH_CLOUD_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Cloud {
    int width, height;
    bool perspective;
    const float *positions; /* three for each pixel, top row first; NaN where there is none */
} Cloud;

/* Unit normals that face the camera, chosen as in the edge-aware mode of
 * shaders/include/normals.glsl. A point with no neighbours to span a plane faces the camera
 * squarely. */
void cloud_normals(const Cloud *cloud, float *normals);

#endif
