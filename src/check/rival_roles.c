#include "check/rival_roles.h"

#include <ctype.h>
#include <string.h>

/* An input that was given one of the roles on the left could as well have any on the right. */
static const char *const rival_roles[][2] = {
    {"far-ray world-far-ray flipped-far-ray ray world-ray flipped-ray",
     "ray far-ray world-ray world-far-ray flipped-ray flipped-far-ray -ray -world-ray surface"},
    {"uv", "flipped-uv ndc pixel"},
    {"uv,0,1", "flipped-uv"},
    {"ndc", "flipped-ndc uv"},
    {"pixel", "corner-pixel flipped-pixel uv"},
    {"corner-pixel", "pixel"},
    {"surface,1", "world-surface"},
    {"world-surface,1", "ndc uv"},
    {"depth", "linear-01 linear-depth view-z distance"},
    {"linear-depth", "view-z linear-01 depth"},
    {"ndc-z", "depth"},
    {"ndc,ndc-z uv,depth", "ndc,depth uv,depth ndc,ndc-z"},
    {"fov-y", "fov-y-degrees fov-x half-fov-y tan-half-fov-y"},
    {"fov-y-degrees", "fov-x-degrees"},
    {"tan-half-fov-y", "tan-half-fov-x"},
    {"aspect", "1/aspect"},
    {"forward", "-forward"},
    {"projection-a,projection-b", "projection-a,-projection-b projection-a,projection-b/far"},
    {ROLE_OPENGL_NEAR, "near"},
    {"near,far", "far,near"},
    {"texel", "size"},
    {"size", "texel"},
    {"texel,size", "size,texel"},
    {"size,texel 0,0,size", "size,texel texel,size 0,0,size"}};

