#version 330
uniform sampler2D tex0;
uniform mat4 m1;
in vec2 v;
out vec4 o;
void main() {
    vec4 h = m1 * (vec4(v, texture(tex0, v).r, 1.0) * 2.0 - 1.0);
    vec3 q = h.xyz / h.w;
    o = vec4(sin(q), 1.0);
}
