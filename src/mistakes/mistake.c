#include "mistakes/mistake.h"

#include "base/vector.h"
#include "mistakes/explain.h"
#include "mistakes/fit.h"

#include <string.h>

enum { U, V, DEPTH };

/* Indices of P[column][row]. */
enum { P00 = 0, P02 = 2, P10 = 4, P11 = 5, P12 = 6, P20 = 8, P21, P22, P23, P30, P31, P32, P33 };

/* ---- Depth. With reversed Z, variant 1 makes the mistake after computing 1 - depth. ---- */

static bool remap_depth(Recipe *r, const ViewposProjection *p, int variant, double scale)
{
    recipe_remap(r, DEPTH, scale, variant == 0 ? 1.0 - scale : 0.0);
    return variant == 0 || p->shape.reversed;
}

static bool depth_not_remapped(Recipe *r, const ViewposProjection *p, int variant)
{
    return remap_depth(r, p, variant, 0.5);
}

static bool depth_remapped_twice(Recipe *r, const ViewposProjection *p, int variant)
{
    return remap_depth(r, p, variant, 2.0);
}

static bool reversed_z(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    recipe_remap(r, DEPTH, -1.0, 1.0);
    return true;
}

static bool depth_range(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    const double lo = p->depth_range[0], hi = p->depth_range[1];
    recipe_remap(r, DEPTH, hi - lo, lo);
    return lo != 0.0 || hi != 1.0;
}

/* Variants: z is mix(near, far, depth); depth * far; depth * (far - near); or depth itself. Those
 * count depth from the near plane, and two more take a reversed depth as it is. */
static bool depth_as_linear(Recipe *r, const ViewposProjection *p, int variant)
{
    const double n = p->shape.z_near, f = p->shape.z_far;
    const double ends[6][2] = {{n, f}, {0.0, f}, {0.0, f - n}, {0.0, 1.0}, {f, 0.0}, {1.0, 0.0}};
    recipe_set_planes(r, p, ends[variant][0], ends[variant][1], true);
    return p->shape.perspective && isfinite(ends[variant][0] + ends[variant][1]) &&
           (variant < 4 || p->shape.reversed);
}

/* For the demo only: near is tripled and far is pulled in, enough for the error to be seen. */
static bool wrong_near_far(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    recipe_set_planes(r, p, 3.0 * p->shape.z_near,
                      p->shape.z_near + fmin(0.05 * (p->shape.z_far - p->shape.z_near),
                                             500.0 * fabs(p->shape.z_near) + 1.0),
                      !p->shape.perspective);
    return true;
}

/* Even variants pass z / far, and odd ones (z - near) / (far - near). Variants 0 and 1 pass it as
 * depth, and 2 and 3 as z_ndc. Even variants cap far at 1e4 * near, so it may be infinite. */
static bool linearised_before_inverse(Recipe *r, const ViewposProjection *p, int variant)
{
    const double lowest = p->zero_to_one || variant >= 2 ? 0.0 : -1.0;
    const double start = variant % 2 * p->shape.z_near;
    const double end =
        variant % 2 == 0 ? fmin(p->shape.z_far, 1e4 * p->shape.z_near) : p->shape.z_far;
    r->linearises = true;
    r->ndc_from_z[0] = (1.0 - lowest) / (end - start);
    r->ndc_from_z[1] = lowest - start * r->ndc_from_z[0];
    return p->shape.perspective && isfinite(end);
}

static bool log_depth(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    r->log_range = p->log_range > 0.0 ? 0.0 : log2(1.0 + p->shape.z_far);
    return p->shape.kind <= VIEWPOS_OFF_CENTRE && isfinite(r->log_range);
}

static bool filtered_depth(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    r->blends = true;
    return true;
}

static bool read_upside_down(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    r->reads_upside_down = true;
    return true;
}

/* ---- The image plane ---- */

/* The variants take as NDC: uv; uv - 0.5; u alone; v alone; and then, for a uv that starts at the
 * top, uv and v alone. */
static bool xy_not_remapped(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    static const struct {
        double scale[2], bias[2];
    } remaps[6] = {{{0.5, 0.5}, {0.5, 0.5}}, {{0.5, 0.5}, {0.25, 0.25}}, {{0.5, 1.0}, {0.5, 0.0}},
                   {{1.0, 0.5}, {0.0, 0.5}}, {{0.5, 0.5}, {0.5, 0.0}},   {{1.0, 0.5}, {0.0, 0.0}}};
    for (int i = U; i <= V; i++)
        recipe_remap(r, i, remaps[variant].scale[i], remaps[variant].bias[i]);
    return variant < 4 || r->engine.top_left;
}

