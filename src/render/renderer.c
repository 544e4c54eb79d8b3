#include "render/renderer.h"

#include "gl/relay.h"
#include "render/frustum_pass.h"
#include "render/light_pass.h"
#include "render/view_pass.h"

#include <stdlib.h>

static const Name stages[STAGE_COUNT] = {
    {"geometry"}, {"culling"}, {"occlusion"}, {"lighting"}, {"smoothing"}};
const Names stage_names = NAMES_OF("stage", stages);

static Renderer *create(Context *context, Error *error)
{
    Renderer *renderer = calloc(1, sizeof *renderer);
    if (!renderer) {
        context_close(context);
        (void)fail_memory(error);
        return NULL;
    }
    renderer->context = *context;
    renderer->programs.samplers = &sampler_names;
    renderer->programs.relays = relay_is_worthwhile(context);
    renderer->frame = (Frame){.context = &renderer->context, .programs = &renderer->programs};
    glGenVertexArrays(1, &renderer->frame.no_vertices);
    if (light_lists_init(&renderer->lights, context, error))
        return renderer;
    renderer_close(renderer);
    return NULL;
}

Renderer *renderer_open_headless(Error *error)
{
    Context context;
    return context_open_headless(&context, error) ? create(&context, error) : NULL;
}

Renderer *renderer_open_window(int width, int height, Error *error)
{
    Context context;
    return context_open_window(&context, width, height, error) ? create(&context, error) : NULL;
}

void renderer_close(Renderer *renderer)
{
    if (!renderer)
        return;
    renderer_set_scene(renderer, NULL);
    target_release(&renderer->positions);
    occlusion_pass_release(&renderer->occlusion);
    normal_pass_release(&renderer->normals);
    error_pass_release(&renderer->errors);
    light_lists_release(&renderer->lights);
    overlay_release(&renderer->overlay);
    target_release(&renderer->picture);
    target_release(&renderer->unsmoothed);
    target_release(&renderer->outside);
    target_release(&renderer->floats);
    programs_release(&renderer->programs);
    glDeleteVertexArrays(1, &renderer->frame.no_vertices);
    context_close(&renderer->context);
    free(renderer);
}

void renderer_set_scene(Renderer *renderer, const Scene *scene)
{
    gpu_mesh_release(&renderer->mesh);
    geometry_pass_release(&renderer->geometry);
    shadow_pass_release(&renderer->shadows);
    renderer->frame.scene = scene;
    if (scene)
        renderer->mesh = gpu_mesh_create(&scene->mesh);
}

bool renderer_check(const Renderer *renderer, Error *error)
{
    if (renderer->programs.failed)
        *error = renderer->programs.error;
    return !renderer->programs.failed && context_check("drawing", error);
}

const char *renderer_driver_warning(const Context *context, const CameraSettings *camera)
{
    if (context->clip_control)
        return NULL;
    if (camera->reversed_z)
        return "this driver has no clip control, so reversed-Z loses its precision gain";
    return camera->zero_to_one ? "this driver has no clip control, so zero-to-one is imitated"
                               : NULL;
}

static void end_stage(Renderer *renderer, Stage stage)
{
    if (!renderer->stage_times)
        return;
    glFinish();
    const double now = platform_seconds();
    renderer->stage_times[stage] = now - renderer->stage_start;
    renderer->stage_start = now;
}

bool renderer_supports(const Renderer *renderer, const CameraSettings *camera, Error *error)
{
    const Context *context = &renderer->context;
    if (camera->size[0] > context->max_side || camera->size[1] > context->max_side)
        return fail_input(error, "--size %dx%d: this driver's limit is %d pixels a side",
                          camera->size[0], camera->size[1], context->max_side);
    if (context->orders_depth_range && camera->depth_range[0] > camera->depth_range[1])
        return fail_input(error, "--depth-range: under WebGL, the first end must be the lesser");
    return camera->samples == 1 || camera->samples <= context->max_samples ||
           fail_input(error, "--msaa %d: this driver cannot read so many depths a pixel",
                      camera->samples);
}

