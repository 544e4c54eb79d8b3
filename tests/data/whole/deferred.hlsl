// Direct3D 11: both stages in one file, with structs in and out.
cbuffer Camera : register(b0) { matrix gInvViewProj; float3 gEyePosW; float pad; };
cbuffer Lighting : register(b1) { float3 LightPos; float LightRange; };
Texture2D DepthMap : register(t0), NormalMap : register(t1);
SamplerState Point { Filter = MIN_MAG_MIP_POINT; };
static const float PI = 3.14159f;
struct VSOut { float4 PosH : SV_POSITION; noperspective float2 Tex : TEXCOORD0; };
struct PSOut { float4 Colour : SV_Target0; };

float Read(Texture2D map, SamplerState state, float2 uv) { return map.SampleLevel(state, uv, 0).r; }

VSOut VS(uint id : SV_VertexID)
{
    VSOut o;
    o.Tex = float2((id << 1) & 2, id & 2);
    o.PosH = float4(o.Tex * float2(2, -2) + float2(-1, 1), 0, 1);
    return o;
}

[earlydepthstencil]
PSOut PS(VSOut input)
{
    float z = Read(DepthMap, Point, input.Tex);
    clip(0.99999f - z);
    float4 position = mul(float4(input.Tex.x * 2 - 1, (1 - input.Tex.y) * 2 - 1, z, 1), gInvViewProj);
    position /= position.w;
    float3 L = LightPos - position.xyz;
    float3 N = NormalMap.Sample(Point, input.Tex).xyz * 2 - 1;
    PSOut result;
    result.Colour = saturate(dot(N, normalize(L))) * saturate(1 - length(L) / LightRange) / PI;
    [unroll] for (int i = 0; i < 2; i++) result.Colour += 0.01 * length(gEyePosW - position.xyz);
    return result;
}
technique11 Main { pass P0 { SetPixelShader(CompileShader(ps_5_0, PS())); } }
