#include "check/trial.h"

#include "base/vector.h"
#include "lang/build.h"

#include <stdlib.h>
#include <string.h>

/* Limits on unrolling. The first few rounds of a loop show all that it computes from depth, so the
 * full limits are used only if the position comes from the loop's end. An open loop is one whose
 * end is not known. */
enum { FIRST_ROUNDS = 4, ALL_ROUNDS = 4096, ALL_OPEN_ROUNDS = 100 };

/* Turns and moves the camera, so that view and world space differ. It moves by only a few times the
 * near distance, so that floats keep their precision. */
static void place_camera(Camera *camera)
{
    const ViewposShape *shape = &camera->projection.shape;
    const double unit =
        shape->perspective ? shape->z_near : 0.05 * (shape->bounds.top - shape->bounds.bottom);
    const double eye[3] = {7.0 * unit, 4.0 * unit, -9.0 * unit},
                 target[3] = {16.0 * unit, 0.0, -15.0 * unit};
    camera_place(camera, eye, target, UP_Y);
}

static bool build_camera(const CameraSettings *settings, Camera *camera, Error *error)
{
    if (!camera_build(settings, camera, error))
        return false;
    if (isnan(settings->eye[0]) && isnan(settings->target[0]) && !settings->pose.is_given)
        place_camera(camera);
    if (camera->engine.top_left) /* sample positions count y as pixels do */
        camera->sample[1] = 1.0 - camera->sample[1];
    return true;
}

/* True if the earlier trial's parsed file can be reused. The engines listed below have no macros
 * that depend on the depth convention, so their files can be shared across conventions. */
static bool can_share_file(const Trial *trial, const Trial *earlier)
{
    const Camera *a = &trial->flow.camera, *b = &earlier->flow.camera;
    const bool is_same_convention =
        a->projection.zero_to_one == b->projection.zero_to_one && a->sample[0] == b->sample[0] &&
        a->projection.shape.perspective == b->projection.shape.perspective &&
        a->projection.shape.reversed == b->projection.shape.reversed;
    return a->engine.name == b->engine.name &&
           (is_same_convention ||
            text_in(a->engine.name, "opengl minecraft vulkan d3d webgpu unreal")) &&
           memcmp(trial->settings.custom.defines, earlier->settings.custom.defines,
                  sizeof trial->settings.custom.defines) == 0;
}

static bool read_file(Trial *trial, const TrialDesc *desc, Error *error)
{
    if (desc->earlier && can_share_file(trial, desc->earlier)) {
        trial->file = desc->earlier->file;
        return true;
    }
    const Camera *camera = &trial->flow.camera;
    const CustomSettings *custom = &trial->settings.custom;
    enum { OURS = 4 };
    const char *defines[OURS + COUNT_OF(custom->defines)] = {
        camera->projection.zero_to_one ? "VIEWPOS_ZERO_TO_ONE=1" : "VIEWPOS_ZERO_TO_ONE=0",
        camera->projection.shape.reversed ? "VIEWPOS_REVERSED=1" : "VIEWPOS_REVERSED=0",
        camera->projection.shape.perspective ? "VIEWPOS_PERSPECTIVE=1" : "VIEWPOS_PERSPECTIVE=0",
        camera->sample[0] != 0.5 ? "VIEWPOS_MULTISAMPLED=1" : "VIEWPOS_MULTISAMPLED=0"};
    memcpy(&defines[OURS], custom->defines, sizeof custom->defines);
    trial->file = trial->own_file = shader_file_read(
        &(ShaderFileDesc){custom->shader, desc->text, custom->folders, custom->context,
                          desc->reads_no_files, desc->earlier ? desc->earlier->file : NULL,
                          (Engine)names_index(&engine_names, camera->engine.name), defines,
                          custom->preambles},
        desc->included, error);
    trial->work += trial->file ? (long)(trial->file->pool.bytes / 256) : 0;
    return trial->file != NULL;
}

