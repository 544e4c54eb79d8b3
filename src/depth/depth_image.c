#include "depth/depth_image.h"

#include "base/text.h"
#include "depth/depth_review.h"
#include "formats/camera_json.h"
#include "formats/depth_file.h"

#include <stdlib.h>
#include <string.h>

static const Name encodings[] = {
    [VIEWPOS_ENCODING_WINDOW] = {"window"},
    [VIEWPOS_ENCODING_Z] = {"z"},
    [VIEWPOS_ENCODING_DISTANCE] = {"distance"},
    [VIEWPOS_ENCODING_NORMALIZED] = {"normalized"},
};
const Names encoding_names = NAMES_OF("encoding", encodings);

/* Blender writes 1e10 for the sky, which a half float holds as its largest value. */
static const double FLOAT_HORIZON = 1e10, HALF_HORIZON = 65504.0;

static DepthFileHints hints_of(const DepthOptions *options, const CameraSettings *camera)
{
    return options->size_given
               ? (DepthFileHints){options->channel, camera->size[0], camera->size[1]}
               : (DepthFileHints){options->channel};
}

bool depth_image_detect(const char *path, const DepthOptions *options, const CameraSettings *camera)
{
    DepthFileHints hints = hints_of(options, camera);
    if (path_has_extension(path, ".stl") || path_has_extension(path, ".glb") ||
        path_has_extension(path, ".obj") || path_has_extension(path, ".ply"))
        hints.width = 0; /* its length matches raw depth only by chance */
    return platform_path_info(path).kind == PATH_FOLDER || depth_file_detect(path, &hints) ||
           path_has_extension(path, ".raw") || options->encoding != ENCODING_NOT_GIVEN;
}

bool depth_image_is_metric(const DepthImage *image)
{
    return image->encoding == VIEWPOS_ENCODING_Z || image->encoding == VIEWPOS_ENCODING_DISTANCE;
}

double depth_image_value(const DepthImage *image, int x, int row)
{
    const Raster *raster = &image->raster;
    const double value =
        raster_sample(raster, x, image->bottom_up ? raster->height - 1 - row : row, 0) /
        image->divisor;
    return value < image->horizon ? value : NAN;
}

static bool read_dump_camera(const char *folder, CameraSettings *camera, Error *error)
{
    char path[PATH_SIZE], *text;
    if (!path_join(path, folder, "camera.json", error))
        return false;
    if (platform_path_info(path).kind == PATH_MISSING)
        return fail_input(error, "%s: a folder, but not a dump: it has no camera.json", folder);
    if (!text_read(path, &text, error))
        return false;
    ViewposDesc desc;
    const bool parsed = camera_json_parse(text, &desc, error);
    free(text);
    ViewposProjection projection;
    const ViewposResult result = parsed ? viewpos_projection_build(&desc, &projection) : VIEWPOS_OK;
    if (result != VIEWPOS_OK)
        error_set(error, ERROR_INPUT, "%s", viewpos_result_text(result));
    if (!parsed || result != VIEWPOS_OK)
        return fail_at(error, "%s", path);

    *camera = camera_defaults();
    camera->size[0] = desc.width;
    camera->size[1] = desc.height;
    camera->lens = VIEWPOS_LENS_MATRIX;
    camera->from_dump = true;
    camera->zero_to_one = desc.zero_to_one;
    memcpy(camera->matrix.entries, desc.matrix, sizeof desc.matrix);
    memcpy(camera->depth_range, projection.depth_range, sizeof camera->depth_range);
    return true;
}

static bool read_dump(const char *folder, const DepthOptions *options, CameraSettings *camera,
                      Raster *raster, Error *error)
{
    if (options->encoding > VIEWPOS_ENCODING_WINDOW || options->bottom_up || options->channel)
        return fail_input(error,
                          "%s: a dump holds window depth, top row first; leave out "
                          "--encoding, --bottom-up and --channel",
                          folder);
    char path[PATH_SIZE];
    if (!read_dump_camera(folder, camera, error) || !path_join(path, folder, "depth.npy", error) ||
        !depth_file_read(path, &(DepthFileHints){0}, raster, error))
        return false;
    if (raster->width != camera->size[0] || raster->height != camera->size[1])
        return fail_input(error, "%s: it is %dx%d, but camera.json says %dx%d", path, raster->width,
                          raster->height, camera->size[0], camera->size[1]);
    if (options->camera_given || options->size_given)
        warn("%s: a dump brings its own camera, so the camera options are ignored; to use them, "
             "name its depth.npy",
             folder);
    return true;
}

