#include "check/terms.h"

#include "base/vector.h"

#include <string.h>

static const double FAR_RAY_SPAN = 1e4; /* times near, where there is no far plane */

enum {
    NEAR = USES_LENS | USES_NEAR,
    FAR = USES_LENS | USES_FAR,
    PLANES = NEAR | FAR,
    ANGLE = USES_LENS | USES_ANGLE,
    RAY = USES_PIXEL | ANGLE,
    SURFACE = RAY | USES_SURFACE
};

static void add_terms(Terms *terms, const Term *more, int count)
{
    memcpy(&terms->all[terms->count], more, (size_t)count * sizeof *more);
    terms->count += count;
}

static void add_lens_terms(const Camera *camera, Terms *terms)
{
    const ViewposProjection *p = &camera->projection;
    const double n = p->shape.z_near, f = p->shape.z_far;
    const double right = 1.0 / p->clip_from_view[0], top = 1.0 / p->clip_from_view[5];
    double m[16];
    matrix_role_evaluate(camera, (MatrixRole){.has_projection = true}, m);

    /* Unity's: 1 / z is z depth + w. Unreal's: z is x depth + y + 1 / (z depth - w). */
    const double slope = (1.0 / f - 1.0 / n) / (p->far_depth - p->near_depth);
    const double bias = 1.0 / n - slope * p->near_depth,
                 span = (f - n) / (p->far_depth - p->near_depth);
    const Term more[] = {
        {"near", 1, {n}, NEAR},
        {"far", 1, {f}, FAR},
        {"fov-y", 1, {2.0 * atan(top)}, ANGLE},
        {"fov-x", 1, {2.0 * atan(right)}, ANGLE},
        {"fov-y-degrees", 1, {degrees(2.0 * atan(top))}, ANGLE},
        {"fov-x-degrees", 1, {degrees(2.0 * atan(right))}, ANGLE},
        {"half-fov-y", 1, {atan(top)}, ANGLE},
        {"tan-half-fov-y", 1, {top}, ANGLE},
        {"tan-half-fov-x", 1, {right}, ANGLE},
        {"aspect", 1, {right / top}, USES_SIZE},
        {"orthographic", 1, {!p->shape.perspective}},
        {"log-depth-factor", 1, {2.0 / log2(1.0 + f)}, FAR},
        {"p00", 1, {m[0]}, ANGLE},
        {"p11", 1, {m[5]}, ANGLE},
        {"p22", 1, {m[10]}, PLANES},
        {"p32", 1, {m[14]}, PLANES},
        {"projection-a", 1, {-bias / slope}, PLANES},
        {"projection-b", 1, {1.0 / slope}, PLANES},
        {"z-buffer-params", 4, {slope * f, bias * f, slope, bias}, PLANES},
        p->shape.perspective ? (Term){"device-z-params", 4, {0.0, 0.0, slope, -bias}, PLANES}
                             : (Term){"device-z-params",
                                      4,
                                      {span, n - span * p->near_depth + 1.0, 0.0, 1.0},
                                      PLANES},
    };
    add_terms(terms, more, COUNT_OF(more));
}

static void add_frame_terms(const Camera *camera, Terms *terms)
{
    const ViewposProjection *p = &camera->projection;
    const double w = p->width, h = p->height, *range = p->depth_range;
    const double sample_y = camera->engine.top_left ? 1.0 - camera->sample[1] : camera->sample[1];
    double eye[3];
    matrix_role_bobbing(camera, eye);
    dvec3_subtract(&camera->world_from_view[12], eye, eye);
    const double *pose = camera->world_from_view, ahead = camera->engine.left_handed ? -1.0 : 1.0;
    const Term more[] = {
        {"size", 2, {w, h}, USES_SIZE},
        {"width", 1, {w}, USES_SIZE},
        {"height", 1, {h}, USES_SIZE},
        {"texel", 2, {1.0 / w, 1.0 / h}, USES_SIZE},
        {"screen-params", 4, {w, h, 1.0 + 1.0 / w, 1.0 + 1.0 / h}, USES_SIZE},
        {"eye", 3, {eye[0], eye[1], ahead * eye[2]}, USES_POSE | USES_EYE},
        {"right", 3, {pose[0], pose[1], ahead * pose[2]}, USES_POSE},
        {"up", 3, {pose[4], pose[5], ahead * pose[6]}, USES_POSE},
        {"forward", 3, {-pose[8], -pose[9], -ahead * pose[10]}, USES_POSE},
        {"depth-range", 2, {range[0], range[1]}},
        {"depth-range-low", 1, {range[0]}},
        {"depth-range-high", 1, {range[1]}},
        {"depth-range-span", 1, {range[1] - range[0]}},
        {"sample-position", 2, {camera->sample[0], sample_y}},
        {"sample-offset", 2, {camera->sample[0] - 0.5, sample_y - 0.5}},
        {"none", 1},
        {"depth", 1, .uses = USES_DEPTH, FORM_STORED},
        {"ndc-z", 1, .uses = USES_DEPTH, FORM_NDC},
        {"linear-depth", 1, .uses = USES_DEPTH, FORM_LINEAR},
        {"view-z", 1, .uses = USES_DEPTH, FORM_VIEW_Z},
        {"linear-01", 1, .uses = USES_DEPTH, FORM_LINEAR_01},
        {"distance", 1, .uses = USES_DEPTH, FORM_DISTANCE},
        {"clip-w", 1, .uses = USES_DEPTH, FORM_CLIP_W},
        {"inverse-clip-w", 1, .uses = USES_DEPTH, FORM_INVERSE_W},
    };
    add_terms(terms, more, COUNT_OF(more));
}

