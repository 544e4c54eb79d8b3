#include "depth/depth_review.h"

/* Of the finite values. */
typedef struct Census {
    size_t count;
    double least, most;
    size_t at_least, at_most; /* how many have each of those values */
    size_t negative;
} Census;

static Census take_census(const DepthImage *image)
{
    Census c = {.least = INFINITY, .most = -INFINITY};
    for (int row = 0; row < image->raster.height; row++) {
        for (int x = 0; x < image->raster.width; x++) {
            const double value = depth_image_value(image, x, row);
            if (!isfinite(value))
                continue;
            c.count++;
            c.negative += value < 0.0;
            c.at_least = value < c.least ? 1 : c.at_least + (value == c.least);
            c.at_most = value > c.most ? 1 : c.at_most + (value == c.most);
            c.least = value < c.least ? value : c.least;
            c.most = value > c.most ? value : c.most;
        }
    }
    return c;
}

static size_t count_between(const DepthImage *image, double a, double b)
{
    const double low = fmin(a, b), high = fmax(a, b);
    size_t count = 0;
    for (int row = 0; row < image->raster.height; row++) {
        for (int x = 0; x < image->raster.width; x++) {
            const double value = depth_image_value(image, x, row);
            count += value >= low && value <= high;
        }
    }
    return count;
}

bool depth_review_guess(const DepthImage *image, Error *error)
{
    const Census c = take_census(image);
    const SampleInfo *type = &sample_types[image->raster.type];
    if (type->largest == 0.0 && c.least >= 0.0 && c.most <= 1.0)
        return true;
    return fail_input(error,
                      "its %s values run from %g to %g, so say what they are: --encoding window "
                      "(as stored), z (along the axis), distance (along the ray) or normalized "
                      "(near 0 to far 1); for millimetres, add --scale 1000",
                      type->name, c.least, c.most);
}

static void review_direction(const DepthImage *image, const char *path, const Census *c,
                             const ViewposProjection *p)
{
    /* Under perspective, the nearer half of the depth range is all within twice z_near. */
    const bool reversed = p->near_depth > p->far_depth;
    const double cleared_near = reversed ? 1.0 : 0.0, middle = 0.5 * (p->near_depth + p->far_depth);
    const size_t at_near = count_between(image, p->near_depth, cleared_near);
    const size_t at_far = count_between(image, p->far_depth, 1.0 - cleared_near);
    const char *advice = reversed ? "it is probably not reversed-Z; try without --reversed-z"
                                  : "it is probably reversed-Z; try --reversed-z";
    if (at_near > at_far && at_near > c->count / 10000) {
        warn("%s: %zu pixels lie at the near end of the depth range, as a background would: %s",
             path, at_near, advice);
    } else if (p->shape.kind <= VIEWPOS_OFF_CENTRE && p->shape.z_far > 20.0 * p->shape.z_near &&
               at_far == 0 && count_between(image, p->near_depth, middle) > c->count * 9 / 10) {
        warn("%s: nearly every point is within twice the near distance: %s, or another --encoding",
             path, advice);
    }
}

static bool review_window(const DepthImage *image, const char *path, const Census *c,
                          const ViewposProjection *p, Error *error)
{
    /* The range's ends are stored rounded, and depth is cleared to 0 or 1 whatever the range. */
    const double slack = c->least < 0.0 || c->most > 1.0 ? 1e-6 : 2e-5;
    const double low = fmin(p->near_depth, p->far_depth) - slack;
    const double high = fmax(p->near_depth, p->far_depth) + slack;
    const size_t inside = count_between(image, low, high) +
                          (low > 0.0 && c->least == 0.0 ? c->at_least : 0) +
                          (high < 1.0 && c->most == 1.0 ? c->at_most : 0);
    if (inside < c->count) {
        return fail_input(error,
                          "%s: %zu values lie outside the depth range %g to %g (they run from %g "
                          "to %g); try %s",
                          path, c->count - inside, p->depth_range[0], p->depth_range[1], c->least,
                          c->most,
                          c->least >= 0.0 && c->most <= 1.0 ? "another --depth-range"
                                                            : "--encoding z or distance");
    }
    if (image->raster.type == SAMPLE_FLOAT16)
        warn("%s: half floats keep only 3 digits of window depth, so distant points will fall into "
             "layers; save it as float32, or save z and use --encoding z",
             path);
    if (image->raster.type == SAMPLE_UINT32 && c->most > 0.5 / 256 && c->most < 1.0 / 256)
        warn("%s: no value needs more than 24 bits, but uint32 depth spans all 32; if this is "
             "24-bit depth, multiply it by 256",
             path);
    else
        review_direction(image, path, c, p);
    return true;
}

