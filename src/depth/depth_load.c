#include "depth/depth_load.h"

#include "base/text.h"
#include "depth/depth_review.h"
#include "formats/camera_json.h"
#include "formats/depth_file.h"

#include <stdlib.h>
#include <string.h>

/* Blender writes 1e10 for the sky, which a half float holds as its largest value. */
static const double FLOAT_HORIZON = 1e10, HALF_HORIZON = 65504.0;

static DepthFileHints hints_of(const DepthOptions *options, const CameraSettings *camera)
{
    return options->size_given ? (DepthFileHints){options->channel, options->packed,
                                                  camera->size[0], camera->size[1]}
                               : (DepthFileHints){options->channel, options->packed};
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
