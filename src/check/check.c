#include "check/check.h"

#include "measure/ramp.h"

#include <stdlib.h>
#include <string.h>

/* Every pixel of a 1920x1080 frame; beyond that, a spread of them. */
enum { VERDICT_PIXELS = 1 << 21, CASE_PIXELS = 20000 };

/* A frame is drawn in bands, each four times the last, so that a slow shader is found out early. */
enum { FIRST_BAND = 2, WIDEST_BAND = 128 };
static const double MOST_SECONDS = 10.0;

typedef struct Work {
    Renderer *renderer;
    UserShader *shader;
    double deadline;
    Ramp ramp;
    Camera camera;   /* the ramp's, with a pose */
    Readback frame;  /* first `stable`'s positions, and then the shader's */
    Sample *written; /* what the shader wrote, in its own rows; the last number is a RunStatus */
    Observation *observations;
} Work;

static void release(Work *work)
{
    ramp_release(&work->ramp, work->renderer);
    free(work->frame.samples);
    free(work->written);
    free(work->observations);
}

/* The ramp lies in view space, so any pose suits it. */
static bool draw_ramp(Work *work, const CameraSettings *settings, Error *error)
{
    if (!camera_build(settings, &work->camera, error))
        return false;
    if (isnan(settings->eye[0]) && isnan(settings->target[0]) && !settings->pose.is_given)
        candidates_place_camera(&work->camera, 0);
    if (!ramp_build(&work->ramp, work->renderer, settings, error) ||
        !ramp_draw(&work->ramp, work->renderer, METHOD_STABLE, error))
        return false;
    memcpy(work->camera.sample, work->renderer->frame.camera.sample, sizeof work->camera.sample);
    return readback_read(work->renderer, QUANTITY_POSITION, &work->frame, error);
}

static bool run_shader(Work *work, Error *error)
{
    UserRun *run = work->shader->run;
    const int width = work->frame.width, height = work->frame.height;
    if (!work->written)
        work->written = malloc((size_t)width * height * sizeof *work->written);
    if (!work->written)
        return fail_memory(error);
    user_run_copy_depth(run, &work->renderer->frame);
    user_run_begin(run, &work->camera, RUN_FRAME, &work->shader->subject.tap, NO_INPUT);
    bool ends = true;
    glEnable(GL_SCISSOR_TEST);
    for (int y = 0, rows = FIRST_BAND; y < height && ends && platform_seconds() < work->deadline;
         y += rows) {
        rows = (int)fmin(y == 0 ? rows : fmin(4.0 * rows, WIDEST_BAND), height - y);
        Sample *band = &work->written[(size_t)y * width];
        glScissor(0, y, width, rows);
        user_run_draw(run);
        glReadPixels(0, y, width, rows, GL_RGBA, GL_FLOAT, band);
        for (size_t i = 0; i < (size_t)width * rows; i++)
            ends = ends && band[i].depth != RUN_ENDLESS;
    }
    glDisable(GL_SCISSOR_TEST);
    if (!ends)
        return user_run_fail_endless(run, error);
    if (platform_seconds() >= work->deadline)
        return fail_input(error,
                          "%s: it is too slow to judge within %.0f seconds; try a smaller --size",
                          run->shader->path, MOST_SECONDS);
    return renderer_check(work->renderer, error);
}

static Sample *written_at(const Work *work, size_t index)
{
    const size_t width = (size_t)work->frame.width, row = index / width;
    return &work->written[work->camera.engine.top_left
                              ? (work->frame.height - 1 - row) * width + index % width
                              : index];
}

/* A guard for the sky may write a constant, where another would discard. Drops such pixels if they
 * are all the far ones, and leaves enough to judge. The frame still has `stable`'s positions. */
static void drop_guarded(const Work *work)
{
    const size_t count = (size_t)work->frame.width * work->frame.height;
    const Sample *samples = work->frame.samples, *farthest = NULL;
    float last = -INFINITY, first = INFINITY, last_other = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        if (-samples[i].value[2] > last && written_at(work, i)->depth == RUN_KEPT) {
            last = -samples[i].value[2];
            farthest = written_at(work, i);
        }
    }
    size_t others = 0;
    for (size_t i = 0; i < count && farthest; i++) {
        const Sample *s = written_at(work, i);
        const bool same = s->value[0] == farthest->value[0] && s->value[1] == farthest->value[1] &&
                          s->value[2] == farthest->value[2];
        const float z = s->depth == RUN_KEPT ? -samples[i].value[2] : NAN;
        first = same && z < first ? z : first;
        last_other = !same && z > last_other ? z : last_other;
        others += !same;
    }
    const bool is_guard = farthest && isfinite(farthest->value[0]) && last_other < 1.01f * first &&
                          last > 1.05f * first && others > count / 5;
    for (size_t i = 0; i < count && is_guard; i++) {
        if (-samples[i].value[2] >= first)
            written_at(work, i)->depth = RUN_DROPPED;
    }
}