/* True if the shader takes a member of this name that is no swizzle, as in camera.near. */
static bool has_members(const ShaderFile *file, const char *name)
{
    name = strrchr(name, '.') ? strrchr(name, '.') + 1 : name;
    for (int unit = 0; unit < file->unit_count; unit++) {
        const Tokens *t = &file->units[unit].text.tokens;
        for (int i = 0; i < t->count; i++) {
            const char *member =
                token_is(t, i + 1, ".") && token_is(t, i, name) ? token_text(t, i + 2) : "";
            if (member[strspn(member, "xyzwrgbast_m0123")])
                return true;
        }
    }
    return false;
}

static bool find_given(const void *data, const char *name, Given *given)
{
    const Trial *trial = data;
    if (binds_find(trial->settings.custom.binds, &trial->flow.camera, name, given))
        return true;
    Type type;
    const bool is_member = strchr(name, '.') != NULL; /* of a block whose type is elsewhere */
    const char *role = trial->supplies_undeclared || is_member
                           ? naming_undeclared_role(trial->file, name, &trial->flow.camera, &type)
                           : NULL;
    const bool is_cameras =
        role && (matrix_role_parse(role).has_projection || matrix_role_parse(role).has_view
                     ? type.columns > 1
                     : text_in(role, "near far near,far size texel width height uv eye") &&
                           strlen(name) > 1);
    if (!is_cameras || has_members(trial->file, name))
        return false;
    given->type = type;
    return true;
}

/* Builds, evaluates and judges the program. The trial is left as it was on failure, or if a
 * repeated attempt finds nothing to judge, unless that is for having unrolled its loops. */
static bool attempt(Trial *trial, const TrialDesc *desc, BuildDesc build, Error *error)
{
    const CustomSettings *custom = &trial->settings.custom;
    build = (BuildDesc){custom->entry,
                        custom->value,
                        build.runs_every_function,
                        build.runs_called_functions,
                        build.max_rounds,
                        build.max_open_rounds,
                        find_given,
                        trial};
    Program *program = program_build(trial->file, &build, error);
    Flow flow = {.program = program, .camera = trial->flow.camera, .takes_then = desc->takes_then};
    Judgement judgement;
    const bool ok = program && flow_run(&flow, custom, error) &&
                    judge(&flow, custom, desc->is_final, &judgement, error);
    /* A failed build is charged heavily, so that a search soon stops repeating it. */
    trial->work += program ? program->graph.count : 1000000;
    if (!ok || (trial->program && !judgement.subject.correctness && !judgement.is_chosen &&
                build.max_rounds < ALL_ROUNDS)) {
        flow_release(&flow);
        program_free(program);
        return ok;
    }
    flow_release(&trial->flow);
    program_free(trial->program);
    trial->program = program;
    trial->flow = flow;
    trial->judgement = judgement;
    return true;
}

static bool is_blocked_by(Trial *trial, CauseKind kind)
{
    const Program *program = trial->program;
    const Vector subject = trial_subject(trial);
    const bool *slice = trial->judgement.subject.correctness == CORRECTNESS_BLOCKED
                            ? vector_slice(&trial->flow, &subject, false, false)
                            : NULL;
    for (int i = 0; slice && i < program->graph.count; i++) {
        const Node *n = &program->graph.items[i];
        if (slice[i] && n->op == OP_UNKNOWN && n->index >= 0 &&
            program->causes.items[n->index].kind == kind)
            return true;
    }
    return false;
}

/* True if the file seems to leave its declarations to its host, so that an undeclared name is no
 * typo. A file with a missing include does not count, since the user can supply that. */
static bool is_part_of_a_shader(const Trial *trial)
{
    const Program *program = trial->program;
    for (const Input *input = program->inputs.items; input < END_OF(program->inputs); input++) {
        const InputRole *role = &trial->flow.roles.items[input - program->inputs.items];
        if (input->kind != INPUT_VARYING && !input->is_built_in && role->role &&
            role->value.numbers[0].uses & USES_LENS)
            return false;
    }
    return trial->file->sources.missing.count == 0 && !program->keeps_contract &&
           !tokens_mention(&trial->file->sources.items[0].tokens, "version");
}

/* True if the place of the depth read had to be inferred, and the frame's size is not declared.
 * That would hide half a pixel. */
