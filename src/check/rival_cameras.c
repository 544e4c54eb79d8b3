#include "check/rival_cameras.h"

#include "base/vector.h"

#include <stdlib.h>
#include <string.h>

/* ---- The shader's own constants ---- */

/* The number in `NAME = 0.1;`, `NAME: f32 = 0.1;` or `#define NAME 0.1`; or 0. */
static double constant_at(const Tokens *t, int name)
{
    int at = name + 1 + 2 * token_is(t, name + 1, ":");
    if (!token_is(t, name - 1, "define") && !token_is(t, at++, "="))
        return 0.0;
    at += token_is(t, at, "(");
    const bool ends =
        at + 1 >= t->count || t->items[at + 1].starts_line || token_in(t, at + 1, "; , )");
    return ends ? strtod(token_text(t, at), NULL) : 0.0;
}

static double find_constant(const ShaderFile *file, const char *role)
{
    for (const SourceText *s = file->sources.items; s < END_OF(file->sources); s++) {
        for (int i = 0; i < s->tokens.count; i++) {
            const double number = token_is_name(&s->tokens, i) ? constant_at(&s->tokens, i) : 0.0;
            const char *own =
                number > 0.0
                    ? naming_role(file, &(Input){token_text(&s->tokens, i),
                                                 type_vector(BASE_FLOAT, 1), .semantic = ""})
                    : NULL;
            if (own && strcmp(own, role) == 0)
                return number;
        }
    }
    return 0.0;
}

static bool is_free_plane(const Trial *trial, double plane)
{
    return trial->settings.camera.lens != VIEWPOS_LENS_MATRIX &&
           (isnan(plane) || (isinf(plane) && trial->flow.camera.engine.infinite_far));
}

Reading reading_of_constants(Trial *trial)
{
    const Suspicion *subject = &trial->judgement.subject;
    const CameraSettings *camera = &trial->settings.camera;
    const ViewposShape *shape = &trial->flow.camera.projection.shape;
    const Vector vector = trial_subject(trial);
    Reading reading = {0};
    if (subject->correctness < CORRECTNESS_DOUBTFUL)
        return reading;

    /* A plane counts as used only if every division that involves depth uses it. A ray or a matrix
     * may bring in the real planes elsewhere, beside the shader's constants. */
    unsigned uses = USES_NEAR | USES_FAR;
    const bool *slice = vector_slice(&trial->flow, &vector, false, false);
    for (int i = 0; slice && i < trial->program->graph.count; i++) {
        if (slice[i] && trial->program->graph.items[i].op == OP_DIVIDE &&
            trial->flow.facts[i].uses & USES_DIVISION)
            uses &= trial->flow.facts[i].uses;
    }
    uses &= subject->candidate->uses;
    const double z_near = !(uses & USES_NEAR) && is_free_plane(trial, camera->z_near)
                              ? find_constant(trial->file, "near")
                              : 0.0;
    const double z_far = !(uses & USES_FAR) && is_free_plane(trial, camera->z_far)
                             ? find_constant(trial->file, "far")
                             : 0.0;
    if (z_near > 0.0 && z_near != shape->z_near)
        reading_add_words(trial, &reading, "--near %.9g", z_near);
    /* A constant is believed as the far plane only if it is over ten times the near one. */
    if (z_far > 10.0 * fmax(z_near, 0.01) && z_far != shape->z_far)
        reading_add_words(trial, &reading, "--far %.9g", z_far);
    return reading;
}

static bool has_number(const ShaderFile *file, double number)
{
    for (const SourceText *s = file->sources.items; s < END_OF(file->sources); s++) {
        for (int i = 0; i < s->tokens.count; i++) {
            if (!token_is_name(&s->tokens, i) &&
                fabs(strtod(s->tokens.items[i].text, NULL) / number - 1.0) < 1e-4)
                return true;
        }
    }
    return false;
}

/* Some pair of planes fits almost any formula, so a fitted plane counts only if it is the camera's
 * own or is written in the shader, to within 1 part in 10000. */
static void add_planes(const Lister *l, double z_near, double z_far)
{
    const ViewposShape *shape = &l->flow->camera.projection.shape;
    if ((fabs(z_near / shape->z_near - 1.0) < 1e-4 || has_number(l->trial->file, z_near)) &&
        (fabs(z_far / shape->z_far - 1.0) < 1e-4 || isinf(z_far) ||
         has_number(l->trial->file, z_far)))
        lister_add_options(
            l, pool_format(&l->trial->flow.pool, "--near %.6g --far %.6g", z_near, z_far));
}

/* A mistake with a fitted size (planes, frame size or field of view) may only mean that the host
 * has another camera. Adds that camera as a reading, unless an option has settled the matter. */
