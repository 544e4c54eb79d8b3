#version 450
#extension GL_KHR_vulkan_glsl : enable
layout(input_attachment_index = 0, set = 0, binding = 0) uniform subpassInput inDepth;
layout(set = 1, binding = 0) uniform texture2D albedo;
layout(set = 1, binding = 1) uniform sampler linearSampler;
layout(push_constant) uniform Push { mat4 inv_view_proj; vec2 inv_resolution; } pc;
layout(constant_id = 0) const int STEPS = 4;
layout(location = 0) out vec4 o;
void main() {
    vec2 uv = gl_FragCoord.xy * pc.inv_resolution;
    vec4 w = pc.inv_view_proj * vec4(uv * 2.0 - 1.0, subpassLoad(inDepth).x, 1.0);
    vec3 pos = w.xyz / w.w;
    o = texture(sampler2D(albedo, linearSampler), uv) * vec4(fract(pos * STEPS), 1.0);
}
