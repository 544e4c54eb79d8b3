/* The mistakes that `check` can name and `--mistake` can draw. A new one is one entry. */
#ifndef CHECK_MISTAKE_H
#define CHECK_MISTAKE_H

#include "camera/camera.h"
#include "check/recipe.h"

typedef struct Mistake {
    const char *name;
    const char *what; /* follows "The shader" */
    const char *cure; /* a line of GLSL */

    /* The same mistake gives different numbers in different formulas, and each is a variant. The
     * demo draws the first. False if it has no meaning under this projection. */
    bool (*make)(Recipe *recipe, const ViewposProjection *projection, int variant);
    int variants;

    bool fits_lens_scale; /* so `check` measures recipe->lens_scale, rather than trying values */
    void (*stage)(CameraSettings *camera); /* turns a plain camera into one that shows it */
    void (*explain)(const Recipe *recipe, const ViewposProjection *projection, Line *line);
} Mistake;

/* Where two explain the same output, the earlier is named. */
extern const Mistake mistakes[];
extern const Names mistake_names;

/* The recipe that the demo draws. False, with a correct recipe, if this projection hides it. */
bool mistake_recipe(int mistake, const ViewposProjection *projection, Recipe *recipe);

#endif
