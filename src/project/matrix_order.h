/* Finds the order in which a project's shaders multiply a vector by a projection. A host uploads
 * all its matrices in one order, so the other shaders show what a lone product should look like. */
#ifndef PROJECT_MATRIX_ORDER_H
#define PROJECT_MATRIX_ORDER_H

#include "check/host.h"
#include "project/project.h"

/* Goes by the shaders other than `from` that write products as it does: with `mul` if `is_hlsl`,
 * and otherwise with `*`. If they agree, `example` gets the place of one product. */
MatrixOrder matrix_order_find(Project *project, const char *from, bool is_hlsl, Place *example);

#endif
