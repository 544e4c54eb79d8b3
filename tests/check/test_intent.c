/* Shaders that look wrong and may not be, and parts of shaders that a host completes. Each is
 * beside a twin that has no such excuse. */
#include "support/checking.h"
#include "support/shader_parts.h"

#include "check/report.h"

#define PACKED "uniform sampler2D depthMap; uniform vec4 k; in vec2 uv; out vec4 o;\n"
#define BY_NUMBER(ndc)                                                                             \
    "#ifdef VERTEX\nout vec2 at; void main() { vec2 uv = vec2((gl_VertexID << 1) & 2, "            \
    "gl_VertexID & 2); at = " ndc                                                                  \
    "; gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0); }\n#else\n" GLSL                              \
    "in vec2 at; void main() { vec4 h = invProj * vec4(at, 2.0 * texelFetch(depthMap, "            \
    "ivec2(gl_FragCoord.xy), 0).r - 1.0, 1.0); o = h / h.w; }\n#endif\n"
#define BY_RAY(ray)                                                                                \
    "float4x4 Proj, InvProj; Texture2D Depth; struct V { float4 clip : SV_POSITION; float3 ray : " \
    "POSITION; };\nV vs(float2 xy : POSITION) { V o; o.clip = float4(xy, 0, 1); o.ray = "          \
    "mul(o.clip, InvProj).xyz; return o; }\nfloat4 ps(V i) : SV_Target { float z = Proj[3][2] / "  \
    "(Depth[i.clip.xy].r - Proj[2][2]); return float4(z * " ray ", 1); }"
#define DECAL(w)                                                                                   \
    "float4 frag(float2 uv : TEXCOORD0) : SV_Target { float3 vpos = float3((2 * uv - 1) / "        \
    "unity_CameraProjection._11_22, 1) * LinearEyeDepth(tex2D(_CameraDepthTexture, "               \
    "uv).r);\nfloat3 wpos = mul(unity_CameraToWorld, float4(vpos, " w                              \
    ")).xyz; float3 opos = mul(unity_WorldToObject, float4(wpos, 1)).xyz; return opos.xzzz + "     \
    "0.5; }"
#define UNITY(body)                                                                                \
    "float4 frag(float2 uv : TEXCOORD0) : SV_Target { float depth = tex2D(_CameraDepthTexture, "   \
    "uv).r;\n" body " }"
#define UNITY_WORLD(product)                                                                       \
    UNITY("float3 vpos = float3((2 * uv - 1) / unity_CameraProjection._11_22, 1) * "               \
          "LinearEyeDepth(depth);\nfloat3 wpos = " product ".xyz; return wpos.xyzz;")
#define UNDIVIDED(rest)                                                                            \
    GLSL "uniform mat4 invViewProj, prevViewProj, decal; void main() { vec4 world = invViewProj "  \
         "* vec4(2.0 * vec3(uv, texture(depthMap, uv).r) - 1.0, 1.0);\n" rest " }"
#define SOFT(z)                                                                                    \
    "struct V { float4 clip : SV_POSITION; float4 at : TEXCOORD0; };\nV vert(float4 p : "          \
    "POSITION) { V o; o.clip = UnityObjectToClipPos(p); o.at = ComputeScreenPos(o.clip); return "  \
    "o; }\nfloat4 frag(V i) : SV_Target { float sceneZ = " z                                       \
    "; return saturate(sceneZ - i.at.w); }"
#define SURFACE(z)                                                                                 \
    "Shader \"s\" { SubShader { CGPROGRAM\n#pragma surface surf Lambert\nstruct Input { float4 "   \
    "screenPos; };\nvoid surf(Input i, inout SurfaceOutput o) { float depth = "                    \
    "tex2Dproj(_CameraDepthTexture, i.screenPos).r, sceneZ = " z                                   \
    "; o.Alpha = sceneZ - i.screenPos.w; }\nENDCG } }"
#define PLAYER(name, w)                                                                            \
    "uniform sampler2D depthtex0; uniform mat4 gbufferProjectionInverse, "                         \
    "gbufferModelViewInverse; in vec2 uv;\nvoid main() { vec4 h = gbufferProjectionInverse * "     \
    "vec4(2.0 * vec3(uv, texture(depthtex0, uv).r) - 1.0, 1.0); vec3 " name                        \
    " = (gbufferModelViewInverse * vec4(h.xyz / h.w, " w ")).xyz; gl_FragColor = " name ".xyzz; }"
#define MARCH(fix, loop)                                                                           \
    GLSL LIFT PLANES                                                                               \
        "const float steps = 8.0; uniform float stride; uniform sampler3D fog; void main() { "     \
        "vec3 dir = "                                                                              \
        "normalize(lift(uv, 0.0)); float z = ld(texture(depthMap, uv).r, near, far);\n" fix loop   \
        " }"
#define BY_STEPS                                                                                   \
    "for (float i = 1.0; i < steps; i++) { vec3 pos = dir * (z * i / steps); o += texture(fog, "   \
    "pos); }"
#define UNTIL_Z "for (float t = 0.5 * stride; t < z; t += stride) o += texture(fog, dir * t);"
#define TILED(z_ndc)                                                                               \
    "uniform sampler2D depthMap; uniform mat4 proj; uniform float reach; shared uint nearest; "    \
    "buffer Tiles { int lit[]; };\nvoid main() { atomicMin(nearest, "                              \
    "floatBitsToUint(texelFetch(depthMap, ivec2(gl_GlobalInvocationID.xy), 0).r)); "               \
    "barrier();\nfloat d = uintBitsToFloat(nearest), viewZ = proj[3][2] / (" z_ndc                 \
    " + proj[2][2]); if (viewZ < reach) lit[gl_WorkGroupID.x] = 1; }"
#define CONTACT(z)                                                                                 \
    GLSL LIFT PLANES "uniform vec3 stride; uniform vec2 offset; void main() { vec3 p = lift(uv, "  \
                     "texture(depthMap, uv).r) + stride;\nfloat d = texture(depthMap, uv + "       \
                     "offset).r, scene = " z "; o = vec4(step(p.z - scene, 0.0)); }"
#define SHIELD(sign)                                                                               \
    "shader_type spatial; uniform sampler2D depth : hint_depth_texture; void fragment() { float "  \
    "scene = PROJECTION_MATRIX[3][2] / (texture(depth, SCREEN_UV).r + "                            \
    "PROJECTION_MATRIX[2][2]);\nALPHA = scene " sign " VERTEX.z; }"
#define SECOND(line)                                                                               \
    GLSL LIFT PLANES                                                                               \
        "void main() { float d = texture(depthMap, uv).r; vec3 p = lift(uv, d);\n" line            \
        " o = vec4(p, other); }"
#define TAPS(place)                                                                                \
    GLSL LIFT                                                                                      \
        "uniform vec2 offsets[4]; void main() { vec3 p = lift(uv, texture(depthMap, uv).r);\nfor " \
        "(int i = 0; i < 4; i++) { vec2 at = uv + offsets[i]; o += vec4(distance(p, lift(" place   \
        ", texture(depthMap, at).r))); } }"
#define FROM_SCREEN(point)                                                                         \
    "uniform sampler2D depthMap; uniform mat4 screenToView; in vec2 uv; out vec4 o;\nvoid main() " \
    "{ vec3 window = vec3(uv, texture(depthMap, uv).r); vec4 h = screenToView * vec4(" point       \
    ", 1.0); o = h / h.w; }"
#define MISNAMED(surface)                                                                          \
    "shader_type spatial; uniform sampler2D depth : hint_depth_texture; void fragment() { vec4 "   \
    "world_pos = INV_PROJECTION_MATRIX * vec4(2.0 * SCREEN_UV - 1.0, texture(depth, "              \
    "SCREEN_UV).r, 1.0);\nworld_pos.xyz /= world_pos.w; ALPHA = distance(world_pos.xyz, " surface  \
    "); }"
#define ON_SCREEN(name)                                                                            \
    GLSL PLANES                                                                                    \
        "void main() { vec3 " name                                                                 \
        " = vec3(2.0 * uv - 1.0, ld(texture(depthMap, uv).r, near, far)); o = vec4(length(" name   \
        ")); }"
#define COMMENTED(uniform, z)                                                                      \
    "uniform sampler2D depthMap; in vec2 uv; out vec4 o;\nuniform " uniform                        \
    "\nvoid main() { float d = texture(depthMap, uv).r, linearDepth = " z                          \
    "; o = vec4(linearDepth); }"
