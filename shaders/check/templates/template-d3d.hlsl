// @WHAT from depth, for Direct3D 11 or 12. Draw it over the whole screen. The matrices are
// DirectXMath's, left-handed, and uploaded with no transpose.
// `viewpos check` has run this, but Direct3D has not.

cbuffer Camera : register(b0)
{
    row_major float4x4 InverseProjection; // of the very matrix that drew the depth, jitter and all
    row_major float4x4 InverseView;@world
};
Texture2D<float> DepthTexture : register(t0);

float4 main(float4 pixel : SV_Position) : SV_Target
{
    float2 size;
    DepthTexture.GetDimensions(size.x, size.y);
    float depth = DepthTexture.Load(int3(pixel.xy, 0));
    float2 uv = pixel.xy / size;
    float4 h = mul(float4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, @Z_NDC, 1.0), InverseProjection);
    float3 viewPosition = h.xyz / h.w;@view@world
    return float4(viewPosition, 1.0);@view
    float3 worldPosition = mul(float4(viewPosition, 1.0), InverseView).xyz;@world
    return float4(worldPosition, 1.0);@world
    float linearDepth = h.z / h.w;@linear
    return float4(linearDepth.xxx, 1.0);@linear
}