static bool lacks_frame_size(const Trial *trial)
{
    const Program *program = trial->program;
    const Candidate *subject = trial->judgement.subject.candidate;
    for (const Cause *cause = program->causes.items;
         subject && subject->uses & USES_INFERENCE && cause < END_OF(program->causes); cause++) {
        const char *role =
            cause->kind == CAUSE_UNDECLARED
                ? naming_undeclared_role(trial->file, cause->name, &trial->flow.camera, &(Type){0})
                : NULL;
        if (role && text_in(role, "size texel width height"))
            return true;
    }
    return false;
}

static bool run(Trial *trial, const TrialDesc *desc, Error *error)
{
    BuildDesc build = {.max_rounds = FIRST_ROUNDS, .max_open_rounds = 1};
    trial->supplies_undeclared = desc->earlier && desc->earlier->supplies_undeclared;
    if (!build_camera(&trial->settings.camera, &trial->flow.camera, error) ||
        !read_file(trial, desc, error) || !attempt(trial, desc, build, error))
        return false;

    /* The attempts below are optional: if one fails, the earlier result stands. */
    Error ignored;
    const Judgement *j = &trial->judgement;
    const bool finds_nothing = !j->subject.correctness && !j->is_chosen &&
                               !trial->settings.custom.entry && !flow_reads_depth(&trial->flow);
    build.runs_every_function = finds_nothing && trial->program->has_entry;
    build.runs_called_functions = finds_nothing && !trial->program->has_entry;
    if (finds_nothing)
        attempt(trial, desc, build, &ignored);
    if (!trial->supplies_undeclared &&
        ((is_blocked_by(trial, CAUSE_UNDECLARED) && is_part_of_a_shader(trial)) ||
         lacks_frame_size(trial))) {
        trial->supplies_undeclared = true;
        attempt(trial, desc, build, &ignored);
    }
    if (trial->supplies_undeclared && is_blocked_by(trial, CAUSE_MISMATCH)) { /* by a wrong type */
        trial->supplies_undeclared = false;
        attempt(trial, desc, build, &ignored);
    }
    build.max_rounds = ALL_ROUNDS;
    build.max_open_rounds = ALL_OPEN_ROUNDS;
    if (is_blocked_by(trial, CAUSE_LOOP))
        attempt(trial, desc, build, &ignored);
    return true;
}

Trial *trial_run(const TrialDesc *desc, Error *error)
{
    Trial *trial = calloc(1, sizeof *trial);
    if (trial)
        trial->settings = *desc->settings;
    if (trial ? run(trial, desc, error) : fail_memory(error))
        return trial;
    trial_free(trial);
    return NULL;
}

void trial_free(Trial *trial)
{
    if (!trial)
        return;
    flow_release(&trial->flow);
    program_free(trial->program);
    shader_file_free(trial->own_file);
    free(trial);
}

bool trial_change_camera(Trial *trial, const Camera *camera, Error *error)
{
    Suspicion *subject = &trial->judgement.subject;
    const Candidate candidate = *subject->candidate;
    flow_release(&trial->flow);
    trial->flow.camera = *camera;
    place_camera(&trial->flow.camera);
    Candidate *kept = pool_take(&trial->flow.pool, sizeof *kept);
    subject->candidate = kept ? memcpy(kept, &candidate, sizeof candidate) : NULL;
    return flow_run(&trial->flow, &trial->settings.custom, error);
}

Vector trial_subject(const Trial *trial)
{
    const Suspicion *s = &trial->judgement.subject;
    if (!s->candidate)
        return (Vector){0};
    Vector vector = s->candidate->vector;
    const Record *named = s->candidate->named;
    memcpy(vector.nodes, named->nodes, sizeof vector.nodes);
    const int wanted = s->correctness == CORRECTNESS_BLOCKED ? 3
                       : s->as.computes == COMPUTES_LINEAR   ? 1
                       : s->as.is_homogeneous                ? 4
                                                             : 3;
    vector.count = wanted < vector.count ? wanted : vector.count;
    return vector;
}
