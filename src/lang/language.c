#include "lang/language.h"

#include "lang/type.h"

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

/* LANGUAGE_COUNT if the file has no sign of any. */
static Language detect_in(const Tokens *t)
{
    int glsl = 0, hlsl = 0;
    bool has_hlsl_word = false; /* which GLSL code often defines for itself */
    for (int i = 0; i < t->count; i++) {
        if (!token_is_name(t, i))
            continue;
        if (token_in(t, i, PROGRAM_STARTS " " SHARED_STARTS))
            return LANGUAGE_SHADERLAB;
        if (token_in(t, i, "shader_type hint_depth_texture INV_PROJECTION_MATRIX SCREEN_UV"))
            return LANGUAGE_GODOT;
        if (token_is(t, i, "fn") && token_is_name(t, i + 1) && token_is(t, i + 2, "("))
            return LANGUAGE_WGSL;
        if (token_is(t, i - 1, "#") && token_is(t, i, "version"))
            return LANGUAGE_GLSL;

        /* `#define float3 vec3` makes a file GLSL, however often it then says float3. */
        const int name = i - 1 - token_in(t, i - 1, "highp mediump lowp");
        const int weight = token_is(t, name - 1, "define") &&
                                   token_in(t, name, "float3 float4 half3 half4 vec3 vec4")
                               ? 10000
                               : 1;
        glsl += weight * token_in(t, i, "vec2 vec3 vec4 mat4 gl_FragCoord gl_FragColor texture2D");
        hlsl += weight * 2 *
                token_in(t, i,
                         "float2 float3 float4 float4x4 half3 half4 cbuffer Texture2D "
                         "float32_t float32_t4 LinearEyeDepth _ZBufferParams");
        has_hlsl_word |= token_in(t, i, "static lerp rcp");
    }
    return hlsl > glsl     ? LANGUAGE_HLSL
           : glsl > 0      ? LANGUAGE_GLSL
           : has_hlsl_word ? LANGUAGE_HLSL
                           : LANGUAGE_COUNT;
}

/* True if the shader reads GLSL's own built-in, and an include gives it HLSL's types as macros. */
static bool is_glsl_in_disguise(const Sources *sources)
{
    bool has_macro = false, has_built_in = false;
    for (const SourceText *s = sources->items; s < END_OF(*sources); s++) {
        for (int i = 0; i < s->tokens.count; i++) {
            has_macro |= token_is(&s->tokens, i, "define") && token_is(&s->tokens, i + 1, "float4");
            has_built_in |= s == sources->items && token_is(&s->tokens, i, "gl_FragCoord");
        }
    }
    return has_macro && has_built_in;
}

static bool has_extension(const Sources *sources, const char *extensions)
{
    const char *extension = sources->count > 0 ? strrchr(sources->items[0].path, '.') : NULL;
    return extension && text_in(extension, extensions);
}

Language language_detect(const Sources *sources)
{
    Language language = LANGUAGE_COUNT;
    for (int i = 0; i < sources->count && language == LANGUAGE_COUNT; i++)
        language = detect_in(&sources->items[i].tokens);
    if (language == LANGUAGE_HLSL && is_glsl_in_disguise(sources))
        return LANGUAGE_GLSL;

    if (has_extension(sources, ".gdshader .gdshaderinc"))
        return LANGUAGE_GODOT;
    return language != LANGUAGE_COUNT                                         ? language
           : has_extension(sources, ".hlsl .hlsli .cginc .fx .fxh .usf .ush") ? LANGUAGE_HLSL
                                                                              : LANGUAGE_GLSL;
}

/* Text that identifies an engine: any of the `words`, or a token that contains one of the
 * `parts`. */
typedef struct Sign {
    Language language;
    Engine engine;
    const char *words, *parts[8];
} Sign;

