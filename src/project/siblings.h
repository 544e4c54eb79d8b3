/* What a project's other shaders show about the inputs of one. Each function leaves out the shader
 * `from`. */
#ifndef PROJECT_SIBLINGS_H
#define PROJECT_SIBLINGS_H

#include "check/host.h"
#include "project/project.h"

/* The order in which they multiply a vector by a projection. A host uploads all its matrices in one
 * order, so they show what a lone product should look like. Goes by those that write products with
 * `mul` if `is_hlsl`, and otherwise with `*`. If they agree, `example` gets the place of one. */
MatrixOrder siblings_find_matrix_order(Project *project, const char *from, bool is_hlsl,
                                       Place *example);

/* A place where one stores z / w as a depth, with no remapping. Its file is NULL if none does. */
Place siblings_find_ndc_depth(Project *project, const char *from);

#endif
