/* A user's depth image, together with what its samples mean. */
#ifndef DEPTH_DEPTH_IMAGE_H
#define DEPTH_DEPTH_IMAGE_H

#include "base/vector.h"
#include "camera/camera.h"
#include "formats/raster.h"

enum { ENCODING_NOT_GIVEN = -1 };

extern const Names encoding_names;

typedef struct DepthOptions {
    int encoding; /* a ViewposEncoding, or ENCODING_NOT_GIVEN */
    double scale; /* file units per metre; 0 if not given */
    bool bottom_up;
    const char *channel, *packed;
    bool size_given, camera_given; /* among the camera options */
} DepthOptions;

typedef struct DepthImage {
    Raster raster;
    ViewposEncoding encoding;
    double divisor; /* turns a sample into the encoding's unit */
    bool bottom_up;
    double horizon; /* a length from here on is background */
} DepthImage;

/* Row 0 is the top. The value is in the encoding's unit, and NAN past the horizon. */
double depth_image_value(const DepthImage *image, int x, int row);

bool depth_image_is_metric(const DepthImage *image);

/* Three floats for each pixel, top row first, and NaN where there is no surface. The caller frees
 * them. */
bool depth_image_unproject(const DepthImage *image, const ViewposProjection *projection,
                           float **positions, Error *error);

/* For drawing: sets the camera up to hold the image's points, and finds where most of them are. */
bool depth_image_prepare_view(const DepthImage *image, CameraSettings *camera, Box *bounds,
                              Error *error);

/* One row as `projection` would have stored it, counting from the bottom as GL does. */
void depth_image_store_row(const DepthImage *image, const ViewposProjection *projection, int y,
                           float *depths);

void depth_image_release(DepthImage *image);

#endif
