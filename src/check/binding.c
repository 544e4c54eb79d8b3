#include "check/binding.h"

#include "check/alias.h"
#include "check/depth_terms.h"
#include "check/naming.h"
#include "check/role_by_use.h"
#include "check/role_comment.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* True if the bind refers to this input. It may give the whole name or its last dotted parts, and
 * may leave out a final index. */
static bool is_meant(const char *name, const char *bind)
{
    const size_t length = strcspn(bind, "=");
    size_t whole = strlen(name);
    if (whole > 0 && name[whole - 1] == ']' && !memchr(bind, '[', length))
        whole = (size_t)(strrchr(name, '[') - name);
    return whole >= length && strncmp(name + whole - length, bind, length) == 0 &&
           (whole == length || name[whole - length - 1] == '.');
}

static const char *find_bind(const char *const *binds, const char *name)
{
    const char *role = NULL;
    for (; *binds; binds++)
        role = strchr(*binds, '=') && is_meant(name, *binds) ? strchr(*binds, '=') + 1 : role;
    return role;
}

bool binds_find(const char *const *binds, const Camera *camera, const char *name, Given *given)
{
    const char *role = find_bind(binds, name);
    RoleValue value;
    Error ignored;
    if (!role || !role_evaluate(role, camera, &value, &ignored))
        return false;
    given->is_number = number_parse(role, &given->number, &ignored);
    if (value.count > 1 || !value.numbers[0].form) /* or it may be a texture */
        given->type =
            value.count > 4 ? (Type){BASE_FLOAT, 4, 4} : type_vector(BASE_FLOAT, value.count);
    return true;
}

static bool check_role(const Input *input, const RoleValue *value, Error *error)
{
    const int wanted = type_size(input->type);
    if (input->type.base == BASE_TEXTURE)
        return (value->count == 1 && (value->numbers[0].form || !value->numbers[0].uses)) ||
               fail_input(error, "a texture can hold only depth, linear-depth, view-z, linear-01, "
                                 "distance or ndc-z, a formula of one, or a number");
    if (value->per_pixel && input->kind == INPUT_UNIFORM)
        return fail_input(error, "a uniform cannot change from pixel to pixel");
    const bool fits = input->type.columns > 1 ? value->is_matrix || value->count == wanted
                                              : value->count <= wanted;
    return fits || fail_input(error, "that is %d number%s, and %s holds %d", value->count,
                              value->count == 1 ? "" : "s", input->name, wanted);
}

/* In Unity, a matrix that a script sets is most often made from camera.projectionMatrix. */
static const char *as_unity_has_it(const Roles *roles, Pool *pool, const Input *input,
                                   const char *role, const Camera *camera)
{
    const HostEvidence *host = roles->host;
    if (strcmp(input->name, "_CameraToWorld") == 0 &&
        roles->program->file->language == LANGUAGE_SHADERLAB)
        return "flipped-inverse-view"; /* unity_CameraToWorld's old name */
    if (strcmp(camera->engine.name, "unity") != 0 || !matrix_role_parse(role).has_projection)
        return role;
    const char *prefix =
        host && !input->is_unused ? host->find_matrix_prefix(host->data, input->name) : "gl-";
    /* Under OpenGL, Unity's matrix for the GPU flips nothing. */
    return pool_format(pool, "%s%s",
                       *prefix == 'f' && !camera->projection.zero_to_one ? "" : prefix, role);
}

/* Changes a role to suit what the project shows of the host. */
static const char *as_host_has_it(const HostEvidence *host, Pool *pool, const Input *input,
                                  const char *role, const Camera *camera)
{
    if (host->flips_viewport && camera->engine.flips_y && matrix_role_parse(role).has_projection)
        return pool_format(pool, "flipped-%s", role);
    if (text_in(role, "far-ray world-far-ray") && strcmp(camera->engine.name, "unity") == 0 &&
        host->has_unit_rays(host->data))
        return *role == 'w' ? "world-ray" : "ray";
    if (strcmp(role, "near") == 0 && !input->is_unused && camera->projection.zero_to_one &&
        !camera->projection.shape.reversed && isfinite(camera->projection.shape.z_far) &&
        camera->projection.shape.perspective && host->keeps_opengl_projection)
        return ROLE_OPENGL_NEAR;
    return role;
}

