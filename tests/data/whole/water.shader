Shader "Custom/Water" { SubShader { Pass {
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "UnityCG.cginc"
UNITY_DECLARE_DEPTH_TEXTURE(_CameraDepthTexture);
fixed4 _Shallow, _Deep; float _Fade;
struct v2f { float4 vertex : SV_POSITION; float4 screenPos : TEXCOORD1; UNITY_FOG_COORDS(2) };
v2f vert(appdata_base v) { v2f o; o.vertex = UnityObjectToClipPos(v.vertex); o.screenPos = ComputeScreenPos(o.vertex); return o; }
fixed4 frag(v2f i) : SV_Target {
    float sceneZ = LinearEyeDepth(SAMPLE_DEPTH_TEXTURE_PROJ(_CameraDepthTexture, UNITY_PROJ_COORD(i.screenPos)));
    float thickness = sceneZ - i.screenPos.w;
    return lerp(_Shallow, _Deep, saturate(thickness * _Fade));
}
ENDCG
} } }
