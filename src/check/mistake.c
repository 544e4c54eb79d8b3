#include "check/mistake.h"

#include "base/vector.h"

#include <string.h>

enum { U, V, DEPTH };

/* Indices of P[column][row]. */
enum { P00 = 0, P02 = 2, P10 = 4, P11 = 5, P12 = 6, P20 = 8, P21, P22, P23, P30, P31, P32, P33 };

/* ---- Depth. Under reversal, a second variant makes the mistake after turning depth round. ---- */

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

/* The line in z_ndc that is `at_near` on the near plane and `at_far` on the far one. */
static void line_in_ndc(const ViewposProjection *p, double at_near, double at_far, double line[2])
{
    const double lowest = p->zero_to_one ? 0.0 : -1.0;
    const double near_ndc = p->shape.reversed ? 1.0 : lowest, far_ndc = 1.0 + lowest - near_ndc;
    line[0] = (at_far - at_near) / (far_ndc - near_ndc);
    line[1] = at_near - line[0] * near_ndc;
}

static void set_linear_z(Recipe *r, const ViewposProjection *p, double z_near, double z_far)
{
    r->replaces_z = true;
    line_in_ndc(p, z_near, z_far, r->z_from_ndc);
    r->z_from_ndc[2] = 0.0;
    r->z_from_ndc[3] = 1.0;
}

/* mix(near, far, depth); depth * far; depth * (far - near); or the depth itself. */
static bool depth_as_linear(Recipe *r, const ViewposProjection *p, int variant)
{
    const double n = p->shape.z_near, f = p->shape.z_far;
    const double ends[4][2] = {{n, f}, {0.0, f}, {0.0, f - n}, {0.0, 1.0}};
    set_linear_z(r, p, ends[variant][0], ends[variant][1]);
    return p->shape.perspective && isfinite(ends[variant][1]);
}

/* ---- The image plane ---- */

static bool xy_not_remapped(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    recipe_remap(r, U, 0.5, variant == 0 ? 0.5 : 0.25); /* uv, or uv - 0.5 */
    recipe_remap(r, V, 0.5, variant == 0 ? 0.5 : 0.25);
    return true;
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

/* Either way along either axis or both; or last, by dividing by the size less one. */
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

static void explain_half_pixel(const Recipe *r, const ViewposProjection *p, Line *line)
{
    if (r->input_scale[U] != 1.0)
        line_add(line, "It divides by the size less one, so it is 0.5 pixels out at each edge.");
    else
        line_add(line, "The offset is (%+.1f, %+.1f) pixels.", r->input_bias[U] * p->width,
                 r->input_bias[V] * p->height);
}

static bool fov_scale(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    (void)variant;
    r->lens_scale[0] = r->lens_scale[1] = 3.0; /* what the whole angle gives at 60 degrees */
    return true;
}

typedef struct ScaleCause {
    double x, y;
    const char *text;
} ScaleCause;

static void explain_fov_scale(const Recipe *r, const ViewposProjection *p, Line *line)
{
    const double top = 1.0 / p->clip_from_view[P11], fov = 2.0 * atan(top);
    const double aspect = p->clip_from_view[P11] / p->clip_from_view[P00];
    const double in_degrees = tan(0.5 * degrees(fov)) / top, whole = tan(fov) / top;
    const double converted_twice = tan(0.5 * radians(fov)) / top;
    const ScaleCause causes[] = {
        {in_degrees, in_degrees, "degrees passed to tan"},
        {converted_twice, converted_twice, "radians converted to radians again"},
        {whole, whole, "the whole angle in place of half of it"},
        {0.5 * fov / top, 0.5 * fov / top, "the angle in place of its tangent"},
        {1.0 / aspect, 1.0 / aspect, "the vertical field of view taken as horizontal"},
        {1.0 / aspect, 1.0, "a missing aspect ratio"},
        {1.0 / aspect, aspect, "the aspect ratio applied to y"},
        {1.0 / (aspect * aspect), 1.0, "the aspect ratio upside down"},
    };
    line_add(line, "The factor is %.4g in x and %.4g in y", r->lens_scale[0], r->lens_scale[1]);
    for (int i = 0; i < COUNT_OF(causes); i++) {
        if (fabs(causes[i].x / r->lens_scale[0] - 1.0) < 1e-3 &&
            fabs(causes[i].y / r->lens_scale[1] - 1.0) < 1e-3) {
            line_add(line, ", as from %s", causes[i].text);
            break;
        }
    }
    line_add(line, ".");
}

/* ---- The last steps ---- */

/* z alone, or the whole ray scaled by a z of the wrong sign. */
static bool z_sign(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    for (int i = variant == 0 ? 2 : 0; i < 3; i++)
        r->mirror[i] = -r->mirror[i];
    return true;
}

static bool no_w_divide(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    r->skips_divide = true;
    return p->shape.perspective;
}

static bool distance_as_z(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)variant;
    r->unit_ray = true;
    return p->shape.perspective;
}

