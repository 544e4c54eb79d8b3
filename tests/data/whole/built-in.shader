Shader "Hidden/Scan" { SubShader { Pass {
CGPROGRAM
#pragma vertex vert_img
#pragma fragment frag
#include "UnityCG.cginc"
sampler2D _MainTex, _CameraDepthTexture;
fixed4 frag(v2f_img i) : COLOR {
    float depth = Linear01Depth(tex2D(_CameraDepthTexture, i.uv).r);
    float3 ray = mul(unity_CameraInvProjection, float4(i.uv * 2 - 1, 1, 1) * _ProjectionParams.z).xyz;
    float3 vpos = ray * depth;
    float3 wpos = mul(unity_CameraToWorld, float4(vpos.xy, -vpos.z, 1)).xyz;
    return tex2D(_MainTex, i.uv) + frac(wpos.y);
}
ENDCG
} } }
