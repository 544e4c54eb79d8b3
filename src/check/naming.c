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
    {"VERTEX", "ndc"},
    {"CAMERA_POSITION_WORLD _WorldSpaceCameraPos view.world_position", "eye"},
    {"UNITY_MATRIX_P", "flipped-projection"},
    {"UNITY_MATRIX_I_P unity_MatrixInvP", "flipped-inverse-projection"},
    {"UNITY_MATRIX_VP unity_MatrixVP", "flipped-view-projection"},
    {"UNITY_MATRIX_I_VP unity_MatrixInvVP", "flipped-inverse-view-projection"},
    {"UNITY_MATRIX_V unity_MatrixV", "view"},
    {"UNITY_MATRIX_I_V unity_MatrixInvV", "inverse-view"},
    {"unity_CameraProjection", "gl-projection"},
    {"unity_CameraInvProjection", "gl-inverse-projection"},
    {"unity_WorldToCamera", "flipped-view"},
    {"unity_CameraToWorld", "flipped-inverse-view"},
    {"_ZBufferParams", "z-buffer-params"},
    {"_ProjectionParams", "-1,near,far,1/far"},
    {"_ScreenParams _ScaledScreenParams", "size,1,1"},
    {"unity_OrthoParams", "tan-half-fov-x,tan-half-fov-y,0,orthographic"},
    {"InvDeviceZToWorldZTransform View_InvDeviceZToWorldZTransform", "device-z-params"},
    {"logDepthBufFC Fcoef uFcoef uLogDepthBufFC", "log-depth-factor"},
    {"gl_SamplePosition", "sample-position"},
    {"ViewRectMin", "0,0,0,0"},
};

static const char *leaf_of(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

static Phrase read_leaf(const char *name)
{
    return vocabulary_read(leaf_of(name), name + strlen(name));
}

Meaning naming_meaning(const char *name)
{
    return read_leaf(name).all;
}

bool naming_is_foreign(const char *name)
{
    /* A block is often named for its pass, as Lighting is, and holds the camera all the same. */
    const Meaning own = naming_meaning(name), outer = vocabulary_read(name, leaf_of(name)).all;
    const bool is_cameras = own & (SAYS_INVERSE | SAYS_CAMERA | SAYS_EYE | SAYS_SCREEN) ||
                            (own & SAYS_VIEW && own & SAYS_POSITION);
    return own & SAYS_FOREIGN || (outer & SAYS_FOREIGN && !is_cameras);
}

/* It says all of `needed`, and nothing but that and `allowed`. */
static bool says(Meaning meaning, Meaning needed, Meaning allowed)
{
    return (meaning & needed) == needed && !(meaning & ~(needed | allowed));
}

/* 0 for the world, 1 for the view, 2 for clip space, and -1 for any other. */
static int space_of(Meaning meaning)
{
    if (meaning & (SAYS_SCREEN | SAYS_MODEL | SAYS_UV | SAYS_PIXEL | SAYS_TEXTURE))
        return -1;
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
        const int letter =
            is_whole || strstr(leaf, "Matrix") == leaf + 1 ? toupper((unsigned char)*c) : *c;
        const bool before_inv = strncmp(c + 1, "inv", 3) == 0;
        meaning |= !alone && !before_inv ? 0
                   : letter == 'P'       ? SAYS_PROJECTION
                   : letter == 'V'       ? SAYS_VIEW
                                         : 0;
    }
    return meaning;
}

static const char *matrix_role(const char *name)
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
    if (m & SAYS_JOIN) {
        from = space_of(phrase.source);
        to = space_of(phrase.target);
    } else if (m & (SAYS_PROJECTION | SAYS_CLIP) && !(m & SAYS_SCREEN)) {
        from = m & (SAYS_VIEW | SAYS_WORLD) ? 0 : 1;
        to = m & SAYS_PROJECTION ? 2 : -1;
    } else if (m & SAYS_CAMERA && m & SAYS_WORLD && !(m & SAYS_VIEW)) { /* three.js's matrixWorld */
        from = 1;
        to = 0;
    } else if (!(m & SAYS_VIEW)) {
        return NULL;
    }
    return from < 0 || to < 0 ? NULL : m & SAYS_INVERSE ? between[to][from] : between[from][to];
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

