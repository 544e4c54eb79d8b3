struct FrameCB { float4x4 ProjInverse; float4x4 ViewInverse; float2 RcpFrame; uint2 Resolution; };
ConstantBuffer<FrameCB> g_Frame : register(b0, space1);
Texture2D<float> g_Depth : register(t0, space1);
[[vk::binding(1)]] SamplerState s;
namespace util { float2 flip(float2 v) { return float2(v.x, -v.y); } }
float4 PSMain(float4 sv : SV_Position) : SV_TARGET {
  float2 uv = sv.xy / g_Frame.Resolution;
  float4 v = mul(float4(util::flip(uv*2-1), g_Depth[sv.xy], 1), g_Frame.ProjInverse);
  float3 viewPos = v.xyz / v.w;
  float fogAmount = 1 - exp(-viewPos.z * 0.01);
  return fogAmount;
}
