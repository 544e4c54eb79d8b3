// @WHAT from depth, for WebGPU. Draw it over the whole screen.
// `viewpos check` has run this, but a browser has not.

struct Camera {
    inverse_projection: mat4x4f, // of the very matrix that drew the depth, jitter and all
    inverse_view: mat4x4f,@world
}
@group(0) @binding(0) var<uniform> camera: Camera;
@group(0) @binding(1) var depth_texture: texture_depth_2d;

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
    let depth = textureLoad(depth_texture, vec2i(pixel.xy), 0);
    let uv = pixel.xy / vec2f(textureDimensions(depth_texture));
    let h = camera.inverse_projection * vec4f(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, @Z_NDC, 1.0);
    let view_position = h.xyz / h.w;@view@world
    return vec4f(view_position, 1.0);@view
    let world_position = (camera.inverse_view * vec4f(view_position, 1.0)).xyz;@world
    return vec4f(world_position, 1.0);@world
    let linear_depth = -h.z / h.w;@linear
    return vec4f(vec3f(linear_depth), 1.0);@linear
}
