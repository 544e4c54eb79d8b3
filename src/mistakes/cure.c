#include "mistakes/cure.h"

#include "camera/matrix_role.h"

#include <ctype.h>
#include <string.h>

static void spell_word(const char *word, int length, bool declares, Syntax syntax, Line *line)
{
    const bool is_vector = length == 4 && strncmp(word, "vec", 3) == 0;
    const bool is_type = is_vector || (length == 5 && strncmp(word, "float", 5) == 0);
    if (syntax == SYNTAX_WGSL && is_type && declares)
        line_add(line, "let");
    else if (syntax != SYNTAX_GLSL && is_vector)
        line_add(line, syntax == SYNTAX_HLSL ? "float%c" : "vec%cf", word[3]);
    else if (syntax == SYNTAX_HLSL && length == 3 && strncmp(word, "mix", 3) == 0)
        line_add(line, "lerp");
    else
        line_add(line, "%.*s", length, word);
}

/* Translates the GLSL from `c` up to `end` into the shader's language. */
static void spell(const char *c, const char *end, const CureContext *context, Line *line)
{
    while (c < end) {
        int length = 0;
        while (isalnum((unsigned char)c[length]) || c[length] == '_')
            length++;
        const char *bar = *c == '{' ? strchr(c, '|') : NULL, *close = bar ? strchr(bar, '}') : NULL;
        if (length > 0) {
            spell_word(c, length, c[length] == ' ', context->syntax, line);
            c += length;
        } else if (!close) {
            line_add(line, "%c", *c++);
        } else {
            const bool is_hlsl = context->syntax == SYNTAX_HLSL,
                       swaps = is_hlsl && context->camera->engine.row_vectors;
            line_add(line, "%s", is_hlsl ? "mul(" : "");
            spell(swaps ? bar + 1 : c + 1, swaps ? close : bar, context, line);
            line_add(line, is_hlsl ? ", " : " * ");
            spell(swaps ? c + 1 : bar + 1, swaps ? bar : close, context, line);
            line_add(line, "%s", is_hlsl ? ")" : "");
            c = close + 1;
        }
    }
}

void cure_spell(const char *glsl, const CureContext *context, Line *line)
{
    spell(glsl, glsl + strlen(glsl), context, line);
}

/* The input with this role, preferring one that the judged value depends on; or NULL. */
static const Binding *find_binding(const CureContext *context, const char *role)
{
    const Binding *found = NULL;
    for (int i = 0; i < context->binding_count; i++) {
        const Binding *binding = &context->bindings[i];
        if (strcmp(binding->role, role) == 0 && (!found || binding->matters > found->matters))
            found = binding;
    }
    return found;
}

/* The shader's own name for a role, or else a plain one. */
static const char *name_of(const CureContext *context, const char *role, const char *otherwise)
{
    const Binding *binding = find_binding(context, role);
    return binding ? binding->name : otherwise;
}

static bool matters(const CureContext *context, const char *role)
{
    const Binding *binding = find_binding(context, role);
    return binding && binding->matters;
}

static CureContext computing(const CureContext *context, Computes computes)
{
    CureContext other = *context;
    other.computes = computes;
    return other;
}

typedef struct Matrix {
    char code[300];
    MatrixRole role;
} Matrix;

/* What an engine offers to a shader that has declared nothing suitable. */
static Matrix offered_matrix(const CureContext *context, bool to_world)
{
    typedef struct Offer {
        const char *engine, *inverse_projection, *inverse_view;
    } Offer;
    static const Offer offers[] = {
        {"unity", "unity_CameraInvProjection", "UNITY_MATRIX_I_V"},
        {"godot", "INV_PROJECTION_MATRIX", "INV_VIEW_MATRIX"},
        {"godot3", "INV_PROJECTION_MATRIX", "CAMERA_MATRIX"},
        {"bgfx", "u_invProj", "u_invView"},
        {"bevy", "view.view_from_clip", "view.world_from_view"},
        {"minecraft", "gbufferProjectionInverse", "gbufferModelViewInverse"},
        {NULL, "inverse_projection", "inverse_view"}};
    const Offer *offer = offers;
    while (offer->engine && strcmp(offer->engine, context->camera->engine.name) != 0)
        offer++;
    Matrix matrix = {.role = {.gl = offer == offers, .has_projection = !to_world}};
    snprintf(matrix.code, sizeof matrix.code, "%s",
             to_world ? offer->inverse_view : offer->inverse_projection);
    return matrix;
}

