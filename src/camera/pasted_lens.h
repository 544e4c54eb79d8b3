/* Reads a pasted projection: its order, and what it is if it is none. */
#ifndef CAMERA_PASTED_LENS_H
#define CAMERA_PASTED_LENS_H

#include "camera/camera.h"

/* Leaves desc->matrix by columns. */
bool pasted_lens_read(const CameraSettings *s, ViewposDesc *desc, bool *by_rows, Error *error);

#endif
