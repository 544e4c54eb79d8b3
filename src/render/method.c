#include "render/method.h"

static MethodUniforms compute_fov(const ViewposProjection *projection)
{
    return (MethodUniforms){.fov = viewpos_fov_uniforms(projection)};
}

static MethodUniforms compute_matrix(const ViewposProjection *projection)
{
    return (MethodUniforms){.matrix = viewpos_matrix_uniforms(projection)};
}

static MethodUniforms compute_inverse(const ViewposProjection *projection)
{
    return (MethodUniforms){.inverse = viewpos_inverse_uniforms(projection)};
}

static MethodUniforms compute_stable(const ViewposProjection *projection)
{
    return (MethodUniforms){.stable = viewpos_stable_uniforms(projection)};
}

#define UNIFORM(method, member, count)                                                             \
    {                                                                                              \
        "u" #method "." #member, offsetof(Viewpos##method, member), count                          \
    }

const MethodInfo methods[] = {
    [METHOD_FOV] = {"fov",
                    {"2nf / (f + n - z_ndc (f - n))", "z (x_ndc t a, y_ndc t, -1)"},
                    .assumes_symmetry = true,
                    compute_fov,
                    {UNIFORM(Fov, ndc_from_depth, 2), UNIFORM(Fov, z_near, 1),
                     UNIFORM(Fov, z_far, 1), UNIFORM(Fov, tan_half_fov, 1),
                     UNIFORM(Fov, aspect, 1)}},
    [METHOD_MATRIX] = {"matrix",
                       {"P32 / (P22 + z_ndc)", "z (x_ndc / P00, y_ndc / P11, -1)"},
                       .assumes_symmetry = true,
                       compute_matrix,
                       {UNIFORM(Matrix, ndc_from_depth, 2), UNIFORM(Matrix, p00, 1),
                        UNIFORM(Matrix, p11, 1), UNIFORM(Matrix, p22, 1), UNIFORM(Matrix, p32, 1)}},
    [METHOD_INVERSE] = {"inverse",
                        {"inverse(P) (x_ndc, y_ndc, z_ndc, 1)", "h.xyz / h.w"},
                        .assumes_symmetry = false,
                        compute_inverse,
                        {UNIFORM(Inverse, ndc_from_depth, 2),
                         UNIFORM(Inverse, view_from_clip, 16)}},
    [METHOD_STABLE] = {"stable",
                       {"M (offset, 1)", "h.xyz / h.w"},
                       .assumes_symmetry = false,
                       compute_stable,
                       {UNIFORM(Stable, origin, 3), UNIFORM(Stable, slope, 2),
                        UNIFORM(Stable, view_from_offset, 16)}},
    [METHOD_SHADER] = {"shader", {"", "what your shader computes"}},
};
const Names method_names = NAMES_OF("method", methods);

const float *method_uniform(const MethodUniforms *values, const UniformInfo *uniform)
{
    return (const float *)(const void *)((const char *)values + uniform->offset);
}

const char *method_objection(Method method, const ViewposProjection *projection)
{
    static const char *const objections[] = {
        [VIEWPOS_SYMMETRIC] = NULL,
        [VIEWPOS_OFF_CENTRE] = "it takes the axis to be at the image's centre, and here it is not",
        [VIEWPOS_ORTHOGRAPHIC] = "it takes rays to spread from the eye, and here they are parallel",
        [VIEWPOS_OBLIQUE] = "it takes depth to depend on z alone, and here x and y count too",
    };
    if (projection->log_range > 0.0 && method < METHOD_STABLE)
        return "it takes depth to follow 1/z, and here it is logarithmic";
    return methods[method].assumes_symmetry ? objections[projection->shape.kind] : NULL;
}