#define HALF_SIZE(shift)                                                                           \
    GLSL LIFT                                                                                      \
        "void main() { ivec2 p = 2 * ivec2(gl_FragCoord.xy); vec3 viewPos = lift((vec2(p) " shift  \
        ") / screenSize, texelFetch(depthMap, p, 0).r); o = viewPos.xyzz; }"
#define ORTHO "float z = lerp(_ProjectionParams.z, _ProjectionParams.y, depth); return z;"
#define Z_ALONE(z)                                                                                 \
    GLSL "void main() { vec4 h = invProj * vec4(2.0 * vec3(uv, texture(depthMap, uv).r) - 1.0, "   \
         "1.0); vec3 viewPos = vec3(h.xy, " z ") / h.w; o = vec4(viewPos.z); }"
#define ONE_ELEMENT(element)                                                                       \
    GLSL "void main() { float linearDepth = 1.0 / ((2.0 * texture(depthMap, uv).r - 1.0) * "       \
         "invProj" element " + invProj[3].w); o = vec4(linearDepth); }"
#define URP_CORNER(down)                                                                           \
    "float4 _CameraViewTopLeftCorner, _CameraViewXExtent, _CameraViewYExtent, "                    \
    "_ProjectionParams2;\nfloat3 ReconstructViewPos(float2 uv, float depth) { return "             \
    "(_CameraViewTopLeftCorner.xyz + _CameraViewXExtent.xyz * uv.x + _CameraViewYExtent.xyz * "    \
    "(" down ")) * LinearEyeDepth(depth, _ZBufferParams) * _ProjectionParams2.x; }"
#define REPROJECTED(world)                                                                         \
    "in vec2 uv; void main() { vec4 p = gbufferProjectionInverse * vec4(2.0 * vec3(uv, "           \
    "texture(depthtex0, uv).r) - 1.0, 1.0); p /= p.w;\np = " world                                 \
    "; p = gbufferPreviousModelView * p; gl_FragColor = p / p.z; }"
#define BY_UNKNOWN_SIZE(shift, used)                                                               \
    GLSL LIFT "uniform vec2 k; void main() { vec2 at = (vec2(gl_GlobalInvocationID.xy) " shift     \
              ") * k; vec3 viewPos = lift(at, texture(depthMap, at).r); o = viewPos." used "; }"

typedef struct Example {
    const char *verdict, *mistakes, *text; /* the second is NULL if it is not to be held to any */
} Example;

