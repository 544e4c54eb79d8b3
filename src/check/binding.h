/* Gives inputs their roles: by --bind, or else by name and type. It is done before the shader first
 * runs, so no role is ever chosen because it passes. */
#ifndef CHECK_BINDING_H
#define CHECK_BINDING_H

#include "check/inputs.h"

/* `binds` are NAME=ROLE, up to a NULL. */
bool binding_apply(Inputs *inputs, const Harnessed *shader, const char *const *binds,
                   const Camera *camera, Error *error);

/* Says that `value` depends on an input with no role, and which --bind to add. Always false. */
bool binding_fail_unbound(const Input *input, const Harnessed *shader, const Camera *camera,
                          const char *value, Error *error);

/* The input with this role, and one that matters if there are several; or NULL. */
const Input *binding_find(const Inputs *inputs, const char *role);

#endif