/* An expression for the inverse projection, or for the inverse view if `to_world`. It prefers
 * inputs that the judged value uses, then those already inverted. Only GLSL has inverse(). */
static Matrix find_inverse(const CureContext *context, bool to_world)
{
    Matrix best = offered_matrix(context, to_world);
    int best_score = 0;
    for (int i = 0; i < context->binding_count; i++) {
        const Binding *input = &context->bindings[i];
        const MatrixRole role = matrix_role_parse(input->role);
        const bool serves =
            to_world
                ? role.has_view && !role.has_projection && !role.flipped && input->rows == 4
                : role.has_projection && (!role.has_view || context->computes == COMPUTES_WORLD);
        const int score = 1 + 2 * input->matters + role.inverse;
        if (!serves || (!role.inverse && context->syntax != SYNTAX_GLSL) || score <= best_score)
            continue;
        best_score = score;
        best = (Matrix){.role = role};
        snprintf(best.code, sizeof best.code, "%s%s%s%.*s", role.transposed ? "transpose(" : "",
                 role.inverse ? "" : "inverse(", input->name, role.transposed + !role.inverse,
                 "))");
    }
    return best;
}

/* The convention of the projection that the judged value uses; false if it uses none. */
static bool find_used_projection(const CureContext *context, MatrixRole *role)
{
    *role = (MatrixRole){.has_projection = !context->bindings};
    for (int i = 0; i < context->binding_count && !role->has_projection; i++) {
        const Binding *input = &context->bindings[i];
        *role = matrix_role_parse(input->matters ? input->role : "");
    }
    return role->has_projection;
}

static const char *z_ndc_of(const ViewposProjection *p, MatrixRole role)
{
    if (role.uv || role.pixel)
        return "depth";
    if (role.gl && p->shape.reversed)
        return "2.0 * (1.0 - depth) - 1.0";
    return p->zero_to_one && !role.gl ? "depth" : "2.0 * depth - 1.0";
}

static const char *xy_of(const EngineInfo *engine, MatrixRole role)
{
    if (role.uv || role.pixel)
        return role.uv ? "uv" : "uv * size";
    const bool matrix_flips = role.has_projection && (engine->flips_y && !role.gl) != role.flipped;
    return engine->top_left != matrix_flips ? "vec2(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y)"
                                            : "2.0 * uv - 1.0";
}

static void add_log_z(const CureContext *context, Line *glsl)
{
    const char *factor = name_of(context, "log-depth-factor", NULL),
               *pair = name_of(context, "near,far", NULL);
    if (factor)
        line_add(glsl, "float z = exp2(2.0 * depth / %s) - 1.0;", factor);
    else
        line_add(glsl, "float z = exp2(depth * log2(%s%s + 1.0)) - 1.0;",
                 pair ? pair : name_of(context, "far", "far"), pair ? ".y" : "");
}

/* With logarithmic depth, the matrix gives only the ray, so any z_ndc will do: 0.5 is used. */
static void add_log_unprojection(const CureContext *context, Line *glsl)
{
    add_log_z(context, glsl);
    if (context->computes == COMPUTES_LINEAR)
        return;
    const CureContext to_view = computing(context, COMPUTES_VIEW);
    const Matrix m = find_inverse(&to_view, false);
    line_add(glsl, " vec4 h = {%s|vec4(%s, 0.5, 1.0)}; vec3 p = h.xyz * (z / abs(h.z));", m.code,
             xy_of(&context->camera->engine, m.role));
}