static bool y_flipped(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    if (variant == 0)
        recipe_remap(r, V, -1.0, 1.0);
    else
        r->mirror[1] = -r->mirror[1];
    return true;
}

/* Variants 0 to 7 shift along one axis or both. The last divides pixels by (size - 1). */
static bool half_pixel(Recipe *r, const ViewposProjection *p, int variant)
{
    static const int signs[8][2] = {{-1, -1}, {1, 1}, {-1, 1}, {1, -1},
                                    {-1, 0},  {1, 0}, {0, -1}, {0, 1}};
    const double size[2] = {p->width, p->height};
    for (int i = U; i <= V; i++) {
        if (variant < COUNT_OF(signs))
            recipe_remap(r, i, 1.0, 0.5 * signs[variant][i] / size[i]);
        else
            recipe_remap(r, i, size[i] / (size[i] - 1.0), -0.5 / (size[i] - 1.0));
    }
    return true;
}

static bool msaa_sample(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    recipe_remap(r, U, 1.0, (0.5 - r->sample[0]) / p->width);
    recipe_remap(r, V, 1.0, (0.5 - r->sample[1]) / p->height);
    return r->sample[0] != 0.5 || r->sample[1] != 0.5;
}

/* Doubles or halves uv, about the corner where the engine's pixel coordinates start. */
static bool pixel_scale(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    const double factor = variant == 0 ? 2.0 : 0.5;
    recipe_remap(r, U, factor, 0.0);
    recipe_remap(r, V, factor, r->engine.top_left ? 1.0 - factor : 0.0);
    return true;
}

static bool fov_scale(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    r->lens_scale[0] = r->lens_scale[1] = 3.0; /* what the whole angle gives at 60 degrees */
    return true;
}

/* ---- The last steps ---- */

/* Variant 0 negates z alone. Variant 1 scales the whole ray by a z of the wrong sign. */
static bool z_sign(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    for (int i = variant == 0 ? 2 : 0; i < 3; i++)
        r->mirror[i] = -r->mirror[i];
    return true;
}

static bool stale_w(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    recipe_eye(r, r->stale);
    r->moves = true;
    return r->computes == COMPUTES_WORLD && p->shape.perspective && dvec3_length(r->stale) > 0.0;
}

/* Variant 1 also carries the undivided w into the inverse view matrix. */
static bool no_w_divide(Recipe *r, const ViewposProjection *p, int variant)
{
    r->skips_divide = true;
    return variant == 0 ? p->shape.perspective : stale_w(r, p, 0);
}

static bool z_as_distance(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    r->ray_power = 1;
    return p->shape.perspective;
}

static bool scaled(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    recipe_scale(r, 0.3, false);
    return true;
}

static bool distance_as_z(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    r->ray_power = -1;
    return p->shape.perspective;
}

/* ---- The matrix ---- */

/* Reduces the matrix to the four entries that the `matrix` method reads, with perspective
 * assumed. */
static void keep_four_entries(Recipe *r)
{
    const double *m = r->clip_from_view;
    const double kept[16] = {
        [P00] = m[P00], [P11] = m[P11], [P22] = m[P22], [P32] = m[P32], [P23] = -1.0};
    memcpy(r->clip_from_view, kept, sizeof kept);
    r->perspective = true;
}

typedef enum Change {
    CHANGE_TRANSPOSE,
    CHANGE_INVERT,
    CHANGE_W_ROW /* w alone is taken from the inverse's transpose */
} Change;

static bool apply_change(double m[16], Change change)
{
    if (change == CHANGE_TRANSPOSE) {
        viewpos_mat4_transpose(m, m);
        return true;
    }
    if (!viewpos_mat4_invert(m, m))
        return false;
    m[P23] = change == CHANGE_W_ROW ? m[P32] : m[P23];
    return change == CHANGE_INVERT || viewpos_mat4_invert(m, m);
}

/* Changes the matrix as the shader has it, in its own clip space and handedness. With `has_view`,
 * their matrix is the view-projection. */
