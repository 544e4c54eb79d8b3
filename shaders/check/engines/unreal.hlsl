// The members of Unreal Engine 5's View that concern depth.

#define MaterialFloat float
#define MaterialFloat2 float2
#define MaterialFloat3 float3
#define MaterialFloat4 float4
#define ResolvedView View
#define PrimaryView View
#define LWCHackToFloat(value) (value)
#define DFHackToFloat(value) (value)
#define Texture2DSample(image, state, uv) tex2D(image, uv)
#define Texture2DSampleLevel(image, state, uv, level) tex2D(image, uv)

struct viewpos_View {
    float4x4 ViewToClip, ClipToView, ViewToTranslatedWorld;
    float4 InvDeviceZToWorldZTransform, ViewSizeAndInvSize, BufferSizeAndInvSize, ViewRectMin;
    float3 WorldCameraOrigin;
    float NearPlane;
};
viewpos_View View;
Texture2D SceneDepthTexture;

float LookupDeviceZ(float2 uv) { return tex2D(SceneDepthTexture, uv).r; }

// A straight line for an orthographic camera, and a hyperbola for a perspective one.
float ConvertFromDeviceZ(float depth)
{
    float4 k = View.InvDeviceZToWorldZTransform;
    return dot(k.xy, float2(depth, 1.0)) + rcp(dot(k.zw, float2(depth, -1.0)));
}

float CalcSceneDepth(float2 uv) { return ConvertFromDeviceZ(LookupDeviceZ(uv)); }
float2 ViewportUVToScreenPos(float2 uv) { return (uv - 0.5) * float2(2.0, -2.0); }
