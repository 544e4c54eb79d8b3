#version 330
uniform sampler2D depthMap;
uniform mat4 inverse_projection;
in vec2 uv;
out vec4 result;
void main() {
    vec4 h = inverse_projection * (vec4(uv, texture(depthMap, uv).r, 1.0) * 2.0 - 1.0);
    vec3 q = h.xyz / h.w;
    result = vec4(length(q));
}
