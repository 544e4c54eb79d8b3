/* Writes point clouds as binary PLY. */
#ifndef FORMATS_PLY_H
#define FORMATS_PLY_H

#include <stdint.h>
#include <stdio.h>

typedef struct PlyCloud {
    size_t count;
    const float *positions; /* three for each point; a point with NaN is left out */
    const float *normals;
    const uint8_t *colors; /* may be NULL */
} PlyCloud;

void ply_write(FILE *file, const PlyCloud *cloud);

#endif