/* ---- The matrix ---- */

/* What the `matrix` method makes of any matrix: it reads four entries and assumes the rest. */
static void keep_four_entries(Recipe *r)
{
    const double *m = r->clip_from_view;
    const double kept[16] = {
        [P00] = m[P00], [P11] = m[P11], [P22] = m[P22], [P32] = m[P32], [P23] = -1.0};
    memcpy(r->clip_from_view, kept, sizeof kept);
    r->perspective = true;
}

/* What the `fov` method does: z comes from near and far, as under plain perspective. */
static void set_perspective_z(Recipe *r, const ViewposProjection *p)
{
    r->replaces_z = true;
    r->z_from_ndc[0] = 0.0;
    r->z_from_ndc[1] = 1.0;
    line_in_ndc(p, 1.0 / p->shape.z_near, 1.0 / p->shape.z_far, &r->z_from_ndc[2]);
}

static bool transposed(Recipe *r, const ViewposProjection *p, int variant)
{
    (void)p;
    viewpos_mat4_transpose(r->clip_from_view, r->clip_from_view);
    if (variant == 1)
        keep_four_entries(r);
    return true;
}

/* It leaves the offset out; or gives it the wrong sign. */
static bool off_centre(Recipe *r, const ViewposProjection *p, int variant)
{
    double *offset = &r->clip_from_view[p->shape.perspective ? P20 : P30];
    const bool applies = offset[0] != 0.0 || offset[1] != 0.0 || r->clip_from_view[P10] != 0.0;
    offset[0] *= -variant;
    offset[1] *= -variant;
    r->clip_from_view[P10] = 0.0;
    return applies;
}

/* The `fov` method; the `matrix` method; spreading rays alone; or perspective depth alone. */
static bool orthographic(Recipe *r, const ViewposProjection *p, int variant)
{
    if (variant != 3)
        keep_four_entries(r);
    if (variant != 1 && variant != 3)
        r->clip_from_view[P32] = -1.0; /* z is replaced, so any that inverts will do */
    if (variant == 0 || variant == 3)
        set_perspective_z(r, p);
    if (variant == 2)
        set_linear_z(r, p, p->shape.z_near, p->shape.z_far);
    return !p->shape.perspective;
}

/* The `matrix` method, or the `fov` method. */
static bool oblique(Recipe *r, const ViewposProjection *p, int variant)
{
    r->clip_from_view[P02] = r->clip_from_view[P12] = 0.0;
    if (variant == 1 && p->shape.perspective)
        set_perspective_z(r, p);
    else if (variant == 1)
        set_linear_z(r, p, p->shape.z_near, p->shape.z_far);
    return p->shape.kind == VIEWPOS_OBLIQUE;
}

static void stage_off_centre(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_OFF_CENTRE);
}

static void stage_orthographic(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_ORTHOGRAPHIC);
}

