#include "check/user_shader.h"

#include "base/text.h"
#include "check/user_source.h"

#include <stdlib.h>
#include <string.h>

typedef struct SuppliedUniform {
    const char *name;
    GLenum type;
} SuppliedUniform;

static const SuppliedUniform supplied[] = {
    {"uProjection", GL_FLOAT_MAT4},
    {"uInverseProjection", GL_FLOAT_MAT4},
    {"uNear", GL_FLOAT},
    {"uFar", GL_FLOAT},
    {"uFovY", GL_FLOAT},
    {"uAspect", GL_FLOAT},
    {"uResolution", GL_FLOAT_VEC2},
    {"uDepthRange", GL_FLOAT_VEC2},
    {"viewpos_host_depth", GL_SAMPLER_2D},
    {"viewpos_host_size", GL_FLOAT_VEC2},
};
static const Names supplied_names = NAMES_OF("uniform", supplied);

static bool check_uniforms(GLuint program, const char *name, Error *error)
{
    GLint count = 0;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    for (int i = 0; i < count; i++) {
        char uniform[128] = "";
        GLint size;
        GLenum type;
        glGetActiveUniform(program, (GLuint)i, sizeof uniform, NULL, &size, &type, uniform);
        GLint block = -1;
        glGetActiveUniformsiv(program, 1, &(const GLuint){(GLuint)i}, GL_UNIFORM_BLOCK_INDEX,
                              &block);
        const int index = names_index(&supplied_names, uniform);
        if (index < 0 || supplied[index].type != type || block >= 0) {
            return fail_input(error,
                              "%s: '%s' is not supplied%s; the uniforms are mat4 uProjection, "
                              "uInverseProjection; float uNear, uFar, uFovY, uAspect; vec2 "
                              "uResolution, uDepthRange",
                              name, uniform, index < 0 ? "" : " in that form");
        }
    }
    return true;
}

/* Turns the driver's log into the user's: the first message, and the rest as detail. */
static bool fail_compile(const char *name, Error *error)
{
    Line log = {0};
    user_source_translate_log(error->detail, name, &log);
    const size_t first = strcspn(log.text, "\n");
    if (first == 0)
        return fail_input(error, "%s: it does not compile", name);
    error_set(error, ERROR_INPUT, "%.*s", (int)first, log.text);
    const char *rest = log.text + first + (log.text[first] == '\n');
    snprintf(error->detail, sizeof error->detail, "%.*s%s", (int)sizeof error->detail - 8, rest,
             strlen(rest) > sizeof error->detail - 8 ? "...\n" : "");
    return false;
}

bool user_shader_compile(UserShader *shader, const char *name, char *text, Error *error)
{
    user_source_clean(text);
    Source vertex = {0}, fragment = {0};
    source_add(&vertex, "#version 330 core\n");
    source_add_file(&vertex, "screen.vert");
    source_add(&fragment, USER_PREAMBLE);
    source_add(&fragment, text);

    /* Alone first: whatever fails only with our call added is the signature's fault. */
    const GLuint alone = shader_compile(GL_FRAGMENT_SHADER, &fragment, error);
    if (!alone && text[strspn(text, " \t\n")])
        return fail_compile(name, error);
    glDeleteShader(alone);

    source_add(&fragment, "\n");
    source_add_file(&fragment, "user.frag");
    const GLuint program = program_link(&vertex, &fragment, error);
    if (!program) {
        return fail_input(error,
                          "%s: it must define vec3 reconstruct(vec2 uv, float depth); `viewpos "
                          "check --template` prints a file to start from",
                          name);
    }
    if (!check_uniforms(program, name, error)) {
        glDeleteProgram(program);
        return false;
    }
    glDeleteProgram(shader->program);
    shader->program = program;
    return true;
}

bool user_shader_load(UserShader *shader, const char *path, Error *error)
{
    char *text = NULL;
    const bool ok = text_read(path, &text, error) && user_shader_compile(shader, path, text, error);
    free(text);
    return ok;
}

static void use(void *data, const Frame *frame)
{
    const ViewposProjection *p = &frame->camera.projection;
    const double p00 = p->clip_from_view[0], p11 = p->clip_from_view[5];
    const GLuint program = ((const UserShader *)data)->program;
    glUseProgram(program);
    uniform_floats(program, "uProjection", p->clip_from_view, 16);
    uniform_floats(program, "uInverseProjection", viewpos_inverse_uniforms(p).view_from_clip, 16);
    uniform_float(program, "uNear", p->shape.z_near);
    uniform_float(program, "uFar", p->shape.z_far);
    uniform_float(program, "uFovY", 2.0 * atan(1.0 / p11));
    uniform_float(program, "uAspect", p11 / p00);
    uniform_vec2(program, "uResolution", p->width, p->height);
    uniform_vec2(program, "uDepthRange", p->depth_range[0], p->depth_range[1]);
    uniform_int(program, "viewpos_host_depth", UNIT_DEPTH);
    uniform_vec2(program, "viewpos_host_size", p->width, p->height);
}

PositionProgram user_shader_program(UserShader *shader)
{
    return (PositionProgram){methods[METHOD_SHADER].name, .use = use, .data = shader};
}

void user_shader_release(UserShader *shader)
{
    if (shader->program)
        glDeleteProgram(shader->program);
    shader->program = 0;
}