static const char *angle_role(const Harnessed *shader, const char *name, Meaning m)
{
    if (m & (SAYS_INVERSE | SAYS_SIZE | SAYS_PIXEL))
        return NULL;
    if (m & SAYS_TAN)
        return m & SAYS_X ? "tan-half-fov-x" : "tan-half-fov-y";
    const bool in_degrees = m & SAYS_DEGREES || is_converted(&shader->own, leaf_of(name));
    if (m & SAYS_HALF)
        return m & SAYS_X || in_degrees ? NULL : "half-fov-y";
    if (m & SAYS_X)
        return in_degrees ? "fov-x-degrees" : "fov-x";
    return in_degrees ? "fov-y-degrees" : "fov-y";
}

static const char *scalar_role(const Harnessed *shader, const Named *input, Meaning m)
{
    const Meaning plane = SAYS_OURS | SAYS_Z | SAYS_PLANE | SAYS_CLIP | SAYS_DISTANCE | SAYS_DEPTH |
                          SAYS_PROJECTION | SAYS_INVERSE;
    const Meaning frame = SAYS_SCREEN | SAYS_VIEW | SAYS_VIEWPORT | SAYS_INVERSE | SAYS_TEXEL |
                          SAYS_PIXEL | SAYS_TEXTURE;
    const bool each = m & (SAYS_INVERSE | SAYS_TEXEL | SAYS_PIXEL);
    const char *leaf = leaf_of(input->name);
    if (says(m, SAYS_NEAR, plane) || text_in(leaf, "n N"))
        return m & SAYS_INVERSE ? "1/near" : "near";
    if (says(m, SAYS_FAR, plane) || text_in(leaf, "f F"))
        return m & SAYS_INVERSE ? "1/far" : "far";
    if (m & SAYS_FOV && !(m & (SAYS_UNKNOWN | SAYS_DEPTH)))
        return angle_role(shader, input->name, m);
    if (says(m, SAYS_ASPECT, SAYS_OURS | SAYS_SCREEN | SAYS_VIEWPORT | SAYS_INVERSE))
        return m & SAYS_INVERSE ? "1/aspect" : "aspect";
    if (says(m, SAYS_WIDTH, frame))
        return each ? "1/width" : "width";
    if (says(m, SAYS_HEIGHT, frame))
        return each ? "1/height" : "height";
    if (!input->semantic)
        return NULL;
    if (says(m, SAYS_DEPTH,
             SAYS_SCREEN | SAYS_Z | SAYS_FRAGMENT | SAYS_PIXEL | SAYS_TEXTURE | SAYS_SAMPLE) ||
        says(m, SAYS_Z, SAYS_SCREEN) || text_in(leaf, "d stored raw z_b"))
        return "depth";
    return naming_claim(leaf) == CLAIM_LINEAR && m & (SAYS_DEPTH | SAYS_LINEAR) ? "linear-depth"
                                                                                : NULL;
}

