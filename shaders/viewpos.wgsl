// View-space position from depth, in WGSL. This file stands alone: join it to your shader's text.
// The C library (viewpos.h) fills a struct of the same name for each struct here.
//
//   view    right-handed, y up, looking down -z. "z" alone is the positive distance along the axis.
//   uv      the pixel centre in [0,1], origin top left
//   pixel   the xy of @builtin(position)
//   depth   the stored value, from textureLoad
//
// ViewposBlock lies in a uniform buffer just as it does in C, so start there. Set the other structs'
// members one by one.

// ---- stable: right for every projection, and loses nothing to rounding. ----
//
// On the host: viewpos_block_uniforms(&projection, (ViewposConvention){.top_left = true}).

struct ViewposBlock {
    origin: vec4f, // the pixel nearest the axis, and the depth of a point at infinity there
    slope: vec4f,  // of that depth, per pixel; zero unless the near plane is oblique
    columns: mat4x4f,
}

fn viewpos_stable(pixel: vec2f, depth: f32, u: ViewposBlock) -> vec3f {
    let offset = pixel - u.origin.xy;
    let pivot = u.origin.z + dot(offset, u.slope.xy);
    let h = u.columns * vec4f(offset, depth - pivot, 1.0);
    return h.xyz / h.w;
}

// The depth range and the clip range are one scale and bias: (1, 0) in plain WebGPU.
fn viewpos_ndc(uv: vec2f, depth: f32, ndc_from_depth: vec2f) -> vec3f {
    return vec3f(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, depth * ndc_from_depth.x + ndc_from_depth.y);
}

// ---- fov: from the camera's settings. Right for symmetric perspective. ----

struct ViewposFov {
    ndc_from_depth: vec2f, // undoes reversal too: z_ndc is -1 at near and 1 at far
    z_near: f32,
    z_far: f32, // 0 when infinite
    tan_half_fov: f32,
    aspect: f32,
}

fn viewpos_fov(uv: vec2f, depth: f32, u: ViewposFov) -> vec3f {
    let ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    let n = u.z_near;
    let f = u.z_far;
    let z = select(2.0 * n * f / (f + n - ndc.z * (f - n)), 2.0 * n / (1.0 - ndc.z), f == 0.0);
    return z * vec3f(ndc.x * u.tan_half_fov * u.aspect, ndc.y * u.tan_half_fov, -1.0);
}

// ---- matrix: from four entries of the projection. Right for symmetric perspective. ----

struct ViewposMatrix {
    ndc_from_depth: vec2f,
    p00: f32, // P[column][row]
    p11: f32,
    p22: f32,
    p32: f32,
}

fn viewpos_matrix(uv: vec2f, depth: f32, u: ViewposMatrix) -> vec3f {
    let ndc = viewpos_ndc(uv, depth, u.ndc_from_depth);
    let z = u.p32 / (u.p22 + ndc.z);
    return z * vec3f(ndc.x / u.p00, ndc.y / u.p11, -1.0);
}

// ---- inverse: through the inverse projection. Right for every projection. ----

struct ViewposInverse {
    ndc_from_depth: vec2f,
    view_from_clip: mat4x4f,
}

fn viewpos_inverse(uv: vec2f, depth: f32, u: ViewposInverse) -> vec3f {
    let h = u.view_from_clip * vec4f(viewpos_ndc(uv, depth, u.ndc_from_depth), 1.0);
    return h.xyz / h.w;
}

// ---- Linear depth, for every projection. ----

struct ViewposRays {
    origin_from_uv: mat3x3f, // these two count v from the bottom, as the C library does
    direction_from_uv: mat3x3f,
}

fn viewpos_from_linear(uv: vec2f, z: f32, u: ViewposRays) -> vec3f {
    let at = vec3f(uv.x, 1.0 - uv.y, 1.0);
    return u.origin_from_uv * at + z * (u.direction_from_uv * at);
}

// ---- Logarithmic depth, which no matrix can undo. ----

struct ViewposLog {
    rays: ViewposRays,
    log_range: f32, // log2(1 + far)
}

fn viewpos_log_from_linear(z: f32, log_range: f32) -> f32 {
    return log2(1.0 + z) / log_range;
}

fn viewpos_linear_from_log(depth: f32, log_range: f32) -> f32 {
    return exp2(depth * log_range) - 1.0;
}

fn viewpos_log(uv: vec2f, depth: f32, u: ViewposLog) -> vec3f {
    return viewpos_from_linear(uv, viewpos_linear_from_log(depth, u.log_range), u.rays);
}

// ---- World position, from an anchor near the eye, so that it holds far from the origin. ----

struct ViewposWorld {
    world_from_view: mat3x3f, // the turn alone
    eye: vec3f,               // from the anchor
}

fn viewpos_world(view: vec3f, u: ViewposWorld) -> vec3f {
    return u.world_from_view * view + u.eye;
}
