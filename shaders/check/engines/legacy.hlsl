// Direct3D 9's textures and the short floats, in terms of what glslang translates well.

#define half float
#define half2 float2
#define half3 float3
#define half4 float4
#define half3x3 float3x3
#define half4x4 float4x4
#define min16float float
#define min16float2 float2
#define min16float3 float3
#define min16float4 float4
#define min16float3x3 float3x3
#define min16float4x4 float4x4

#define sampler2D Texture2D
#define samplerCUBE TextureCube
#define tex2D(image, uv) image.SampleLevel(viewpos_sampler, (uv).xy, 0.0)
#define tex2Dlod(image, uv) tex2D(image, uv)
#define tex2Dproj(image, h) tex2D(image, (h).xy / (h).w)
#define texCUBE(image, direction) image.SampleLevel(viewpos_sampler, (direction).xyz, 0.0)

SamplerState viewpos_sampler;
