// The parts of Bevy's shader modules that concern depth, with the names that they have had since
// 0.14. An #import is passed over, and a module's name before :: is dropped.

#define DEPTH_PREPASS DEPTH_PREPASS

struct View {
    clip_from_world: mat4x4<f32>,
    world_from_clip: mat4x4<f32>,
    world_from_view: mat4x4<f32>,
    view_from_world: mat4x4<f32>,
    clip_from_view: mat4x4<f32>,
    view_from_clip: mat4x4<f32>,
    world_position: vec3<f32>,
    exposure: f32,
    viewport: vec4<f32>,
}
struct Globals { time: f32, delta_time: f32, frame_count: u32 }
struct FullscreenVertexOutput { @builtin(position) position: vec4<f32>, @location(0) uv: vec2<f32> }
struct VertexOutput {
    @builtin(position) position: vec4<f32>,
    @location(0) world_position: vec4<f32>,
    @location(1) world_normal: vec3<f32>,
    @location(2) uv: vec2<f32>,
}

@binding(0) var<uniform> view: View;
@binding(0) var<uniform> globals: Globals;
@binding(0) var depth_prepass_texture: texture_depth_2d;

fn prepass_depth(pixel: vec4<f32>, sample_index: u32) -> f32 {
    return textureLoad(depth_prepass_texture, vec2<i32>(pixel.xy), 0);
}

fn viewpos_divide(h: vec4<f32>) -> vec3<f32> { return h.xyz / h.w; }

fn uv_to_ndc(uv: vec2<f32>) -> vec2<f32> { return vec2(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y); }
fn ndc_to_uv(ndc: vec2<f32>) -> vec2<f32> { return 0.5 * vec2(1.0 + ndc.x, 1.0 - ndc.y); }
fn coords_to_viewport_uv(p: vec2<f32>, box: vec4<f32>) -> vec2<f32> { return (p - box.xy) / box.zw; }
fn frag_coord_to_uv(p: vec2<f32>) -> vec2<f32> { return coords_to_viewport_uv(p, view.viewport); }
fn frag_coord_to_ndc(p: vec4<f32>) -> vec3<f32> { return vec3(uv_to_ndc(frag_coord_to_uv(p.xy)), p.z); }

fn position_ndc_to_view(p: vec3<f32>) -> vec3<f32> { return viewpos_divide(view.view_from_clip * vec4(p, 1.0)); }
fn position_ndc_to_world(p: vec3<f32>) -> vec3<f32> { return viewpos_divide(view.world_from_clip * vec4(p, 1.0)); }
fn position_view_to_world(p: vec3<f32>) -> vec3<f32> { return (view.world_from_view * vec4(p, 1.0)).xyz; }
fn position_world_to_view(p: vec3<f32>) -> vec3<f32> { return (view.view_from_world * vec4(p, 1.0)).xyz; }

fn perspective_camera_near() -> f32 { return view.clip_from_view[3].z; }
fn depth_ndc_to_view_z(depth: f32) -> f32 { return position_ndc_to_view(vec3(0.0, 0.0, depth)).z; }
