struct Camera { viewProjectionMatrix : mat4x4f, invViewProjectionMatrix : mat4x4f, }
struct Light { position : vec4f, color : vec3f, radius : f32, }
struct Lights { lights : array<Light>, }
@group(0) @binding(0) var gBufferDepth : texture_depth_2d;
@group(0) @binding(1) var shadowMap : texture_depth_2d;
@group(0) @binding(2) var shadowSampler : sampler_comparison;
@group(0) @binding(3) var nearest : sampler;
@group(1) @binding(0) var<storage, read> lightsBuffer : Lights;
@group(1) @binding(1) var<uniform> camera : Camera;
override count : u32 = 2u;

fn world_from_screen_coord(coord : vec2f, depth_sample : f32) -> vec3f {
  let h = camera.invViewProjectionMatrix * vec4(coord * 2.0 - 1.0, depth_sample, 1.0);
  return h.xyz / h.www;
}

@vertex fn vs(@location(0) p : vec2f) -> @builtin(position) vec4f { return vec4(p, 0.0, 1.0); }

@fragment
fn fs(@builtin(position) coord : vec4f) -> @location(0) vec4f {
  var result : vec3f;
  let uv = coord.xy / vec2f(textureDimensions(gBufferDepth));
  let depth = textureSample(gBufferDepth, nearest, uv);
  let lit = textureSampleCompare(shadowMap, shadowSampler, uv, 0.5);
  if (depth >= 1.0) { discard; }
  let position = world_from_screen_coord(uv, depth);
  for (var c = 0u; c < count; c++) {
    let L = lightsBuffer.lights[c].position.xyz - position;
    if length(L) > lightsBuffer.lights[c].radius { continue; }
    result += lit * lightsBuffer.lights[c].color;
  }
  return vec4(result, 1.0);
}
