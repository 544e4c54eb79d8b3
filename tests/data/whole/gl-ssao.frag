#version 410
// Occlusion from view z, with positions of its own samples beside the pixel's.
uniform sampler2D gDepth;
uniform mat4 P;
in vec2 TexCoord;
layout(location = 0) out vec4 o;
float viewZAt(vec2 at) { return -P[3][2] / (2 * texture(gDepth, at).x - 1 + P[2][2]); }
void main() {
    float viewZ = viewZAt(TexCoord);
    vec3 Pos = vec3((1 - 2 * TexCoord) / vec2(P[0][0], P[1][1]) * viewZ, viewZ);
    float hidden = 0;
    for (int i = 0; i < 16; i++) {
        vec3 samplePos = Pos + vec3(0.01 * i);
        vec4 there = P * vec4(samplePos, 1);
        hidden += step(viewZAt(there.xy / there.w * .5 + .5), samplePos.z);
    }
    o = vec4(1 - hidden / 16);
}
