// The parts of Unity's built-in and universal pipelines that concern depth, as they behave on
// Direct3D 11 when drawing into a texture: depth is reversed, and UNITY_MATRIX_P flips y.
// unity_CameraProjection is OpenGL's on every platform. src/check/naming.c gives each its role.

#define SHADER_API_D3D11 1
#define UNITY_REVERSED_Z 1
#define UNITY_UV_STARTS_AT_TOP 1
#define UNITY_NEAR_CLIP_VALUE 1.0
#define UNITY_RAW_FAR_CLIP_VALUE 0.0
#define UNITY_PI 3.14159265

#define fixed float
#define fixed2 float2
#define fixed3 float3
#define fixed4 float4
#define real float
#define real2 float2
#define real3 float3
#define real4 float4
#define sampler2D_float Texture2D
#define sampler2D_half Texture2D

#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define TEXTURE2D(name) Texture2D name
#define TEXTURE2D_FLOAT TEXTURE2D
#define TEXTURE2D_X TEXTURE2D
#define TEXTURE2D_X_FLOAT TEXTURE2D
#define TEXTURE2D_SAMPLER2D(name, state) Texture2D name; SamplerState state
#define UNITY_DECLARE_DEPTH_TEXTURE TEXTURE2D
#define UNITY_DECLARE_SCREENSPACE_TEXTURE(name) Texture2D name;
#define SAMPLER(name) SamplerState name
#define SAMPLE_TEXTURE2D(image, state, uv) tex2D(image, uv)
#define SAMPLE_TEXTURE2D_X SAMPLE_TEXTURE2D
#define SAMPLE_TEXTURE2D_LOD(image, state, uv, level) tex2D(image, uv)
#define SAMPLE_TEXTURE2D_X_LOD SAMPLE_TEXTURE2D_LOD
#define LOAD_TEXTURE2D(image, pixel) image.Load(int3(pixel, 0))
#define LOAD_TEXTURE2D_X LOAD_TEXTURE2D
#define UNITY_SAMPLE_SCREENSPACE_TEXTURE tex2D
#define UNITY_SAMPLE_DEPTH(texel) (texel).r
#define SAMPLE_DEPTH_TEXTURE_PROJ(image, h) tex2Dproj(image, h).r
#define SAMPLE_DEPTH_TEXTURE_LOD(image, uv) tex2D(image, uv).r
#define UNITY_PROJ_COORD(h) h
#define TRANSFORM_TEX(uv, name) (uv).xy
#define UnityStereoTransformScreenSpaceTex(uv) (uv)
#define COMPUTE_EYEDEPTH(z) z = 1.0

#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_FOG_COORDS(index)
#define UNITY_SETUP_INSTANCE_ID(v)
#define UNITY_TRANSFER_INSTANCE_ID(v, o)
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(o)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(i)
#define UNITY_INITIALIZE_OUTPUT(type, name) name = (type)0
#define UNITY_TRANSFER_FOG(o, p)
#define UNITY_APPLY_FOG(f, colour)
#define UNITY_BRANCH
#define UNITY_UNROLL
#define UNITY_LOOP

float4x4 UNITY_MATRIX_P;
float4x4 UNITY_MATRIX_I_P;
float4x4 UNITY_MATRIX_V;
float4x4 UNITY_MATRIX_I_V;
float4x4 UNITY_MATRIX_VP;
float4x4 UNITY_MATRIX_I_VP;
float4x4 UNITY_MATRIX_M;
float4x4 UNITY_MATRIX_MV;
float4x4 UNITY_MATRIX_MVP;
float4x4 unity_MatrixInvP;
float4x4 unity_MatrixV;
float4x4 unity_MatrixInvV;
float4x4 unity_MatrixVP;
float4x4 unity_MatrixInvVP;
float4x4 unity_CameraProjection;
float4x4 unity_CameraInvProjection;
float4x4 unity_CameraToWorld;
float4x4 unity_WorldToCamera;
float4x4 unity_ObjectToWorld;
float4x4 unity_WorldToObject;
float4 _ZBufferParams;
float4 _ProjectionParams;
float4 _ScreenParams;
float4 _ScaledScreenParams;
float4 _ScreenSize;
float4 unity_OrthoParams;
float4 _Time;
float4 _SinTime;
float4 _WorldSpaceLightPos0;
float4 _LightColor0;
float4 _MainLightPosition;
float4 _MainLightColor;
float3 _WorldSpaceCameraPos;
Texture2D _CameraDepthTexture;
Texture2D _CameraOpaqueTexture;
Texture2D _CameraNormalsTexture;
Texture2D _BlitTexture;
SamplerState sampler_CameraDepthTexture;
SamplerState sampler_LinearClamp;
SamplerState sampler_PointClamp;

