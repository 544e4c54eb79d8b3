#include "check/naming.h"

#include <ctype.h>
#include <string.h>

#define SAYS_OURS (SAYS_CAMERA | SAYS_EYE | SAYS_VIEW)

typedef struct BuiltIn {
    const char *names, *role;
} BuiltIn;

static const BuiltIn built_ins[] = {
    {"uFovY", "fov-y"},
    {"uDepthRange", "depth-range"},
    {"gl_DepthRange.near", "depth-range-low"},
    {"gl_DepthRange.far", "depth-range-high"},
    {"gl_DepthRange.diff", "depth-range-span"},
    {"gl_FragCoord FRAGCOORD", "pixel"},
    {"iResolution", "size,1"},
    {"isOrthographic", "orthographic"},
    {"gl_GlobalInvocationID gl_LaunchIDEXT", "corner-pixel,0"},
    {"VERTEX", "surface"},
    {"SCREEN_UV", "uv"},
    {"UVAndScreenPos", "uv,ndc"},
    {"CAMERA_POSITION_WORLD _WorldSpaceCameraPos view.world_position WorldCameraOrigin", "eye"},
    {"PreViewTranslation", "-eye"},
    {"unity_ObjectToWorld unity_WorldToObject", "model"},
    {"CAMERA_MATRIX", "inverse-view"},
    {"INV_CAMERA_MATRIX UNITY_MATRIX_V", "view"},
    {"UNITY_MATRIX_I_V", "inverse-view"},
    {"unity_CameraProjection", "gl-projection"},
    {"unity_CameraInvProjection", "gl-inverse-projection"},
    {"unity_WorldToCamera", "flipped-view"},
    {"unity_CameraToWorld", "flipped-inverse-view"},
    {"_ZBufferParams", "z-buffer-params"},
    {"_ScreenParams _ScaledScreenParams", "screen-params"},
    {"unity_OrthoParams", "tan-half-fov-x,tan-half-fov-y,0,orthographic"},
    {"_CameraDepthTexture _LastCameraDepthTexture depthtex0 depthtex1 depthtex2 gdepthtex",
     "depth"},
    {"_CameraDepthNormalsTexture", "linear-01"},
    {"InvDeviceZToWorldZTransform View_InvDeviceZToWorldZTransform", "device-z-params"},
    {"ViewToTranslatedWorld", "translated-inverse-view"},
    {"TranslatedWorldToView", "translated-view"},
    {"ClipToTranslatedWorld", "translated-inverse-view-projection"},
    {"TranslatedWorldToClip", "translated-view-projection"},
    {"logDepthBufFC Fcoef uFcoef uLogDepthBufFC", "log-depth-factor"},
    {"gl_SamplePosition", "sample-position"},
    {"ViewRectMin", "0,0,0,0"},
    {"u_viewRect main_pass_viewport", "0,0,size"},
    {"u_viewTexel viewpos_texel", "texel"},
    /* URP's ambient occlusion sets these four, and many effects copy it. */
    {"_CameraViewTopLeftCorner", "near*(forward-tan-half-fov-x*right+tan-half-fov-y*up)"},
    {"_CameraViewXExtent", "2*near*tan-half-fov-x*right"},
    {"_CameraViewYExtent", "-2*near*tan-half-fov-y*up"},
    {"_ProjectionParams2", "1/near"},
    {"cDepthReconstruct", "projection-a,projection-b/far,0,1"}, /* Urho3D's */
    {"viewpos_size gl_LaunchSizeEXT", "size"},
    {"viewpos_near", "near"},
    {"viewpos_far", "far"},
};

/* Where clip z is in [0,1], Unity's own projection flips y; on OpenGL it does not. */
static const char *const unity_flips[][3] = {
    {"UNITY_MATRIX_P", "projection", "flipped-projection"},
    {"UNITY_MATRIX_I_P", "inverse-projection", "flipped-inverse-projection"},
    {"UNITY_MATRIX_VP", "view-projection", "flipped-view-projection"},
    {"UNITY_MATRIX_I_VP", "inverse-view-projection", "flipped-inverse-view-projection"},
    {"_ProjectionParams", "1,near,far,1/far", "-1,near,far,1/far"}};