static bool change_their_matrix(Recipe *r, Change change, bool has_view)
{
    const EngineInfo hand = {.left_handed = r->engine.left_handed};
    double *m = r->clip_from_view, our_clip[16], world_from_view[16];
    if (has_view)
        viewpos_mat4_multiply(m, r->view_from_world, m);
    engine_projection(&hand, m, m);
    viewpos_mat4_multiply(r->their_clip, m, m);
    const bool ok = apply_change(m, change) && viewpos_mat4_invert(r->their_clip, our_clip);
    if (ok)
        viewpos_mat4_multiply(our_clip, m, m);
    engine_projection(&hand, m, m);
    if (has_view && viewpos_mat4_invert(r->view_from_world, world_from_view))
        viewpos_mat4_multiply(m, world_from_view, m);
    return ok;
}

/* Sends the point through `matrix` where the inverse view matrix belongs. Unity's
 * unity_CameraToWorld takes a view space with z mirrored, so with `mirrors_z` both are. */
static bool replace_inverse_view(Recipe *r, const double matrix[16], bool mirrors_z)
{
    double m[16];
    for (int i = 0; i < 16; i++)
        m[i] = mirrors_z && (i / 4 == 2) != (i % 4 == 2) ? -matrix[i] : matrix[i];
    viewpos_mat4_multiply(r->view_from_world, m, r->after);
    r->moves = true;
    return r->computes == COMPUTES_WORLD && (!mirrors_z || strcmp(r->engine.name, "unity") == 0);
}

/* The transposed inverse view matrix has its translation in w's row. This is for a shader that then
 * divides by that w. */
static bool transpose_view_and_divide(Recipe *r)
{
    double *m = r->clip_from_view, transpose[16], world_from_view[16];
    viewpos_mat4_transpose(r->view_from_world, transpose);
    viewpos_mat4_multiply(m, transpose, m);
    const bool ok = viewpos_mat4_invert(r->view_from_world, world_from_view);
    if (ok)
        viewpos_mat4_multiply(m, world_from_view, m);
    return ok && r->computes == COMPUTES_WORLD;
}

/* The variants transpose: 0, the projection; 1, the same, read by four entries; 2, the combined
 * view-projection; 3, the projection and the view separately; 4 to 6, the view alone; 7, one
 * element of the inverse, as in 1 / (d M[2][3] + M[3][3]). */
static bool transposed(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    if (variant == 7)
        return r->computes == COMPUTES_LINEAR && change_their_matrix(r, CHANGE_W_ROW, false);
    if (variant == 6)
        return transpose_view_and_divide(r);
    if (variant < 4)
        change_their_matrix(r, CHANGE_TRANSPOSE, variant == 2);
    if (variant == 1)
        keep_four_entries(r);
    if (variant < 3)
        return variant < 2 || r->computes == COMPUTES_WORLD;
    double rotation[16];
    memcpy(rotation, r->view_from_world, sizeof rotation);
    rotation[P30] = rotation[P31] = rotation[P32] = 0.0;
    return replace_inverse_view(r, rotation, variant == 5);
}

/* In variant 1, the matrix is the combined view-projection. */
static bool projection_not_inverted(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    return change_their_matrix(r, CHANGE_INVERT, variant == 1) &&
           (variant == 0 || r->computes == COMPUTES_WORLD);
}

/* In each variant, the x and y offsets are each left out, negated or right. Skew is dropped. */
static bool off_centre(Recipe *r, const ViewposProjection *p, int variant)
{
    static const double factors[3] = {0.0, -1.0, 1.0};
    double *offset = &r->clip_from_view[p->shape.perspective ? P20 : P30];
    const bool applies = offset[0] != 0.0 || offset[1] != 0.0 || r->clip_from_view[P10] != 0.0;
    offset[0] *= factors[variant % 3];
    offset[1] *= factors[variant / 3];
    r->clip_from_view[P10] = 0.0;
    return applies;
}

/* Variants: the `fov` method; the `matrix` method; perspective rays only; perspective depth
 * only. */
static bool orthographic(Recipe *r, const ViewposProjection *p, int variant)
{
    if (variant != 3)
        keep_four_entries(r);
    if (variant != 1 && variant != 3)
        r->clip_from_view[P32] = -1.0; /* z is replaced; this only keeps P invertible */
    if (variant == 0 || variant == 3)
        recipe_set_planes(r, p, p->shape.z_near, p->shape.z_far, false);
    if (variant == 2)
        recipe_set_planes(r, p, p->shape.z_near, p->shape.z_far, true);
    return !p->shape.perspective;
}

/* Variant 0 ignores the tilt as the `matrix` method does, and variant 1 as the `fov` method
 * does. */