/* Returns true if the matrix includes the view, so that the result is already in world space. */
static bool add_unprojection(const CureContext *context, Line *glsl)
{
    if (context->camera->projection.log_range > 0.0) {
        add_log_unprojection(context, glsl);
        return false;
    }
    const Matrix m = find_inverse(context, false);
    line_add(glsl, "vec4 h = {%s|vec4(%s, %s, 1.0)}; ", m.code,
             xy_of(&context->camera->engine, m.role),
             z_ndc_of(&context->camera->projection, m.role));
    if (context->computes == COMPUTES_LINEAR)
        line_add(glsl, "float z = %sh.z / h.w;", context->camera->engine.left_handed ? "" : "-");
    else
        line_add(glsl, "vec3 %s = h.xyz / h.w;", m.role.has_view ? "world" : "p");
    return m.role.has_view;
}

static void add_z(const CureContext *context, Line *glsl)
{
    const ViewposShape *shape = &context->camera->projection.shape;
    const char *n = name_of(context, "near", NULL), *pair = name_of(context, "near,far", NULL);
    char parts[2][300];
    snprintf(parts[0], sizeof parts[0], pair ? "%s.x" : "%s", pair ? pair : n ? n : "near");
    snprintf(parts[1], sizeof parts[1], pair ? "%s.y" : "%s",
             pair ? pair : name_of(context, "far", "far"));
    const char *at_0 = parts[shape->reversed], *at_1 = parts[!shape->reversed];
    const bool is_unity =
        context->syntax == SYNTAX_HLSL && strcmp(context->camera->engine.name, "unity") == 0;
    MatrixRole role;
    if (shape->kind == VIEWPOS_OBLIQUE || context->camera->projection.log_range > 0.0 ||
        (!n && !pair && find_used_projection(context, &role))) {
        const CureContext to_linear = computing(context, COMPUTES_LINEAR);
        add_unprojection(&to_linear, glsl);
    } else if (!shape->perspective) {
        line_add(glsl, "float z = mix(%s, %s, depth);", at_0, at_1);
    } else if (is_unity && !n && !pair) {
        line_add(glsl, "float z = LinearEyeDepth(depth, _ZBufferParams);");
    } else if (isinf(shape->z_far)) {
        line_add(glsl, "float z = %s / %s;", parts[0], shape->reversed ? "depth" : "(1.0 - depth)");
    } else {
        line_add(glsl, "float z = %s * %s / mix(%s, %s, depth);", parts[0], parts[1], at_1, at_0);
    }
}

static void add_depth(const CureContext *context, Line *glsl)
{
    MatrixRole role;
    const ViewposProjection *p = &context->camera->projection;
    if (!find_used_projection(context, &role) || matters(context, "near") ||
        matters(context, "near,far") || matters(context, "z-buffer-params"))
        add_z(context, glsl);
    else
        line_add(glsl, "float z_ndc = %s;%s", z_ndc_of(p, role),
                 !p->shape.reversed ? ""
                 : role.gl          ? " // this matrix is not reversed"
                                    : " // this matrix holds the reversal");
}

static void add_world(const CureContext *context, Line *glsl)
{
    const bool adds_eye = context->camera->engine.eye_at_origin && matters(context, "eye");
    line_add(glsl, "vec3 world = ({%s|vec4(p, 1.0)}).xyz%s%s;", find_inverse(context, true).code,
             adds_eye ? " + " : "", adds_eye ? name_of(context, "eye", "") : "");
}

static void add_range(const CureContext *context, Line *glsl)
{
    const double *range = context->camera->projection.depth_range;
    const char *name = name_of(context, "depth-range", NULL);
    if (name)
        line_add(glsl, "float depth = (stored - %s.x) / (%s.y - %s.x);", name, name, name);
    else
        line_add(glsl, "float depth = (stored - %.7f) / %.7f;", range[0], range[1] - range[0]);
}