static void assign_by_name(Roles *roles, Pool *pool, int index, const Camera *camera)
{
    const ShaderFile *file = roles->program->file;
    const Input *input = &roles->program->inputs.items[index];
    InputRole *item = &roles->items[index];
    const char *built_in = naming_built_in_role(file, input, camera),
               *role = built_in ? built_in : naming_role(file, input);
    /* The name of four numbers says little of their order, so a full comment outweighs it. */
    const bool is_packed = !built_in && input->type.rows == 4 && input->type.columns == 1;
    if (input->kind == INPUT_UNIFORM && input->type.base == BASE_FLOAT && !input->is_unused &&
        !naming_is_foreign(input->name) &&
        (!role ||
         (is_packed && role_comment_read(pool, file, input, (const char *[4]){NULL}) == 4)))
        role = alias_role(pool, roles->program, index);
    if (role && !built_in && strstr(role, "ray") &&
        (shader_file_mentions(file, "maxvertexcount") || shader_file_mentions(file, "EmitVertex")))
        role = NULL; /* the file's geometry stage may make it, and that is not run */
    if (role && strcmp(role, "jitter") == 0) /* zero jitter is zero in any unit */
        role = camera->projection.shape.kind == VIEWPOS_SYMMETRIC ? "0,0,0,0" : NULL;
    if (role && camera->engine.eye_at_origin && strcmp(role, "eye") == 0 &&
        strcmp(input->name, "cameraPosition") != 0)
        role = NULL; /* a shader pack's own uniform, which may or may not include view bobbing */
    if (role && !built_in && languages[file->language].syntax == SYNTAX_HLSL)
        role = as_unity_has_it(roles, pool, input, role, camera);
    if (role && roles->host)
        role = as_host_has_it(roles->host, pool, input, role, camera);
    const bool is_defined = built_in || (input->is_built_in && input->kind == INPUT_UNIFORM);
    role_set(item, role, is_defined ? GROUNDS_BUILT_IN : GROUNDS_NAME, camera);
    if (item->role && (item->value.is_matrix != (input->type.columns > 1) ||
                       (item->value.per_pixel && input->kind == INPUT_UNIFORM &&
                        input->type.base != BASE_TEXTURE)))
        role_set(item, NULL, GROUNDS_NONE, camera);
    item->is_foreign =
        !item->role && (input->type.base == BASE_TEXTURE || naming_is_foreign(input->name));
}

static bool apply_bind(Roles *roles, const char *bind, bool is_shared, const Camera *camera,
                       Error *error)
{
    const Program *program = roles->program;
    const size_t length = strcspn(bind, "=");
    if (length == 0 || !bind[length] || !bind[length + 1])
        return fail_input(error, "it takes NAME=ROLE, such as uMatrix=inverse-projection");
    const char *role = strcmp(bind + length + 1, "none") == 0 ? NULL : bind + length + 1;
    RoleValue value = {0};
    if (role && !role_evaluate(role, camera, &value, error))
        return false;
    bool found = false;
    for (int i = 0; i < program->inputs.count; i++) {
        const Input *input = &program->inputs.items[i];
        if (!is_meant(input->name, bind) ||
            (input->kind == INPUT_ATTRIBUTE && strcmp(input->semantic, "SV_VERTEXID") == 0))
            continue;
        if (role && !check_role(input, &value, error))
            return false;
        roles->items[i] = (InputRole){role, GROUNDS_GIVEN, !role, value};
        found = true;
    }

    /* An input that nothing reads is not listed, but it is no mistake to bind one. */
    char leaf[128];
    snprintf(leaf, sizeof leaf, "%.*s", (int)strcspn(bind, "=["), bind);
    if (found || is_shared ||

        shader_file_mentions(program->file, strrchr(leaf, '.') ? strrchr(leaf, '.') + 1 : leaf))
        return true;
    Line names = {0};
    for (int i = 0; i < program->inputs.count; i++) {
        if (!strchr(program->inputs.items[i].name, ' '))
            line_add(&names, "%s%s", names.length ? ", " : "", program->inputs.items[i].name);
    }
    return fail_input(error, "there is no such input; the inputs are %s",
                      names.length ? names.text : "none");
}

/* True if an HLSL host uploads its matrices for mul(M, v). Direct3D's hosts do either, so there it
 * goes by the shader's own products or, if those are too few, by the project's. */
static bool is_by_columns(const Program *program, const HostEvidence *host, const Camera *camera)
{
    const int lead = program->matrix_first - program->vector_first;
    if (!camera->engine.row_vectors || strcmp(camera->engine.name, "d3d") != 0)
        return !camera->engine.row_vectors;
    if (lead != 0 && (lead > 0 ? program->matrix_first : program->vector_first) > 1)
        return lead > 0;
    bool has_matrix = false;
    for (const Input *input = program->inputs.items; input < END_OF(program->inputs); input++)
        has_matrix |= input->type.columns > 1 && !input->is_unused;
    return has_matrix && host && host->find_matrix_order(host->data, true) == ORDER_MATRIX_FIRST;
}

bool roles_assign(Roles *roles, Pool *pool, const Program *program, const CustomSettings *flags,
                  const Camera *camera, Error *error)
{
    *roles = (Roles){program, pool_take(pool, (size_t)program->inputs.count * sizeof *roles->items),
                     languages[program->file->language].syntax == SYNTAX_HLSL &&
                         is_by_columns(program, flags->host, camera),
                     flags->host};
    if (!roles->items)
        return pool_check(pool, error);
    for (int i = 0; i < program->inputs.count; i++) {
        if (!find_bind(flags->binds, program->inputs.items[i].name))
            assign_by_name(roles, pool, i, camera);
    }
    for (int i = 0; flags->binds[i]; i++) {
        if (!apply_bind(roles, flags->binds[i], flags->shared_binds >> i & 1, camera, error))
            return fail_at(error, "--bind %.80s", flags->binds[i]);
    }
    roles_assign_by_use(roles, pool, camera);
    depth_terms_assign(roles, pool, camera);
    return pool_check(pool, error);
}
