/* What the project round a shader can tell a check about the host, beyond plain options. It picks
 * the usual reading, confirms another, or makes one unlikely. */
#ifndef CHECK_HOST_H
#define CHECK_HOST_H

#include <stdbool.h>

/* Which comes first in the product of a matrix and a vector. */
typedef enum MatrixOrder {
    ORDER_UNKNOWN,
    ORDER_MATRIX_FIRST,
    ORDER_VECTOR_FIRST,
    ORDER_COUNT
} MatrixOrder;

typedef struct HostEvidence {
    const char *const *guesses; /* options that the project suggests, up to a NULL */

    const char *unlikely; /* options and roles' prefixes, with spaces between them, that the host
                             speaks against */

    bool flips_viewport; /* in Vulkan, so that its projections leave y as it is */

    /* The host's projections have clip z in [-1,1], though its API may clip them at 0. */
    bool keeps_opengl_projection;

    bool writes_own_depth; /* into a colour texture, in any encoding that it likes */

    /* True if the host has a camera with these planes. */
    bool (*has_planes)(void *data, double z_near, double z_far);

    /* The prefix for the role of a matrix that a Unity script sets: "gl-", "flipped-" or "". */
    const char *(*find_matrix_prefix)(void *data, const char *name);

    /* The order that the project's other shaders use: those with `mul`, or those without. */
    MatrixOrder (*find_matrix_order)(void *data, bool is_hlsl);

    /* True if another shader stores NDC z as depth. */
    bool (*stores_ndc_z)(void *data);

    /* True if Unity's scripts make the frustum's corners without the far plane. */
    bool (*has_unit_rays)(void *data);
    void *data;
} HostEvidence;

#endif
