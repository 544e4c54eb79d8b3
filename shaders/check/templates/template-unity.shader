// @WHAT from depth, for URP's Full Screen Pass Renderer Feature. Have that require Depth.
// `viewpos check` has run this, but Unity has not.
Shader "Hidden/FromDepth"
{
    SubShader
    {
        Tags { "RenderPipeline" = "UniversalPipeline" }
        ZWrite Off ZTest Always Cull Off
        Pass
        {
            HLSLPROGRAM
            #pragma vertex Vert
            #pragma fragment Frag
            #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
            #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
            #include "Packages/com.unity.render-pipelines.core/Runtime/Utilities/Blit.hlsl"

            float4 Frag(Varyings input) : SV_Target
            {
                float depth = SampleSceneDepth(input.texcoord);
            #if !UNITY_REVERSED_Z
                depth = lerp(UNITY_NEAR_CLIP_VALUE, 1.0, depth);
            #endif
                float4 h = mul(UNITY_MATRIX_I_P, ComputeClipSpacePosition(input.texcoord, depth));
                float3 viewPosition = h.xyz / h.w;@view@world
                return float4(viewPosition, 1.0);@view
                float3 worldPosition = mul(UNITY_MATRIX_I_V, float4(viewPosition, 1.0)).xyz;@world
                return float4(worldPosition, 1.0);@world
                float linearDepth = -h.z / h.w;@linear
                return float4(linearDepth.xxx, 1.0);@linear
            }
            ENDHLSL
        }
    }
}