/* If a shader has signs of two engines, the earlier entry wins. */
static const Sign signs[] = {
    {LANGUAGE_GLSL,
     ENGINE_MINECRAFT,
     "depthtex0 depthtex1 colortex0",
     {"gbufferProjection", "gbufferModelView"}},
    {LANGUAGE_GLSL, ENGINE_BGFX, "$ bgfx_compute", {"bgfx_shader", "BGFX_SHADER_"}},
    {LANGUAGE_GLSL,
     ENGINE_VULKAN,
     "push_constant constant_id gl_VertexIndex GL_KHR_vulkan_glsl",
     {"subpassInput"}},
    {LANGUAGE_GLSL,
     ENGINE_THREE,
     "tDepth inputBuffer inputColor",
     {"DepthToViewZ", "DEPTH_TO_VIEW_Z"}},
    {LANGUAGE_GODOT, ENGINE_GODOT,
     "hint_depth_texture hint_screen_texture source_color INV_VIEW_MATRIX"},
    {LANGUAGE_GODOT, ENGINE_GODOT3,
     "DEPTH_TEXTURE SCREEN_TEXTURE CAMERA_MATRIX WORLD_MATRIX hint_color"},
    {LANGUAGE_HLSL,
     ENGINE_UNREAL,
     "CalcSceneDepth LookupDeviceZ ConvertFromDeviceZ",
     {"InvDeviceZToWorldZ", "/Engine/"}},
    {LANGUAGE_HLSL,
     ENGINE_UNITY,
     "_ZBufferParams _ProjectionParams SampleSceneDepth",
     {"UNITY_", "unity_", "UnityCG", "com.unity", "_CameraDepthTexture"}},
    {LANGUAGE_HLSL,
     ENGINE_RESHADE,
     "ReShade BUFFER_RCP_WIDTH PostProcessVS",
     {"ReShade.fxh", "Reshade.fxh", "reshade.fxh"}},
    {LANGUAGE_WGSL, ENGINE_BEVY, "view_from_clip world_from_clip", {"bevy_"}},
};

static bool shows(const Sign *sign, const Tokens *t, int index)
{
    const char *text = token_text(t, index);
    if (sign->engine == ENGINE_VULKAN && token_is(t, index, "set") &&
        token_in(t, index - 1, "( ,") && token_is(t, index + 1, "="))
        return true;
    if (sign->engine == ENGINE_THREE && token_is(t, index, "packing") &&
        token_is(t, index - 1, "<"))
        return true;
    if (*text == '$')
        return sign->engine == ENGINE_BGFX && token_in(t, index + 1, "input output");
    for (const char *const *part = sign->parts; *part && text[1]; part++) {
        if (strstr(text, *part))
            return true;
    }
    return text[1] && text_in(text, sign->words);
}

Engine language_guess_engine(Language language, const Sources *sources)
{
    for (const Sign *sign = signs; sign < signs + COUNT_OF(signs); sign++) {
        for (int file = 0; file < sources->count && sign->language == language; file++) {
            for (int i = 0; i < sources->items[file].tokens.count; i++) {
                if (shows(sign, &sources->items[file].tokens, i))
                    return sign->engine;
            }
        }
    }
    if (language == LANGUAGE_HLSL && has_extension(sources, ".usf .ush"))
        return ENGINE_UNREAL;
    return language == LANGUAGE_HLSL && has_extension(sources, ".cginc")
               ? ENGINE_UNITY
               : languages[language].engine;
}

bool language_is_plainly_opengl(const Sources *sources)
{
    for (const SourceText *s = sources->items; s < END_OF(*sources); s++) {
        const Tokens *t = &s->tokens;
        for (int i = 0; i < t->count; i++) {
            const int type = i + 1 + token_in(t, i + 1, "highp mediump lowp");
            if (token_in(t, i, "varying gl_FragColor gl_FragData") ||
                (token_is(t, i, "uniform") &&
                 (type_is_numeric(type_from_name(token_text(t, type))) ||
                  (token_is_name(t, type + 1) && token_in(t, type + 2, "; [") &&
                   !token_is(t, i - 1, ")")))))
                return true;
        }
    }
    return false;
}

bool shaderlab_extract(const Tokens *file, int pass, Tokens *code)
{
    int passes = 0;
    for (int round = 0; round < 2; round++) {
        bool inside = false;
        for (int i = 0; i < file->count; i++) {
            inside = inside && !token_in(file, i, "ENDCG ENDHLSL");
            if (inside)
                tokens_add(code, file->items[i]);
            else if (round == 0)
                inside = token_in(file, i, SHARED_STARTS);
            else
                inside = token_in(file, i, PROGRAM_STARTS) && passes++ == pass;
        }
    }
    return pass == 0 || pass < passes;
}
