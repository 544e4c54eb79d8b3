// View-space position from depth. This file stands alone: paste it after your #version line, in
// GLSL 330 or GLSL ES 300. The C library (viewpos.h) fills a struct of the same name for each
// struct here.
//
//   view    right-handed, y up, looking down -z. "z" alone is the positive distance along the axis.
//   uv      the pixel centre in [0,1], origin bottom left
//   pixel   the pixel centre in pixels: gl_FragCoord.xy
//   depth   the stored value, unfiltered. On ES, read it through a highp sampler.

precision highp float;

// The depth range and the clip range are one scale and bias: (2, -1) in plain OpenGL.
vec3 viewpos_ndc(vec2 uv, float depth, vec2 ndc_from_depth)
{
    return vec3(2.0 * uv - 1.0, depth * ndc_from_depth.x + ndc_from_depth.y);
}

// ---- fov: from the camera's settings. Right for symmetric perspective. ----

struct ViewposFov {
    vec2 ndc_from_depth; // undoes reversal too: z_ndc is -1 at near and 1 at far
    float z_near, z_far; // z_far is 0 when infinite
    float tan_half_fov, aspect;
};

vec3 viewpos_fov(vec2 uv, float depth, ViewposFov u)
{
    vec3 ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    float n = u.z_near, f = u.z_far;
    float z = f == 0.0 ? 2.0 * n / (1.0 - ndc.z) : 2.0 * n * f / (f + n - ndc.z * (f - n));
    return z * vec3(ndc.x * u.tan_half_fov * u.aspect, ndc.y * u.tan_half_fov, -1.0);
}

// ---- matrix: from four entries of the projection. Right for symmetric perspective. ----

struct ViewposMatrix {
    vec2 ndc_from_depth;
    float p00, p11, p22, p32; // P[column][row]
};

vec3 viewpos_matrix(vec2 uv, float depth, ViewposMatrix u)
{
    vec3 ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    float z = u.p32 / (u.p22 + ndc.z);
    return z * vec3(ndc.x / u.p00, ndc.y / u.p11, -1.0);
}

// ---- inverse: through the inverse projection. Right for every projection. ----

struct ViewposInverse {
    vec2 ndc_from_depth;
    mat4 view_from_clip;
};

vec3 viewpos_inverse(vec2 uv, float depth, ViewposInverse u)
{
    vec4 h = u.view_from_clip * vec4(viewpos_ndc(uv, depth, u.ndc_from_depth), 1.0);
    return h.xyz / h.w;
}

// ---- stable: `inverse` about a better origin. Right for every projection. ----
//
// In `inverse`, h.w is the small difference of two large rounded terms. Here depth is measured
// from the pivot, the depth of a point at infinity, so that difference is taken first and exactly.

struct ViewposStable {
    vec3 origin; // the pixel nearest the axis, and the pivot there
    vec2 slope;  // of the pivot, per pixel; zero unless the near plane is oblique
    mat4 view_from_offset;
};

vec3 viewpos_stable(vec2 pixel, float depth, ViewposStable u)
{
    vec2 offset = pixel - u.origin.xy;
    float pivot = u.origin.z + dot(offset, u.slope);
    vec4 h = u.view_from_offset * vec4(offset, depth - pivot, 1.0);
    return h.xyz / h.w;
}

// ---- The same, for a std140 block. The host says where pixels start, and which way z points. ----

struct ViewposBlock {
    vec4 origin, slope;
    vec4 columns[4];
};

vec3 viewpos_block(vec2 pixel, float depth, ViewposBlock u)
{
    mat4 view_from_offset = mat4(u.columns[0], u.columns[1], u.columns[2], u.columns[3]);
    return viewpos_stable(pixel, depth, ViewposStable(u.origin.xyz, u.slope.xy, view_from_offset));
}

// ---- Linear depth, for every projection. ----

struct ViewposRays {
    mat3 origin_from_uv;
    mat3 direction_from_uv; // its z is -1: it is not of unit length
};

vec3 viewpos_from_linear(vec2 uv, float z, ViewposRays u)
{
    return u.origin_from_uv * vec3(uv, 1.0) + z * (u.direction_from_uv * vec3(uv, 1.0));
}

float viewpos_linear_from_depth(vec2 pixel, float depth, ViewposStable u)
{
    return -viewpos_stable(pixel, depth, u).z;
}

// Solves -h.z / h.w = z for the one unknown in viewpos_stable.
float viewpos_depth_from_linear(vec2 pixel, float z, ViewposStable u)
{
    vec2 offset = pixel - u.origin.xy;
    float pivot = u.origin.z + dot(offset, u.slope);
    vec4 h = u.view_from_offset * vec4(offset, 0.0, 1.0);
    vec4 per_depth = u.view_from_offset[2];
    return pivot - (h.z + z * h.w) / (per_depth.z + z * per_depth.w);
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

vec3 viewpos_log(vec2 uv, float depth, ViewposLog u)
{
    return viewpos_from_linear(uv, viewpos_linear_from_log(depth, u.log_range), u.rays);
}

// ---- World position, from an anchor near the eye. ----
//
// An inverse view-projection multiplies the rounding of h.w by the eye's distance from the origin.
// Going through view space never meets that distance.

struct ViewposWorld {
    mat3 world_from_view; // the turn alone
    vec3 eye;             // from the anchor
};

vec3 viewpos_world(vec3 view, ViewposWorld u)
{
    return u.world_from_view * view + u.eye;
}
