#include "check/check.h"

#include "measure/ramp.h"

#include <stdlib.h>
#include <string.h>

/* Every pixel of a 1920x1080 frame; beyond that, a spread of them. */
enum { VERDICT_PIXELS = 1 << 21, CASE_PIXELS = 20000 };

typedef struct Work {
    Renderer *renderer;
    PositionProgram program;
    Ramp ramp;
    Readback output;
} Work;

static bool judge(Work *work, const CameraSettings *camera, Method method, size_t pixels,
                  Verdict *verdict, Error *error)
{
    if (!ramp_build(&work->ramp, work->renderer, camera, error) ||
        !ramp_draw(&work->ramp, work->renderer, method, &work->program, error) ||
        !readback_read(work->renderer, QUANTITY_POSITION, &work->output, error))
        return false;
    *verdict = diagnosis_judge(&work->output, &work->ramp.camera.projection, pixels);
    return true;
}

static void release(Work *work)
{
    ramp_release(&work->ramp, work->renderer);
    free(work->output.samples);
}

bool check_run(Renderer *renderer, UserShader *shader, const CameraSettings *camera,
               CheckResult *result, Error *error)
{
    Work work = {renderer, user_shader_program(shader)};
    *result = (CheckResult){0};
    Verdict stable = {0};
    bool ok = judge(&work, camera, METHOD_STABLE, VERDICT_PIXELS, &stable, error) &&
              judge(&work, camera, METHOD_SHADER, VERDICT_PIXELS, &result->verdict, error);
    if (ok && !stable.pass)
        ok = fail_input(error, "this camera's depth buffer holds nothing that could be judged; "
                               "check --near, --far and --depth-range");
    result->projection = work.ramp.camera.projection;
    result->stable_error = stable.max_error;
    if (ok && !result->verdict.pass)
        result->diagnosis = diagnosis_find(&work.output, &result->projection);
    release(&work);
    return ok;
}

typedef struct Variation {
    const char *name;
    ViewposKind kind;
    bool jittered, infinite;
    bool sets_convention, zero_to_one, reversed, ranged;
} Variation;

static const Variation variations[CHECK_CASES] = {
    {"symmetric"},
    {"off-centre", VIEWPOS_OFF_CENTRE},
    {"orthographic", VIEWPOS_ORTHOGRAPHIC},
    {"oblique", VIEWPOS_OBLIQUE},
    {"jitter", .jittered = true},
    {"infinite-far", .infinite = true},
    {"minus-one-to-one", .sets_convention = true},
    {"zero-to-one", .sets_convention = true, .zero_to_one = true},
    {"reversed-z", .sets_convention = true, .zero_to_one = true, .reversed = true},
    {"depth-range", .ranged = true},
};

static CameraSettings vary(const ViewposProjection *own, const Variation *v)
{
    CameraSettings camera = camera_defaults();
    if (own->width * own->height < camera.size[0] * camera.size[1]) {
        camera.size[0] = own->width;
        camera.size[1] = own->height;
    }
    if (own->shape.kind <= VIEWPOS_OFF_CENTRE) {
        camera.fov = degrees(own->shape.fov_y);
        camera.z_near = own->shape.z_near;
        camera.z_far = isinf(own->shape.z_far) ? 1e4 * camera.z_near : own->shape.z_far;
    }
    camera_complete(&camera);
    camera_make_kind(&camera, v->kind);
    if (v->infinite)
        camera.z_far = INFINITY;
    if (v->jittered)
        memcpy(camera.jitter, (const double[2]){0.37, -0.29}, sizeof camera.jitter);
    if (v->ranged)
        memcpy(camera.depth_range, (const double[2]){0.25, 0.75}, sizeof camera.depth_range);
    camera.zero_to_one = v->sets_convention ? v->zero_to_one : own->zero_to_one;
    camera.reversed_z = v->sets_convention ? v->reversed : own->shape.reversed;
    return camera;
}

bool check_other_cameras(Renderer *renderer, UserShader *shader, const ViewposProjection *own,
                         CheckCase cases[CHECK_CASES], Error *error)
{
    Work work = {renderer, user_shader_program(shader)};
    bool ok = true;
    for (int i = 0; i < CHECK_CASES && ok; i++) {
        const CameraSettings camera = vary(own, &variations[i]);
        Verdict verdict = {0};
        ok = judge(&work, &camera, METHOD_SHADER, CASE_PIXELS, &verdict, error);
        cases[i] = (CheckCase){variations[i].name, verdict.pass};
    }
    release(&work);
    return ok;
}
