/* Measures each normal mode on the `slopes` scene, against the faces that rays really hit. */
#ifndef MEASURE_NORMAL_ERROR_H
#define MEASURE_NORMAL_ERROR_H

#include "measure/tally.h"
#include "render/renderer.h"

/* Over every covered pixel: silhouettes, creases and the image's borders too. */
typedef struct NormalError {
    Spread degrees;
    double share_within_1_degree;
} NormalError;

/* The eye and target are the scene's, unless `camera` has its own. */
bool normal_error_measure(Renderer *renderer, const CameraSettings *camera,
                          NormalError errors[NORMALS_COUNT], Error *error);

#endif
