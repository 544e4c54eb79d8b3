/* Reads a pasted projection: its order, and what it is if it is none. */
#ifndef CAMERA_PASTED_LENS_H
#define CAMERA_PASTED_LENS_H

#include "base/error.h"
#include "viewpos/viewpos.h"

/* Leaves desc->matrix by columns. If desc->reversed, it may change the clip range to suit. */
bool pasted_lens_read(ViewposDesc *desc, bool *by_rows, Error *error);

#endif