static void add_fetch(const CureContext *context, Line *glsl)
{
    static const char *const fetches[] = {[SYNTAX_GLSL] = "texelFetch(%s, ivec2(pixel), 0).r",
                                          [SYNTAX_HLSL] = "%s.Load(int3(pixel, 0)).r",
                                          [SYNTAX_WGSL] = "textureLoad(%s, vec2i(pixel), 0)"};
    const char *form = fetches[context->syntax], *slot = strstr(form, "%s");
    line_add(glsl, "float depth = %.*s%s%s; // one texel; blend positions, if you must",
             (int)(slot - form), form, name_of(context, "depth", "depths"), slot + 2);
}

static void add_uv(const CureContext *context, Line *glsl)
{
    const double *sample = context->camera->sample;
    const char *size = name_of(context, "size", "size");
    if (sample[0] == 0.5 && sample[1] == 0.5)
        line_add(glsl,
                 "vec2 uv = (vec2(pixel) + 0.5) / %s; // whole pixels, and the depth's own size",
                 size);
    else
        line_add(
            glsl,
            "vec2 uv = (vec2(pixel) + vec2(%g, %g)) / %s; // where sample 0 is here; ask your API",
            sample[0], context->camera->engine.top_left ? 1.0 - sample[1] : sample[1], size);
}

static void add_cure(CureKind kind, const CureContext *context, Line *glsl)
{
    const EngineInfo *engine = &context->camera->engine;
    const bool is_linear = context->computes == COMPUTES_LINEAR;
    MatrixRole role;
    find_used_projection(context, &role);
    const char *in_degrees = name_of(context, "fov-y-degrees", NULL);
    char angle[300];
    snprintf(angle, sizeof angle, in_degrees ? "radians(%s)" : "%s",
             in_degrees ? in_degrees : name_of(context, "fov-y", "fov_y"));
    if (is_linear && (kind == CURE_SIGN || kind == CURE_RAY || kind == CURE_WHOLE))
        kind = CURE_Z;
    switch (kind) {
    case CURE_FETCH: add_fetch(context, glsl); break;
    case CURE_RANGE: add_range(context, glsl); break;
    case CURE_DEPTH: add_depth(context, glsl); break;
    case CURE_Z: add_z(context, glsl); break;
    case CURE_UV: add_uv(context, glsl); break;
    case CURE_XY: line_add(glsl, "vec2 ndc_xy = %s;", xy_of(engine, role)); break;
    case CURE_SLOPE:
        line_add(glsl, "vec2 slope = (%s) * tan(0.5 * %s) * vec2(%s, 1.0); // vertical, in radians",
                 xy_of(engine, (MatrixRole){0}), angle, name_of(context, "aspect", "aspect"));
        break;
    case CURE_SIGN:
        line_add(glsl, "vec3 p = z * vec3(slope, %s1.0); // with z positive",
                 engine->left_handed ? "" : "-");
        break;
    case CURE_RAY: line_add(glsl, "vec3 p = ray * (z / abs(ray.z)); // z is along the axis"); break;
    case CURE_UNPROJECT: add_unprojection(context, glsl); break;
    case CURE_WORLD: add_world(context, glsl); break;
    case CURE_MATRICES:
    case CURE_WHOLE:
        if (!add_unprojection(context, glsl) && context->computes == COMPUTES_WORLD) {
            line_add(glsl, " ");
            add_world(context, glsl);
        }
        break;
    }
}

void cure_write(CureKind kind, const CureContext *context, Line *line)
{
    Line glsl = {0};
    add_cure(kind, context, &glsl);
    const char *z = context->keeps_z_negative ? strstr(glsl.text, "float z = ") : NULL;
    if (z) {
        const Line positive = glsl;
        const int start = (int)(z - glsl.text + strlen("float z = ")),
                  length = (int)strcspn(glsl.text + start, ";");
        glsl = (Line){0};
        line_add(&glsl, "%.*s-(%.*s)%s", start, positive.text, length, positive.text + start,
                 positive.text + start + length);
    }
    cure_spell(glsl.text, context, line);
}