static const Example examples[] = {
    /* A pass at half the resolution. */
    {"undecided", NULL,
     GLSL LIFT "void main() { vec2 p = 2.0 * gl_FragCoord.xy; vec3 viewPos = lift(p / screenSize, "
               "texelFetch(depthMap, ivec2(p), 0).r); o = vec4(viewPos, 1.0); }"},
    {"fail", "half-pixel",
     GLSL LIFT "void main() { vec2 p = floor(gl_FragCoord.xy); vec3 viewPos = lift(p / screenSize, "
               "texelFetch(depthMap, ivec2(p), 0).r); o = vec4(viewPos, 1.0); }"},

    /* A hand that is drawn at a depth of its own. */
    {"undecided", NULL,
     GLSL LIFT "void main() { vec3 viewPos = lift(uv, 1.02 * gl_FragCoord.z * gl_FragCoord.z); o = "
               "vec4(viewPos, 1.0); }"},
    {"fail", "depth-not-remapped",
     GLSL LIFT "void main() { vec3 viewPos = lift(uv, 0.5 * gl_FragCoord.z + 0.5); o = "
               "vec4(viewPos, 1.0); }"},

    /* Direct3D 9 cannot read its depth buffer, so the texture holds what the host likes. */
    {"undecided", NULL,
     "sampler2D Depth; " HLSL
     "float4 h = mul(float4(xy, 1 - tex2D(Depth, uv).r, 1), InvProj); return h / h.w; }"},
    {"fail", "reversed-z",
     "Texture2D Depth; SamplerState S; " HLSL
     "float4 h = mul(float4(xy, 1 - Depth.Sample(S, uv).r, 1), InvProj); return h / h.w; }"},

    /* Two products in the other order are a style, and one is a slip. */
    {"pass", NULL,
     "Texture2D Depth; SamplerState S; " HLSL
     "float4 h = mul(InvProj, float4(xy, Depth.Sample(S, uv).r, 1)); return mul(InvView, h / h.w) "
     "+ mul(uv.xyxy, View); }"},
    {"fail", "transposed",
     "Texture2D Depth; SamplerState S; " HLSL "float4 h = mul(InvProj, float4(xy, Depth.Sample(S, "
     "uv).r, 1)); return mul(h / h.w, InvView); }"},

    /* A name alone fails nothing, and passes nothing. */
    {"undecided", NULL,
     GLSL "void main() { float linearDepth = texture(depthMap, uv).r; o = vec4(linearDepth); }"},
    {"undecided", NULL,
     GLSL "in float viewDepth; uniform vec2 k; void main() { float z = k.y / (texture(depthMap, "
          "uv).r - k.x); o = vec4(z - viewDepth); }"},

    /* Twice the distance is a mistake even beside a right position. */
    {"fail", "depth-not-remapped",
     GLSL LIFT "void main() { float d = texture(depthMap, uv).r, linearDepth = 2.0 * near * far / "
               "(far + near - d * (far - near)); o = vec4(lift(uv, d), linearDepth); }"},

    /* With no far plane in it, it is right for a camera that has none. */
    {"undecided", NULL,
     "float soften(float Depth, sampler2D depthMap, vec2 uv, float near) { float z = near / (1.0 - "
     "texture(depthMap, uv).r); return z - Depth; }"},

    /* The host declares what a lone function uses; but beside a declaration, it is a typo. */
    {"pass", NULL, LIFT},
    {"undecided", NULL, "uniform mat4 inverseProj;" LIFT},
    {"undecided", NULL, "#include \"lost.glsl\"\n" LIFT},
    {"pass", NULL,
     "float ld(vec2 uv) { return near * far / mix(far, near, texture2D(depthtex0, uv).r); }"},

    /* Only one variant reads depth, so that is the one to judge. */
    {"pass", NULL,
     GLSL "void main() { o = vec4(1.0);\n#ifdef SOFT\no.a = near * far / mix(far, near, "
          "texture(depthMap, uv).r);\n#endif\n}"},
    {"fail", "reversed-z",
     GLSL "void main() { o = vec4(1.0);\n#ifdef SOFT\no.a = near * far / mix(near, far, "
          "texture(depthMap, uv).r);\n#endif\n}"},

    /* Whether Vulkan's projection flips y is a guess, so that is not named beside the real one. */
    {"fail", "half-pixel",
     "layout(set = 0, binding = 0) uniform sampler2D depthMap; layout(set = 0, binding = 1) "
     "uniform U { mat4 invProj; vec2 screenSize; }; layout(location = 0) out vec4 o;\n"
     "void main() { vec2 at = floor(gl_FragCoord.xy) / screenSize; vec4 h = invProj * vec4(2.0 * "
     "at.x - 1.0, 1.0 - 2.0 * at.y, texelFetch(depthMap, ivec2(gl_FragCoord.xy), 0).r, 1.0); o = h "
     "/ h.w; }"},

    /* A wrong value counts even if it only chooses where to read next, and beside a right one that
       is read elsewhere. */
    {"fail", "xy-not-remapped",
     GLSL "uniform vec2 kernel; void main() { vec4 h = invProj * vec4(uv, 2.0 * texture(depthMap, "
          "uv).r - 1.0, 1.0); vec3 viewPos = h.xyz / h.w; o = vec4(near * far / mix(far, near, "
          "texture(depthMap, viewPos.xy * kernel).r)); }"},
    {"fail", "half-pixel",
     GLSL LIFT
     "uniform vec2 kernel; void main() { vec2 at = floor(gl_FragCoord.xy) / screenSize; o = "
     "vec4(lift(at, texture(depthMap, at).r) - lift(kernel, texture(depthMap, kernel).r), 1.0); }"},

    /* A point on the way to the surface, as in a march through fog. */
    {"pass", NULL,
     GLSL LIFT "uniform mat4 invView; uniform vec3 eye; uniform float fogStep; void main() { o = "
               "vec4(eye + mat3(invView) * lift(uv, texture(depthMap, uv).r) * fogStep, 1.0); }"},

    /* A bindless texture, whose type is the engine's own. */
    {"pass", NULL,
     "struct P { Handle<float> DepthTexture; }; ConstantBuffer<P> Pass; float Near, Far; "
     "RWTexture2D<float> Out; [numthreads(8, 8, 1)] void main(uint3 id : SV_DispatchThreadID) { "
     "Out[id.xy] = Near * Far / lerp(Far, Near, Pass.DepthTexture[id.xy]); }"},

    /* What is packed into colours is the host's to choose, and so are ProjectionA and B. */
    {"undecided", NULL,
     GLSL "void main() { float z = mix(near, far, dot(texture(depthMap, uv).rgb, vec3(1.0, 1.0 / "
          "255.0, 1.0 / 65025.0))); o = vec4(z); }"},
    {"fail", "depth-as-linear",
     "float4 frag(float2 uv : TEXCOORD0) : SV_Target { float z = lerp(_ProjectionParams.z, "
     "_ProjectionParams.y, tex2D(_CameraDepthTexture, uv).r); return z; }"},
    {"undecided", NULL,
     GLSL "uniform float projA, projB; void main() { float viewZ = projB / (1.0 - 2.0 * "
          "texture(depthMap, uv).r - projA); o = vec4(viewZ); }"},

    /* Not every parameter that is divided by is depth, and a blend of two views is no comparison.
     */
    {"undecided", NULL, "float bend(float ior) { float eta = 1.0 / ior; return eta; }"},
    {"pass", NULL,
     GLSL "uniform float amount; void main() { float d = texture(depthMap, uv).r; o = vec4(d + "
          "amount * (near * far / mix(far, near, d) - d)); }"},

    /* From the point to the eye, whatever it is called. */
    {"pass", NULL,
     GLSL LIFT "uniform mat4 invView; uniform vec3 eye; void main() { vec3 world = (invView * "
               "vec4(lift(uv, texture(depthMap, uv).r), 1.0)).xyz, posToCamera = eye - world; o = "
               "vec4(length(posToCamera)); }"},

    /* What is called linear depth is held to that, even beside a right position. */
    {"fail", "depth-not-remapped",
     GLSL LIFT "void main() { float d = texture(depthMap, uv).r, linearDepth = 2.0 * near / (far + "
               "near - d * (far - near)); o = vec4(lift(uv, d), linearDepth); }"},

    /* A uniform takes its role from a parameter, a variable, a macro or a semantic that names it.
     */
    {"pass", NULL,
     PACKED PLANES "void main() { o = vec4(ld(texture(depthMap, uv).r, k.z, k.w)); }"},
    {"fail", "depth-remapped-twice",
     PACKED PLANES "void main() { o = vec4(ld(2.0 * texture(depthMap, uv).r - 1.0, k.z, k.w)); }"},
    {"undecided", NULL,
     PACKED PLANES "void main() { float d = texture(depthMap, uv).r; o = vec4(ld(d, k.z, k.w), "
                   "ld(d, k.w, k.z), 0.0, 0.0); }"},
    {"pass", NULL,
     PACKED "\n#define NEAR (k.y)\nvoid main() { float zFar = k.x; o = vec4(NEAR * zFar / "
            "mix(zFar, NEAR, texture(depthMap, uv).r)); }"},
    {"pass", NULL,
     "Texture2D Depth; SamplerState S; float4x4 m : PROJECTIONINVERSE; " HLSL
     "float4 h = mul(float4(xy, Depth.Sample(S, uv).r, 1), m); return h / h.w; }"},
    {"pass", NULL,
     "uniform sampler2D positionTex; uniform mat4 invProj; in vec2 uv; out vec4 o;" LIFT
     "void main() { float depth = texture(positionTex, uv).r; o = vec4(lift(uv, depth), 1.0); }"},

    {"pass", NULL,
     GLSL "uniform vec4 k; // zNear, zFar, zNear*zFar, zNear - zFar\nvoid main() { o = vec4(k.z / "
          "(k.y + texture(depthMap, uv).r * k.w)); }"},
    {"fail", "reversed-z",
     GLSL "uniform vec4 k; // w: 1.0f / far, y = near\nvoid main() { o = vec4(1.0 / mix(k.w, 1.0 / "
          "k.y, texture(depthMap, uv).r)); }"},

    /* An unknown jitter hides nothing but half a pixel. */
    {"pass", NULL,
     GLSL LIFT "uniform vec2 shake; void main() { o = vec4(lift(uv - shake / screenSize, "
               "texture(depthMap, uv).r), 1.0); }"},
    {"fail", "y-flipped",
     GLSL LIFT "uniform vec2 shake; void main() { o = vec4(lift(vec2(uv.x, 1.0 - uv.y) - shake / "
               "screenSize, texelFetch(depthMap, ivec2(uv * screenSize), 0).r), 1.0); }"},

    /* B / (depth - A) leaves the host no choice, but only a name shows that it is meant so. */
    {"pass", NULL,
     GLSL "uniform vec4 zProjection; void main() { o = vec4(zProjection.w / (texture(depthMap, "
          "uv).r - zProjection.y)); }"},
    {"undecided", NULL,
     GLSL "uniform vec2 depthToZ; void main() { float z = depthToZ.y / (texture(depthMap, uv).r - "
          "depthToZ.x); vec4 h = invProj * vec4(2.0 * uv - 1.0, 1.0, 1.0); vec3 viewPos = z * "
          "h.xyz / h.w; o = vec4(viewPos, 1.0); }"},

    {"pass", NULL,
     GLSL "uniform vec2 projParams; void main() { o = vec4(-projParams.y / (2.0 * "
          "texture(depthMap, uv).r - 1.0 + projParams.x)); }"},
    {"undecided", NULL,
     GLSL "uniform vec2 projParams; void main() { o = vec4(-projParams.y / (texture(depthMap, "
          "uv).r + projParams.x)); }"},

    /* A right linear depth does not stand for the distance that is made from it. */
    {"pass", NULL,
     GLSL "void main() { o = vec4(near * far / mix(far, near, texture(depthMap, uv).r) * "
          "length((invProj * vec4(2.0 * uv - 1.0, 0.0, 1.0)).xyz)); }"},
    {"undecided", NULL,
     GLSL "void main() { o = vec4(near * far / mix(far, near, texture(depthMap, uv).r) * "
          "length((invProj * vec4(uv, 0.0, 1.0)).xyz)); }"},

    /* A volume's third coordinate is a use. */
    {"fail", "reversed-z",
     GLSL "void main() { o = texture(fogVolume, vec3(uv, near * far / mix(near, far, "
          "texture(depthMap, uv).r))); }"},

    /* Mistakes in their other forms. */
    {"fail", "projection-not-inverted",
     GLSL "uniform mat4 viewProj; void main() { vec4 h = viewProj * vec4(2.0 * vec3(uv, "
          "texture(depthMap, uv).r) - 1.0, 1.0); vec3 worldPos = h.xyz / h.w; o = vec4(worldPos, "
          "1.0); }"},
    {"fail", "view-not-inverted",
     GLSL LIFT "uniform mat4 view; uniform vec3 eye; void main() { o = vec4(mat3(view) * lift(uv, "
               "texture(depthMap, uv).r) + eye, 1.0); }"},
    {"fail", "transposed",
     GLSL LIFT "uniform mat4 invView; uniform vec3 eye; void main() { o = vec4(lift(uv, "
               "texture(depthMap, uv).r) * mat3(invView) + eye, 1.0); }"},
    {"fail", "xy-not-remapped",
     "layout(set = 0, binding = 0) uniform sampler2D depthMap; layout(set = 0, binding = 1) "
     "uniform U { mat4 invProj; }; in vec2 uv; out vec4 o; void main() { vec4 h = invProj * "
     "vec4(uv, texture(depthMap, uv).r, 1.0); o = h / h.w; }"},
    {"fail", "half-pixel",
     GLSL LIFT "void main() { vec2 at = floor(gl_FragCoord.xy) / screenSize; o = vec4(lift(at, "
               "texelFetch(depthMap, ivec2(at * screenSize), 0).r), 1.0); }"},

    /* A triangle made from the vertex's number is followed like any other. */
    {"pass", NULL, BY_NUMBER("2.0 * uv - 1.0")},
    {"fail", "xy-not-remapped", BY_NUMBER("uv")},

    /* three.js's passes define this macro for a perspective camera. */
    {"pass", NULL,
     "uniform sampler2D tDepth; varying vec2 vUv; void main() { float d = texture2D(tDepth, "
     "vUv).x;\n#if PERSPECTIVE_CAMERA == 1\nfloat viewZ = perspectiveDepthToViewZ(d, cameraNear, "
     "cameraFar);\n#else\nfloat viewZ = orthographicDepthToViewZ(d, cameraNear, "
     "cameraFar);\n#endif\ngl_FragColor = vec4(viewZ); }"},

    /* No encoding of depth takes a point off its ray. */
    {"fail", NULL,
     "sampler2D Depth; " HLSL
     "float4 h = mul(float4(xy.xx, 1 - tex2D(Depth, uv).r, 1), InvProj); return h / h.w; }"},

    /* The first product is right only by chance. */
    {"fail", "scaled",
     GLSL "void main() { float z = near * far / mix(far, near, texture(depthMap, uv).r); vec4 h = "
          "invProj * vec4(2.0 * uv - 1.0, 1.0, 1.0); vec3 viewPos = z * h.xyz / h.w; o = "
          "vec4(viewPos, 1.0); }"},

    /* A texture that is named as linear proves nothing until a position is made from it. */
    {"pass", NULL,
     "uniform sampler2D g2; uniform mat4 invProj; in vec2 uv; out vec4 o; void main() { float "
     "viewZ = texture(g2, uv).r; o = viewZ * (invProj * vec4(2.0 * uv - 1.0, 1.0, 1.0)); o.w = "
     "1.0; }"},
    {"undecided", NULL,
     "uniform sampler2D linearDepth; in vec2 uv; out vec4 o; void main() { float z = "
     "texture(linearDepth, uv).r; o = vec4(z); }"},

    /* A right function that nothing calls does not stand for the code that reads depth. */
    {"undecided", NULL, GLSL PLANES "void main() { o = vec4(texture(depthMap, uv).r); }"},

    /* An include guard is not the host's to define. */
    {"fail", "reversed-z",
     GLSL
     "#ifdef VERTEX\nvoid main() { gl_Position = gl_Vertex; }\n#else\n#if "
     "!defined(DEPTH_H)\n#define DEPTH_H\nfloat ld(float depth) { return near * far / mix(near, "
     "far, depth); }\n#endif\n" LIFT
     "void main() { float d = texture(depthMap, uv).r; o = vec4(lift(uv, d), ld(d)); }\n#endif\n"},

    /* HLSL's sized types. */
    {"pass", NULL,
     "float32_t4x4 InvProj; float32_t z(float32_t depth) { float32_t4 h = mul(float32_t4(0, 0, "
     "depth, 1), InvProj); return h.z / h.w; }"},

    /* Reversed depth, taken as a share of far. */
    {"fail", "depth-as-linear",
     "float4 frag(float2 uv : TEXCOORD0) : SV_Target { float z = _ProjectionParams.z * "
     "tex2D(_CameraDepthTexture, uv).r; return z; }"},

    /* A later channel is no depth buffer's, and may hold depth the other way round. */
    {"fail", "reversed-z",
     GLSL "void main() { o = near * far / mix(vec4(near), vec4(far), textureGather(depthMap, uv, "
          "0)); }"},
    {"undecided", NULL,
     GLSL "void main() { o = near * far / mix(vec4(near), vec4(far), textureGather(depthMap, uv, "
          "3)); }"},
    {"pass", NULL,
     "var depth: texture_2d<f32>; var s: sampler; fn z(uv: vec2f, near: f32, far: f32) -> f32 { "
     "return near * far / mix(far, near, textureGather(0, depth, s, uv).x); }"},

    /* A change of unit is no mistake, but it does not hide a missing translation either. */
    {"pass", NULL,
     GLSL LIFT "uniform mat4 invView; void main() { vec3 worldPos = (invView * vec4(lift(uv, "
               "texture(depthMap, uv).r), 1.0)).xyz * 0.001; o = vec4(worldPos, 1.0); }"},
    {"undecided", NULL,
     GLSL LIFT "uniform mat4 invView; void main() { vec3 worldPos = (invView * vec4(lift(uv, "
               "texture(depthMap, uv).r), 0.0)).xyz * 0.001; o = vec4(worldPos, 1.0); }"},

    /* A ray for unity_CameraToWorld looks down +z. A depth texture of the user's own is not
       reversed for them. */
    {"pass", NULL,
     "float4 frag(float2 uv : TEXCOORD0, float3 ray : TEXCOORD1) : SV_Target { return "
     "mul(unity_CameraToWorld, float4(ray * Linear01Depth(tex2D(_CameraDepthTexture, uv).r), 1)); "
     "}"},
    {"undecided", NULL,
     "sampler2D _SceneDepth; float4 frag(float2 uv : TEXCOORD0) : SV_Target { float4 h = "
     "mul(unity_CameraInvProjection, float4(2 * float3(uv, tex2D(_SceneDepth, uv).r) - 1, 1)); "
     "return h / h.w; }"},

    /* The fragment's own w is known, but passes nothing by itself. z / w is short by about near. */
    {"pass", NULL,
     GLSL "void main() { o = invProj * (vec4(2.0 * gl_FragCoord.xyz / vec3(screenSize, 1.0) - 1.0, "
          "1.0) / gl_FragCoord.w); }"},
    {"undecided", NULL,
     GLSL "void main() { float fog = gl_FragCoord.z / gl_FragCoord.w; o = vec4(fog); }"},

    {"undecided", NULL,
     GLSL "uniform vec2 k; void main() { o = vec4(k.y / (texture(depthMap, uv).r - k.x) - 1.0 / "
          "gl_FragCoord.w); }"},

    {"pass", NULL,
     GLSL "uniform vec4 clipInfo; void main() { o = vec4(clipInfo[0] / (clipInfo[1] * "
          "texture(depthMap, uv).r + clipInfo[2])); }"},
    {"pass", NULL,
     GLSL "uniform float depthScale, depthBias; void main() { o = vec4(1.0 / (depthBias + "
          "texture(depthMap, uv).r * depthScale)); }"},
    {"undecided", NULL,
     GLSL "uniform vec4 clipInfo; void main() { o = vec4(clipInfo.x / (clipInfo.y * (1.0 - "
          "texture(depthMap, uv).r) + clipInfo.z)); }"},

    /* A parameter that is linear already proves nothing. */
    {"undecided", NULL,
     "uniform vec2 k; float toStored(float linearDepth) { return k.x + k.y / linearDepth; }"},

    /* Beside SV_POSITION, POSITION is an ordinary varying. */
    {"pass", NULL, BY_RAY("i.ray / i.ray.z")},
    {"fail", "distance-as-z", BY_RAY("normalize(i.ray)")},

    /* The frame's size may be the host's macro. */
    {"fail", "half-pixel",
     GLSL LIFT "void main() { vec2 at = floor(gl_FragCoord.xy) / vec2(VIEWPORT_SIZE); o = "
               "vec4(lift(at, texture(depthMap, at).r), 1.0); }"},

    /* Code that is shared between languages is read as in its own. */
    {"pass", NULL,
     "float4x4 Proj; float viewZ(float depth) {\n#ifndef HLSL\ndepth = 2 * depth - "
     "1;\n#endif\nreturn Proj[3][2] / (depth - Proj[2][2]); }"},

    /* A model-view matrix may leave the eye to be added. And the eye is no point of view space. */
    {"undecided", NULL,
     GLSL LIFT
     "uniform mat4 modelView; uniform vec3 eye; void main() { vec3 eyePlayerPos = "
     "mat3(inverse(modelView)) * lift(uv, texture(depthMap, uv).r), worldPos = eyePlayerPos + "
     "eye + inverse(modelView)[3].xyz; o = vec4(worldPos, 1.0); }"},
    {"undecided", "view-left-out",
     GLSL LIFT "uniform vec3 eyeWorld; void main() { o = vec4(normalize(eyeWorld - lift(uv, "
               "texture(depthMap, uv).r)), 1.0); }"},

    /* The host declares this struct, which is no camera's position whatever its name. */
    {"pass", NULL,
     "var<uniform> camera: Camera; fn lift(ndc: vec2f, depth: f32) -> vec3f { let h = "
     "camera.inv_proj * vec4f(ndc, depth, 1.0); return h.xyz / h.w; }"},

    /* An effect's settings may hold the camera's planes, but a light's do not. */
    {"pass", NULL,
     GLSL
     "struct S { float nearPlane, farPlane; }; uniform S dof; void main() { o = vec4(dof.nearPlane "
     "* dof.farPlane / mix(dof.farPlane, dof.nearPlane, texture(depthMap, uv).r)); }"},
    {"undecided", NULL,
     GLSL "struct S { float nearPlane, farPlane; }; uniform S light; void main() { o = "
          "vec4(light.nearPlane * light.farPlane / mix(light.farPlane, light.nearPlane, "
          "texture(depthMap, uv).r)); }"},

    /* Two macros may be needed before depth is read. */
    {"pass", NULL,
     GLSL "void main() { o = vec4(1.0);\n#if defined(SOFT) && defined(HAS_Z)\no.a = near * far / "
          "mix(far, near, texture(depthMap, uv).r);\n#endif\n}"},

    /* Depth taken as linear is wrong beside a right linear depth, and when it is only divided by.
     */
    {"fail", "depth-as-linear",
     "float4 frag(float4 p : SV_Position, float2 uv : TEXCOORD0) : SV_Target { float back = "
     "lerp(_ProjectionParams.y, _ProjectionParams.z, tex2D(_CameraDepthTexture, uv).r); return "
     "saturate(back - LinearEyeDepth(p.z)); }"},
    {"fail", "depth-as-linear",
     GLSL "void main() { float linearDepth = mix(near, far, texture(depthMap, uv).r); o = "
          "vec4((linearDepth - 5.0) / linearDepth); }"},

    /* A missing macro may write an output, but what is written after it still counts. */
    {"fail", "y-flipped",
     "float4x4 InvProj; Texture2D Depth; struct V { float4 clip : SV_POSITION; float2 ndc : "
     "TEXCOORD0; };\nV vs(float2 xy : POSITION) { V o; INITIALISE_OUTPUT(o); o.clip = float4(xy, "
     "0, 1); o.ndc = xy * float2(1, -1); return o; }\nfloat4 ps(V i) : SV_Target { float4 h = "
     "mul(float4(i.ndc, Depth[i.clip.xy].r, 1), InvProj); return h / h.w; }"},

    /* Lists in braces take their array's type, so these are floats and vectors. */
    {"pass", NULL,
     GLSL "const float k[2] = {1, 2}; const vec2 v[2][1] = {{{0, 0}}, {{-1, 0b10}}}; void main() { "
          "vec4 h = invProj * vec4((vec3(uv, texture(depthMap, uv).r) - k[0] / k[1]) * v[1][0].y, "
          "1.0); o = h / h.w; }"},

    /* An undeclared viewWidth is no view matrix. */
    {"fail", "half-pixel",
     "vec3 lift(sampler2D depthMap) { vec2 at = floor(gl_FragCoord.xy) / vec2(viewWidth, "
     "viewHeight); vec4 h = invProj * vec4(2.0 * vec3(at, texture(depthMap, at).r) - 1.0, 1.0); "
     "return h.xyz / h.w; }"},

    /* Unity's macro gives a varying the eye depth of the mesh. */
    {"pass", NULL,
     "struct V { float4 clip : SV_POSITION; float4 at : TEXCOORD0; float3 ray : TEXCOORD1; };\nV "
     "vert(appdata_base v) { V o; o.clip = UnityObjectToClipPos(v.vertex); o.at = "
     "ComputeScreenPos(o.clip); COMPUTE_EYEDEPTH(o.at.z); o.ray = UnityObjectToViewPos(v.vertex); "
     "return o; }\nfloat4 frag(V i) : SV_Target { float3 viewPos = i.ray / i.at.z * "
     "LinearEyeDepth(tex2Dproj(_CameraDepthTexture, i.at).r); return viewPos.xyzz; }"},

    /* Both stages have the same jitter, which is not what puts the vertices in place. */
    {"pass", NULL,
     "uniform vec2 shake[8]; uniform int frame;\n#ifdef VERTEX\nvoid main() { gl_Position = "
     "ftransform(); gl_Position.xy += shake[frame] * gl_Position.w; }\n#else\n" GLSL LIFT
     "void main() { o = vec4(lift((gl_FragCoord.xy / screenSize) - shake[frame] / screenSize, "
     "gl_FragCoord.z), 1.0); }\n#endif\n"},

    /* Linear depth that is moved and encoded again is not linearised twice. */
    {"pass", NULL,
     GLSL PLANES "void main() { float z = ld(texture(depthMap, uv).r, near, far) + 0.01; float "
                 "limit = (far - near * far / z) / (far - near); if (gl_FragCoord.z < limit) "
                 "discard; o = vec4(1.0); }"},
    {"fail", NULL,
     GLSL PLANES
     "void main() { o = vec4(ld(ld(texture(depthMap, uv).r, near, far), near, far)); }"},

    /* A function that projects its parameter was given a point, and not NDC. */
    {"undecided", NULL,
     "uniform mat4 proj; vec4 f(vec3 csPos) { vec4 h = proj * vec4(csPos, 1.0); return h; }"},

    /* A tone curve divides by its parameter, as a linearisation does. */
    {"undecided", NULL, "float squash(float c) { return c / (c + 1.0); }"},

    /* Minecraft's far plane is four times its `far`. */
    {"undecided", NULL,
     "uniform sampler2D depthtex0; uniform float near, far; in vec2 uv; out vec4 o;\n" PLANES
     "void main() { float linearDepth = ld(texture(depthtex0, uv).r, near, 4.0 * far); o = "
     "vec4(linearDepth); }"},
    {"fail", "wrong-near-far",
     "uniform sampler2D depthtex0; uniform float near, far; in vec2 uv; out vec4 o;\n" PLANES
     "void main() { float linearDepth = ld(texture(depthtex0, uv).r, near, 3.0 * far); o = "
     "vec4(linearDepth); }"},

    /* Beside iResolution, a leading i may mean "input" and not "inverse". */
    {"undecided", NULL,
     GLSL LIFT "uniform vec3 iResolution; uniform mat4 iCameraWorld; void main() { vec4 worldPos = "
               "iCameraWorld * vec4(lift(uv, texture(depthMap, uv).r), 1.0); o = worldPos; }"},
    {"fail", "view-not-inverted",
     GLSL LIFT "uniform mat4 iCameraWorld; void main() { vec4 worldPos = iCameraWorld * "
               "vec4(lift(uv, texture(depthMap, uv).r), 1.0); o = worldPos; }"},

    /* A Vulkan host may both flip its projection and upload it by rows. */
    {"undecided", NULL,
     "layout(set = 0, binding = 0) uniform sampler2D depthMap; layout(binding = 1) uniform U { "
     "mat4 invViewProj; }; in vec2 uv; out vec4 o; void main() { vec4 h = vec4(vec2(2, -2) * uv + "
     "vec2(-1, 1), texture(depthMap, uv).r, 1) * invViewProj; vec3 worldPos = h.xyz / h.w; o = "
     "worldPos.xyzz; }"},

    /* A texture of z / far explains the product, though its sign is then in doubt. */
    {"undecided", NULL,
     GLSL
     "void main() { float linearDepth = texture(depthMap, uv).r * -far; o = vec4(linearDepth); }"},

    /* A target whose default is the origin does not hide a missing translation. */
    {"fail", "view-left-out",
     "shader_type spatial; uniform sampler2D d : hint_depth_texture; uniform vec3 ship = "
     "vec3(0.0);\n"
     "void fragment() { vec4 h = INV_PROJECTION_MATRIX * vec4(2.0 * SCREEN_UV - 1.0, texture(d, "
     "SCREEN_UV).r, 1.0); vec3 world_pos = (INV_VIEW_MATRIX * vec4(h.xyz / h.w, 0.0)).xyz; ALBEDO "
     "= vec3(length(world_pos - ship)); }"},

    /* One of two depths that are compared is only stretched between the planes. */
    {"fail", "depth-as-linear",
     "float4 frag(float2 uv : TEXCOORD0) : SV_Target { float a = lerp(5000, _ProjectionParams.y, "
     "tex2D(_CameraDepthTexture, uv).r); float b = LinearEyeDepth(tex2D(_CameraDepthTexture, uv + "
     "0.01).r); return saturate(a - b); }"},

    /* A thickness that is spread over a colour is no position. */
    {"pass", NULL,
     GLSL PLANES "uniform float radius; void main() { float z = ld(texture(depthMap, uv).r, near, "
                 "far); o = vec4((z - radius * uv.x) / radius); }"},

    /* In a file of helpers, the one that takes depth is only called for the far plane. */
    {"pass", NULL,
     "uniform mat4 invProj;\n" LIFT "vec3 ray(vec2 uv) { return normalize(lift(uv, 1.0)); }"},

    /* The host replaces the words after $. */
    {"pass", NULL,
     "$in vec2 uv; $out vec4 o; uniform sampler2D depthMap; uniform float near, far;\n" PLANES
     "void main() { o = vec4(ld($texture2D(depthMap, uv).r, near, far)); }"},

    /* A texture that is named for view space holds no stored depth. */
    {"pass", NULL,
     "uniform sampler2D viewspaceDepth; uniform float tanHalfFov, aspect; in vec2 uv; out vec4 o; "
     "void main() { vec3 viewPos = vec3((2.0 * uv - 1.0) * tanHalfFov * vec2(aspect, 1.0), -1.0) * "
     "texture(viewspaceDepth, uv).r; o = viewPos.xyzz; }"},

    /* Pasted statements need no function around them, and no declarations. */
    {"pass", NULL,
     "vec4 h = invProj * vec4(2.0 * vec3(uv, texture(depthMap, uv).r) - 1.0, 1.0);\nvec3 viewPos = "
     "h.xyz / h.w;"},
    {"fail", "no-w-divide",
     GLSL "vec4 h = invProj * vec4(2.0 * vec3(uv, texture(depthMap, uv).r) - 1.0, 1.0);\nif (uv.x "
          "> 0.0) { vec3 viewPos = h.xyz; o.xyz = viewPos; }"},
    {"pass", NULL,
     "fn f(at: vec2i) -> f32 { let d: f32 = textureLoad(depthTex, at, 0); return near * far / "
     "mix(far, near, d); }"},

    /* A scalar is no position, whatever its name says. */
    {"pass", NULL,
     GLSL PLANES "uniform float focal; void main() { float distanceToLens = ld(texture(depthMap, "
                 "uv).r, near, far) - focal; o = vec4(1.0 / distanceToLens); }"},

    /* A right view position does not stand for a world position that is not right. */
    {"undecided", NULL,
     GLSL LIFT "uniform vec3 cameraPos; uniform mat4 invView; void main() { vec3 viewPos = "
               "lift(uv, texture(depthMap, uv).r); vec3 worldPos = cameraPos + mat3(invView) * "
               "vec3(uv + 0.3, 1.0) * viewPos.z; o = vec4(worldPos, viewPos.x); }"},

    /* A weight that falls with distance is no second linearisation. */
    {"pass", NULL,
     GLSL PLANES "void main() { float z = ld(texture(depthMap, uv).r, near, far); float weight = "
                 "near / (z / far + 0.01); o = vec4(weight); }"},

    /* The weights of an edge filter cancel, where every texel holds one depth. */
    {"undecided", NULL,
     GLSL "float at(float x) { return texture(depthMap, uv + x).r; } void main() { float e = 0.1 * "
          "at(-0.01) + 0.2 * at(0.0) - 0.3 * at(0.01); o = vec4(sqrt(e * e)); }"},

    /* ReShade's effects take near to be 1. */
    {"undecided", NULL,
     "#include \"Reshade.fxh\"\nuniform float FarPlane; float4 ps(float2 uv : TEXCOORD) : "
     "SV_Target { float depth = 1 - tex2D(ReShade::DepthBuffer, uv).x; depth /= FarPlane - depth * "
     "(FarPlane - 1); return depth; }"},

    /* Decompiled code has no mul() to show the order, which is the same for all its matrices. */
    {"undecided", NULL,
     "float4x4 InvProj, InvViewProj; Texture2D Depth; SamplerState S; float4 by(float4x4 m, float4 "
     "v) { return m._m00_m10_m20_m30 * v.x + m._m01_m11_m21_m31 * v.y + m._m02_m12_m22_m32 * v.z + "
     "m._m03_m13_m23_m33; }\n"
     "float4 ps(float2 uv : TEXCOORD0) : SV_Target { float4 c = float4(float2(2, -2) * uv + "
     "float2(-1, 1), Depth.Sample(S, uv).r, 1), a = by(InvProj, c), b = by(InvViewProj, c); float3 "
     "worldPos = b.xyz / b.w; return float4(worldPos, a.z / a.w); }"},

    /* A decal's object space does not hide a missing translation. */
    {"fail", "view-left-out", DECAL("0")},
    {"pass", NULL, DECAL("1")},

    /* Without its division, this z is the same at every depth. */
    {"fail", "no-w-divide",
     GLSL "void main() { vec4 h = invProj * vec4(0.0, 0.0, 2.0 * texture(depthMap, uv).r - 1.0, "
          "1.0); float viewZ = h.z; o = vec4(viewZ); }"},

    /* One slip is named as one mistake. */
    {"fail", "transposed", UNITY_WORLD("mul(float4(vpos, 1), unity_CameraToWorld)")},
    {"fail", "view-not-inverted", UNITY_WORLD("mul(unity_WorldToCamera, float4(vpos, 1))")},
    {"fail", "transposed",
     GLSL LIFT "uniform mat4 invView; void main() { vec4 h = vec4(lift(uv, texture(depthMap, "
               "uv).r), 1.0) * invView; vec3 worldPos = h.xyz / h.w; o = worldPos.xyzz; }"},
    {"fail", "xy-not-remapped",
     GLSL LIFT "void main() { vec3 viewPos = lift(vec2(uv.x, 0.5 * uv.y + 0.5), texture(depthMap, "
               "uv).r); o = viewPos.xyzz; }"},
    {"fail", "depth-remapped-twice", UNITY("return Linear01Depth(2 * depth - 1);")},

    /* A homogeneous point may go through more matrices, but must be divided in the end. */
    {"pass", NULL, UNDIVIDED("vec4 before = prevViewProj * world; o = before / before.w;")},
    {"fail", "no-w-divide", UNDIVIDED("o = vec4(abs((decal * world).xyz), 1.0);")},
    {"undecided", NULL,
     UNDIVIDED("vec4 before = prevViewProj * (world + vec4(0.0, 1.0, 0.0, 0.0)); o = before / "
               "before.w;")},
    {"fail", "no-w-divide",
     GLSL "void main() { vec4 h = invProj * vec4(0.0, 0.0, 2.0 * texture(depthMap, uv).r - 1.0, "
          "1.0); float d = -h.z; o = vec4(d); }"},

    /* Stored depth may be shown or compared as it is, but not with a linear depth. */
    {"pass", NULL, SOFT("LinearEyeDepth(tex2Dproj(_CameraDepthTexture, i.at).r)")},
    {"fail", "depth-as-linear", SOFT("tex2Dproj(_CameraDepthTexture, i.at).r")},
    {"pass", NULL, SURFACE("LinearEyeDepth(depth)")},
    {"fail", "depth-as-linear", SURFACE("depth")},
    {"fail", "depth-as-linear",
     UNITY("float other = Linear01Depth(tex2D(_CameraDepthTexture, uv + 0.01).r); return depth < "
           "other ? 1 : 0;")},
    {"fail", "depth-as-linear",
     UNITY("float other = LinearEyeDepth(depth), fog = depth * _ProjectionParams.z; return "
           "exp(-fog) * other;")},

    /* A mesh's screen position must be divided by w, but a screen quad's need not be. */
    {"pass", NULL, SOFT("LinearEyeDepth(tex2D(_CameraDepthTexture, i.at.xy / i.at.w).r)")},
    {"undecided", "no-w-divide", SOFT("LinearEyeDepth(tex2D(_CameraDepthTexture, i.at.xy).r)")},

    /* Minecraft's eye bobs about the player, so only one of the two has the translation. */
    {"pass", NULL, PLAYER("eyePlayerPos", "0.0")},
    {"pass", NULL, PLAYER("feetPlayerPos", "1.0")},
    {"fail", "view-left-out", PLAYER("feetPlayerPos", "0.0")},

    /* A weight that is nearly 1 at every depth is not a z that lacks its division. */
    {"undecided", NULL,
     GLSL "void main() { float w = 1.0 - 1e-9 / (2.0 - texture(depthMap, uv).r); o = vec4(w); }"},

    /* A comment may give a formula, name the projection's elements, or outweigh a name. */
    {"pass", NULL, COMMENTED("float k; // (zFar - zNear) / zNear", "1.0 / (1.0 + k - k * d)")},
    {"fail", "reversed-z", COMMENTED("float k; // (zFar - zNear) / zNear", "1.0 / (1.0 + k * d)")},
    {"pass", NULL,
     COMMENTED("vec2 k; // x: P[3][2] y: -P[2][2] (as uploaded)", "k.x / (2.0 * d - 1.0 - k.y)")},
    {"undecided", NULL, COMMENTED("vec2 k; // P[3][2], P[0][2]", "k.x / (2.0 * d - 1.0 - k.y)")},
    {"pass", NULL,
     GLSL LIFT "uniform vec4 viewport; // width, height, 1 / width, 1 / height\nvoid main() { vec2 "
               "at = gl_FragCoord.xy * viewport.zw; vec3 viewPos = lift(at, texelFetch(depthMap, "
               "ivec2(gl_FragCoord.xy), 0).r); o = viewPos.xyzz; }"},

    /* At half size, the centre of four texels may be meant, but their corner is not. */
    {"undecided", NULL, HALF_SIZE("+ 1.0")},
    {"fail", "half-pixel", HALF_SIZE("")},

    /* A radius that is divided by z does not make the point one that is yet to be scaled. */
    {"fail", "fov-scale",
     GLSL PLANES "uniform mat4 proj; uniform float radius; void main() { vec3 viewPos = vec3((2.0 "
                 "* uv - 1.0) / proj[1][1], -1.0) * ld(texture(depthMap, uv).r, near, far); o = "
                 "vec4(length(viewPos), radius / viewPos.z, 0.0, 0.0); }"},

    /* Adding the eye does not turn a point, and z / far does not start at the near plane. */
    {"fail", "view-left-out",
     GLSL LIFT "uniform vec3 cameraPos; void main() { vec3 worldPos = lift(uv, texture(depthMap, "
               "uv).r) + cameraPos; o = worldPos.xyzz; }"},
    {"undecided", NULL,
     UNITY("float z = lerp(_ProjectionParams.y, _ProjectionParams.z, Linear01Depth(depth)); return "
           "z;")},

    /* A comment on an orthographic camera excuses depth that is taken as linear. */
    {"fail", "depth-as-linear", UNITY(ORTHO)},
    {"undecided", NULL, UNITY("// for the orthographic camera\n" ORTHO)},

    /* A z that alone is used still has a sign. */
    {"pass", NULL, Z_ALONE("h.z")},
    {"undecided", "z-sign", Z_ALONE("-h.z")},

    /* One element of the inverse, from the wrong side of its diagonal. */
    {"pass", NULL, ONE_ELEMENT("[2].w")},
    {"fail", "transposed", ONE_ELEMENT("[3].z")},

    /* Linear depth does not depend on where it is read, even if that is NaN here. */
    {"pass", NULL,
     GLSL PLANES "void main() { vec2 at = uv + normalize(0.0 * near * uv); o = "
                 "vec4(ld(texture(depthMap, at).r, near, far)); }"},

    /* A block's type may be in a missing include, and a flag may choose the perspective formula. */
    {"pass", NULL,
     "#import engine::Camera\n@group(0) @binding(0) var<uniform> camera: Camera; @group(0) "
     "@binding(1) var depths: texture_depth_2d;\n@fragment fn main(@builtin(position) p: vec4f) -> "
     "@location(0) vec4f { let h = camera.inv_proj * vec4f(0.0, 0.0, textureLoad(depths, "
     "vec2i(p.xy), 0), 1.0); return vec4f(-h.z / h.w); }"},
    {"pass", NULL,
     GLSL PLANES "uniform int is_persp; void main() { float d = texture(depthMap, uv).r; o = "
                 "vec4(is_persp == 1 ? ld(d, near, far) : mix(near, far, d)); }"},

    /* A blit's quad has its corner's number in z, and is no mesh. */
    {"pass", NULL,
     "float4x4 _Corners; struct V { float4 clip : SV_POSITION; float2 uv : TEXCOORD0; float3 ray : "
     "TEXCOORD1; };\nV vert(float4 p : POSITION, float2 uv : TEXCOORD0) { V o; o.ray = "
     "_Corners[(int)p.z].xyz; p.z = 0.1; o.clip = UnityObjectToClipPos(p); o.uv = uv; return o; "
     "}\nfloat4 frag(V i) : SV_Target { float3 worldPos = _WorldSpaceCameraPos + i.ray * "
     "Linear01Depth(tex2D(_CameraDepthTexture, i.uv).r); return worldPos.xyzz; }"},

    /* A ray times linear depth is a position, whatever its name. */
    {"undecided", NULL,
     GLSL PLANES "in vec3 v1; void main() { vec3 ray = v1 * ld(texture(depthMap, uv).r, near, "
                 "far); o = ray.xyzz; }"},

    /* URP's corner of the near plane, and its extents. */
    {"pass", NULL, URP_CORNER("1 - uv.y")},
    {"fail", "y-flipped", URP_CORNER("uv.y")},

    /* Beside a right position, a name makes a nearly right formula a claim. */
    {"fail", NULL,
     GLSL LIFT "void main() { float d = texture(depthMap, uv).r, worldDepth = far * near / ((1.0 - "
               "d) * (far - near)); o = vec4(lift(uv, d), worldDepth); }"},

    /* z / far is right as such, but not beside a distance. */
    {"fail", "scaled", SOFT("Linear01Depth(tex2Dproj(_CameraDepthTexture, i.at).r)")},
    {"pass", NULL,
     UNITY(
         "return Linear01Depth(depth) - Linear01Depth(tex2D(_CameraDepthTexture, uv + 0.01).r);")},
    {"fail", "scaled",
     UNITY("float own = Linear01Depth(depth); return own - "
           "LinearEyeDepth(tex2D(_CameraDepthTexture, uv + 0.01).r);")},

    /* A right homogeneous point does not vouch for what is divided from it. */
    {"fail", NULL, UNDIVIDED("vec3 p = -world.xyz / world.w; o = p.xyzz;")},

    /* Minecraft's last view matrix takes world space, whatever the names say. */
    {"pass", NULL, REPROJECTED("gbufferModelViewInverse * p")},
    {"fail", "view-left-out", REPROJECTED("p")},

    /* No size makes a whole pixel into its centre. That matters only if x and y do. */
    {"pass", NULL, BY_UNKNOWN_SIZE("+ 0.5", "xyzz")},
    {"fail", "half-pixel", BY_UNKNOWN_SIZE("", "xyzz")},
    {"pass", NULL, BY_UNKNOWN_SIZE("", "zzzz")},

    /* Beside a right position, a formula in the scene's units is no rough measure. */
    {"fail", "depth-not-remapped",
     GLSL LIFT "uniform mat4 proj; void main() { float d = texture(depthMap, uv).r, dist = "
               "proj[3][2] / (d + proj[2][2]); o = vec4(lift(uv, d), dist); }"},

    /* Only a reconstruct() that takes uv is judged alone, as the template's is. */
    {"pass", NULL,
     GLSL LIFT "vec3 reconstruct(ivec2 p, float d) { return lift((vec2(p) + 0.5) / screenSize, d); "
               "}\nvoid main() { ivec2 p = ivec2(gl_FragCoord.xy); o = reconstruct(p, "
               "texelFetch(depthMap, p, 0).r).xyzz; }"},

    /* GLSL may define HLSL's functions for itself, and may normalise a point with its w. */
    {"pass", NULL,
     "#define lerp mix\n#define rcp(x) (1.0 / (x))\nuniform float near, far; void main() { float d "
     "= gl_FragCoord.z; gl_FragColor.r = rcp(lerp(rcp(near), rcp(far), d)); }"},
    {"pass", NULL, UNDIVIDED("vec4 p = world / world.w, sky = normalize(p); o = abs(sky.xyzz);")},

    /* A march along a unit ray must end at the distance, and not at z. */
    {"fail", "distance-as-z", MARCH("", BY_STEPS)},
    {"pass", NULL, MARCH("z /= -dir.z;", BY_STEPS)},
    {"pass", NULL, MARCH("dir /= -dir.z;", BY_STEPS)},
    {"fail", "distance-as-z", MARCH("", UNTIL_Z)},
    {"fail", "depth-as-linear",
     MARCH("z = far * texture(depthMap, uv).r * length(dir / dir.z);", UNTIL_Z)},
    {"pass", NULL, MARCH("z /= -dir.z;", UNTIL_Z)},
    {"pass", NULL,
     MARCH("z /= -dir.z;",
           "for (float i = 0.0; i < steps; i++) o += texture(fog, dir * (z * stride * i));")},
    {"pass", NULL, MARCH("z = z / -dir.z - 0.5;", BY_STEPS)},
    {"undecided", NULL, MARCH("z /= -dir.z; dir.y = -dir.y;", BY_STEPS)},

    /* Tiled lighting takes depth through its bits and an atomic, to decide what it stores. */
    {"pass", NULL, TILED("2.0 * d - 1.0")},
    {"fail", "depth-not-remapped", TILED("d")},

    /* The camera may be behind a buffer reference. */
    {"pass", NULL,
     "#version 460\nlayout(buffer_reference) buffer Camera { mat4 invProj; "
     "};\nlayout(push_constant) uniform Push { Camera camera; } push; layout(set = 0) uniform "
     "sampler2D depthMap; in vec2 uv; out vec4 o;\nvoid main() { vec4 h = push.camera.invProj * "
     "vec4(2.0 * uv - 1.0, texture(depthMap, uv).r, 1.0); o = h / h.w; }"},

    /* A test of depth must compare like with like, even where one side is not known. */
    {"pass", NULL, CONTACT("-ld(d, near, far)")},
    {"fail", "z-sign", CONTACT("ld(d, near, far)")},
    {"fail", "scaled", CONTACT("-ld(d, near, far) / far")},
    {"fail", "depth-as-linear", CONTACT("d")},
    {"pass", NULL, SHIELD("+")},
    {"fail", "z-sign", SHIELD("-")},

    /* A second formula or position is judged, whatever it is called. */
    {"pass", NULL, SECOND("float other = near * far / (far - d * (far - near));")},
    {"fail", NULL, SECOND("float other = near * far / (far + d * (far - near));")},
    {"pass", NULL, SECOND("float other = ld(d + 1e-6, near, far);")},
    {"pass", NULL, SECOND("float other = pow(ld(d, near, far), 3.0);")},
    {"undecided", NULL, SECOND("float other = lift(uv + vec2(1.0, 0.0) / screenSize, d).x;")},
    {"pass", NULL, TAPS("at")},
    {"undecided", NULL, TAPS("uv")},

    /* Shader Model 6.6 takes its textures from a heap. */
    {"pass", NULL,
     "uint index; " HLSL
     "Texture2D depthTexture = ResourceDescriptorHeap[index]; float4 h = mul(float4(xy, "
     "depthTexture.Sample(s, uv).r, 1), InvProj); return h / h.w; }"},

    /* A matrix from the "screen" may take NDC, or may not. */
    {"pass", NULL, FROM_SCREEN("2.0 * window - 1.0")},
    {"undecided", NULL, FROM_SCREEN("window")},

    /* The texture may be linear already, if the shader turns it into NDC z. */
    {"undecided", NULL,
     GLSL "uniform mat4 proj; void main() { float z = texture(depthMap, uv).r; gl_FragDepth = "
          "-proj[2].z + proj[3].z / z; }"},
    {"undecided", NULL,
     "uniform sampler2D gdepth, colortex0; uniform float far; in vec2 uv; void main() { float dist "
     "= texture(gdepth, uv).r * far; gl_FragColor = vec4(dist); }"},

    /* A direction may be negated, and a macro may rename GLSL's types. */
    {"pass", NULL,
     GLSL LIFT "uniform mat4 invView; void main() { vec4 world = invView * vec4(-lift(uv, "
               "texture(depthMap, uv).r), 0.0); o = normalize(world.xyz).xyzz; }"},
    {"pass", NULL,
     "#define half3 mediump vec3\n" GLSL LIFT
     "half3 a, b, c; half3 d; half3 e; half3 f; half3 g; half3 h; void main() { half3 p = lift(uv, "
     "texture(depthMap, uv).r); o = p.xyzz; }"},

    /* Stored depth may be passed on as a colour, beside a test between linear depths. */
    {"pass", NULL,
     GLSL PLANES
     "void main() { float d = texture(depthMap, uv).r; if (d >= 1.0) { o = vec4(d, 0.0, 0.0, 1.0); "
     "return; }\no = vec4(-ld(d, near, far) - -ld(texture(depthMap, uv + 0.01).r, near, far)); }"},

    /* With its planes as constants, one of two depths is not linearised. */
    {"fail", "depth-as-linear",
     "uniform sampler2D depthMap; in vec2 uv; out vec4 o;\n" PLANES
     "void main() { float bed = mix(0.1, 1000.0, texture(depthMap, uv).r); o = vec4(bed - "
     "ld(gl_FragCoord.z, 0.1, 1000.0)); }"},

    /* A comment says what a uniform holds, and a parameter only what it should. */
    {"fail", "wrong-near-far",
     "uniform sampler2D depthMap; in vec2 uv; out vec4 o;\nuniform vec4 k; // x = near, y = far, z "
     "= unused\n" PLANES "void main() { o = vec4(ld(texture(depthMap, uv).r, k.y, k.x)); }"},

    /* Zero times an unknown is known, and lies on the way to the line to blame. */
    {"fail", "y-flipped",
     GLSL LIFT "uniform float k; void main() { vec3 viewPos = lift(vec2(uv.x, 1.0 - uv.y) + "
               "vec2(invProj[0][1] * k), texture(depthMap, uv).r); o = viewPos.xyzz; }"},

    /* What is compared with Godot's VERTEX is meant for view space, whatever its name. */
    {"pass", NULL, MISNAMED("VERTEX")},
    {"fail", "view-left-out", MISNAMED("(INV_VIEW_MATRIX * vec4(VERTEX, 1.0)).xyz")},

    /* A colour's alpha may hold anything. */
    {"undecided", NULL,
     "uniform sampler2D gbuffer; uniform mat4 invProj; in vec2 uv; out vec4 o;\nvoid main() { vec4 "
     "h = invProj * vec4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, texture(gbuffer, uv).a, 1.0); o = h / "
     "h.w; }"},

    /* An unknown beyond a light's matrix cannot be the missing view matrix. */
    {"fail", "view-left-out",
     GLSL LIFT
     "uniform mat4 invView, lightMatrix; uniform float tiling; void main() { vec3 worldPos = "
     "lift(uv, texture(depthMap, uv).r);\no = lightMatrix * vec4(worldPos, 1.0) * tiling; }"},

    /* A right z does not stand for a view position that keeps the screen's x and y. */
    {"undecided", NULL, ON_SCREEN("viewPos")},
    {"pass", NULL, ON_SCREEN("tap")},

    /* OpenGL's bindless textures are made from handles. */
    {"pass", NULL,
     "uniform uvec2 depthHandle; uniform mat4 invProj; in vec2 uv; out vec4 o;\n" LIFT
     "void main() { o = lift(uv, texture(sampler2D(depthHandle), uv).r).xyzz; }"},

    /* The name is reused for the next step, by a matrix that is not known. */
    {"undecided", NULL,
     "sampler2D _CameraDepthTexture; float4x4 _M; float4 frag(float2 uv : TEXCOORD0) : SV_Target { "
     "float z = LinearEyeDepth(tex2D(_CameraDepthTexture, uv).r);\n"
     "float3 worldPos = float3((2 * uv - 1) / unity_CameraProjection._11_22, -1) * z; worldPos = "
     "mul(_M, float4(worldPos, 1)); return float4(worldPos, 1); }"},
};

TEST(what_may_be_meant_is_not_failed_and_its_twin_is)
{
    int failures = 0;
    FILE *reports = tmpfile();
    assert_non_null(reports);
    EACH(e, examples) {
        Check *check = check_text(e->text, "%s", "");
        report_print_text(check, reports); /* which must not crash */
        if (strcmp(verdict_names[check->verdict].name, e->verdict) == 0 &&
            (!e->mistakes || strcmp(check_summary(check), e->mistakes) == 0))
            continue;
        print_error("%s %s was expected of:\n%s\n", e->verdict, e->mistakes ? e->mistakes : "",
                    e->text);
        report_print_text(check, stderr);
        failures++;
    }
    fclose(reports);
    assert_int_equal(failures, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_may_be_meant_is_not_failed_and_its_twin_is)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
