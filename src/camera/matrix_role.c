#include "camera/matrix_role.h"

#include "base/vector.h"

#include <string.h>

static bool take_prefix(const char **text, const char *prefix)
{
    const bool found = strncmp(*text, prefix, strlen(prefix)) == 0;
    *text += found ? strlen(prefix) : 0;
    return found;
}

MatrixRole matrix_role_parse(const char *role)
{
    MatrixRole m = {0};
    const char *before;
    do {
        before = role;
        m.transposed |= take_prefix(&role, "transposed-");
        m.flipped |= take_prefix(&role, "flipped-");
        m.gl |= take_prefix(&role, "gl-");
        m.translated |= take_prefix(&role, "translated-");
        m.uv |= take_prefix(&role, "uv-");
        m.pixel |= take_prefix(&role, "pixel-");
        m.inverse |= take_prefix(&role, "inverse-");
    } while (role != before);
    const bool both = strcmp(role, "view-projection") == 0;
    m.has_projection = both || strcmp(role, "projection") == 0;
    m.has_view = both || strcmp(role, "view") == 0;
    return m;
}

void matrix_role_clip(const Camera *camera, MatrixRole role, double theirs_from_ours[16])
{
    const ViewposProjection *p = &camera->projection;
    const double lowest = p->zero_to_one ? 0.0 : -1.0, far_ndc = p->shape.reversed ? lowest : 1.0;
    const double scale =
        role.gl ? 2.0 / (2.0 * far_ndc - 1.0 - lowest) : 1.0; /* to -1 at near, and 1 at far */
    const bool flips = (camera->engine.flips_y && !role.gl) != role.flipped;
    const double m[16] = {[0] = 1.0,
                          [5] = flips ? -1.0 : 1.0,
                          [10] = scale,
                          [14] = role.gl ? 1.0 - scale * far_ndc : 0.0,
                          [15] = 1.0};
    memcpy(theirs_from_ours, m, sizeof m);
}

static void make_viewport(const Camera *camera, MatrixRole role, double window_from_clip[16])
{
    const ViewposProjection *p = &camera->projection;
    const double x = role.pixel ? 0.5 * p->width : 0.5, y = role.pixel ? 0.5 * p->height : 0.5;
    const double span = p->depth_range[1] - p->depth_range[0],
                 z = p->zero_to_one ? span : 0.5 * span;
    const double m[16] = {[0] = x,   [5] = camera->engine.top_left != role.flipped ? -y : y,
                          [10] = z,  [12] = x,
                          [13] = y,  [14] = p->depth_range[1] - z,
                          [15] = 1.0};
    memcpy(window_from_clip, m, sizeof m);
}

static void make_projection(const Camera *camera, MatrixRole role, double m[16])
{
    double ours[16], their_clip[16];
    widen(camera->projection.clip_from_view, ours, 16);
    engine_projection(&(EngineInfo){.left_handed = camera->engine.left_handed}, ours, m);
    if (role.uv || role.pixel)
        make_viewport(camera, role, their_clip);
    else
        matrix_role_clip(camera, role, their_clip);
    viewpos_mat4_multiply(their_clip, m, m);
}

void matrix_role_bobbing(const Camera *camera, double offset[3])
{
    static const double mid_stride[3] = {0.04, -0.08, 0.03}; /* in blocks */
    for (int i = 0; i < 3; i++)
        offset[i] = camera->engine.eye_at_origin ? mid_stride[i] : 0.0;
}

/* A left-handed engine's world is mirrored in z as its view is, so the matrix is still a rotation.
 */
static void make_view(const Camera *camera, MatrixRole role, double m[16])
{
    memcpy(m, camera->view_from_world, sizeof camera->view_from_world);
    if (camera->engine.eye_at_origin || role.translated) {
        double offset[3];
        matrix_role_bobbing(camera, offset);
        dvec3_transform(camera->view_from_world, offset, 0.0, offset);
        for (int i = 0; i < 3; i++)
            m[12 + i] = role.translated ? 0.0 : -offset[i];
    }
    const bool left = camera->engine.left_handed, flipped = role.flipped && !role.has_projection;
    for (int i = 0; i < 16; i++)
        m[i] = (left && i / 4 == 2) != (left != flipped && i % 4 == 2) ? -m[i] : m[i];
}

void matrix_role_evaluate(const Camera *camera, MatrixRole role, double m[16])
{
    double view[16];
    make_view(camera, role, view);
    if (role.has_projection)
        make_projection(camera, role, m);
    else
        memcpy(m, view, sizeof view);
    if (role.has_projection && role.has_view)
        viewpos_mat4_multiply(m, view, m);
    if (role.inverse)
        viewpos_mat4_invert(m, m);
    if (role.transposed)
        viewpos_mat4_transpose(m, m);
}
