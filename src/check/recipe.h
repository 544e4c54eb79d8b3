/* A reconstruction with a knob for each step that people get wrong. Mistakes turn the knobs;
 * `check` runs the result in double, and shaders/check/mistake.frag draws with it. */
#ifndef CHECK_RECIPE_H
#define CHECK_RECIPE_H

#include "viewpos/viewpos.h"

typedef struct Recipe {
    /* What it makes of u, v and depth, each from 0 to 1 across the clip volume. */
    double input_scale[3], input_bias[3];
    double clip_from_view[16]; /* the projection that it believes in */
    bool perspective;
    bool skips_divide;
    bool replaces_z; /* by (a z_ndc + b) / (c z_ndc + d), along the same ray */
    double z_from_ndc[4];
    double lens_scale[2];
    bool unit_ray;
    double mirror[3];

    /* Set by recipe_finish. */
    double ndc_scale[3], ndc_bias[3], view_from_clip[16];
} Recipe;

Recipe recipe_correct(const ViewposProjection *projection);

/* Passes one input through `scale` and `bias`, after whatever has been done to it already. */
void recipe_remap(Recipe *recipe, int input, double scale, double bias);

/* False if its matrix has become singular. */
bool recipe_finish(Recipe *recipe, const ViewposProjection *projection);

/* `input` is u, v and the stored depth. Returns the divisor, whose sign changes at infinity. */
double recipe_run(const Recipe *recipe, const double input[3], double position[3]);

#endif