static bool read_file(const char *path, const DepthOptions *options, CameraSettings *camera,
                      Raster *raster, Error *error)
{
    const DepthFileHints hints = hints_of(options, camera);
    if (!depth_file_read(path, &hints, raster, error))
        return false;
    if (options->size_given && (raster->width != hints.width || raster->height != hints.height))
        return fail_input(error, "--size %dx%d: %s is %dx%d; leave --size out", hints.width,
                          hints.height, path, raster->width, raster->height);
    if (options->bottom_up && raster->bottom_up)
        warn("--bottom-up changes nothing: the rows of a PFM run bottom to top by definition");
    camera->size[0] = raster->width;
    camera->size[1] = raster->height;
    return true;
}

static bool interpret(const DepthOptions *options, const CameraSettings *camera, DepthImage *image,
                      Error *error)
{
    const SampleType type = image->raster.type;
    image->bottom_up = options->bottom_up || image->raster.bottom_up;
    image->divisor = 1.0;
    image->horizon = INFINITY;
    if (options->encoding != ENCODING_NOT_GIVEN)
        image->encoding = (ViewposEncoding)options->encoding;
    else if (!depth_review_guess(image, error))
        return false;

    if (depth_image_is_metric(image)) {
        image->divisor = options->scale > 0.0 ? options->scale : 1.0;
        image->horizon = (type == SAMPLE_FLOAT16 ? HALF_HORIZON : FLOAT_HORIZON) / image->divisor;
        /* A simulator that linearises its depth turns the background into the far distance, give
         * or take a float's rounding. Along a ray, the far plane is farther than that. */
        if (!isnan(camera->z_far) && image->encoding == VIEWPOS_ENCODING_Z)
            image->horizon = fmin(image->horizon, camera->z_far * (1.0 - 1e-6));
    } else if (options->scale > 0.0) {
        return fail_input(error, "--scale: %s depth has no unit; try --encoding z",
                          names_at(&encoding_names, (int)image->encoding));
    } else if (sample_types[type].largest > 0.0) {
        image->divisor = sample_types[type].largest;
    }
    return true;
}

bool depth_image_load(const char *path, const DepthOptions *options, CameraSettings *camera,
                      DepthImage *image, Error *error)
{
    *image = (DepthImage){0};
    const bool is_dump = platform_path_info(path).kind == PATH_FOLDER;
    if (!(is_dump ? read_dump : read_file)(path, options, camera, &image->raster, error))
        return false;
    if (!interpret(options, camera, image, error))
        return fail_at(error, "%s", path);
    camera->depth_format = DEPTH_32F;
    return depth_review(image, path, camera, error);
}

bool depth_image_unproject(const DepthImage *image, const ViewposProjection *projection,
                           float **positions, Error *error)
{
    const int width = image->raster.width, height = image->raster.height;
    float *samples = malloc((size_t)width * height * sizeof *samples);
    *positions = malloc((size_t)width * height * 3 * sizeof **positions);
    if (!samples || !*positions) {
        free(samples);
        return fail_memory(error);
    }

    /* Window depth with more digits than a float has would lose them, so it goes in as z. */
    const bool via_z = image->encoding == VIEWPOS_ENCODING_WINDOW &&
                       image->raster.type > SAMPLE_FLOAT32 && projection->shape.perspective;
    for (int row = 0; row < height; row++) {
        for (int x = 0; x < width; x++) {
            double value = depth_image_value(image, x, row);
            if (via_z) {
                double point[3] = {x + 0.5, height - row - 0.5, value};
                viewpos_unproject(projection, point, point);
                value = viewpos_is_surface(projection, value) ? -point[2] : NAN;
            }
            samples[(size_t)row * width + x] = (float)value;
        }
    }
    const ViewposResult result = viewpos_unproject_image(
        projection, &(ViewposImage){samples, via_z ? VIEWPOS_ENCODING_Z : image->encoding},
        *positions);
    free(samples);
    return result == VIEWPOS_OK || fail_input(error, "%s", viewpos_result_text(result));
}

