// The members of Unreal Engine 5's View that concern depth, and the helpers that use them.
// "Translated world" is world space with the camera at its origin.

#define MaterialFloat float
#define MaterialFloat2 float2
#define MaterialFloat3 float3
#define MaterialFloat4 float4
#define ResolvedView View
#define PrimaryView View
#define LWCHackToFloat(value) (value)
#define DFHackToFloat(value) (value)
#define LWCToFloat(value) (value)
#define DFDemote(value) (value)

struct viewpos_View {
    float4x4 ViewToClip, ClipToView, ViewToTranslatedWorld, TranslatedWorldToView;
    float4x4 ClipToTranslatedWorld, TranslatedWorldToClip;
    float4 InvDeviceZToWorldZTransform, ViewSizeAndInvSize, BufferSizeAndInvSize, ViewRectMin;
    float3 WorldCameraOrigin, PreViewTranslation;
    float NearPlane;

    // Products that the engine's host works out.
    float4x4 SVPositionToTranslatedWorld = mul(
        float4x4(2.0 * View.ViewSizeAndInvSize.z, 0, 0, 0,  0, -2.0 * View.ViewSizeAndInvSize.w, 0, 0,  0, 0, 1, 0,  -1, 1, 0, 1),
        View.ClipToTranslatedWorld);
    float4x4 ScreenToTranslatedWorld = mul(
        float4x4(1, 0, 0, 0,  0, 1, 0, 0,  0, 0, View.ViewToClip[2].zw,  0, 0, View.ViewToClip[3].zw),
        View.ClipToTranslatedWorld);
};
viewpos_View View;
Texture2D SceneDepthTexture : DEPTH;

float LookupDeviceZ(float2 uv) { return tex2D(SceneDepthTexture, uv).r; }
float LookupDeviceZ(uint2 pixel) { return SceneDepthTexture[pixel].r; }

// A straight line for an orthographic camera, and a hyperbola for a perspective one.
float ConvertFromDeviceZ(float depth)
{
    float4 k = View.InvDeviceZToWorldZTransform;
    return dot(k.xy, float2(depth, 1.0)) + rcp(dot(k.zw, float2(depth, -1.0)));
}

float CalcSceneDepth(T at) { return ConvertFromDeviceZ(LookupDeviceZ(at)); }
float2 ViewportUVToScreenPos(float2 uv) { return (uv - 0.5) * float2(2.0, -2.0); }
float2 ScreenPosToViewportUV(float2 ndc) { return 0.5 + ndc * float2(0.5, -0.5); }
float2 BufferUVToViewportUV(float2 uv) { return uv; } // the view fills its buffer
float2 ViewportUVToBufferUV(float2 uv) { return uv; }
float2 SvPositionToBufferUV(float4 pixel) { return pixel.xy * View.BufferSizeAndInvSize.zw; }
float2 SvPositionToViewportUV(float4 pixel) { return (pixel.xy - View.ViewRectMin.xy) * View.ViewSizeAndInvSize.zw; }

float3 SvPositionToTranslatedWorld(float4 pixel)
{
    float4 h = mul(float4(pixel.xyz, 1.0), View.SVPositionToTranslatedWorld);
    return h.xyz / h.w;
}

float3 SvPositionToWorld(float4 pixel) { return SvPositionToTranslatedWorld(pixel) - View.PreViewTranslation; }