static void add_measured(const Lister *l, const Finding *finding)
{
    const Settings *settings = &l->trial->settings;
    const ViewposProjection *p = &l->flow->camera.projection;
    const Recipe *r = &finding->recipe;
    const char *mistake = mistakes[finding->mistake].name;
    const unsigned uses = l->subject->candidate->uses;
    Pool *pool = &l->trial->flow.pool;
    const bool has_own_planes =
        (uses & (USES_NEAR | USES_FAR)) != (USES_NEAR | USES_FAR) || !(uses & USES_MATRIX);
    const bool is_free = is_free_plane(l->trial, settings->camera.z_near) &&
                         is_free_plane(l->trial, settings->camera.z_far);
    if (strcmp(mistake, "wrong-near-far") == 0 && is_free && has_own_planes)
        add_planes(l, r->planes[0], r->planes[1]);
    if (strcmp(mistake, "scaled") == 0 && is_free && has_own_planes)
        add_planes(l, r->factor * p->shape.z_near, r->factor * p->shape.z_far);
    if (strcmp(mistake, "pixel-scale") == 0 && !settings->depth.size_given &&
        r->input_scale[0] < 16.0)
        lister_add_options(l, pool_format(pool, "--size %.0fx%.0f", p->width / r->input_scale[0],
                                          p->height / r->input_scale[1]));
    if (strcmp(mistake, "fov-scale") != 0 || settings->depth.lens_given || r->lens_scale[1] <= 0.0)
        return;
    const double fov = degrees(2.0 * atan(r->lens_scale[1] * tan(0.5 * p->shape.fov_y)));
    const double width = p->width * r->lens_scale[0] / r->lens_scale[1];
    if (fabs(width - p->width) < 0.5)
        lister_add_options(l, pool_format(pool, "--fov %.6g", fov));
    else if (!settings->depth.size_given && !(uses & USES_ANGLE))
        lister_add_options(l,
                           pool_format(pool, "--fov %.6g --size %.0fx%d", fov, width, p->height));
}

/* ---- Conventions ---- */

/* True if the file's names or comments mention a depth convention other than its API's own. Some
 * signs omit their first letter, so as to match either case. */
static bool mentions_convention(const ShaderFile *file)
{
    static const char *const signs[] = {"everse",      "EVERSE",      "lipControl",
                                        "lip_control", "lip control", "ZERO_TO_ONE"};
    for (int i = 0; i < COUNT_OF(signs); i++) {
        if (strstr(file->sources.items[0].text, signs[i]))
            return true;
    }
    return false;
}

typedef struct Convention {
    const char *engines, *options;
    bool is_rare; /* a plain mistake with the same numbers is likelier */
} Convention;

static const Convention conventions[] = {{"opengl", "--engine vulkan", true},
                                         {"opengl three minecraft", "--zero-to-one", true},
                                         {"opengl three minecraft", "--reversed-z", true},
                                         {"opengl three minecraft", "--reversed-z --far inf", true},
                                         {"opengl three minecraft", "--log-depth", true},
                                         {"opengl d3d", "--handedness left", true},
                                         {"d3d bgfx", "--handedness right"},
                                         {"d3d webgpu vulkan", "--reversed-z"},
                                         {"d3d webgpu vulkan", "--reversed-z --far inf"},
                                         {"d3d", "--reversed-z --handedness right"},
                                         {"d3d", "--engine opengl --minus-one-to-one", true},
                                         {"webgpu vulkan", "--handedness left"},
                                         {"bgfx", "--zero-to-one"},
                                         {"godot reshade", "--no-reversed-z"},
                                         {"reshade", "--near 1"},
                                         {"reshade", "--no-reversed-z --near 1"},
                                         {"bevy unreal", "--far 1000", true}};

static void add_conventions(const Lister *l)
{
    const Settings *settings = &l->trial->settings;
    const char *engine = l->flow->camera.engine.name;
    const Diagnosis *d = &l->subject->diagnosis;
    const bool is_weak = mentions_convention(l->trial->file) ||
                         (strcmp(engine, "opengl") == 0 && !lister_is_plainly_opengl(l));
    const bool is_plain = !(l->subject->candidate->uses & USES_WEAK_RAY) && d->count > 0 &&
                          d->cost <= 2 * COST_OF_A_MISTAKE;
    /* A ReShade effect that asks which way depth runs must be right both ways. */
    const bool suits_either_direction =
        shader_file_has_text(l->trial->file, "RESHADE_DEPTH_INPUT_IS_REVERSED");
    for (const Convention *c = conventions; c < conventions + COUNT_OF(conventions); c++) {
        const bool is_settled =
            settings->depth.convention_given || l->trial->program->keeps_contract ||
            (strstr(c->options, "--no-reversed-z") && suits_either_direction) ||
            (strstr(c->options, "--handedness") && !lister_is_unlikely(l, "--handedness") &&
             settings->camera.handedness != HANDEDNESS_NOT_GIVEN) ||
            (strstr(c->options, "--near") && !is_free_plane(l->trial, settings->camera.z_near)) ||
            (strstr(c->options, "--far") && !is_free_plane(l->trial, settings->camera.z_far));
        if (text_in(engine, c->engines) && !is_settled &&
            (!is_plain || (!lister_is_unlikely(l, c->options) && (!c->is_rare || is_weak))))
            lister_add_options(l, c->options);
    }
}

/* True if the shader takes depth as linear, and speaks of a camera for which it is. */
static bool may_be_orthographic(const Lister *l)
{
    const char *text = l->trial->file->sources.items[0].text;
    return suspicion_is(l->subject, "depth-as-linear") && !l->trial->settings.depth.lens_given &&
           (strstr(text, "rthographic camera") || strstr(text, "rtho camera") ||
            shader_file_has_text(l->trial->file, "unity_OrthoParams.y"));
}

void rival_cameras_list(const Lister *l)
{
    for (int i = 0; i < l->subject->diagnosis.count; i++)
        add_measured(l, &l->subject->diagnosis.findings[i]);
    if (may_be_orthographic(l))
        lister_add_options(l, "--ortho -16,16,-9,9");
    const HostEvidence *host = l->trial->settings.custom.host;
    for (const char *const *guess = host ? host->guesses : NULL; guess && *guess; guess++)
        lister_add_options(l, *guess);
    add_conventions(l);
}
