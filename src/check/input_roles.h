/* The roles (see role.h) that a shader's inputs have been given, and the numbers that they put in
 * its graph. binding.h gives them. */
#ifndef CHECK_INPUT_ROLES_H
#define CHECK_INPUT_ROLES_H

#include "check/host.h"
#include "check/role.h"
#include "lang/program.h"

/* The near that a host gives to an OpenGL projection, if only the part from clip z = 0 is drawn. */
#define ROLE_OPENGL_NEAR "near*far/(2*far-near)"

/* Why an input has its role, from the weakest evidence to the strongest. */
typedef enum Grounds {
    GROUNDS_NONE,
    GROUNDS_USE, /* only what the shader does with it suggests the role */
    GROUNDS_NAME,
    GROUNDS_BUILT_IN, /* the language or the engine defines it */
    GROUNDS_GIVEN     /* by --bind */
} Grounds;

typedef struct InputRole {
    const char *role; /* NULL if the input is unknown */
    Grounds grounds;
    bool is_foreign; /* by its name, it has nothing to do with the camera */
    RoleValue value;
} InputRole;

typedef struct Roles {
    const Program *program;
    InputRole *items;         /* one for each of the program's inputs */
    bool is_transposed;       /* matrices are transposed, for HLSL's mul(M, v) */
    const HostEvidence *host; /* may be NULL */
} Roles;

/* The input is left unknown if `role` is NULL, or is no role. */
void role_set(InputRole *item, const char *role, Grounds grounds, const Camera *camera);

/* Gives the number that an OP_INPUT node holds. False if the input's role does not supply it. */
bool roles_number(const Roles *roles, const Node *node, const Camera *camera, RoleNumber *number);

/* Evaluates the same roles again for another camera. */
void roles_update(Roles *roles, const Camera *camera);

#endif
