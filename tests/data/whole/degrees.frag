#version 300 es
precision highp float;
uniform sampler2D u_zbuffer;
uniform float u_fov, u_aspectRatio;
uniform vec2 u_nearFar;
in vec2 v_ndc;
out vec4 o;
void main() {
    float z = u_nearFar.x * u_nearFar.y / (u_nearFar.y - texture(u_zbuffer, v_ndc * 0.5 + 0.5).r * (u_nearFar.y - u_nearFar.x));
    float t = tan(radians(u_fov) / 2.0);
    vec3 p = vec3(v_ndc * vec2(u_aspectRatio * t, t), -1.0) * z;
    o = vec4(fract(p), 1.0);
}
