/* Reads what a uniform holds from the comment on its declaration, such as "near, far, near * far,
 * 0" or "x: 1 / P[0][0], y: 1 / P[1][1]". */
#ifndef CHECK_ROLE_COMMENT_H
#define CHECK_ROLE_COMMENT_H

#include "lang/program.h"

/* Sets the role of each component that the comment explains, and returns how many those are. */
int role_comment_read(Pool *pool, const ShaderFile *file, const Input *input, const char *roles[4]);

#endif
