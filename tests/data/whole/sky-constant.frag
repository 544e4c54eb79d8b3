#version 330
uniform sampler2D depthMap;
uniform mat4 inverse_projection;
in vec2 uv;
out vec3 viewPosition;
void main() {
    float d = texture(depthMap, uv).r;
    vec4 h = inverse_projection * (vec4(uv, d, 1.0) * 2.0 - 1.0);
    viewPosition = d > 0.999 ? vec3(0.0, 0.0, -1e5) : h.xyz / h.w;
}
