#include "check/recipe.h"

#include "base/vector.h"

Recipe recipe_correct(const ViewposProjection *projection)
{
    const double lo = projection->depth_range[0], hi = projection->depth_range[1];
    Recipe recipe = {.input_scale = {1.0, 1.0, 1.0 / (hi - lo)},
                     .input_bias = {0.0, 0.0, -lo / (hi - lo)},
                     .perspective = projection->shape.perspective,
                     .lens_scale = {1.0, 1.0},
                     .mirror = {1.0, 1.0, 1.0}};
    widen(projection->clip_from_view, recipe.clip_from_view, 16);
    return recipe;
}

void recipe_remap(Recipe *recipe, int input, double scale, double bias)
{
    recipe->input_scale[input] *= scale;
    recipe->input_bias[input] = recipe->input_bias[input] * scale + bias;
}

bool recipe_finish(Recipe *recipe, const ViewposProjection *projection)
{
    for (int i = 0; i < 3; i++) {
        const double lowest = i == 2 && projection->zero_to_one ? 0.0 : -1.0;
        recipe->ndc_scale[i] = (1.0 - lowest) * recipe->input_scale[i];
        recipe->ndc_bias[i] = (1.0 - lowest) * recipe->input_bias[i] + lowest;
    }
    return viewpos_mat4_invert(recipe->clip_from_view, recipe->view_from_clip);
}

double recipe_run(const Recipe *recipe, const double input[3], double position[3])
{
    double ndc[4] = {0.0, 0.0, 0.0, 1.0}, h[4], *p = position;
    for (int i = 0; i < 3; i++)
        ndc[i] = input[i] * recipe->ndc_scale[i] + recipe->ndc_bias[i];
    viewpos_mat4_apply(recipe->view_from_clip, ndc, h);

    double divisor = recipe->skips_divide ? 1.0 : h[3];
    for (int i = 0; i < 3; i++)
        p[i] = h[i] / divisor;
    if (recipe->replaces_z) {
        const double *k = recipe->z_from_ndc;
        divisor = k[2] * ndc[2] + k[3];
        p[2] = -(k[0] * ndc[2] + k[1]) / divisor;
        for (int i = 0; i < 2 && recipe->perspective; i++)
            p[i] = h[i] * p[2] / h[2];
    }
    p[0] *= recipe->lens_scale[0];
    p[1] *= recipe->lens_scale[1];
    const double shortening = recipe->unit_ray ? fabs(p[2]) / dvec3_length(p) : 1.0;
    for (int i = 0; i < 3; i++)
        p[i] *= shortening * recipe->mirror[i];
    return divisor;
}
