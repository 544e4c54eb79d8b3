/* Counts what a depth image holds, as it is read so far. */
#ifndef DEPTH_CENSUS_H
#define DEPTH_CENSUS_H

#include "depth/depth_image.h"

/* Of the finite values. */
typedef struct Census {
    size_t count, positive, negative;
    double least, most;
    size_t at_least, at_most; /* how many have each of those values */
    double next_most;
    bool are_whole;
} Census;

Census census_take(const DepthImage *image);
size_t census_count_between(const DepthImage *image, double a, double b);

/* Across a plane, stored depth runs straight, and z does not but 1/z does. True if the image is
 * clearly of the second kind. */
bool census_looks_like_z(const DepthImage *image);

#endif
