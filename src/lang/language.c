#include "lang/language.h"

#include <string.h>

const LanguageInfo languages[] = {
    [LANGUAGE_GLSL] = {"GLSL", SYNTAX_GLSL, ENGINE_OPENGL},
    [LANGUAGE_GODOT] = {"Godot's language", SYNTAX_GLSL, ENGINE_GODOT},
    [LANGUAGE_HLSL] = {"HLSL", SYNTAX_HLSL, ENGINE_D3D},
    [LANGUAGE_SHADERLAB] = {"ShaderLab", SYNTAX_HLSL, ENGINE_UNITY},
    [LANGUAGE_WGSL] = {"WGSL", SYNTAX_WGSL, ENGINE_WEBGPU},
};

#define PROGRAM_STARTS "CGPROGRAM HLSLPROGRAM"
#define SHARED_STARTS "CGINCLUDE HLSLINCLUDE"

Language language_detect(const Tokens *t)
{
    int glsl = 0, hlsl = 0;
    for (int i = 0; i < t->count; i++) {
        if (token_in(t, i, PROGRAM_STARTS))
            return LANGUAGE_SHADERLAB;
        if (token_in(t, i, "shader_type hint_depth_texture INV_PROJECTION_MATRIX SCREEN_UV"))
            return LANGUAGE_GODOT;
        if (token_is(t, i, "fn") && token_is_name(t, i + 1) && token_is(t, i + 2, "("))
            return LANGUAGE_WGSL;
        if (token_is(t, i, "#") && token_is(t, i + 1, "version"))
            return LANGUAGE_GLSL;

        /* `#define float3 vec3` makes a file GLSL, however often it then says float3. */
        const int weight = token_is(t, i - 2, "define") ? 10000 : 1;
        glsl += weight * token_in(t, i, "vec2 vec3 vec4 mat4 gl_FragCoord gl_FragColor uniform");
        hlsl += weight * 2 *
                token_in(t, i,
                         "float2 float3 float4 float4x4 half3 half4 cbuffer Texture2D static "
                         "lerp rcp LinearEyeDepth _ZBufferParams");
    }
    return hlsl > glsl ? LANGUAGE_HLSL : LANGUAGE_GLSL;
}

/* A token that holds one of the `parts` belongs to that engine alone. */
typedef struct Sign {
    Language language;
    Engine engine;
    const char *parts[8];
} Sign;

static const Sign signs[] = {
    {LANGUAGE_GLSL, ENGINE_MINECRAFT, {"gbufferProjection", "gbufferModelView", "depthtex0"}},
    {LANGUAGE_GLSL, ENGINE_THREE, {"DepthToViewZ", "tDepth"}},
    {LANGUAGE_GLSL, ENGINE_VULKAN, {"push_constant", "subpassInput", "constant_id"}},
    {LANGUAGE_HLSL, ENGINE_UNREAL, {"InvDeviceZToWorldZ", "ConvertFromDeviceZ", "/Engine/"}},
    {LANGUAGE_HLSL,
     ENGINE_UNITY,
     {"UNITY_", "unity_", "UnityCG", "com.unity", "_ZBufferParams", "_CameraDepthTexture",
      "_ProjectionParams"}},
    {LANGUAGE_WGSL, ENGINE_BEVY, {"bevy_", "view_from_clip", "world_from_clip"}},
};

static bool shows(const Sign *sign, const Tokens *t, int index)
{
    if (sign->engine == ENGINE_VULKAN && token_in(t, index - 1, "( ,") &&
        token_is(t, index, "set") && token_is(t, index + 1, "="))
        return true;
    for (const char *const *part = sign->parts; *part; part++) {
        const char *text = token_text(t, index), *found = strstr(text, *part);
        if (found && (found == text || strcmp(*part, "tDepth") != 0))
            return true;
    }
    return false;
}

Engine language_guess_engine(const char *text)
{
    Pool pool = {0};
    Tokens tokens = {&pool};
    tokens_scan(&tokens, text, (Place){0});
    const Language language = language_detect(&tokens);
    Engine engine = languages[language].engine;
    for (const Sign *sign = signs; sign < signs + COUNT_OF(signs); sign++) {
        for (int i = 0; i < tokens.count && sign->language == language; i++)
            engine = shows(sign, &tokens, i) ? sign->engine : engine;
    }
    pool_release(&pool);
    return engine;
}

/* The index of the keyword that starts the pass's program, or -1. */
static int choose_program(const Tokens *t, const char *entry)
{
    int first = -1, current = -1;
    for (int i = 0; i < t->count; i++) {
        const char *text = token_text(t, i);
        if (text_in(text, PROGRAM_STARTS))
            current = i;
        else if (text_in(text, "ENDCG ENDHLSL"))
            current = -1;
        first = first < 0 ? current : first;
        if (current >= 0 &&
            (entry ? !strcmp(text, entry) : strstr(text, "epth") || strstr(text, "EPTH")))
            return current;
    }
    return first;
}

Tokens shaderlab_extract(const Tokens *file, const char *entry)
{
    Tokens code = {file->pool};
    const int program = choose_program(file, entry);
    for (int round = 0; round < 2; round++) {
        bool inside = false;
        for (int i = 0; i < file->count; i++) {
            inside = inside && !token_in(file, i, "ENDCG ENDHLSL");
            if (inside)
                tokens_add(&code, file->items[i]);
            inside = inside || (round == 0 ? token_in(file, i, SHARED_STARTS) : i == program);
        }
    }
    return code;
}