struct appdata_img { float4 vertex : POSITION; float2 texcoord : TEXCOORD0; };
struct appdata_base { float4 vertex : POSITION; float3 normal : NORMAL; float4 texcoord : TEXCOORD0; };
struct v2f_img { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; };
struct Varyings { float4 positionCS : SV_POSITION; float2 texcoord : TEXCOORD0; };
struct VaryingsDefault { float4 vertex : SV_POSITION; float2 texcoord : TEXCOORD0; float2 texcoordStereo : TEXCOORD1; };
struct SurfaceOutput { float3 Albedo, Normal, Emission; float Specular, Gloss, Alpha; };
struct SurfaceOutputStandard { float3 Albedo, Normal, Emission; float Metallic, Smoothness, Occlusion, Alpha; };

// Functions, where Unity has a macro, because the two pipelines pass different arguments.
float SAMPLE_DEPTH_TEXTURE(Texture2D image, float2 uv) { return tex2D(image, uv).r; }
float SAMPLE_DEPTH_TEXTURE(Texture2D image, SamplerState state, float2 uv) { return tex2D(image, uv).r; }
float SampleSceneDepth(float2 uv) { return tex2D(_CameraDepthTexture, uv).r; }
float LoadSceneDepth(uint2 pixel) { return _CameraDepthTexture.Load(int3(pixel, 0)).r; }
float3 SampleSceneColor(float2 uv) { return tex2D(_CameraOpaqueTexture, uv).rgb; }
float3 SampleSceneNormals(float2 uv) { return tex2D(_CameraNormalsTexture, uv).xyz; }

float LinearEyeDepth(float depth, float4 k) { return rcp(dot(k.zw, float2(depth, 1.0))); }
float LinearEyeDepth(float depth) { return LinearEyeDepth(depth, _ZBufferParams); }
float Linear01Depth(float depth, float4 k) { return rcp(dot(k.xy, float2(depth, 1.0))); }
float Linear01Depth(float depth) { return Linear01Depth(depth, _ZBufferParams); }

float4 ComputeClipSpacePosition(float2 uv, float depth)
{
    return float4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, depth, 1.0);
}

float3 ComputeWorldSpacePosition(float2 uv, float depth, float4x4 world_from_clip)
{
    float4 h = mul(world_from_clip, ComputeClipSpacePosition(uv, depth));
    return h.xyz / h.w;
}

// Its z is positive in front of the camera.
float3 ComputeViewSpacePosition(float2 uv, float depth, float4x4 view_from_clip)
{
    return ComputeWorldSpacePosition(uv, depth, view_from_clip) * float3(1.0, 1.0, -1.0);
}

float2 GetNormalizedScreenSpaceUV(float4 pixel) { return pixel.xy / _ScaledScreenParams.xy; }
float2 GetNormalizedScreenSpaceUV(float2 pixel) { return pixel / _ScaledScreenParams.xy; }
float3 GetCameraPositionWS() { return _WorldSpaceCameraPos; }
float3 TransformViewToWorld(float3 p) { return mul(UNITY_MATRIX_I_V, float4(p, 1.0)).xyz; }
float3 TransformWorldToView(float3 p) { return mul(UNITY_MATRIX_V, float4(p, 1.0)).xyz; }

// Vertex shaders are never run, so these have only to compile.
float4 UnityObjectToClipPos(float3 p) { return float4(p, 1.0); }
float4 UnityObjectToClipPos(float4 p) { return p; }
float3 UnityObjectToViewPos(float3 p) { return p; }
float3 UnityObjectToWorldNormal(float3 n) { return n; }
float4 TransformObjectToHClip(float3 p) { return float4(p, 1.0); }
float3 TransformObjectToWorld(float3 p) { return p; }
float4 TransformWorldToHClip(float3 p) { return float4(p, 1.0); }
float4 ComputeScreenPos(float4 p) { return p; }
float4 GetFullScreenTriangleVertexPosition(uint vertex) { return (float4)0; }
float2 GetFullScreenTriangleTexCoord(uint vertex) { return (float2)0; }