/* The factors are arbitrary, so that the distance matches nothing else by chance. */
double terms_surface_z(const ViewposShape *shape)
{
    const double span = 0.29 * (shape->z_far - shape->z_near);
    return shape->z_near + (shape->perspective ? fmin(18.3 * shape->z_near, span) : span);
}

static void add_pixel_terms(const Camera *camera, double x, double y, Terms *terms)
{
    const ViewposProjection *p = &camera->projection;
    const EngineInfo *engine = &camera->engine;
    const double w = p->width, h = p->height;
    const double up = engine->top_left ? h - y : y, ahead = engine->left_handed ? -1.0 : 1.0;
    const double far = isinf(p->shape.z_far) ? FAR_RAY_SPAN * p->shape.z_near : p->shape.z_far;
    const double ndc_y = (2.0 * up / h - 1.0) * (engine->flips_y ? -1.0 : 1.0);
    double unit[3], ray[3], turned[3], surface[3], world[3], window[3];
    viewpos_unproject_z(p, x, up, 1.0, unit);
    viewpos_unproject_z(p, x, up, far, ray);
    viewpos_unproject_z(p, x, up, terms_surface_z(&p->shape), surface);
    viewpos_project(p, surface, window);
    dvec3_transform(camera->world_from_view, ray, 0.0, turned);
    dvec3_transform(camera->world_from_view, surface, !engine->eye_at_origin, world);
    double head[3];
    matrix_role_bobbing(camera, head);
    for (int i = 0; i < 3; i++)
        world[i] += head[i];
    const Term more[] = {
        {"uv", 2, {x / w, y / h}, USES_PIXEL},
        {"flipped-uv", 2, {x / w, 1.0 - y / h}, USES_PIXEL},
        {"pixel", 2, {x, y}, USES_PIXEL},
        {"flipped-pixel", 2, {x, h - y}, USES_PIXEL},
        {"corner-pixel", 2, {x - 0.5, y - 0.5}, USES_PIXEL},
        {"flipped-corner-pixel", 2, {x - 0.5, h - y - 0.5}, USES_PIXEL},
        {"ndc", 2, {2.0 * x / w - 1.0, ndc_y}, USES_PIXEL},
        {"flipped-ndc", 2, {2.0 * x / w - 1.0, -ndc_y}, USES_PIXEL},
        {"far-ray", 3, {ray[0], ray[1], ahead * ray[2]}, RAY},
        {"ray", 3, {unit[0], unit[1], ahead * unit[2]}, RAY},
        {"flipped-far-ray", 3, {ray[0], ray[1], -ahead * ray[2]}, RAY},
        {"flipped-ray", 3, {unit[0], unit[1], -ahead * unit[2]}, RAY},
        {"world-far-ray", 3, {turned[0], turned[1], ahead * turned[2]}, RAY | USES_POSE},
        {"world-ray",
         3,
         {turned[0] / far, turned[1] / far, ahead * turned[2] / far},
         RAY | USES_POSE},
        {"surface", 3, {surface[0], surface[1], ahead * surface[2]}, SURFACE},
        {"world-surface", 3, {world[0], world[1], ahead * world[2]}, SURFACE | USES_POSE},
        {"surface-z", 1, {terms_surface_z(&p->shape)}, USES_SURFACE},
        {"surface-depth", 1, {window[2]}, USES_SURFACE},
    };
    add_terms(terms, more, COUNT_OF(more));
}

void terms_list(const Camera *camera, Terms at[3])
{
    at[0].count = 0;
    add_lens_terms(camera, &at[0]);
    add_frame_terms(camera, &at[0]);
    at[2] = at[1] = at[0];
    for (int i = 0; i < 3; i++)
        add_pixel_terms(camera, i == 1, i == 2, &at[i]);
}