static const char *uniform_vector_role(const Named *input, Phrase phrase)
{
    const Meaning m = phrase.all, outer = vocabulary_read(input->name, leaf_of(input->name)).all;
    const Meaning frame =
        SAYS_SCREEN | SAYS_VIEW | SAYS_VIEWPORT | SAYS_TEXTURE | SAYS_DEPTH | SAYS_CAMERA;
    const Meaning plane = SAYS_OURS | SAYS_Z | SAYS_PLANE | SAYS_CLIP | SAYS_DISTANCE | SAYS_RANGE;
    const int rows = input->type.rows;
    if (rows == 2 && m & SAYS_NEAR && m & SAYS_FAR)
        return strcspn(leaf_of(input->name), "fF") < strcspn(leaf_of(input->name), "nN")
                   ? "far,near"
                   : "near,far";
    if (rows == 2 && says(m, 0, plane) && m & (SAYS_PLANE | SAYS_RANGE | SAYS_CLIP))
        return "near,far";
    if (rows == 2 && m & SAYS_SAMPLE && m & (SAYS_POSITION | SAYS_UNKNOWN) && !input->semantic)
        return strstr(input->name, "ffset")                           ? "sample-offset"
               : m & SAYS_POSITION || strstr(input->name, "ositions") ? "sample-position"
                                                                      : NULL;
    if (rows == 4 && says(m, SAYS_VIEWPORT, SAYS_CAMERA))
        return "0,0,size";
    if (m & (SAYS_TEXEL | SAYS_PIXEL) && says(m, 0, frame | SAYS_SIZE | SAYS_TEXEL | SAYS_PIXEL))
        return rows == 4 ? "texel,size" : rows == 2 ? "texel" : NULL;
    if (m & (SAYS_SIZE | SAYS_VIEWPORT | SAYS_SCREEN) &&
        says(m, 0, frame | SAYS_SIZE | SAYS_INVERSE))
        return rows == 4 ? "size,texel" : m & SAYS_INVERSE ? "texel" : "size";
    if (rows == 4 &&
        says(m, SAYS_SIZE | SAYS_INVERSE, frame | SAYS_UNKNOWN)) /* ViewSizeAndInvSize */
        return "size,texel";
    const bool is_ours =
        m & (SAYS_CAMERA | SAYS_EYE) || (m & SAYS_POSITION && (m | outer) & SAYS_OURS);
    const bool is_point = m & SAYS_POSITION || rows == 3;
    return rows >= 3 && is_ours && is_point && says(m, 0, SAYS_OURS | SAYS_POSITION | SAYS_WORLD)
               ? "eye"
               : NULL;
}

static const char *feed_vector_role(const Named *input, Meaning m)
{
    const Type type = input->type;
    const Meaning screen = SAYS_SCREEN | SAYS_FRAGMENT | SAYS_VIEWPORT | SAYS_Y | SAYS_DEPTH;
    if (type.rows >= 3 && m & (SAYS_RAY | SAYS_FAR) &&
        says(m, 0,
             SAYS_RAY | SAYS_FAR | SAYS_OURS | SAYS_WORLD | SAYS_PLANE | SAYS_POSITION | SAYS_JOIN))
        return m & SAYS_WORLD ? "world-far-ray" : "far-ray";
    if (type.rows == 2 &&
        (type.base != BASE_FLOAT || says(m, SAYS_PIXEL, screen | SAYS_COORD | SAYS_POSITION) ||
         says(m, SAYS_FRAGMENT | SAYS_COORD, 0)))
        return "pixel";
    if (m & SAYS_UV || says(m, SAYS_TEXTURE, SAYS_COORD | screen) || says(m, SAYS_COORD, screen))
        return "uv";
    if (m & (SAYS_NDC | SAYS_CLIP) &&
        says(m, 0, SAYS_NDC | SAYS_CLIP | SAYS_POSITION | SAYS_COORD | SAYS_UNKNOWN))
        return type.rows == 3 ? NULL : "ndc";
    if (m & (SAYS_SCREEN | SAYS_PROJECTION) &&
        says(m, SAYS_POSITION, SAYS_SCREEN | SAYS_PROJECTION))
        return type.rows == 3 ? "uv,depth" : "uv";
    if (type.rows == 4 && says(m, SAYS_FRAGMENT | SAYS_COORD, 0))
        return "pixel";
    /* A varying named viewPos is a surface's, where a uniform of that name is the eye. */
    return type.rows >= 3 && m & SAYS_CAMERA ? uniform_vector_role(input, read_leaf(input->name))
                                             : NULL;
}

static const char *semantic_role(const Harnessed *shader, const char *semantic)
{
    static const BuiltIn roles[] = {
        {"SV_POSITION POSITION POSITION0", "pixel"},
        {"VPOS", "corner-pixel"},
        {"FLIPPED_POSITION", "flipped-pixel"},
        {"FLIPPED_VPOS", "flipped-corner-pixel"},
        {"CONTRACT_UV", "uv"},
        {"CONTRACT_DEPTH", "depth"},
        {"SV_SAMPLEINDEX", "0"},
    };
    char upper[32] = "";
    for (size_t i = 0; semantic[i] && i + 1 < sizeof upper; i++)
        upper[i] = (char)toupper((unsigned char)semantic[i]);
    if (shader->language == LANGUAGE_SHADERLAB && strcmp(upper, "VPOS") == 0)
        return "pixel"; /* it is SV_Position there */
    for (const BuiltIn *role = roles; role < roles + COUNT_OF(roles); role++) {
        if (text_in(upper, role->names))
            return role->role;
    }
    return NULL;
}

