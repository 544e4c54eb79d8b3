/* The named terms that roles (see role.h) are made of, such as `near` and `uv`, with their values
 * for one camera. */
#ifndef CHECK_TERMS_H
#define CHECK_TERMS_H

#include "camera/matrix_role.h"

/* What a number is made from, as a set of bits. The first few come from roles, and fact.h has the
 * rest. */
typedef enum Uses {
    USES_PIXEL = 1 << 0,
    USES_DEPTH = 1 << 1,
    USES_LENS = 1 << 2, /* the projection, or a part of it */
    USES_NEAR = 1 << 3, /* this and the next two always come with USES_LENS */
    USES_FAR = 1 << 4,
    USES_ANGLE = 1 << 5,
    USES_POSE = 1 << 6,
    USES_EYE = 1 << 7, /* always comes with USES_POSE */
    USES_SIZE = 1 << 8,
    USES_SURFACE = 1 << 9, /* the mesh that is being drawn, and not what is behind it */
    USES_GL_MATRIX = 1 << 10,
    USES_FLIPPED_MATRIX = 1 << 11,
    USES_MATRIX = 1 << 12,
    USES_FROM_FLOW = 1 << 13
} Uses;

/* How a texture or a parameter holds depth. shaders/check/user_shader.glsl has the same numbers. */
typedef enum DepthForm {
    FORM_NONE,
    FORM_STORED,
    FORM_NDC,
    FORM_LINEAR,
    FORM_VIEW_Z,
    FORM_LINEAR_01,
    FORM_DISTANCE,
    FORM_CLIP_W,
    FORM_INVERSE_W
} DepthForm;

/* A few numbers, worked out for one pixel. */
typedef struct Term {
    const char *name;
    int count;
    double values[4];
    unsigned uses;
    DepthForm form;
} Term;

enum { MAX_TERMS = 64 };

typedef struct Terms {
    Term all[MAX_TERMS];
    int count;
} Terms;

/* The mesh that is being drawn is taken to be a plane that faces the camera, at this distance. */
double terms_surface_z(const ViewposShape *shape);

/* Lists every term three times: at pixel (0, 0), and one pixel from there along x and along y. */
void terms_list(const Camera *camera, Terms at[3]);

#endif
