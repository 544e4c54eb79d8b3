#include "check/user_run.h"

#include "base/embedded.h"
#include "lang/compiler_log.h"
#include "lang/prepare.h"

#include <stdlib.h>

static void make_harmless(UserRun *run)
{
    static const float texels[2][4] = {{0.55f, 0.6f, 0.9f, 1.0f}, {0.3f, 0.8f, 0.7f, 0.9f}};
    for (int i = 0; i < 2; i++) {
        run->harmless[i] = texture_create(GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, texels[i]);
    }
}

bool user_run_link(UserRun *run, Harnessed *shader, Error *error)
{
    run->shader = shader;
    Line preamble = {0};
    shader_add_version(shader->is_modern, &preamble);
    line_add(&preamble, "%s", embedded_shader("harness.glsl"));

    /* One string, since drivers disagree on how lines are counted across several. */
    const Listing listing = tokens_print(&shader->glsl, preamble.text);
    Source vertex = {0}, fragment = {0};
    source_add(&vertex, shader_preamble());
    source_add_file(&vertex, "screen.vert");
    source_add(&fragment, listing.text);
    run->program = program_link(&vertex, &fragment, error);
    if (!run->program)
        return compiler_log_fail(error->detail, &listing, shader->path, error);
    glGenVertexArrays(1, &run->no_vertices);
    make_harmless(run);
    return inputs_list(&run->inputs, shader, run->program, error);
}

static void release_other(UserRun *run)
{
    if (!run->other_depth)
        return;
    glDeleteTextures(1, &run->other_depth);
    glDeleteFramebuffers(1, &run->other_framebuffer);
    run->other_depth = run->other_framebuffer = 0;
}

void user_run_release(UserRun *run)
{
    if (run->program) {
        glUseProgram(0);
        glDeleteProgram(run->program);
        glDeleteVertexArrays(1, &run->no_vertices);
        glDeleteTextures(2, run->harmless);
    }
    inputs_release(&run->inputs);
    target_release(&run->depth);
    target_release(&run->result);
    release_other(run);
    harnessed_free(run->shader);
    *run = (UserRun){0};
}

void user_run_probe(const ViewposProjection *projection, int probe, int pixel[2])
{
    static const double places[PROBES][2] = {
        {0.17, 0.29}, {0.81, 0.22}, {0.62, 0.86}, {0.35, 0.63}};
    pixel[0] = (int)(places[probe][0] * projection->width);
    pixel[1] = (int)(places[probe][1] * projection->height);
}

static void begin_depth(UserRun *run, const ViewposProjection *p)
{
    if (run->depth.desc.width != p->width || run->depth.desc.height != p->height)
        release_other(run);
    target_begin(&run->depth, &(TargetDesc){p->width, p->height, {GREY_FLOAT}});
    glBindTexture(GL_TEXTURE_2D, run->depth.colors[0]);
    texture_spread_red(GL_TEXTURE_2D);
}

static void make_other(UserRun *run)
{
    const int width = run->depth.desc.width, height = run->depth.desc.height;
    const GLenum kind = run->other_kind;
    glGenTextures(1, &run->other_depth);
    glBindTexture(kind, run->other_depth);
    if (kind == GL_TEXTURE_2D_MULTISAMPLE) {
        glTexImage2DMultisample(kind, 4, GL_R32F, width, height, GL_TRUE);
    } else {
        if (kind == GL_TEXTURE_2D_ARRAY)
            glTexImage3D(kind, 0, GL_RGBA32F, width, height, 1, 0, GL_RGBA, GL_FLOAT, NULL);
        else
            glTexImage2D(kind, 0, GL_R32F, width, height, 0, GL_RED, GL_FLOAT, NULL);
        glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        texture_spread_red(kind);
    }
    glGenFramebuffers(1, &run->other_framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, run->other_framebuffer);
    if (kind == GL_TEXTURE_2D_ARRAY)
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, run->other_depth, 0, 0);
    else
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, kind, run->other_depth, 0);
}