static const char *leaf_of(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

/* In window_size.inner and inv_proj.mat, the last part only unwraps the one before it. */
static Phrase read_leaf(const char *name)
{
    const char *leaf = leaf_of(name), *start = leaf - (leaf > name);
    while (start > name && start[-1] != '.')
        start--;
    if (leaf > name && text_in(leaf, "inner value mat"))
        return vocabulary_read(start, leaf);
    return vocabulary_read(leaf_of(name), name + strlen(name));
}

Meaning naming_meaning(const char *name)
{
    return read_leaf(name).all;
}

bool naming_is_foreign(const char *name)
{
    /* A uniform block is often named for its pass, such as Lighting, yet holds the camera. */
    const Meaning own = naming_meaning(name), outer = vocabulary_read(name, leaf_of(name)).all;
    const bool is_cameras =
        own & (SAYS_INVERSE | SAYS_CAMERA | SAYS_EYE | SAYS_SCREEN) ||
        (own & SAYS_VIEW && own & SAYS_POSITION) ||
        (outer & SAYS_EFFECT && own & (SAYS_PLANE | SAYS_CLIP | SAYS_Z | SAYS_PROJECTION));
    return own & SAYS_FOREIGN || (outer & SAYS_FOREIGN && !is_cameras);
}

/* True if `meaning` has every bit of `needed`, and no other bit outside `allowed`. */
static bool says(Meaning meaning, Meaning needed, Meaning allowed)
{
    return (meaning & needed) == needed && !(meaning & ~(needed | allowed));
}

/* "View" alone may mean a texture's view, or the camera. */
static bool says_view_space(const char *name)
{
    return strstr(name, "iewSpace") || strstr(name, "iewspace") || strstr(name, "view_space");
}

/* 0 for the world, 1 for the view, 2 for clip space, and -1 for any other. */
static int space_of(Meaning meaning)
{
    if (meaning & (SAYS_SCREEN | SAYS_MODEL | SAYS_UV | SAYS_PIXEL | SAYS_TEXTURE))
        return meaning == SAYS_MODEL ? 0 : -1; /* a mesh is taken to be where its model has it */
    if (meaning & (SAYS_CLIP | SAYS_NDC | SAYS_PROJECTION))
        return 2;
    return meaning & SAYS_WORLD ? 0 : meaning & SAYS_OURS ? 1 : -1;
}

/* Mathematicians write P and V: uP, invP, P_inv. */
static Meaning capitals_of(const char *leaf)
{
    Meaning meaning = 0;
    for (const char *c = leaf; *c; c++) {
        const bool is_whole = leaf[1] == '\0' || (c == leaf && !isalpha((unsigned char)c[1]));
        const bool alone = !islower((unsigned char)c[1]) &&
                           (c == leaf || !isupper((unsigned char)c[-1])) &&
                           !(isupper((unsigned char)c[1]) && !islower((unsigned char)c[2]));
        const int letter = is_whole || strstr(leaf, "Matrix") == leaf + 1 ||
                                   (strchr("pv", *c) && c > leaf && c[-1] == '_')
                               ? toupper((unsigned char)*c)
                               : *c;
        const bool before_inv = strncmp(c + 1, "inv", 3) == 0;
        meaning |= !alone && !before_inv ? 0
                   : letter == 'P'       ? SAYS_PROJECTION
                   : letter == 'V'       ? SAYS_VIEW
                                         : 0;
    }
    return meaning;
}

bool naming_takes_screen(const char *name)
{
    const Meaning source = read_leaf(name).source;
    return (says(source, SAYS_SCREEN, SAYS_CAMERA | SAYS_UNKNOWN) ||
            says(source, SAYS_VIEWPORT, SAYS_VIEW)) &&
           !strstr(name, "SV");
}

static const char *matrix_role(const char *name, Type type)
{
    static const char *const between[3][3] = {
        {NULL, "view", "view-projection"},
        {"inverse-view", NULL, "projection"},
        {"inverse-view-projection", "inverse-projection", NULL}};
    const char *leaf = leaf_of(name);
    const Phrase phrase = read_leaf(name);
    const Meaning m = phrase.all | capitals_of(leaf) |
                      (strstr(leaf, "Pinv") || strstr(leaf, "Vinv") ? SAYS_INVERSE : 0);
    int from = 0, to = 1;
    if (m & (SAYS_MODEL | SAYS_WORLD) &&
        says(m, 0, SAYS_MODEL | SAYS_WORLD | SAYS_JOIN | SAYS_INVERSE))
        return "model";
    if (m & SAYS_JOIN) {
        from = naming_takes_screen(name) ? 2 : space_of(phrase.source);
        to = phrase.target & SAYS_MODEL ? -1 : space_of(phrase.target);
    } else if (m & (SAYS_PROJECTION | SAYS_CLIP) && !(m & SAYS_SCREEN)) {
        from = m & (SAYS_VIEW | SAYS_WORLD | SAYS_MODEL) ? 0 : 1;
        to = m & SAYS_PROJECTION ? 2 : -1;
    } else if (m & SAYS_CAMERA && m & SAYS_WORLD && !(m & SAYS_VIEW)) { /* three.js's matrixWorld */
        from = 1;
        to = 0;
    } else if (!(m & SAYS_VIEW)) {
        return NULL;
    }
    if (from < 0 || to < 0 || (type_size(type) < 16 && (from == 2 || to == 2)))
        return NULL;
    return m & SAYS_INVERSE ? between[to][from] : between[from][to];
}

/* A statement that converts the angle shows that it comes in degrees. */
static bool is_converted(const Tokens *t, const char *name)
{
    bool named = false, converts = false;
    for (int i = 0; i < t->count && !(named && converts); i++) {
        const bool goes_on = !token_in(t, i, "; { }");
        const char *text = token_text(t, i);
        named = goes_on && (named || token_is(t, i, name));
        converts = goes_on &&
                   (converts || text_in(text, "radians DEG2RAD DEG_TO_RAD") ||
                    !strncmp(text, "180", 3) || !strncmp(text, "360", 3) || strstr(text, ".01745"));
    }
    return named && converts;
}

static bool is_converted_anywhere(const ShaderFile *file, const char *name)
{
    for (int i = 0; i < file->unit_count; i++) {
        if (is_converted(&file->units[i].text.tokens, name))
            return true;
    }
    return false;
}

static const char *angle_role(const ShaderFile *file, const char *name, Meaning m)
{
    if (m & (SAYS_INVERSE | SAYS_SIZE | SAYS_PIXEL))
        return NULL;
    if (m & SAYS_TAN)
        return m & SAYS_X ? "tan-half-fov-x" : "tan-half-fov-y";
    const bool in_degrees = m & SAYS_DEGREES || is_converted_anywhere(file, leaf_of(name));
    if (m & SAYS_HALF)
        return m & SAYS_X || in_degrees ? NULL : "half-fov-y";
    if (m & SAYS_X)
        return in_degrees ? "fov-x-degrees" : "fov-x";
    return in_degrees ? "fov-y-degrees" : "fov-y";
}

static const char *scalar_role(const ShaderFile *file, const Input *input, Meaning m)
{
    const Meaning plane = SAYS_OURS | SAYS_Z | SAYS_PLANE | SAYS_CLIP | SAYS_DISTANCE | SAYS_DEPTH |
                          SAYS_PROJECTION | SAYS_INVERSE |
                          SAYS_X; /* some engines begin names with x */
    const Meaning frame = SAYS_SCREEN | SAYS_VIEW | SAYS_VIEWPORT | SAYS_INVERSE | SAYS_TEXEL |
                          SAYS_PIXEL | SAYS_TEXTURE;
    const bool each = m & (SAYS_INVERSE | SAYS_TEXEL | SAYS_PIXEL);
    const char *leaf = leaf_of(input->name);
    if (says(m, SAYS_NEAR, plane) || text_in(leaf, "n N _N"))
        return m & SAYS_INVERSE ? "1/near" : "near";
    if (says(m, SAYS_FAR, plane) || text_in(leaf, "f F _F"))
        return m & SAYS_INVERSE ? "1/far" : "far";
    if ((m & ~SAYS_UNKNOWN) == SAYS_PROJECTION && strlen(leaf) > 4 &&
        strchr("AB", leaf[strlen(leaf) - 1]))
        return leaf[strlen(leaf) - 1] == 'A' ? "projection-a" : "projection-b";
    if ((m & SAYS_FOV || says(m, SAYS_TAN | SAYS_HALF, SAYS_X | SAYS_Y)) &&
        !(m & (SAYS_UNKNOWN | SAYS_DEPTH)))
        return angle_role(file, input->name, m);
    if (says(m, SAYS_ASPECT, SAYS_OURS | SAYS_SCREEN | SAYS_VIEWPORT | SAYS_INVERSE))
        return m & SAYS_INVERSE ? "1/aspect" : "aspect";
    if (says(m, SAYS_WIDTH, frame))
        return each ? "1/width" : "width";
    if (says(m, SAYS_HEIGHT, frame))
        return each ? "1/height" : "height";
    if (input->kind == INPUT_UNIFORM)
        return NULL;
    if (m & (SAYS_NDC | SAYS_CLIP) && says(m, 0, SAYS_NDC | SAYS_CLIP | SAYS_Z | SAYS_DEPTH))
        return input->kind == INPUT_PARAMETER ? "ndc-z" : NULL;
    if (says(m, SAYS_DEPTH,
             SAYS_SCREEN | SAYS_Z | SAYS_FRAGMENT | SAYS_PIXEL | SAYS_TEXTURE | SAYS_SAMPLE) ||
        says(m, SAYS_Z, SAYS_SCREEN) || text_in(leaf, "d stored raw z_b"))
        return "depth";
    return naming_claim(leaf) == CLAIM_LINEAR && m & (SAYS_DEPTH | SAYS_LINEAR) ? "linear-depth"
                                                                                : NULL;
}

static const char *uniform_vector_role(const Input *input, Phrase phrase)
{
    const Meaning m = phrase.all, outer = vocabulary_read(input->name, leaf_of(input->name)).all;
    const Meaning frame =
        SAYS_SCREEN | SAYS_VIEW | SAYS_VIEWPORT | SAYS_TEXTURE | SAYS_DEPTH | SAYS_CAMERA;
    const Meaning plane = SAYS_OURS | SAYS_Z | SAYS_PLANE | SAYS_CLIP | SAYS_DISTANCE | SAYS_RANGE;
    const int rows = input->type.rows;
    if (m & SAYS_JITTER)
        return strstr(input->name, "itter") ||
                       !(strstr(input->name, "Info") || strstr(input->name, "aram"))
                   ? "jitter"
                   : NULL;
    if (rows == 4 && strstr(input->name, "ZBufferParams")) /* many engines copy Unity's */
        return "z-buffer-params";
    if (rows == 2 && m & SAYS_NEAR && m & SAYS_FAR)
        return phrase.first_plane == SAYS_FAR ? "far,near" : "near,far";
    if (rows == 2 && says(m, 0, plane) && m & (SAYS_PLANE | SAYS_RANGE | SAYS_CLIP))
        return "near,far";
    if (rows == 2 && m & SAYS_SAMPLE && m & (SAYS_POSITION | SAYS_UNKNOWN) &&
        input->kind == INPUT_UNIFORM)
        return strstr(input->name, "ffset")                           ? "sample-offset"
               : m & SAYS_POSITION || strstr(input->name, "ositions") ? "sample-position"
                                                                      : NULL;
    if (rows == 4 && says(m, SAYS_VIEWPORT, SAYS_CAMERA | SAYS_SCREEN | SAYS_VIEW))
        return "0,0,size";
    if (m & (SAYS_TEXEL | SAYS_PIXEL) && says(m, 0, frame | SAYS_SIZE | SAYS_TEXEL | SAYS_PIXEL))
        return rows == 4 ? "texel,size" : rows == 2 ? "texel" : NULL;
    if (m & (SAYS_SIZE | SAYS_VIEWPORT | SAYS_SCREEN) &&
        says(m, 0, frame | SAYS_SIZE | SAYS_INVERSE))
        return rows == 4                                            ? "size,texel"
               : m & SAYS_INVERSE && input->type.base == BASE_FLOAT ? "texel"
                                                                    : "size";
    if (rows == 4 &&
        says(m, SAYS_SIZE | SAYS_INVERSE, frame | SAYS_UNKNOWN)) /* ViewSizeAndInvSize */
        return "size,texel";
    const Meaning axis = m & ~(SAYS_OURS | SAYS_WORLD | SAYS_RAY);
    if (rows >= 3 && (m | outer) & SAYS_OURS &&
        (axis == SAYS_FORWARD || axis == SAYS_RIGHT || axis == SAYS_UP))
        return axis == SAYS_FORWARD ? "forward" : axis == SAYS_RIGHT ? "right" : "up";
    if (rows >= 3 && input->kind == INPUT_UNIFORM && m & SAYS_OURS &&
        says(m, SAYS_RAY, SAYS_OURS | SAYS_WORLD) && strstr(input->name, "ir"))
        return "forward"; /* viewDir */
    const bool is_ours =
        m & (SAYS_CAMERA | SAYS_EYE) || (m & SAYS_POSITION && (m | outer) & SAYS_OURS);
    const char *leaf = leaf_of(input->name);
    const bool is_in_view_space = strstr(leaf, "VS") || strstr(leaf, "_vs") ||
                                  says_view_space(leaf) || phrase.last == SAYS_VIEW;
    const bool is_point = (m & SAYS_POSITION || rows == 3) && !is_in_view_space;
    return rows >= 3 && is_ours && is_point && says(m, 0, SAYS_OURS | SAYS_POSITION | SAYS_WORLD)
               ? "eye"
               : NULL;
}

/* For a varying, or a parameter of a function that nothing calls. One that is left without a role
 * may still be worked out from where depth is read: see flow.h. */
static const char *per_pixel_role(const Input *input, Meaning m)
{
    m &= ~(m & SAYS_TEXTURE ? SAYS_INVERSE | SAYS_VIEW
                            : SAYS_INVERSE); /* i_ and vs_ are only prefixes here */
    const Type type = input->type;
    const bool is_parameter = input->kind == INPUT_PARAMETER;
    const Meaning screen = SAYS_SCREEN | SAYS_FRAGMENT | SAYS_VIEWPORT | SAYS_Y | SAYS_DEPTH;
    if (type.rows >= 3 && m & (SAYS_RAY | SAYS_FAR) &&
        says(m, 0,
             SAYS_RAY | SAYS_FAR | SAYS_OURS | SAYS_WORLD | SAYS_PLANE | SAYS_POSITION | SAYS_JOIN))
        return m & SAYS_WORLD ? "world-far-ray" : "far-ray";
    if (type.rows == 2 &&
        (type.base != BASE_FLOAT || says(m, SAYS_PIXEL, screen | SAYS_COORD | SAYS_POSITION)))
        return type.base == BASE_FLOAT ? "pixel" : "corner-pixel";
    if (type.rows != 3 && says(m, SAYS_FRAGMENT | SAYS_COORD, 0))
        return "pixel";
    if (m & SAYS_UV || says(m, SAYS_TEXTURE, SAYS_COORD | screen) || says(m, SAYS_COORD, screen))
        return "uv";
    if (m & (SAYS_NDC | SAYS_CLIP) && says(m, 0, SAYS_NDC | SAYS_CLIP | SAYS_POSITION | SAYS_COORD))
        return type.rows == 2   ? "ndc"
               : !is_parameter  ? NULL
               : type.rows == 3 ? "ndc,ndc-z"
                                : "ndc,ndc-z,1";
    if (says(m, SAYS_SCREEN, is_parameter ? SAYS_POSITION : 0) && (is_parameter || type.rows == 2))
        return type.rows == 2 ? "uv" : type.rows == 3 ? "uv,depth" : NULL;

    /* A varying named viewPos is a point on a surface, whereas a uniform of that name is the
     * eye. */
    if (type.rows >= 3 && m & SAYS_CAMERA)
        return uniform_vector_role(input, read_leaf(input->name));
    if (type.rows < 3 || is_parameter ||
        !says(m, SAYS_POSITION, SAYS_VIEW | SAYS_WORLD | SAYS_FRAGMENT))
        return NULL;
    return m & SAYS_WORLD ? "world-surface,1" : m & SAYS_VIEW ? "surface,1" : NULL;
}

/* The vertex stage runs at the corners of a triangle that covers the frame. The positions of a
 * screen quad get no role: they are whatever puts its corners there. */
static const char *attribute_role(const Input *input, Meaning m)
{
    const char *leaf = leaf_of(input->name);
    if (strncmp(input->semantic, "POSITION", 8) == 0 || text_in(input->semantic, "SV_POSITION") ||
        text_in(leaf, "gl_Vertex VERTEX"))
        return input->is_of_a_mesh ? "world-surface,1" : NULL;
    if (m & SAYS_RAY)
        return per_pixel_role(input, m);
    if (m & (SAYS_UV | SAYS_TEXTURE) || text_in(input->semantic, "TEXCOORD TEXCOORD0"))
        return "uv,0,1";
    const bool is_position =
        m & SAYS_POSITION || strstr(leaf, "ert") || strcmp(input->semantic, "LOCATION0") == 0;
    return is_position && input->is_of_a_mesh ? "world-surface,1" : NULL;
}

static const char *find_role(const BuiltIn *table, int count, const char *name)
{
    for (int i = 0; i < count; i++) {
        if (text_in(name, table[i].names))
            return table[i].role;
    }
    return NULL;
}

const char *naming_built_in_role(const ShaderFile *file, const Input *input, const Camera *camera)
{
    static const BuiltIn by_semantic[] = {
        {"SV_POSITION SV_POSITION0 POSITION POSITION0", "pixel"},
        {"VPOS", "corner-pixel"},
        {"SV_DISPATCHTHREADID", "corner-pixel,0"},
        {"FLIPPED_POSITION", "flipped-pixel"},
        {"FLIPPED_VPOS", "flipped-corner-pixel"},
        {"CONTRACT_UV", "uv"},
        {"CONTRACT_DEPTH", "depth"},
        {"SV_SAMPLEINDEX", "0"},
    };
    const char *name = input->name, *leaf = leaf_of(name);
    const bool is_unity = strcmp(camera->engine.name, "unity") == 0;
    if (input->kind == INPUT_ATTRIBUTE)
        return NULL;
    if (strcmp(name, INPUT_NAME_SIZE) == 0)
        return "size";
    if (strcmp(name, INPUT_NAME_NDC) == 0)
        return is_unity && camera->projection.zero_to_one ? "flipped-ndc" : "ndc";
    if (input->type.base == BASE_TEXTURE && strcmp(input->semantic, "DEPTH") == 0 &&
        !naming_is_foreign(name))
        return "depth";
    if (file->language == LANGUAGE_SHADERLAB && strcmp(input->semantic, "VPOS") == 0)
        return "pixel"; /* it is SV_Position there */
    if (file->language == LANGUAGE_SHADERLAB && strcmp(leaf, "screenPos") == 0 &&
        !input->has_value && input->type.rows == 4 &&
        !*input->semantic) /* Unity fills it in for a surface shader */
        return camera->projection.zero_to_one ? "uv*surface-z,surface-depth*surface-z,surface-z"
                                              : "uv*surface-z,none,surface-z";
    for (int i = 0; i < COUNT_OF(unity_flips); i++) {
        if (strcmp(name, unity_flips[i][0]) == 0)
            return unity_flips[i][1 + camera->projection.zero_to_one];
    }

    /* Until Bevy 0.14, `view` was the camera's own transform. */
    if (strcmp(camera->engine.name, "bevy") == 0 && text_in(name, "view.view view.inverse_view"))
        return strstr(name, "inverse") ? "view" : "inverse-view";
    const bool is_vertex =
        input->kind == INPUT_PARAMETER && strncmp(input->semantic, "POSITION", 8) == 0;
    const char *role = input->kind == INPUT_UNIFORM || is_vertex
                           ? NULL
                           : find_role(by_semantic, COUNT_OF(by_semantic), input->semantic);
    role = role ? role : find_role(built_ins, COUNT_OF(built_ins), name);
    return role ? role : find_role(built_ins, COUNT_OF(built_ins), leaf);
}

bool naming_is_stored_depth(const char *name)
{
    const Meaning m = naming_meaning(name);
    return (m & SAYS_DEPTH || says(m, SAYS_Z, SAYS_SCREEN | SAYS_TEXTURE)) &&
           !says_view_space(name) && !(m & (SAYS_LINEAR | SAYS_FOREIGN));
}

bool naming_has_to_do_with_depth(const char *name)
{
    return naming_meaning(name) &
           (SAYS_PROJECTION | SAYS_CAMERA | SAYS_CLIP | SAYS_DEPTH | SAYS_LINEAR | SAYS_Z);
}

bool naming_is_linear_depth(const char *name)
{
    const Meaning m = naming_meaning(name);
    return m & (SAYS_LINEAR | SAYS_VIEW | SAYS_EYE) && m & (SAYS_DEPTH | SAYS_Z) &&
           !(m & SAYS_FOREIGN);
}

const char *naming_role(const ShaderFile *file, const Input *input)
{
    const Phrase phrase = read_leaf(input->name);
    const Type type = input->type;
    if (type.base == BASE_TEXTURE)
        return strcmp(input->name, "gdepth") != 0 &&
                       /* one of Minecraft's colour textures */ !naming_is_foreign(input->name) &&
                       !(type.name && strstr(type.name, "Cube")) &&
                       (naming_is_stored_depth(input->name) ||
                        naming_is_stored_depth(input->semantic))
                   ? "depth"
                   : NULL;
    if (naming_is_foreign(input->name) || text_in(input->semantic, "SV_GROUPID SV_GROUPTHREADID"))
        return NULL;
    if (type.columns > 1)
        return type.rows > 2 && type.columns > 2 ? matrix_role(input->name, type) : NULL;
    if (input->kind == INPUT_ATTRIBUTE)
        return type.rows > 1 ? attribute_role(input, phrase.all) : NULL;
    if (type.rows == 1 && phrase.all & SAYS_ORTHO && !(phrase.all & SAYS_SIZE))
        return "orthographic";
    if (type.rows == 1 && (phrase.all & ~SAYS_UNKNOWN) == SAYS_PROJECTION &&
        strstr(input->name, "ersp") &&
        (type.base != BASE_FLOAT || strstr(input->name, "is") || strstr(input->name, "Is")))
        return "1-orthographic";
    if (type.rows == 1)
        return scalar_role(file, input, phrase.all);
    const bool is_uniform = input->kind == INPUT_UNIFORM;
    const char *constant = (type.rows == 2 && phrase.all != SAYS_SCREEN) || is_uniform
                               ? uniform_vector_role(input, phrase)
                               : NULL;
    const bool is_place = phrase.all & SAYS_PIXEL && !(phrase.all & SAYS_SIZE);
    return !is_uniform && (!constant || is_place || says(phrase.all, SAYS_CLIP, 0))
               ? per_pixel_role(input, phrase.all)
               : constant;
}

const char *naming_undeclared_role(const ShaderFile *file, const char *name, const Camera *camera,
                                   Type *type)
{
    static const Type types[] = {
        {BASE_FLOAT, 4, 4}, {BASE_FLOAT, 1, 1}, {BASE_FLOAT, 2, 1}, {BASE_FLOAT, 3, 1}};
    const char *role = NULL;
    const Meaning no_matrix =
        SAYS_POSITION | SAYS_WIDTH | SAYS_HEIGHT | SAYS_SIZE | SAYS_RAY | SAYS_NEAR | SAYS_FAR;
    for (int i = 0; i < 2 * COUNT_OF(types) && !role; i++) {
        *type = types[i % COUNT_OF(types)];
        if (type->columns > 1 && naming_meaning(name) & no_matrix)
            continue;
        const Input input = {name, *type, i < COUNT_OF(types) ? INPUT_UNIFORM : INPUT_VARYING, ""};
        role = naming_built_in_role(file, &input, camera);
        role = role ? role : naming_role(file, &input);
    }
    return role;
}

Claim naming_claim(const char *name)
{
    /* In getWorldPosFromDepth and depthToViewZ, only the target counts. */
    const Phrase phrase = read_leaf(name);
    const Meaning m = phrase.all & SAYS_JOIN && phrase.source ? phrase.target : phrase.all;
    const Meaning where = SAYS_OURS | SAYS_WORLD | SAYS_FRAGMENT | SAYS_PIXEL;
    if (m & (SAYS_RAY | SAYS_JOIN | SAYS_CLIP | SAYS_NDC | SAYS_UV | SAYS_MODEL) ||
        text_in(leaf_of(name), "L V N H R l n") || says(m, SAYS_POSITION | SAYS_SCREEN, 0))
        return CLAIM_OTHER;
    if ((m & (SAYS_LINEAR | SAYS_OURS) || m == (SAYS_WORLD | SAYS_DEPTH)) &&
        m & (SAYS_DEPTH | SAYS_Z | SAYS_LINEAR) &&
        says(m, 0, SAYS_LINEAR | SAYS_DEPTH | SAYS_Z | where))
        return CLAIM_LINEAR;
    if (m & (SAYS_POSITION | SAYS_OURS | SAYS_WORLD) &&
        says(m, 0, SAYS_POSITION | SAYS_COORD | where))
        return m & SAYS_WORLD && !(m & SAYS_EYE) ? CLAIM_WORLD
                                                 : CLAIM_POSITION; /* not eyePlayerPos */
    return CLAIM_NOTHING;
}
