// View-space position from depth, in HLSL. This file stands alone: #include it. The C library
// (viewpos.h) fills a struct of the same name for each struct here.
//
//   view    right-handed, y up, looking down -z. "z" alone is the positive distance along the axis.
//   uv      the pixel centre in [0,1], origin top left
//   pixel   SV_Position.xy
//   depth   the stored value: Load it, or use a point sampler
//
// ViewposBlock lies in a cbuffer just as it does in C, and can give a left-handed view, so start
// there. Set the other structs' members one by one. Matrices are for mul(M, v), and the C library's
// floats are right for them under the default column_major packing.

#ifndef VIEWPOS_HLSL
#define VIEWPOS_HLSL

// ---- stable: right for every projection, and loses nothing to rounding. ----
//
// On the host: viewpos_block_uniforms(&projection, (ViewposConvention){.top_left = true}).

struct ViewposBlock {
    float4 origin; // the pixel nearest the axis, and the depth of a point at infinity there
    float4 slope;  // of that depth, per pixel; zero unless the near plane is oblique
    float4 columns[4];
};

float3 viewpos_stable(float2 pixel, float depth, ViewposBlock u)
{
    float2 offset = pixel - u.origin.xy;
    float pivot = u.origin.z + dot(offset, u.slope.xy);
    float4x4 columns = float4x4(u.columns[0], u.columns[1], u.columns[2], u.columns[3]);
    float4 h = mul(float4(offset, depth - pivot, 1.0), columns);
    return h.xyz / h.w;
}

// The depth range and the clip range are one scale and bias: (1, 0) in plain Direct3D.
float3 viewpos_ndc(float2 uv, float depth, float2 ndc_from_depth)
{
    return float3(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, depth * ndc_from_depth.x + ndc_from_depth.y);
}

// ---- fov: from the camera's settings. Right for symmetric perspective. ----

struct ViewposFov {
    float2 ndc_from_depth; // undoes reversal too: z_ndc is -1 at near and 1 at far
    float z_near, z_far;   // z_far is 0 when infinite
    float tan_half_fov, aspect;
};

float3 viewpos_fov(float2 uv, float depth, ViewposFov u)
{
    float3 ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    float n = u.z_near, f = u.z_far;
    float z = f == 0.0 ? 2.0 * n / (1.0 - ndc.z) : 2.0 * n * f / (f + n - ndc.z * (f - n));
    return z * float3(ndc.x * u.tan_half_fov * u.aspect, ndc.y * u.tan_half_fov, -1.0);
}

// ---- matrix: from four entries of the projection. Right for symmetric perspective. ----

struct ViewposMatrix {
    float2 ndc_from_depth;
    float p00, p11, p22, p32; // P[column][row]
};

float3 viewpos_matrix(float2 uv, float depth, ViewposMatrix u)
{
    float3 ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    float z = u.p32 / (u.p22 + ndc.z);
    return z * float3(ndc.x / u.p00, ndc.y / u.p11, -1.0);
}

// ---- inverse: through the inverse projection. Right for every projection. ----

struct ViewposInverse {
    float2 ndc_from_depth;
    float4x4 view_from_clip;
};

float3 viewpos_inverse(float2 uv, float depth, ViewposInverse u)
{
    float4 h = mul(u.view_from_clip, float4(viewpos_ndc(uv, depth, u.ndc_from_depth), 1.0));
    return h.xyz / h.w;
}

// ---- Linear depth, for every projection. ----

struct ViewposRays {
    float3x3 origin_from_uv; // these two count v from the bottom, as the C library does
    float3x3 direction_from_uv;
};

float3 viewpos_from_linear(float2 uv, float z, ViewposRays u)
{
    float3 at = float3(uv.x, 1.0 - uv.y, 1.0);
    return mul(u.origin_from_uv, at) + z * mul(u.direction_from_uv, at);
}

// ---- Logarithmic depth, which no matrix can undo. ----

struct ViewposLog {
    ViewposRays rays;
    float log_range; // log2(1 + far)
};

float viewpos_log_from_linear(float z, float log_range)
{
    return log2(1.0 + z) / log_range;
}

float viewpos_linear_from_log(float depth, float log_range)
{
    return exp2(depth * log_range) - 1.0;
}

float3 viewpos_log(float2 uv, float depth, ViewposLog u)
{
    return viewpos_from_linear(uv, viewpos_linear_from_log(depth, u.log_range), u.rays);
}

// ---- World position, from an anchor near the eye, so that it holds far from the origin. ----

struct ViewposWorld {
    float3x3 world_from_view; // the turn alone
    float3 eye;               // from the anchor
};

float3 viewpos_world(float3 view, ViewposWorld u)
{
    return mul(u.world_from_view, view) + u.eye;
}

#endif
