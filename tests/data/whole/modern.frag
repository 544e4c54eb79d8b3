#version 460 core
layout(early_fragment_tests) in;
layout(location = 0) in Varyings { noperspective vec2 texCoord; flat int layer; } IN;
layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 bright;
struct Light { vec4 position; vec4 tint; };
struct Camera { mat4 view; mat4 proj; mat4 invView; mat4 invProj; vec3 position; };
layout(std140, binding = 0, row_major) uniform Scene { Camera camera; int lightCount; };
layout(std430, binding = 1) readonly buffer Lights { Light lights[]; };
layout(binding = 0) uniform sampler2DMS uDepthMS;
layout(binding = 1) uniform samplerCube uSky;
layout(binding = 2) uniform sampler2DShadow uShadowMap;
uniform mat4 lightViewProj;
struct Surface { vec3 P; vec3 N; };

void fill(out Surface s) {
    float d = texelFetch(uDepthMS, ivec2(gl_FragCoord.xy), 0).r;
    vec4 q = camera.invProj * vec4(fma(vec3(IN.texCoord, d), vec3(2.0), vec3(-1.0)), 1.0);
    s.P = (camera.view * vec4(q.xyz / q.w, 1.0)).xyz;
    s.N = normalize(cross(dFdxFine(s.P), dFdyFine(s.P)));
}
void main() {
    Surface s;
    fill(s);
    vec4 sc = lightViewProj * vec4(s.P, 1.0);
    vec3 sum = texture(uSky, s.N).rgb * textureProj(uShadowMap, sc);
    for (int i = 0; i < lightCount; i++)
        sum += lights[i].tint.rgb / distance(lights[i].position.xyz, s.P);
    colour = vec4(sum, 1.0);
    bright = colour * step(1.0, sum.g);
}