static const char *without_prefix(const char *role, const char *prefix)
{
    return role + (strncmp(role, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0);
}

/* Vulkan's hosts often flip y in the projection. Babylon.js draws its WebGPU targets upside down,
 * to match WebGL. */
static bool may_flip_projection(const Lister *l)
{
    const char *engine = l->flow->camera.engine.name;
    const bool may_be_vulkan = strcmp(engine, "vulkan") == 0 ||
                               shader_file_has_text(l->trial->file, "vk::") ||
                               (strcmp(engine, "opengl") == 0 && !lister_is_plainly_opengl(l));
    return (may_be_vulkan && !lister_is_unlikely(l, "flipped-")) ||
           shader_file_mentions(l->trial->file, "fragmentInputs");
}

static void add_matrix_rivals(const Lister *l, const Input *input, const char *role)
{
    const MatrixRole matrix = matrix_role_parse(role);
    const bool is_unity = flow_is_for(l->flow, "unity");
    if (matrix.has_projection &&
        is_unity) { /* the camera's, and the GPU's without and with its flip */
        const char *plain = without_prefix(without_prefix(role, "gl-"), "flipped-");
        lister_add_bind(l, input->name, "", plain);
        lister_add_bind(l, input->name, "gl-", plain);
        if (plain != role) /* or a script plainly asked for no flip */
            lister_add_bind(l, input->name, "flipped-", plain);
    } else if (matrix.has_projection ? may_flip_projection(l) : is_unity) {
        lister_add_bind(l, input->name, matrix.flipped ? "" : "flipped-",
                        without_prefix(role, "flipped-"));
        if (!matrix.has_view && matrix.inverse && l->subject->candidate->claim == CLAIM_WORLD &&
            !(l->subject->candidate->uses & USES_POSE))
            lister_add_bind(l, input->name, matrix.flipped ? "" : "flipped-",
                            "inverse-view-projection");
    }
    if (matrix.has_view && (matrix.has_projection || naming_meaning(input->name) & SAYS_MODEL) &&
        l->subject->candidate->uses & USES_EYE)
        lister_add_bind(l, input->name, "translated-",
                        role); /* as the shader adds the eye itself */
    if (input->name[0] == 'i' && isupper((unsigned char)input->name[1]) &&
        shader_file_mentions(l->trial->file, "iResolution")) /* Shadertoy's i is for "input" */
        lister_add_bind(l, input->name, matrix.inverse ? "" : "inverse-",
                        without_prefix(role, "inverse-"));
    /* A shift of over 100 frame widths suggests that it is given pixels. */
    const bool takes_screen = naming_takes_screen(input->name),
               takes_pixels =
                   l->subject->diagnosis.count == 0 && l->subject->diagnosis.effect.most_shift >
                                                           100.0 * l->flow->camera.projection.width;
    if (matrix.has_projection && takes_screen)
        lister_add_bind(l, input->name, "uv-", role);
    if (matrix.has_projection && (takes_screen || takes_pixels))
        lister_add_bind(l, input->name, "pixel-", role);
    const bool stops_short = l->subject->correctness == CORRECTNESS_DOUBTFUL &&
                             suspicion_is(l->subject, "view-left-out");
    if (matrix.has_projection && !matrix.has_view &&
        (stops_short || (naming_meaning(input->name) & SAYS_UNKNOWN &&
                         !(l->subject->candidate->uses & USES_POSE))))
        lister_add_bind(l, input->name, matrix.gl ? "gl-" : "",
                        matrix.inverse ? "inverse-view-projection" : "view-projection");
}

/* A host uploads all its matrices in one order, so a lone product in another order is a slip. */
static void add_transposed(const Lister *l)
{
    const Program *program = l->trial->program;
    const Syntax syntax = languages[l->trial->file->language].syntax;
    const bool is_by_rows = syntax == SYNTAX_HLSL && !l->flow->roles.is_transposed;
    const int usual = is_by_rows ? program->vector_first : program->matrix_first,
              unusual = program->vector_first + program->matrix_first - usual;
    if (program->keeps_contract ||
        text_in(l->flow->camera.engine.name, "unity three godot godot3 minecraft") ||
        (syntax == SYNTAX_GLSL && lister_is_unlikely(l, "transposed-")) ||
        (usual > 0 && unusual <= 1) || (syntax == SYNTAX_GLSL && program->vector_first == 0))
        return;
    const HostEvidence *host = l->trial->settings.custom.host;
    if (host && unusual <= 1 &&
        host->find_matrix_order(host->data, syntax == SYNTAX_HLSL) ==
            (is_by_rows ? ORDER_VECTOR_FIRST : ORDER_MATRIX_FIRST))
        return;
    for (int flips = 0; flips <= may_flip_projection(l); flips++) {
        Reading reading = {0};
        for (int i = 0; i < program->inputs.count; i++) {
            const InputRole *role = &l->flow->roles.items[i];
            if (!program->inputs.items[i].is_unused && role->role &&
                role->grounds == GROUNDS_NAME && role->value.is_matrix &&
                strcmp(role->role, "model") != 0)
                reading_add_words(
                    l->trial, &reading, "--bind %s=transposed-%s%s", program->inputs.items[i].name,
                    flips && matrix_role_parse(role->role).has_projection ? "flipped-" : "",
                    role->role);
        }
        readings_add(l->readings, reading);
    }
}

/* A texture that a shader has written often holds z / w as it is. A channel after the first shows
 * that it is no depth buffer; packed channels do not count, as they cannot be negative. */
static bool may_hold_ndc_z(const Lister *l, const InputRole *role)
{
    const Candidate *c = l->subject->candidate;
    const Node *n = &l->flow->program->graph.items[vector_read(l->flow, &c->vector)];
    const HostEvidence *host = l->flow->roles.host;
    if (n->op == OP_INPUT || c->uses & USES_PACKING)
        return false;
    return (role->grounds == GROUNDS_USE && n->part > 0) ||
           (host && suspicion_is(l->subject, "depth-not-remapped") &&
            host->stores_ndc_z(host->data));
}

static void add_rivals(const Lister *l)
{
    const Program *program = l->trial->program;
    const Vector vector = trial_subject(l->trial);
    Flow *flow = &l->trial->flow;
    const bool *matters = slice_inputs(flow, vector_slice(flow, &vector, false, false));
    for (int i = 0; matters && i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        const InputRole *role = &l->flow->roles.items[i];
        if (matters[i] && role->role && suspicion_is(l->subject, "read-upside-down") &&
            role->grounds == GROUNDS_BUILT_IN &&
            (text_in(role->role, "uv corner-pixel,0") || strncmp(role->role, "pixel,", 6) == 0))
            lister_add_bind(l, input->name, "flipped-", role->role);
        if (!matters[i] || !role->role ||
            (role->grounds != GROUNDS_NAME && role->grounds != GROUNDS_USE) ||
            program->keeps_contract ||
            (input->kind == INPUT_ATTRIBUTE && flow_is_for(l->flow, "minecraft")))
            continue;
        /* A vertex shader may flip a varying, but a function takes uv in its engine's
         * convention. */
        const bool is_engines_uv = input->kind == INPUT_PARAMETER &&
                                   strcmp(role->role, "uv") == 0 &&
                                   !suspicion_is(l->subject, "read-upside-down");
        /* A shader that compares depth with its own surface's is no screen quad. */
        const bool is_compared_mesh =
            strstr(role->role, "surface") && l->subject->candidate->usage & USAGE_MEETS_LINEAR;
        if (strcmp(role->role, "depth") == 0 && may_hold_ndc_z(l, role))
            lister_add_bind(l, input->name, "", "ndc-z");
        if (input->type.base == BASE_TEXTURE && strcmp(role->role, "linear-depth") == 0)
            lister_add_bind(l, input->name, "", "distance");
        /* Minecraft's `far` is the render distance, and its far plane is four times that. */
        if (strcmp(role->role, "far") == 0 && flow_is_for(l->flow, "minecraft"))
            lister_add_bind(l, input->name, "", "far/4");
        /* XNA's much-copied depth of field passes this term as `Far`. */
        if (strcmp(role->role, "far") == 0 && flow_is_for(l->flow, "d3d"))
            lister_add_bind(l, input->name, "", "far/(far-near)");
        if (strcmp(role->role, "depth") == 0 && l->subject->doubts_depth)
            lister_add_bind(l, input->name, "", "1-depth");
        if (role->value.is_matrix)
            add_matrix_rivals(l, input, role->role);
        for (int k = 0; k < COUNT_OF(rival_roles); k++) {
            if (text_in(role->role, rival_roles[k][0]) && !is_compared_mesh &&
                !(is_engines_uv && naming_meaning(input->name) & (SAYS_UV | SAYS_TEXTURE)))
                lister_add_binds(l, input->name, rival_roles[k][1],
                                 is_engines_uv ? "flipped-uv" : role->role);
        }
    }
}

void rival_roles_list(const Lister *l)
{
    add_rivals(l);
    add_transposed(l);
}
