/* Writes depth images, each by its format's specification and with none of the product's code. */
#ifndef SUPPORT_DEPTH_FILES_H
#define SUPPORT_DEPTH_FILES_H

#include <stdbool.h>

/* An odd size, larger than an EXR block. Images are arrays of doubles, top row first. */
enum { WIDTH = 53, HEIGHT = 37, PIXELS = WIDTH * HEIGHT };

/* `type` is numpy's, such as "<f4", and `shape` a format that takes the height and the width. */
void write_npy(const char *path, const double *image, int version, const char *type, bool fortran,
               const char *shape);

void write_pfm(const char *path, const double *image, bool big_endian);
void write_raw(const char *path, const double *image, bool bottom_up);
void write_png16(const char *path, const double *image);

/* Uncompressed. `channels` ends in NULL and is sorted; all but `holder` are filled with 0.25. */
void write_exr(const char *path, const double *image, const char *const *channels, int holder,
               bool half, bool bottom_first);

#endif
