/* No fixed tolerance can serve: with a wide depth range, float rounding moves a far point by more
 * than half a pixel moves a near one. So an output fits a recipe if the recipe gives it for some
 * input close to the real one: within a tenth of a pixel, and a few roundings of depth. */
#include "check/diagnosis.h"

#include "measure/tally.h"

#include <float.h>

static const double PIXEL_SLACK = 0.1;
static const double ROUNDINGS = 4.0 * FLT_EPSILON; /* eight of them, at half an epsilon each */
static const double RESULT_SLACK = 4e-6;           /* relative, for the last few operations */

enum { SEARCH_PIXELS = 4000, CONFIRM_PIXELS = 200000 };

typedef struct Evidence {
    const Readback *output;
    const ViewposProjection *projection;
    double slack[3]; /* in u, v and depth */
    size_t count, stride;
} Evidence;

typedef struct Observation {
    double input[3];
    const float *position;
} Observation;

static size_t common_divisor(size_t a, size_t b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

static Evidence gather(const Readback *output, const ViewposProjection *p, size_t pixels)
{
    /* Rounding is in proportion to the terms that a formula adds up. */
    const float *m = p->clip_from_view;
    const float *offsets = &m[p->shape.perspective ? 8 : 12];
    const double tilt = p->shape.kind == VIEWPOS_OBLIQUE
                            ? fabsf(m[2] / m[0]) * (1.0 + fabsf(offsets[0])) +
                                  fabsf(m[6] / m[5]) * (1.0 + fabsf(offsets[1]))
                            : 0.0;
    const double range = fabs(p->far_depth - p->near_depth);
    const size_t total = (size_t)output->width * output->height;
    Evidence e = {output,
                  p,
                  {PIXEL_SLACK / p->width + ROUNDINGS * fabsf(offsets[0]),
                   PIXEL_SLACK / p->height + ROUNDINGS * fabsf(offsets[1]),
                   ROUNDINGS * (1.0 + range * (fabsf(offsets[2]) + tilt))},
                  .count = total < pixels ? total : pixels,
                  .stride = 1};

    /* A stride near the golden section spreads any number of steps over the whole image. */
    if (e.count < total) {
        e.stride = (size_t)(0.618034 * (double)total);
        while (common_divisor(e.stride, total) != 1)
            e.stride++;
    }
    return e;
}

static bool observe(const Evidence *e, size_t step, Observation *o)
{
    const size_t width = (size_t)e->output->width, height = (size_t)e->output->height;
    const size_t index = step * e->stride % (width * height), row = index / width;
    const Sample *sample = &e->output->samples[index];
    *o = (Observation){{((double)(index % width) + 0.5) / (double)width,
                        ((double)row + 0.5) / (double)height, sample->depth},
                       sample->value};
    return viewpos_is_surface(e->projection, sample->depth);
}

typedef enum Fit {
    FITS,
    MISFITS,
    UNDECIDED /* so near infinity that rounding could give anything */
} Fit;

static bool is_within(const float got[3], const double expected[3], const double slack[3])
{
    for (int i = 0; i < 3; i++) {
        if (!(fabs(got[i] - expected[i]) <= slack[i]))
            return false;
    }
    return true;
}

static Fit compare(const Evidence *e, const Recipe *recipe, const Observation *o,
                   double expected[3])
{
    const double divisor = recipe_run(recipe, o->input, expected);
    double slack[3];
    for (int i = 0; i < 3; i++)
        slack[i] = RESULT_SLACK * fabs(expected[i]);

    /* Most pixels fit before all three inputs have been nudged. */
    for (int input = 2; input >= 0; input--) {
        if (is_within(o->position, expected, slack))
            return FITS;
        double moved[2][3];
        for (int side = 0; side < 2; side++) {
            double nudged[3] = {o->input[0], o->input[1], o->input[2]};
            nudged[input] += side ? e->slack[input] : -e->slack[input];
            if (recipe_run(recipe, nudged, moved[side]) * divisor <= 0.0)
                return UNDECIDED;
        }
        for (int i = 0; i < 3; i++)
            slack[i] += fmax(fabs(moved[0][i] - expected[i]), fabs(moved[1][i] - expected[i]));
    }
    return is_within(o->position, expected, slack) ? FITS : MISFITS;
}

static Recipe finished_correct_recipe(const ViewposProjection *projection)
{
    Recipe recipe = recipe_correct(projection);
    recipe_finish(&recipe, projection);
    return recipe;
}

Verdict diagnosis_judge(const Readback *output, const ViewposProjection *projection, size_t pixels)
{
    const Evidence e = gather(output, projection, pixels);
    const Recipe correct = finished_correct_recipe(projection);
    Verdict verdict = {.pass = true};
    for (size_t i = 0; i < e.count; i++) {
        Observation o;
        double truth[3];
        const Fit fit = observe(&e, i, &o) ? compare(&e, &correct, &o, truth) : UNDECIDED;
        if (fit == UNDECIDED)
            continue;
        const double error = relative_error(o.position, truth);
        verdict.pass = verdict.pass && fit == FITS;
        verdict.judged++;
        verdict.not_finite += !isfinite(error);
        if (!(error <= verdict.max_error))
            verdict.max_error = isnan(error) ? INFINITY : error;
    }
    verdict.pass = verdict.pass && verdict.judged > 0;
    return verdict;
}

static bool explains(const Evidence *e, const Recipe *recipe)
{
    size_t fitting = 0;
    for (size_t i = 0; i < e->count; i++) {
        Observation o;
        double expected[3];
        const Fit fit = observe(e, i, &o) ? compare(e, recipe, &o, expected) : UNDECIDED;
        if (fit == MISFITS)
            return false;
        fitting += fit == FITS;
    }
    return fitting > e->count / 100;
}

/* Least squares on x/z and y/z, which an uncertain depth does not disturb. */
static bool fit_lens_scale(const Evidence *e, Recipe *recipe)
{
    double products[2] = {0}, squares[2] = {0};
    recipe->lens_scale[0] = recipe->lens_scale[1] = 1.0;
    for (size_t i = 0; i < e->count; i++) {
        Observation o;
        double got[3], model[3];
        if (!observe(e, i, &o))
            continue;
        recipe_run(recipe, o.input, model);
        widen(o.position, got, 3);
        if (!isfinite(dvec3_normalize(got) + dvec3_normalize(model)))
            continue;
        for (int axis = 0; axis < 2; axis++) {
            products[axis] += got[axis] * model[2] * model[axis] * got[2];
            squares[axis] += model[axis] * got[2] * model[axis] * got[2];
        }
    }
    const double x = recipe->lens_scale[0] = products[0] / squares[0];
    const double y = recipe->lens_scale[1] = products[1] / squares[1];

    /* A wrong angle can turn both axes over, as tan of degrees does. But one negative factor, or
     * exactly -1, is a mirror; and 0 is no lens at all. */
    return x * y > 1e-12 && fabs(x + 1.0) + fabs(y + 1.0) > 1e-3;
}

typedef struct Choice {
    int mistake, variant;
} Choice;

static bool next_choice(Choice *choice)
{
    if (++choice->variant == mistakes[choice->mistake].variants)
        *choice = (Choice){choice->mistake + 1, 0};
    return choice->mistake < mistake_names.count;
}

static bool make_recipe(const ViewposProjection *p, const Choice *choices, int count,
                        Recipe *recipe)
{
    *recipe = recipe_correct(p);
    for (int i = 0; i < count; i++) {
        if (!mistakes[choices[i].mistake].make(recipe, p, choices[i].variant))
            return false;
    }
    return recipe_finish(recipe, p);
}

static void add_effect(const ViewposProjection *p, const double got[3], const double truth[3],
                       Effect *effect)
{
    double seen[3], right[3];
    viewpos_project(p, got, seen);
    viewpos_project(p, truth, right);
    const double ratio = got[2] / truth[2], shift = hypot(seen[0] - right[0], seen[1] - right[1]);
    if (isfinite(ratio)) {
        effect->least_ratio = fmin(effect->least_ratio, ratio);
        effect->most_ratio = fmax(effect->most_ratio, ratio);
    }
    if (isfinite(shift))
        effect->most_shift = fmax(effect->most_shift, shift);
}

/* Of a recipe, or if that is NULL, of the output. */
static Effect measure_effect(const Evidence *e, const Recipe *recipe)
{
    const Recipe correct = finished_correct_recipe(e->projection);
    Effect effect = {NAN, NAN, NAN};
    for (size_t i = 0; i < e->count; i++) {
        Observation o;
        double got[3], truth[3];
        if (!observe(e, i, &o))
            continue;
        recipe_run(&correct, o.input, truth);
        if (recipe)
            recipe_run(recipe, o.input, got);
        else
            widen(o.position, got, 3);
        add_effect(e->projection, got, truth, &effect);
    }
    return effect;
}

static bool try_choices(const Evidence *e, const Choice *choices, int count, bool with_fit,
                        Diagnosis *diagnosis)
{
    const bool needs_fit = mistakes[choices[0].mistake].fits_lens_scale ||
                           mistakes[choices[count - 1].mistake].fits_lens_scale;
    Recipe recipe;
    if (needs_fit != with_fit || !make_recipe(e->projection, choices, count, &recipe) ||
        (needs_fit && !fit_lens_scale(e, &recipe)) || !explains(e, &recipe))
        return false;
    const Evidence more = gather(e->output, e->projection, CONFIRM_PIXELS);
    if (!explains(&more, &recipe))
        return false;

    for (int i = 0; i < count; i++) {
        Finding *finding = &diagnosis->findings[diagnosis->count++];
        finding->mistake = choices[i].mistake;
        make_recipe(e->projection, &choices[i], 1, &finding->alone);
        for (int axis = 0; axis < 2 && mistakes[finding->mistake].fits_lens_scale; axis++)
            finding->alone.lens_scale[axis] = recipe.lens_scale[axis];
        finding->effect = measure_effect(e, &finding->alone);
    }
    return true;
}

static bool try_singles(const Evidence *e, bool with_fit, Diagnosis *diagnosis)
{
    for (Choice choice = {0, -1}; next_choice(&choice);) {
        if (try_choices(e, &choice, 1, with_fit, diagnosis))
            return true;
    }
    return false;
}

/* In both orders, since mistakes need not commute. */
static bool try_pairs(const Evidence *e, bool with_fit, Diagnosis *diagnosis)
{
    for (Choice pair[2] = {{0, -1}}; next_choice(&pair[0]);) {
        for (pair[1] = (Choice){0, -1}; next_choice(&pair[1]);) {
            if (pair[0].mistake != pair[1].mistake && try_choices(e, pair, 2, with_fit, diagnosis))
                return true;
        }
    }
    return false;
}

Diagnosis diagnosis_find(const Readback *output, const ViewposProjection *projection)
{
    /* Of equally few mistakes, those with no measured factor are the simpler explanation. */
    const Evidence e = gather(output, projection, SEARCH_PIXELS);
    Diagnosis diagnosis = {.effect = measure_effect(&e, NULL)};
    (void)(try_singles(&e, false, &diagnosis) || try_singles(&e, true, &diagnosis) ||
           try_pairs(&e, false, &diagnosis) || try_pairs(&e, true, &diagnosis));
    return diagnosis;
}