static bool begin_frame(Renderer *renderer, const Shot *shot, Error *error)
{
    const Settings *settings = shot->settings;
    const int *size = settings->camera.size;
    if (!renderer_supports(renderer, &settings->camera, error))
        return false;
    Frame *frame = &renderer->frame;
    frame->settings = *settings;
    frame->camera = *shot->camera;
    frame->positions = shot->positions;
    frame->room = shot->room.width > 0.0 && shot->room.height > 0.0
                      ? shot->room
                      : (Rect){0, 0, size[0], size[1]};
    if (settings->method == METHOD_SHADER && !shot->positions.use) /* it is not ready yet */
        frame->settings.method = METHOD_STABLE;
    const bool from_texture =
        shot->positions.overrides_method || settings->gbuffer == GBUFFER_POSITION;
    frame->method = from_texture ? METHOD_SHADER : frame->settings.method;
    renderer->stage_start = platform_seconds();
    return true;
}

/* The built-in methods need no such pass: each shader rebuilds the positions that it wants. */
static void write_positions(Renderer *renderer)
{
    const Frame *frame = &renderer->frame;
    const TargetDesc desc = frame_target(frame, GL_RGBA32F);
    frame->positions.use(frame->positions.data, frame);
    target_begin(&renderer->positions, &desc);
    frame_cover_screen(frame);
    texture_bind(UNIT_POSITIONS, GL_TEXTURE_2D, renderer->positions.colors[0]);
}

bool renderer_draw_gbuffer(Renderer *renderer, const Shot *shot, Error *error)
{
    if (!begin_frame(renderer, shot, error))
        return false;
    Frame *frame = &renderer->frame;
    geometry_pass_draw(&renderer->geometry, frame, &renderer->mesh);
    if (frame_uses_position_program(frame) ||
        (frame->positions.use && frame->settings.view == VIEW_COMPARE))
        write_positions(renderer);
    else
        target_release(&renderer->positions);
    end_stage(renderer, STAGE_GEOMETRY);
    return renderer_check(renderer, error);
}

static void smooth_into_picture(Renderer *renderer, const Target *source)
{
    const GLuint program =
        programs_use(&renderer->programs, &(ProgramDesc){"screen.vert", "smooth.frag"});
    uniform_vec2(program, "uSize", source->desc.width, source->desc.height);
    texture_bind(UNIT_PICTURE, GL_TEXTURE_2D, source->colors[0]);
    frame_begin_picture(&renderer->frame, &renderer->picture, 0);
    frame_cover_screen(&renderer->frame);
    end_stage(renderer, STAGE_SMOOTHING);
}

/* Each further sample is lit where the pixel has an edge, and blended in as a running mean. The
 * occlusion is sample 0's throughout, and that is left picked. */
static void light_other_samples(Renderer *renderer, Target *target, const ShadowPass *shadows)
{
    Frame *frame = &renderer->frame;
    for (int count = 2; count <= MSAA_SAMPLES + 1; count++) {
        geometry_pass_pick(&renderer->geometry, frame, (count - 1) % MSAA_SAMPLES);
        if (frame_uses_position_program(frame))
            write_positions(renderer);
        if (count <= MSAA_SAMPLES)
            normal_pass_draw(&renderer->normals, frame);
        target_begin(target, &target->desc);
        if (count > MSAA_SAMPLES)
            return;
        glEnable(GL_BLEND);
        glBlendColor(0.0f, 0.0f, 0.0f, 1.0f / (float)count);
        glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
        multisample_mask_edges(&renderer->geometry.multisample, frame, false);
        light_pass_draw_surfaces(frame, &renderer->lights, shadows);
        multisample_mask_edges(&renderer->geometry.multisample, frame, true);
        light_pass_draw_sky(frame);
        glDisable(GL_BLEND);
    }
}

