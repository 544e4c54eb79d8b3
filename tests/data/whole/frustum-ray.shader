Shader "X" { SubShader { Pass { CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "UnityCG.cginc"
uniform sampler2D _CameraDepthTexture; uniform float4 _CameraDepthTexture_TexelSize; uniform float4x4 _InverseView;
struct v2f { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; float4 interpolatedRay : TEXCOORD2; };
v2f vert(appdata_img v) { v2f o; o.pos = UnityObjectToClipPos(v.vertex); o.uv = v.texcoord.xy; o.interpolatedRay = 0; return o; }
half4 frag(v2f i) : SV_Target {
 float rawDepth = UNITY_SAMPLE_DEPTH(tex2D(_CameraDepthTexture, i.uv));
 float linearDepth = Linear01Depth(rawDepth);
 float4 wsDir = linearDepth * i.interpolatedRay;
 float3 wsPos = _WorldSpaceCameraPos + wsDir;
 return half4(frac(wsPos), 1); }
ENDCG } } }