static void stage_oblique(CameraSettings *camera)
{
    camera_make_kind(camera, VIEWPOS_OBLIQUE);
}

static void stage_depth_range(CameraSettings *camera)
{
    if (camera->depth_range[0] == 0.0 && camera->depth_range[1] == 1.0)
        camera->depth_range[0] = 0.25;
}

#define BY_THE_INVERSE "vec4 h = uInverseProjection * vec4(ndc, 1.0); return h.xyz / h.w;"

const Mistake mistakes[] = {
    {"depth-not-remapped", "takes depth, which is in [0,1], as a z_ndc that should be in [-1,1]",
     "float z_ndc = 2.0 * depth - 1.0;", depth_not_remapped, 2},
    {"depth-remapped-twice", "applies 2d-1 to a value that is z_ndc already",
     "float z_ndc = depth; // clip z in [0,1]; for [-1,1], apply 2d-1 just once",
     depth_remapped_twice, 2},
    {"reversed-z", "has the direction of depth wrong: it ignores reversal, or undoes it twice",
     "depth = 1.0 - depth; // with uNear and uFar under reversed-Z, and never with the matrix",
     reversed_z, 1},
    {"depth-as-linear", "takes perspective depth as linear in distance",
     "float z = uProjection[3][2] / (uProjection[2][2] + z_ndc);", depth_as_linear, 4},
    {"depth-range", "ignores the depth range",
     "depth = (depth - uDepthRange.x) / (uDepthRange.y - uDepthRange.x);", depth_range, 1,
     .stage = stage_depth_range},
    {"off-centre", "does not allow for the projection being off centre", BY_THE_INVERSE, off_centre,
     2, .stage = stage_off_centre},
    {"orthographic", "assumes perspective, but the projection is orthographic", BY_THE_INVERSE,
     orthographic, 4, .stage = stage_orthographic},
    {"oblique", "assumes that depth depends on z alone, but the near plane is oblique",
     BY_THE_INVERSE, oblique, 2, .stage = stage_oblique},
    {"xy-not-remapped", "takes uv, which is in [0,1], as NDC", "ndc.xy = 2.0 * uv - 1.0;",
     xy_not_remapped, 2},
    {"y-flipped", "mirrors y", "ndc.y = 2.0 * uv.y - 1.0; // uv starts at the bottom left",
     y_flipped, 2},
    {"z-sign", "puts points behind the camera, which looks down -z",
     "return z * vec3(ray.xy, -1.0); // with z positive", z_sign, 2},
    {"no-w-divide", "skips the division by w", "return h.xyz / h.w;", no_w_divide, 1},
    {"half-pixel", "is off by half a pixel",
     "ndc.xy = 2.0 * uv - 1.0; // uv is the pixel's centre already", half_pixel, 9,
     .explain = explain_half_pixel},
    {"transposed", "uses the matrix transposed",
     "vec4 h = uInverseProjection * vec4(ndc, 1.0); // matrix first; it is P[column][row]",
     transposed, 2},
    {"distance-as-z", "moves along a ray of unit length by z, which is measured along the axis",
     "return ray * (z / -ray.z); // do not normalize", distance_as_z, 1},
    {"fov-scale", "scales x or y wrongly",
     "p.xy = z * ndc.xy * tan(0.5 * uFovY) * vec2(uAspect, 1.0); // uFovY is in radians", fov_scale,
     1, .fits_lens_scale = true, .explain = explain_fov_scale},
};
const Names mistake_names = NAMES_OF("mistake", mistakes);

bool mistake_recipe(int mistake, const ViewposProjection *projection, Recipe *recipe)
{
    *recipe = recipe_correct(projection);
    if (mistakes[mistake].make(recipe, projection, 0) && recipe_finish(recipe, projection))
        return true;
    *recipe = recipe_correct(projection);
    recipe_finish(recipe, projection);
    return false;
}
