struct U { inv_proj: mat4x4<f32>, screen_size: vec2<f32>, lights: array<vec4<f32>, 4> };
@group(0) @binding(0) var<uniform> u: U;
@group(0) @binding(1) var t_depth: texture_2d<f32>;
@group(0) @binding(2) var s_depth: sampler;
struct VOut { @builtin(position) clip_position: vec4<f32>, @location(0) @interpolate(linear) tex_coords: vec2<f32> };
struct FOut { @location(0) color: vec4<f32> };
const K = 2.0;
alias V3 = vec3<f32>;
fn read_depth(t: texture_2d<f32>, uv: vec2<f32>) -> f32 { return textureSampleLevel(t, s_depth, uv, 0.0).r; }
@fragment fn fs_main(in: VOut) -> FOut {
  var p = u.inv_proj * vec4<f32>(in.tex_coords.x * K - 1.0, 1.0 - in.tex_coords.y * K, read_depth(t_depth, in.tex_coords), 1.0);
  p /= p.w;
  var out: FOut;
  switch 1 { case 0, 2: { out.color = vec4(0.0); } default: { out.color = vec4<f32>(p.xyz, 1.0); } }
  return out;
}