static int compare_floats(const void *a, const void *b)
{
    const float x = *(const float *)a, y = *(const float *)b;
    return (x > y) - (x < y);
}

/* Leaves out the farthest tenth and the outer fiftieths, which a ground plane would stretch to the
 * horizon. */
static Box find_bulk(const float *positions, size_t count)
{
    enum { SAMPLES = 4099 };
    Box box = {{0.0, 0.0, -1.0}, {1.0, 1.0, 1.0}};
    for (int axis = 0; axis < 3; axis++) {
        float values[SAMPLES];
        size_t kept = 0;
        for (size_t i = 0; i < SAMPLES; i++) {
            const float value = positions[3 * (i * count / SAMPLES) + axis];
            if (isfinite(value))
                values[kept++] = value;
        }
        if (kept == 0)
            return box;
        qsort(values, kept, sizeof *values, compare_floats);
        const double low = values[kept / (axis == 2 ? 10 : 50)], high = values[kept * 49 / 50];
        box.centre[axis] = 0.5 * (low + high);
        box.size[axis] = fmax(high - low, 1e-3 * fabs(high) + 1e-9);
    }
    return box;
}

/* Lengths imply no clip planes or convention, so we choose those that hold them best. */
static void fit_storage(const float *positions, size_t count, CameraSettings *camera)
{
    double nearest = INFINITY, farthest = 0.0;
    for (size_t i = 0; i < count; i++) {
        nearest = fmin(nearest, -positions[3 * i + 2]);
        farthest = fmax(farthest, -positions[3 * i + 2]);
    }
    if (camera->lens == VIEWPOS_LENS_MATRIX || farthest == 0.0)
        return;
    if (isnan(camera->z_near) && camera->lens != VIEWPOS_LENS_FRUSTUM)
        camera->z_near = nearest > 0.0 ? 0.5 * nearest : 2.0 * nearest;
    if (isnan(camera->z_far))
        camera->z_far = fmax(4.0 * farthest, isnan(camera->z_near) ? 1.0 : 2.0 * camera->z_near);
    camera->reversed_z = true;
}

bool depth_image_prepare_view(const DepthImage *image, CameraSettings *camera, Box *bounds,
                              Error *error)
{
    Camera built;
    float *positions = NULL;
    const bool ok = camera_build(camera, true, &built, error) &&
                    depth_image_unproject(image, &built.projection, &positions, error);
    if (ok) {
        const size_t count = (size_t)image->raster.width * image->raster.height;
        *bounds = find_bulk(positions, count);
        if (depth_image_is_metric(image))
            fit_storage(positions, count, camera);
    }
    free(positions);
    return ok;
}

static double stored_depth(const DepthImage *image, const ViewposProjection *p, double x, double y,
                           double value)
{
    double z = value, point[3];
    if (image->encoding == VIEWPOS_ENCODING_WINDOW)
        return value;
    if (image->encoding == VIEWPOS_ENCODING_NORMALIZED)
        z = value < 1.0 ? p->shape.z_near + value * (p->shape.z_far - p->shape.z_near) : NAN;
    else if (value == 0.0 || (value < 0.0 && p->shape.perspective))
        return NAN;
    if (image->encoding == VIEWPOS_ENCODING_DISTANCE && p->shape.perspective) {
        viewpos_unproject_z(p, x, y, 1.0, point);
        z /= dvec3_length(point);
    }
    viewpos_unproject_z(p, x, y, z, point);
    viewpos_project(p, point, point);
    return point[2];
}

void depth_image_store_row(const DepthImage *image, const ViewposProjection *projection, int y,
                           float *depths)
{
    for (int x = 0; x < image->raster.width; x++) {
        const double value = depth_image_value(image, x, image->raster.height - 1 - y);
        const double depth = stored_depth(image, projection, x + 0.5, y + 0.5, value);
        const bool drawn = viewpos_is_surface(projection, depth) && depth >= 0.0 && depth <= 1.0;
        depths[x] = (float)(drawn ? depth : projection->far_depth);
    }
}

void depth_image_release(DepthImage *image)
{
    free(image->raster.data);
    *image = (DepthImage){0};
}
