#version 330
uniform sampler2D depthMap;
uniform mat4 invP;
out vec3 result;
const vec2 WINDOW = vec2(1000.0, 600.0);
void main() {
    vec2 uv = gl_FragCoord.xy / WINDOW;
    vec4 h = invP * (vec4(uv, texture(depthMap, uv).r, 1.0) * 2.0 - 1.0);
    result = h.xyz / h.w;
}
