/* Computes the camera matrices that an engine would hand to a shader. A role is a name for what
 * such a matrix holds, such as "inverse-view-projection". */
#ifndef CAMERA_MATRIX_ROLE_H
#define CAMERA_MATRIX_ROLE_H

#include "camera/camera.h"

/* The parts of a role such as "gl-inverse-projection". */
typedef struct MatrixRole {
    bool transposed, flipped, gl, translated, inverse;
    bool uv,
        pixel; /* it has the viewport too, so its x and y are those, and its z is stored depth */
    bool has_projection, has_view; /* neither, if the role is no camera matrix */
} MatrixRole;

MatrixRole matrix_role_parse(const char *role);

/* The camera's offset from the eye position that the engine reports. This models Minecraft's view
 * bobbing, and is zero for engines whose view matrix includes the eye. */
void matrix_role_bobbing(const Camera *camera, double offset[3]);

/* Computes the role's matrix: column-major, for column vectors. */
void matrix_role_evaluate(const Camera *camera, MatrixRole role, double m[16]);

/* From our clip space to that of a projection with this role. */
void matrix_role_clip(const Camera *camera, MatrixRole role, double theirs_from_ours[16]);

#endif
