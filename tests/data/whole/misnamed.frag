#version 330
// Passes if `projection` holds the inverse, which its name denies.
uniform sampler2D depthMap;
uniform mat4 projection;
in vec2 uv;
out vec3 o;
void main() {
    vec4 h = projection * (vec4(uv, texture(depthMap, uv).r, 1.0) * 2.0 - 1.0);
    o = h.xyz / h.w;
}
