#include "cli/commands.h"
#include "depth/cloud.h"
#include "depth/depth_load.h"
#include "formats/npy.h"
#include "formats/ply.h"

#include <stdlib.h>

typedef struct Job {
    const Arguments *arguments;
    bool as_npy;
    DepthImage image;
    Camera camera;
    Picture colors;
    size_t count;
    float *positions, *normals;
} Job;

static bool check_arguments(Job *job, Error *error)
{
    const Arguments *a = job->arguments;
    if (!a->operand || !a->output)
        return fail_input(error, "unproject needs a depth image and -o FILE.ply or FILE.npy");
    job->as_npy = path_has_extension(a->output, ".npy");
    if (!job->as_npy && !path_has_extension(a->output, ".ply") && !platform_is_stream(a->output))
        return fail_input(error, "-o %s: the name must end in .ply or .npy", a->output);
    if (a->given & GROUP_POSE)
        warn("--eye and --target are ignored: the points are in view space");
    if (job->as_npy && a->color)
        warn("--color is ignored: only a .ply holds colours");
    return output_spares_input(a->output, a->operand, error);
}

static bool read_inputs(Job *job, Error *error)
{
    const Arguments *a = job->arguments;
    CameraSettings camera = a->settings.camera;
    if (!depth_image_load(a->operand, &a->settings.depth, &camera, &job->image, error) ||
        !camera_open(&camera, &job->camera, error))
        return false;
    job->count = (size_t)camera.size[0] * camera.size[1];
    if (!a->color)
        return true;
    if (!picture_read(a->color, &job->colors, error))
        return fail_at(error, "--color");
    return (job->colors.width == camera.size[0] && job->colors.height == camera.size[1]) ||
           fail_input(error, "--color %s: its size is %dx%d, but the depth's is %dx%d", a->color,
                      job->colors.width, job->colors.height, camera.size[0], camera.size[1]);
}

static bool find_normals(Job *job, Error *error)
{
    const ViewposProjection *p = &job->camera.projection;
    job->normals = malloc(3 * job->count * sizeof *job->normals);
    if (job->normals)
        cloud_normals(&(Cloud){p->width, p->height, p->shape.perspective, job->positions},
                      job->normals);
    return job->normals || fail_memory(error);
}

/* Half a turn about x. */
static void turn_to_opencv(float *vectors, size_t count)
{
    for (size_t i = 0; vectors && i < 3 * count; i++)
        vectors[i] = i % 3 ? -vectors[i] : vectors[i];
}

static bool write_points(const Job *job, Error *error)
{
    const ViewposProjection *p = &job->camera.projection;
    Outputs outputs = {0};
    FILE *file = outputs_add(&outputs, job->arguments->output, error);
    if (file && job->as_npy) {
        npy_write_header(file, p->width, p->height, 3);
        fwrite(job->positions, 3 * sizeof(float), job->count, file);
    } else if (file) {
        ply_write(file, &(PlyCloud){job->count, job->positions, job->normals, job->colors.rgb});
    }
    const bool ok = file && outputs_commit(&outputs, error);
    outputs_close(&outputs);
    return ok;
}

static void print_summary(const Job *job)
{
    const Arguments *a = job->arguments;
    const ViewposProjection *p = &job->camera.projection;
    size_t kept = 0;
    float nearest = INFINITY, farthest = -INFINITY;
    for (size_t i = 0; i < job->count; i++) {
        const float z = job->positions[3 * i + 2] * (a->axes == AXES_OPENCV ? 1.0f : -1.0f);
        kept += !isnan(z);
        nearest = z < nearest ? z : nearest;
        farthest = z > farthest ? z : farthest;
    }

    Line text = {0};
    line_add(&text, "depth   %dx%d %s, as %s\ncamera  ", p->width, p->height,
             sample_types[job->image.raster.type].name,
             names_at(&encoding_names, (int)job->image.encoding));
    if (depth_image_is_metric(&job->image) && p->shape.perspective) { /* no clip plane counts */
        const ViewposIntrinsics k = viewpos_intrinsics(p);
        line_add(&text, "%s, fov %.4g: fx %.6g, fy %.6g, cx %.6g, cy %.6g",
                 viewpos_kind_name(p->shape.kind), degrees(p->shape.fov_y), k.fx, k.fy, k.cx, k.cy);
    } else {
        camera_describe_lens(p, &text);
    }
    if (job->image.encoding == VIEWPOS_ENCODING_WINDOW) {
        line_add(&text, "; ");
        camera_describe_convention(p, &text);
    }
    if (!(a->given & GROUP_PROJECTION) && platform_path_info(a->operand).kind != PATH_FOLDER)
        line_add(&text, " (assumed: no option gave it)");
    line_add(&text, "\npoints  %zu kept, %zu dropped\n", kept, job->count - kept);
    if (kept > 0)
        line_add(&text, "z       nearest %.6g, farthest %.6g\n", nearest, farthest);
    else
        warn("%s: no pixel has a surface", a->operand);

    /* The points themselves may be going to standard output. */
    fputs(text.text, platform_is_stream(a->output) ? stderr : stdout);
}

bool command_unproject(const Arguments *arguments, Error *error)
{
    Job job = {arguments};
    bool ok = check_arguments(&job, error) && read_inputs(&job, error) &&
              depth_image_unproject(&job.image, &job.camera.projection, &job.positions, error) &&
              (job.as_npy || find_normals(&job, error));
    if (ok && arguments->axes == AXES_OPENCV) {
        turn_to_opencv(job.positions, job.count);
        turn_to_opencv(job.normals, job.count);
    }
    ok = ok && write_points(&job, error);
    if (ok)
        print_summary(&job);
    depth_image_release(&job.image);
    free(job.colors.rgb);
    free(job.positions);
    free(job.normals);
    return ok;
}
