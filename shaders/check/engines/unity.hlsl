// The parts of Unity's built-in, universal and high-definition pipelines that concern depth.
// With clip z in [0,1], they behave as on Direct3D 11 when drawing into a texture, where
// UNITY_MATRIX_P flips y; otherwise, as on OpenGL ES. unity_CameraProjection is OpenGL's on both.

#if VIEWPOS_ZERO_TO_ONE
#define SHADER_API_D3D11 1
#define UNITY_UV_STARTS_AT_TOP 1
#define UNITY_NEAR_CLIP_VALUE (1.0 * VIEWPOS_REVERSED)
#else
#define SHADER_API_GLES3 1
#define UNITY_NEAR_CLIP_VALUE (-1.0)
#endif
#if VIEWPOS_REVERSED
#define UNITY_REVERSED_Z 1
#endif
#define UNITY_RAW_FAR_CLIP_VALUE (1.0 - VIEWPOS_REVERSED)
#define UNITY_PI 3.141592653589793

#define real float
#define real2 float2
#define real3 float3
#define real4 float4

#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define TEXTURE2D(name) Texture2D name
#define TEXTURE2D_FLOAT TEXTURE2D
#define TEXTURE2D_HALF TEXTURE2D
#define TEXTURE2D_X TEXTURE2D
#define TEXTURE2D_X_FLOAT TEXTURE2D
#define TEXTURE2D_SAMPLER2D(name, state) Texture2D name; SamplerState state
#define TEXTURE2D_PARAM(name, state) Texture2D name, SamplerState state
#define TEXTURE2D_ARGS(name, state) name, state
#define UNITY_DECLARE_DEPTH_TEXTURE TEXTURE2D
#define UNITY_DECLARE_SCREENSPACE_TEXTURE(name) Texture2D name;
#define SAMPLER(name) SamplerState name
#define UNITY_SAMPLE_DEPTH(texel) (texel).r
#define UNITY_PROJ_COORD(h) h
#define DECODE_EYEDEPTH LinearEyeDepth
#define MultiplyUV(matrix, uv) (uv)
#define COMPUTE_EYEDEPTH(result) result = -UnityObjectToViewPos(v.vertex).z
#define TRANSFORM_TEX(uv, name) (uv).xy
#define UnityStereoTransformScreenSpaceTex(uv) (uv)
#define UnityStereoScreenSpaceUVAdjust(uv, scale) (uv)
#define TransformStereoScreenSpaceTex(uv, w) (uv)
#define UNITY_VPOS_TYPE float4

#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_FOG_COORDS(index)
#define SHADOW_COORDS(index)
#define UNITY_INITIALIZE_OUTPUT(type, name) name = (type)0

#define unity_MatrixInvP UNITY_MATRIX_I_P
#define unity_MatrixV UNITY_MATRIX_V
#define unity_MatrixInvV UNITY_MATRIX_I_V
#define unity_MatrixVP UNITY_MATRIX_VP
#define unity_MatrixInvVP UNITY_MATRIX_I_VP
#define UNITY_MATRIX_M unity_ObjectToWorld
#define UNITY_MATRIX_I_M unity_WorldToObject
#define _World2Object unity_WorldToObject
#define _Object2World unity_ObjectToWorld
#define UNITY_MATRIX_MV mul(UNITY_MATRIX_V, unity_ObjectToWorld)
#define UNITY_MATRIX_MVP mul(UNITY_MATRIX_VP, unity_ObjectToWorld)

float4x4 UNITY_MATRIX_P, UNITY_MATRIX_I_P, UNITY_MATRIX_V, UNITY_MATRIX_I_V, UNITY_MATRIX_VP, UNITY_MATRIX_I_VP;
float4x4 unity_CameraProjection, unity_CameraInvProjection, unity_CameraToWorld, unity_WorldToCamera;
float4x4 unity_ObjectToWorld, unity_WorldToObject;
float4 _ZBufferParams, _ProjectionParams, _ScreenParams, _ScaledScreenParams, _ScreenSize, unity_OrthoParams;
float3 _WorldSpaceCameraPos;
Texture2D _CameraDepthTexture;

struct appdata_img { float4 vertex : POSITION; float2 texcoord : TEXCOORD0; };
struct appdata_base { float4 vertex : POSITION; float3 normal : NORMAL; float4 texcoord : TEXCOORD0; };
typedef appdata_base appdata_tan;
typedef appdata_base appdata_full;
struct AttributesDefault { float3 vertex : POSITION; };
struct v2f_img { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; };
struct Varyings { float4 positionCS : SV_POSITION; float2 texcoord : TEXCOORD0; float2 uv : TEXCOORD0; };
struct unity_v2f_deferred { float4 pos : SV_POSITION; float4 uv : TEXCOORD0; float3 ray : TEXCOORD1; };
struct VaryingsDefault { float4 vertex : SV_POSITION; float2 texcoord : TEXCOORD0; float2 texcoordStereo : TEXCOORD1; };
struct VertexPositionInputs { float3 positionWS, positionVS; float4 positionCS, positionNDC; };
struct PositionInputs { float3 positionWS; float2 positionNDC; uint2 positionSS; float deviceDepth, linearDepth; };

// ---- Depth ----

float SampleSceneDepth(float2 uv) { return tex2D(_CameraDepthTexture, uv).r; }
float SampleCameraDepth(float2 uv) { return SampleSceneDepth(uv); }
float SHADERGRAPH_SAMPLE_SCENE_DEPTH(float2 uv) { return SampleSceneDepth(uv); }
float LoadSceneDepth(uint2 pixel) { return _CameraDepthTexture[pixel].r; }
float LoadCameraDepth(uint2 pixel) { return LoadSceneDepth(pixel); }