static bool oblique(Recipe *r, const ViewposProjection *p, int variant)
{
    r->clip_from_view[P02] = r->clip_from_view[P12] = 0.0;
    if (variant == 1 && p->shape.perspective)
        recipe_set_planes(r, p, p->shape.z_near, p->shape.z_far, false);
    else if (variant == 1)
        recipe_set_planes(r, p, p->shape.z_near, p->shape.z_far, true);
    return p->shape.kind == VIEWPOS_OBLIQUE;
}

/* ---- World space ---- */

static bool view_not_inverted(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    return replace_inverse_view(r, r->view_from_world, variant == 1);
}

/* Variants omit the whole view matrix; its translation; only Minecraft's view bobbing; its
 * rotation; or its rotation and the bobbing. */
static bool view_left_out(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    const bool omits_rotation = variant == 0 || variant > 2,
               omits_bobbing = variant == 2 || variant == 4;
    if (omits_rotation)
        memcpy(r->after, r->view_from_world, P30 * sizeof *r->after);
    for (int i = 0; i < 3; i++)
        r->after[P30 + i] = variant < 2     ? r->view_from_world[P30 + i]
                            : omits_bobbing ? -r->bobbing[i]
                                            : 0.0;
    r->moves = true;
    return r->computes == COMPUTES_WORLD && (!omits_bobbing || r->engine.eye_at_origin);
}

/* ---- Cameras that show a mistake ---- */

static void set_up_off_centre(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_OFF_CENTRE);
}

static void set_up_orthographic(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_ORTHOGRAPHIC);
}

static void set_up_oblique(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_OBLIQUE);
}

static void set_up_depth_range(CameraSettings *camera)
{
    if (camera->depth_range[0] == 0.0 && camera->depth_range[1] == 1.0)
        camera->depth_range[0] = 0.25;
}

static void set_up_log_depth(CameraSettings *camera)
{
    camera->log_depth = camera->log_depth ||
                        (!camera->reversed_z && isfinite(camera->z_far) && camera->samples == 1 &&
                         camera->depth_range[0] == 0.0 && camera->depth_range[1] == 1.0);
}

static void set_up_msaa(CameraSettings *camera)
{
    camera->samples = camera->log_depth ? 1 : MSAA_SAMPLES;
}

