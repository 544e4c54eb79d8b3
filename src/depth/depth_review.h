/* Holds a depth image's numbers against its options, so that no misreading is silent. */
#ifndef DEPTH_DEPTH_REVIEW_H
#define DEPTH_DEPTH_REVIEW_H

#include "depth/depth_image.h"

/* With no --encoding, passes only floats that all lie in [0,1], which are window depth. */
bool depth_review_guess(const DepthImage *image, Error *error);

/* Fails on what cannot be right, and warns of what probably is not. */
bool depth_review(const DepthImage *image, const char *path, const CameraSettings *settings,
                  Error *error);

#endif