/* Puts the shader's values in the frame, in view space, and notes where they give out. */
static void take_values(const Work *work, Reach *reach)
{
    double view_from_value[16];
    reading_matrix(&work->shader->subject.reading, &work->camera, view_from_value);
    *reach = (Reach){.dropped_from = INFINITY, .not_finite_from = INFINITY};
    const size_t width = (size_t)work->frame.width, count = width * work->frame.height;
    size_t dropped = 0;
    double last_kept = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        Sample *sample = &work->frame.samples[i];
        const Sample *written = written_at(work, i);
        const double z = -sample->value[2];
        double point[3], truth[3];
        widen(written->value, point, 3);
        if (written->depth == RUN_DROPPED) {
            dropped += viewpos_is_surface(&work->camera.projection, sample->depth);
            reach->dropped_from = fmin(reach->dropped_from, z);
            sample->depth = -sample->depth;
        } else if (!isfinite(point[0] + point[1] + point[2]) &&
                   ramp_truth(&work->ramp, (int)(i % width), (int)(i / width), truth)) {
            reach->not_finite_from = fmin(reach->not_finite_from, -truth[2]);
        } else if (z > last_kept) {
            last_kept = z;
        }
        dvec3_transform(view_from_value, point, 1.0, point);
        narrow(point, sample->value, 3);
    }
    reach->dropped_share = (double)dropped / (double)count;
    reach->drops_by_distance = last_kept < 1.5 * reach->dropped_from;
}

static bool gather(Work *work, Evidence *evidence, size_t pixels, Error *error)
{
    free(work->observations);
    work->observations = evidence_gather(evidence, &work->frame, pixels);
    return work->observations || fail_memory(error);
}

/* Follows draw_ramp. `camera` is what the evidence will point to. */
static bool observe_shader(Work *work, size_t pixels, Camera *camera, Evidence *evidence,
                           Reach *reach, Error *error)
{
    const Reading *reading = &work->shader->subject.reading;
    if (!run_shader(work, error))
        return false;
    drop_guarded(work);
    take_values(work, reach);
    *camera = reading_camera(reading, &work->camera);
    *evidence = reading_evidence(reading, camera);
    return gather(work, evidence, pixels, error);
}

static bool judge(Work *work, const CameraSettings *settings, CheckResult *result, Error *error)
{
    if (!draw_ramp(work, settings, error))
        return false;
    Evidence evidence = evidence_begin(&work->camera, COMPUTES_VIEW, false);
    if (!gather(work, &evidence, VERDICT_PIXELS / 8, error))
        return false;
    const Verdict stable = diagnosis_judge(&evidence, false);
    result->stable_error = stable.max_error;
    if (!stable.pass)
        return fail_input(error, "this camera's depth buffer holds nothing that could be judged; "
                                 "check --near, --far and --depth-range");

    if (!observe_shader(work, VERDICT_PIXELS, &result->camera, &evidence, &result->reach, error))
        return false;
    if (evidence.count == 0)
        return fail_input(
            error,
            "%s: it drops every pixel before the value is made; if a uniform or a texture "
            "decides that, give it a value with --bind",
            work->shader->run->shader->path);
    result->verdict = diagnosis_judge(&evidence, work->shader->uses_trig);
    if (!result->verdict.pass)
        result->diagnosis = diagnosis_find(&evidence, MOST_MISTAKES, work->shader->uses_trig);
    return true;
}

bool check_run(Renderer *renderer, UserShader *shader, const CameraSettings *camera,
               CheckResult *result, Error *error)
{
    Work work = {renderer, shader, platform_seconds() + MOST_SECONDS};
    *result = (CheckResult){0};
    const bool ok = judge(&work, camera, result, error);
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

static CameraSettings vary(const Camera *given, const Variation *v)
{
    const ViewposProjection *own = &given->projection;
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
    camera.engine = (Engine)names_index(&engine_names, given->engine.name);
    camera.handedness = given->engine.left_handed ? HANDEDNESS_LEFT : HANDEDNESS_RIGHT;
    camera.eye[0] = camera.target[0] = NAN;

    /* Logarithmic depth stays wherever it can be had, and so does multisampling. */
    camera.log_depth = own->log_range > 0.0 && v->kind <= VIEWPOS_OFF_CENTRE && !v->infinite &&
                       !v->ranged && !v->reversed;
    camera.samples = given->sample[0] != 0.5 ? MSAA_SAMPLES : 1;
    return camera;
}

bool check_other_cameras(Renderer *renderer, UserShader *shader, const Camera *own,
                         CheckCase cases[CHECK_CASES], Error *error)
{
    Work work = {renderer, shader, platform_seconds() + MOST_SECONDS};
    bool ok = true;
    for (int i = 0; i < CHECK_CASES && ok; i++) {
        const CameraSettings settings = vary(own, &variations[i]);
        Camera camera;
        Evidence evidence;
        Reach reach;
        Error
            ignored; /* a loop that ends only under the user's own camera is just a failure here */
        ok = draw_ramp(&work, &settings, error);
        cases[i] = (CheckCase){
            variations[i].name,
            ok && observe_shader(&work, CASE_PIXELS, &camera, &evidence, &reach, &ignored) &&
                diagnosis_judge(&evidence, shader->uses_trig).pass};
    }
    release(&work);
    return ok && renderer_check(renderer, error);
}