static bool review_normalized(const char *path, const Census *c, const ViewposProjection *p,
                              Error *error)
{
    if (isinf(p->shape.z_far))
        return fail_input(error, "--encoding normalized: %s; give --far",
                          viewpos_result_text(VIEWPOS_BAD_ENCODING));
    if (c->least < -1e-6 || c->most > 1.0 + 1e-6)
        return fail_input(error,
                          "%s: its values run from %g to %g, outside the 0 to 1 of "
                          "normalized depth; try --encoding z or distance",
                          path, c->least, c->most);
    if (c->least == 0.0 && c->most < 1.0 && c->at_least > c->count / 10000)
        warn("%s: %zu pixels lie on the near plane, as a background would; normalized depth is 0 "
             "at near and 1 at far",
             path, c->at_least);
    return true;
}

static bool review_metric(const DepthImage *image, const char *path, const Census *c,
                          const CameraSettings *settings, Error *error)
{
    const bool perspective = settings->lens != VIEWPOS_LENS_ORTHO;
    if (perspective && c->negative > 0 && c->most <= 0.0)
        return fail_input(error,
                          "%s: its values are negative, like view-space z; --encoding z is "
                          "a distance, so negate them",
                          path);
    if (perspective && c->negative > 0)
        warn("%s: %zu negative lengths are dropped", path, c->negative);
    if (sample_types[image->raster.type].largest > 0.0 && image->divisor == 1.0)
        warn("%s: whole numbers are read as metres; for millimetres, add --scale 1000", path);
    if (c->most == 1.0 && image->divisor == 1.0 && c->least >= 0.0 && c->at_most > 1)
        warn("%s: its values stop at exactly 1, like a cleared buffer's; try --encoding window",
             path);
    else if (c->at_most > c->count / 20 && c->at_most > 16 && c->least < c->most)
        warn("%s: %zu pixels share the greatest value; if that is the background, drop it with "
             "--far %.7g",
             path, c->at_most, c->most);

    /* What lies at the far plane is background. What lies well past it was not drawn with it. */
    DepthImage uncut = *image;
    uncut.horizon = INFINITY;
    const size_t beyond = isfinite(settings->z_far) && image->encoding == VIEWPOS_ENCODING_Z
                              ? count_between(&uncut, 1.01 * settings->z_far, 0.99e10)
                              : 0;
    if (beyond > 0)
        warn("%s: %zu values beyond --far %g are dropped; check --far and --scale", path, beyond,
             settings->z_far);
    if (settings->z_near > 0.0 && count_between(image, 1e-30, 0.99 * settings->z_near) > 0)
        warn("%s: some values are nearer than --near %g; check --near and --scale", path,
             settings->z_near);
    return true;
}

static void review_lens(const char *path, const CameraSettings *settings,
                        const ViewposProjection *p)
{
    const ViewposIntrinsics k = viewpos_intrinsics(p);
    const double aspect = (double)p->width / p->height;
    if (settings->from_dump)
        return;
    if (settings->lens != VIEWPOS_LENS_INTRINSICS && fabs(k.fy / k.fx - 1.0) > 0.01)
        warn("%s: the frustum's aspect is %.4g, but the image's is %.4g; check %s", path,
             aspect * k.fy / k.fx, aspect,
             settings->lens == VIEWPOS_LENS_MATRIX  ? "--matrix"
             : settings->lens == VIEWPOS_LENS_ORTHO ? "--ortho"
                                                    : "--frustum");
    if (settings->lens == VIEWPOS_LENS_INTRINSICS &&
        (k.cx < 0.0 || k.cy < 0.0 || k.cx > p->width - 1.0 || k.cy > p->height - 1.0))
        warn("%s: the principal point is not inside the %dx%d image; are the --intrinsics for "
             "another size?",
             path, p->width, p->height);
}

bool depth_review(const DepthImage *image, const char *path, const CameraSettings *settings,
                  Error *error)
{
    Camera camera;
    if (!camera_build(settings, &camera, error))
        return false;
    review_lens(path, settings, &camera.projection);

    const Census census = take_census(image);
    if (depth_image_is_metric(image))
        return review_metric(image, path, &census, settings, error);
    if (image->encoding == VIEWPOS_ENCODING_NORMALIZED)
        return review_normalized(path, &census, &camera.projection, error);
    return settings->from_dump || review_window(image, path, &census, &camera.projection, error);
}