/* clang-format off */
const Mistake mistakes[] = {
    {"depth-not-remapped", "takes depth, which is in [0,1], as a z_ndc that should be in [-1,1]",
     CURE_DEPTH, depth_not_remapped, 2, .host = "if its matrix has clip z in [0,1], add --zero-to-one"},
    {"depth-remapped-twice", "applies 2d-1 to a value that is z_ndc already",
     CURE_DEPTH, depth_remapped_twice, 2, .host = "if its matrix has clip z in [-1,1], add --minus-one-to-one"},
    {"reversed-z", "has the direction of depth wrong: it ignores reversal, or undoes it twice",
     CURE_DEPTH, reversed_z, 1, .host = "it may pass near and far in the other order, or draw with depth the other way round"},
    {"depth-as-linear", "takes perspective depth as linear in distance",
     CURE_Z, depth_as_linear, 6, fit_linear_planes, 1, COST_OF_TWO_NUMBERS},
    {"depth-range", "ignores the depth range", CURE_RANGE, depth_range, 1, .set_up_camera = set_up_depth_range},
    {"log-depth", "ignores logarithmic depth, or undoes it where there is none",
     CURE_WHOLE, log_depth, 1, .host = "--log-depth says whether the host writes logarithmic depth", .set_up_camera = set_up_log_depth},
    {"off-centre", "does not allow for the projection being off centre, or shifts it the wrong way",
     CURE_UNPROJECT, off_centre, 8, .set_up_camera = set_up_off_centre},
    {"orthographic", "assumes perspective, but the projection is orthographic",
     CURE_UNPROJECT, orthographic, 4, .set_up_camera = set_up_orthographic},
    {"oblique", "assumes that depth depends on z alone, but the near plane is oblique",
     CURE_UNPROJECT, oblique, 2, .set_up_camera = set_up_oblique},
    {"xy-not-remapped", "takes uv, which is in [0,1], as NDC", CURE_XY, xy_not_remapped, 6,
     .host = "if the vertex shader sends NDC, --bind that input to ndc"},
    {"y-flipped", "mirrors y", CURE_XY, y_flipped, 2,
     .host = "its uv or its matrix may be flipped already; if so, put flipped- before that input's role in a --bind, or a minus if it is one number"},
    {"z-sign", "puts points behind the camera", CURE_SIGN, z_sign, 2,
     .host = "if its view looks the other way along z, say so with --handedness"},
    {"no-w-divide", "skips the division by w", CURE_UNPROJECT, no_w_divide, 2},
    {"msaa-sample", "takes a sample's depth for that of the pixel's centre",
     CURE_UV, msaa_sample, 1, .set_up_camera = set_up_msaa},
    {"half-pixel", "is off by half a pixel", CURE_UV, half_pixel, 9, .explain = explain_half_pixel},
    {"transposed", "uses the matrix transposed", CURE_MATRICES, transposed, 8,
     .host = "it may upload the transpose, and then the shader is right; if so, put transposed- before the matrix's role in a --bind"},
    {"distance-as-z", "moves along a ray of unit length by z, which is measured along the axis",
     CURE_RAY, distance_as_z, 1},
    {"z-as-distance", "gives the length of the ray where z, along the axis, is wanted",
     CURE_RAY, z_as_distance, 1},
    {"projection-not-inverted", "uses the projection where its inverse belongs",
     CURE_UNPROJECT, projection_not_inverted, 2, .host = "if that uniform holds the other matrix, whatever its name, say so with --bind"},
    {"stale-w", "divides xyz alone by w, and carries the old w into the inverse view matrix",
     CURE_WORLD, stale_w, 1},
    {"view-not-inverted", "uses the view matrix where its inverse belongs", CURE_WORLD, view_not_inverted, 2,
     .host = "if that uniform holds the other matrix, whatever its name, say so with --bind"},
    {"view-left-out", "stops short of world space: it leaves out the inverse view matrix, or its translation",
     CURE_WORLD, view_left_out, 5, .host = "if its matrix has the view multiplied in, --bind that to inverse-view-projection"},
    {"pixel-scale", "divides pixels by the wrong size, as on a HiDPI screen or at half resolution",
     CURE_UV, pixel_scale, 2, fit_pixel_scale, 1, COST_OF_A_NUMBER, .explain = explain_pixel_scale,
     .host = "if the size is written in the shader, check with that --size"},
    {"fov-scale", "scales x or y wrongly", CURE_SLOPE, fov_scale, 0, fit_lens, 1, COST_OF_A_NUMBER,
     .explain = explain_fov_scale, .host = "the angle may come in other units than were bound; if it is written in the shader, check with that --fov"},
    {"scaled", "is right but for one factor", CURE_WHOLE, scaled, 0, fit_factor, 2, COST_OF_A_NUMBER,
     .explain = explain_factor, .host = "a ray may be sent at another length than was bound: far-ray ends on the far plane, and ray at z = 1"},
    {"wrong-near-far", "has the near or far plane in the wrong place", CURE_Z, wrong_near_far, 0, fit_planes, 1,
     COST_OF_TWO_NUMBERS, .explain = explain_planes, .host = "if the planes are written in the shader, check with that --near and --far"},
    {"linearised-before-inverse", "gives linear depth to an inverse matrix or a formula that wants it as it was stored",
     CURE_UNPROJECT, linearised_before_inverse, 4, fit_linearised, 1, COST_OF_TWO_NUMBERS},
    {"filtered-depth", "blends depths across an edge, which puts points where there is no surface",
     CURE_FETCH, filtered_depth},
    {"read-upside-down", "reads depth in the mirrored row, so each pixel gets another's depth",
     CURE_FETCH, read_upside_down, .host = "its depth texture may be upside down against the frame"},
};
/* clang-format on */
const Names mistake_names = NAMES_OF("mistake", mistakes);

bool mistake_recipe(int mistake, const Camera *camera, Recipe *recipe)
{
    *recipe = recipe_correct(camera,
                             mistakes[mistake].cure == CURE_WORLD ? COMPUTES_WORLD : COMPUTES_VIEW,
                             (MatrixRole){0});

    /* Where clip z is in [0,1], depth needs no remapping, so leaving that out is right. */
    const bool is_right =
        mistakes[mistake].make == depth_not_remapped && camera->projection.zero_to_one;
    if (!is_right && mistakes[mistake].make(recipe, &camera->projection, 0) &&
        recipe_finish(recipe, &camera->projection))
        return true;
    *recipe = recipe_correct(camera, COMPUTES_VIEW, (MatrixRole){0});
    recipe_finish(recipe, &camera->projection);
    return false;
}
