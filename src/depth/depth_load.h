/* Opens a depth file or a dump, and decides what its samples mean. */
#ifndef DEPTH_DEPTH_LOAD_H
#define DEPTH_DEPTH_LOAD_H

#include "depth/depth_image.h"

bool depth_image_detect(const char *path, const DepthOptions *options,
                        const CameraSettings *camera);

/* Reads a depth file or a dump, and warns of what does not fit the options. Sets the camera's size,
 * or for a dump the whole camera. Release the image after a failure too. */
bool depth_image_load(const char *path, const DepthOptions *options, CameraSettings *camera,
                      DepthImage *image, Error *error);

#endif
