#include "render/geometry_pass.h"

static TargetDesc gbuffer_desc(const Frame *frame)
{
    static const GLenum depths[DEPTH_FORMAT_COUNT] = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24,
                                                      GL_DEPTH_COMPONENT32F};
    static const TargetDesc layouts[GBUFFER_COUNT] = {
        [GBUFFER_MATERIAL] = {.colors = {GL_RGBA8, GL_RG16}},
        [GBUFFER_POSITION] = {.colors = {GL_RGBA8, GL_RGBA16F, GL_RGBA16F}},
    };
    TargetDesc desc = layouts[frame->settings.gbuffer];
    desc.width = frame->camera.projection.width;
    desc.height = frame->camera.projection.height;
    desc.depth = depths[frame->settings.camera.depth_format];
    return desc;
}

/* Sets the camera's depth convention, and uses a program that draws the scene with it. */
static GLuint begin_camera(const Frame *frame, const ProgramDesc *desc, GLenum depth_test)
{
    const ViewposProjection *p = &frame->camera.projection;
    const bool emulated = p->zero_to_one && !frame->context->clip_control;
    if (p->zero_to_one && !emulated)
        glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glDepthRange(p->depth_range[0], p->depth_range[1]);
    glDepthFunc(depth_test);
    glEnable(GL_DEPTH_TEST);

    const GLuint program = programs_use(frame->programs, desc);
    frame_set_matrix(program, "uViewFromWorld", frame->camera.view_from_world);
    uniform_floats(program, "uClipFromView", p->clip_from_view, 16);
    uniform_vec2(program, "uClipZ", emulated ? 2.0 : 1.0, emulated ? -1.0 : 0.0);
    return program;
}

/* With the default G-buffer, nothing about a surface is kept but its depth. */
static void draw_scene(const Frame *frame, GpuMesh *mesh)
{
    const ViewposProjection *p = &frame->camera.projection;
    const bool nearer_is_greater = p->near_depth > p->far_depth;
    glClearBufferfv(GL_DEPTH, 0, &(const float){nearer_is_greater ? 0.0f : 1.0f});

    const GBuffer layout = frame->settings.gbuffer;
    ProgramDesc desc = {"geometry.vert", gpu_mesh_depth_shader(mesh)};
    if (layout != GBUFFER_DEPTH) {
        desc = (ProgramDesc){"geometry.vert",
                             "material.frag",
                             {{"GBUFFER", (int)layout},
                              {"TEXTURED", mesh->mesh->texture_count > 0},
                              {"CUTOUTS", mesh->has_cutouts}}};
    }
    gpu_mesh_draw(mesh, begin_camera(frame, &desc, nearer_is_greater ? GL_GREATER : GL_LESS));
    frame_end_depth_test(frame);
}

void geometry_pass_draw(GeometryPass *pass, const Frame *frame, GpuMesh *mesh)
{
    const TargetDesc desc = gbuffer_desc(frame);
    const bool is_image = scene_is_depth_image(frame->scene);
    target_begin(&pass->gbuffer, &desc);
    if (is_image)
        image_upload(&pass->image, frame, pass->gbuffer.depth);
    else
        draw_scene(frame, mesh);

    texture_bind(UNIT_DEPTH, GL_TEXTURE_2D, pass->gbuffer.depth);
    texture_bind(UNIT_ALBEDO, GL_TEXTURE_2D,
                 is_image ? pass->image.colors : pass->gbuffer.colors[0]);
    texture_bind(UNIT_NORMALS, GL_TEXTURE_2D,
                 is_image ? pass->image.normals : pass->gbuffer.colors[1]);
    texture_bind(UNIT_POSITIONS, GL_TEXTURE_2D, pass->gbuffer.colors[2]);
}

void geometry_pass_draw_truth(GeometryPass *pass, const Frame *frame, GpuMesh *mesh,
                              const int pixel[2])
{
    const TargetDesc desc = frame_target(frame, GL_RGBA32F);
    target_begin(&pass->truth, &desc);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, pass->gbuffer.depth,
                           0);
    if (pixel) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(pixel[0], pixel[1], 1, 1);
    }
    glDepthMask(GL_FALSE);
    gpu_mesh_draw(mesh,
                  begin_camera(frame, &(ProgramDesc){"geometry.vert", "truth.frag"}, GL_EQUAL));
    frame_end_depth_test(frame);
    glDisable(GL_SCISSOR_TEST);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 0, 0);
    texture_bind(UNIT_TRUTH, GL_TEXTURE_2D, pass->truth.colors[0]);
}

void geometry_pass_release(GeometryPass *pass)
{
    target_release(&pass->gbuffer);
    target_release(&pass->truth);
    image_upload_release(&pass->image);
    *pass = (GeometryPass){0};
}