static const char *texture_role(const Harnessed *shader, const char *name, Meaning m)
{
    const char *hint = labels_find(&shader->hints, name);
    const bool named = m & SAYS_DEPTH || says(m, SAYS_Z, SAYS_SCREEN | SAYS_TEXTURE);
    return (named || (hint && strcmp(hint, "depth") == 0)) && !(m & SAYS_LINEAR) ? "depth" : NULL;
}

const char *naming_role(const Harnessed *shader, const Named *input, const EngineInfo *engine)
{
    const char *by_semantic = input->semantic ? semantic_role(shader, input->semantic) : NULL;
    if (by_semantic)
        return by_semantic;
    for (const BuiltIn *known = built_ins; known < built_ins + COUNT_OF(built_ins); known++) {
        if (text_in(input->name, known->names) || text_in(leaf_of(input->name), known->names))
            return known->role;
    }
    if (naming_is_foreign(input->name))
        return NULL;

    /* Until Bevy 0.14, `view` was the camera's own transform. */
    if (strcmp(engine->name, "bevy") == 0 && text_in(input->name, "view.view view.inverse_view"))
        return strstr(input->name, "inverse") ? "view" : "inverse-view";
    const Phrase phrase = read_leaf(input->name);
    const Type type = input->type;
    if (type.base == BASE_TEXTURE)
        return texture_role(shader, input->name, phrase.all);
    if (type.columns > 1) {
        const char *role =
            type.rows == type.columns && type.rows > 2 ? matrix_role(input->name) : NULL;
        return role && type.rows == 3 && strstr(role, "projection") ? NULL : role;
    }
    if (type.rows == 1 && phrase.all & SAYS_ORTHO && !(phrase.all & SAYS_SIZE))
        return "orthographic";
    if (type.rows == 1)
        return scalar_role(shader, input, phrase.all);
    const char *constant =
        type.rows == 2 || !input->semantic ? uniform_vector_role(input, phrase) : NULL;
    const bool is_place = phrase.all & SAYS_PIXEL && !(phrase.all & SAYS_SIZE);
    return input->semantic && (!constant || is_place || says(phrase.all, SAYS_CLIP, 0))
               ? feed_vector_role(input, phrase.all)
               : constant;
}

Claim naming_claim(const char *name)
{
    /* In getWorldPosFromDepth and depthToViewZ, only the target counts. */
    const Phrase phrase = read_leaf(name);
    const Meaning m = phrase.all & SAYS_JOIN && phrase.source ? phrase.target : phrase.all;
    const Meaning where = SAYS_OURS | SAYS_WORLD | SAYS_FRAGMENT | SAYS_PIXEL;
    if (m & (SAYS_FOREIGN | SAYS_RAY | SAYS_JOIN | SAYS_CLIP | SAYS_NDC | SAYS_UV | SAYS_MODEL) ||
        text_in(leaf_of(name), "L V N H R l n") || says(m, SAYS_POSITION | SAYS_SCREEN, 0))
        return CLAIM_OTHER;
    if (m & (SAYS_LINEAR | SAYS_OURS) && m & (SAYS_DEPTH | SAYS_Z | SAYS_LINEAR) &&
        says(m, 0, SAYS_LINEAR | SAYS_DEPTH | SAYS_Z | where))
        return CLAIM_LINEAR;
    if (m & (SAYS_POSITION | SAYS_OURS | SAYS_WORLD) &&
        says(m, 0, SAYS_POSITION | SAYS_COORD | where))
        return m & SAYS_WORLD ? CLAIM_WORLD : CLAIM_POSITION;
    return CLAIM_NOTHING;
}