float LinearEyeDepth(float depth, float4 k = _ZBufferParams) { return rcp(k.z * depth + k.w); }
float LinearEyeDepth(float3 world, float4x4 view) { return abs(mul(view, float4(world, 1.0)).z); }
float Linear01Depth(float depth, float4 k = _ZBufferParams) { return rcp(k.x * depth + k.y); }

// _CameraDepthNormalsTexture has z / far in its last two channels. What is supplied is never packed.
float DecodeFloatRG(float2 channels) { return channels.x; }
float DecodeFloatRGBA(float4 channels) { return channels.x; }
bool IsPerspectiveProjection() { return unity_OrthoParams.w == 0.0; }
void DecodeDepthNormal(float4 texel, out float depth, out float3 normal) { depth = texel.z; }

// ---- From depth to position ----

float4 ComputeClipSpacePosition(float2 uv, float depth)
{
    return float4((2.0 * uv - 1.0) * float2(1.0, VIEWPOS_ZERO_TO_ONE ? -1.0 : 1.0), depth, 1.0);
}

float3 ComputeWorldSpacePosition(float4 clip, float4x4 world_from_clip)
{
    float4 h = mul(world_from_clip, clip);
    return h.xyz / h.w;
}

float3 ComputeWorldSpacePosition(float2 uv, float depth, float4x4 world_from_clip)
{
    return ComputeWorldSpacePosition(ComputeClipSpacePosition(uv, depth), world_from_clip);
}

// Its z is positive in front of the camera.
float3 ComputeViewSpacePosition(float2 uv, float depth, float4x4 view_from_clip)
{
    return ComputeWorldSpacePosition(uv, depth, view_from_clip) * float3(1.0, 1.0, -1.0);
}

PositionInputs GetPositionInput(float2 pixel, float2 texel, float depth, float4x4 world_from_clip, float4x4 view)
{
    float3 world = ComputeWorldSpacePosition(pixel * texel, depth, world_from_clip);
    return PositionInputs(world, pixel * texel, pixel, depth, LinearEyeDepth(world, view));
}

float2 GetNormalizedScreenSpaceUV(float2 pixel) { return pixel / _ScaledScreenParams.xy; }
float4 GetScaledScreenParams() { return _ScaledScreenParams; }
float3 GetCameraPositionWS() { return _WorldSpaceCameraPos; }
float3 GetAbsolutePositionWS(float3 p) { return p; }

// ---- The vertex stage ----

float3 TransformObjectToWorld(float3 p) { return mul(unity_ObjectToWorld, float4(p, 1.0)).xyz; }
float3 TransformWorldToObject(float3 p) { return mul(unity_WorldToObject, float4(p, 1.0)).xyz; }
float3 TransformWorldToView(float3 p) { return mul(UNITY_MATRIX_V, float4(p, 1.0)).xyz; }
float3 TransformViewToWorld(float3 p) { return mul(UNITY_MATRIX_I_V, float4(p, 1.0)).xyz; }
float4 TransformWorldToHClip(float3 p) { return mul(UNITY_MATRIX_VP, float4(p, 1.0)); }
float4 TransformWViewToHClip(float3 p) { return mul(UNITY_MATRIX_P, float4(p, 1.0)); }
float4 TransformObjectToHClip(float3 p) { return TransformWorldToHClip(TransformObjectToWorld(p)); }
float4 UnityObjectToClipPos(float3 p) { return TransformObjectToHClip(p); }
float4 UnityWorldToClipPos(float3 p) { return TransformWorldToHClip(p); }
float3 UnityObjectToViewPos(float3 p) { return TransformWorldToView(TransformObjectToWorld(p)); }
float3 UnityWorldSpaceViewDir(float3 world) { return _WorldSpaceCameraPos - world; }
float3 GetWorldSpaceViewDir(float3 world) { return _WorldSpaceCameraPos - world; }
float3 WorldSpaceViewDir(float3 p) { return _WorldSpaceCameraPos - TransformObjectToWorld(p); }

float4 ComputeScreenPos(float4 clip) { return float4(0.5 * (clip.xy * float2(1.0, _ProjectionParams.x) + clip.w), clip.zw); }
float4 ComputeNonStereoScreenPos(float4 clip) { return ComputeScreenPos(clip); }
float4 ComputeGrabScreenPos(float4 clip) { return ComputeScreenPos(clip); }

VertexPositionInputs GetVertexPositionInputs(float3 p)
{
    float4 clip = TransformObjectToHClip(p);
    return VertexPositionInputs(TransformObjectToWorld(p), UnityObjectToViewPos(p), clip, ComputeScreenPos(clip));
}

T Min3(T a, T b, T c) { return min(min(a, b), c); }
T Max3(T a, T b, T c) { return max(max(a, b), c); }

float2 viewpos_corner(uint vertex) { return float2(vertex == 1 ? 2.0 : 0.0, vertex == 2 ? 2.0 : 0.0); }
float4 GetFullScreenTriangleVertexPosition(uint vertex, float z = UNITY_NEAR_CLIP_VALUE)
{
    return float4(2.0 * viewpos_corner(vertex) - 1.0, z, 1.0);
}
float2 GetFullScreenTriangleTexCoord(uint vertex)
{
    float2 uv = viewpos_corner(vertex);
    return float2(uv.x, VIEWPOS_ZERO_TO_ONE ? 1.0 - uv.y : uv.y);
}
float2 TransformTriangleVertexToUV(float2 ndc) { return 0.5 * ndc + 0.5; }
