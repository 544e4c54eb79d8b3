// Direct3D 9, in a right-handed framework.
float4x4 InvertProjection;
texture depthMap;
sampler depthSampler = sampler_state { Texture = (depthMap); AddressU = CLAMP; MagFilter = POINT; };
float3 VSPositionFromDepth(float2 vTexCoord)
{
    float z = tex2D(depthSampler, vTexCoord).r;
    half4 vProjectedPos = float4(vTexCoord.x * 2 - 1, (1 - vTexCoord.y) * 2 - 1, z, 1.0f);
    float4 vPositionVS = mul(vProjectedPos, InvertProjection);
    return vPositionVS.xyz / vPositionVS.w;
}
