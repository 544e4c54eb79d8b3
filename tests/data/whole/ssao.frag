#version 330 core
// Ambient occlusion. The first positions that it rebuilds are the neighbours'.
#include "lib/position.glsl"
out float FragColor;
in vec2 TexCoords;
uniform sampler2D gDepth, texNoise;
uniform vec3 samples[64];
uniform mat4 projection;
uniform vec2 screenSize;
uniform int kernelSize = 64;
uniform float radius, bias;

vec3 at(vec2 uv) { return lift(uv, texture(gDepth, uv).r); }

void main()
{
    vec3 a = at(TexCoords + vec2(1.0, 0.0) / screenSize), b = at(TexCoords + vec2(0.0, 1.0) / screenSize);
    vec3 here = at(TexCoords);
    vec3 normal = normalize(cross(a - here, b - here));
    vec3 random = texture(texNoise, TexCoords * screenSize / 4.0).xyz;
    vec3 tangent = normalize(random - normal * dot(random, normal));
    mat3 TBN = mat3(tangent, cross(normal, tangent), normal);
    float occlusion = 0.0;
    for (int i = 0; i < kernelSize; ++i) {
        vec3 sample = here + TBN * samples[i] * radius;
        vec4 offset = projection * vec4(sample, 1.0);
        offset.xyz = offset.xyz / offset.w * 0.5 + 0.5;
        float there = at(offset.xy).z;
        occlusion += there >= sample.z + bias ? smoothstep(0.0, 1.0, radius / abs(here.z - there)) : 0.0;
    }
    FragColor = 1.0 - occlusion / kernelSize;
}