static void draw_lit(Renderer *renderer, Target *target)
{
    const Frame *frame = &renderer->frame;
    const bool shadows = !frame->settings.no_shadows && !scene_is_depth_image(frame->scene);
    if (shadows)
        shadow_pass_draw(&renderer->shadows, frame, &renderer->mesh);
    glFlush(); /* so that the GPU draws while the lights are sorted */
    light_lists_update(&renderer->lights, frame);
    end_stage(renderer, STAGE_CULLING);
    if (!frame->settings.no_ao) {
        occlusion_pass_draw(&renderer->occlusion, frame);
        end_stage(renderer, STAGE_OCCLUSION);
    }
    frame_begin_picture(frame, target, renderer->geometry.gbuffer.desc.depth);
    target_copy_depth(&renderer->geometry.gbuffer);
    light_pass_draw_surfaces(frame, &renderer->lights, shadows ? &renderer->shadows : NULL);
    light_pass_draw_sky(frame);
    if (frame->settings.camera.samples > 1)
        light_other_samples(renderer, target, shadows ? &renderer->shadows : NULL);
    light_pass_draw_glows(frame);
    end_stage(renderer, STAGE_LIGHTING);
}

static void draw_frustum(Renderer *renderer)
{
    const Frame *frame = &renderer->frame;
    if (scene_is_depth_image(frame->scene)) {
        draw_lit(renderer, &renderer->unsmoothed);
        texture_bind(UNIT_PICTURE, GL_TEXTURE_2D, renderer->unsmoothed.colors[0]);
    }
    frustum_pass_draw(&renderer->outside, frame, &renderer->mesh);
    smooth_into_picture(renderer, &renderer->outside);
    frustum_pass_annotate(frame, &renderer->overlay);
}

static void draw_quantity(Renderer *renderer)
{
    const Frame *frame = &renderer->frame;
    const View view = frame->settings.view;
    if (view == VIEW_AO)
        occlusion_pass_draw(&renderer->occlusion, frame);
    if (view == VIEW_LIGHTS)
        light_lists_update(&renderer->lights, frame);
    frame_begin_picture(frame, &renderer->picture, 0);
    view_pass_draw(frame, &renderer->lights, &renderer->overlay);
}

static bool draw_errors(Renderer *renderer, Error *error)
{
    const Frame *frame = &renderer->frame;
    if (!error_pass_begin(&renderer->errors, frame, &renderer->geometry, &renderer->mesh))
        return fail_memory(error);
    frame_begin_picture(frame, &renderer->picture, 0);
    view_pass_draw_errors(frame, &renderer->errors, &renderer->picture, &renderer->overlay);
    return renderer_check(renderer, error);
}

bool renderer_draw(Renderer *renderer, const Shot *shot, Error *error)
{
    const Settings *settings = shot->settings;
    if (!renderer_draw_gbuffer(renderer, shot, error))
        return false;
    if (views[settings->view].needs_truth)
        return draw_errors(renderer, error);
    error_pass_release(&renderer->errors);
    if (!renderer->keeps_truth)
        target_release(&renderer->geometry.truth);
    if (settings->view != VIEW_FRUSTUM)
        target_release(&renderer->outside);

    normal_pass_draw(&renderer->normals, &renderer->frame);
    if (settings->view == VIEW_FRUSTUM) {
        draw_frustum(renderer);
    } else if (settings->view != VIEW_LIT && settings->view != VIEW_STAGES) {
        draw_quantity(renderer);
    } else if (settings->no_smoothing || settings->camera.samples > 1) {
        draw_lit(renderer, &renderer->picture);
    } else {
        draw_lit(renderer, &renderer->unsmoothed);
        smooth_into_picture(renderer, &renderer->unsmoothed);
    }
    if (settings->view == VIEW_STAGES)
        view_pass_draw_stages(&renderer->frame, &renderer->overlay);
    return renderer_check(renderer, error);
}