/* Copies the depth for a shader that reads it as a rectangle, an array or a multisample texture. */
static void end_depth(UserRun *run)
{
    for (const Input *input = run->inputs.items; input < run->inputs.items + run->inputs.count;
         input++) {
        if (input->role && input->sampler && input->sampler != GL_SAMPLER_2D)
            run->other_kind = input->sampler == GL_SAMPLER_2D_RECT    ? GL_TEXTURE_RECTANGLE
                              : input->sampler == GL_SAMPLER_2D_ARRAY ? GL_TEXTURE_2D_ARRAY
                                                                      : GL_TEXTURE_2D_MULTISAMPLE;
    }
    if (!run->other_kind)
        return;
    if (!run->other_depth)
        make_other(run);
    const int width = run->depth.desc.width, height = run->depth.desc.height;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, run->other_framebuffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, run->depth.framebuffer);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void user_run_copy_depth(UserRun *run, const Frame *frame)
{
    begin_depth(run, &frame->camera.projection);
    programs_use(frame->programs, &(ProgramDesc){"screen.vert",
                                                 "user_depth.frag",
                                                 {{"TOP_LEFT", frame->camera.engine.top_left}}});
    frame_cover_screen(frame);
    end_depth(run);
}

void user_run_fill_depth(UserRun *run, const ViewposProjection *projection, float at_probes,
                         float elsewhere)
{
    begin_depth(run, projection);
    glClearBufferfv(GL_COLOR, 0, (const float[4]){elsewhere, elsewhere, elsewhere, 1.0f});
    glEnable(GL_SCISSOR_TEST);
    for (int probe = 0; probe < PROBES; probe++) {
        int pixel[2];
        user_run_probe(projection, probe, pixel);
        glScissor(pixel[0], pixel[1], 1, 1);
        glClearBufferfv(GL_COLOR, 0, (const float[4]){at_probes, at_probes, at_probes, 1.0f});
    }
    glDisable(GL_SCISSOR_TEST);
    end_depth(run);
}

void user_run_begin(UserRun *run, const Camera *camera, RunMode mode, const Tap *tap, int disturbed)
{
    const ViewposProjection *p = &camera->projection;
    TargetDesc desc = {p->width, p->height, {GL_RGBA32F}};
    if (mode != RUN_FRAME)
        desc = (TargetDesc){2 * run->shader->site_count, 2 * LIVES * PROBES, {GL_RGBA32F}};
    target_begin(&run->result, &desc);
    texture_bind(UNIT_USER_DEPTH, GL_TEXTURE_2D, run->depth.colors[0]);
    texture_bind(UNIT_HARMLESS, GL_TEXTURE_2D, run->harmless[0]);
    texture_bind(UNIT_DISTURBED, GL_TEXTURE_2D, run->harmless[1]);
    if (run->other_kind)
        texture_bind(UNIT_OTHER_DEPTH, run->other_kind, run->other_depth);

    int probes[PROBES][2];
    for (int probe = 0; probe < PROBES; probe++)
        user_run_probe(p, probe, probes[probe]);
    const GLuint program = run->program;
    glUseProgram(program);
    inputs_upload(&run->inputs, camera, disturbed);
    uniform_int(program, "viewpos_depth", UNIT_USER_DEPTH);
    uniform_int(program, "viewpos_mode", (int)mode);
    glUniform2iv(glGetUniformLocation(program, "viewpos_probes"), PROBES, (const int *)probes);
    if (tap)
        glUniform4i(glGetUniformLocation(program, "viewpos_choice"), tap->variable, tap->last_site,
                    tap->life, tap->hurries);
}

void user_run_draw(const UserRun *run)
{
    glBindVertexArray(run->no_vertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

bool user_run_fail_endless(const UserRun *run, Error *error)
{
    return fail_input(
        error,
        "%s: a loop does not end within 30,000 rounds for one pixel; if it counts to a "
        "uniform, give that a value with --bind NAME=NUMBER",
        run->shader->path);
}
