/* The starts of small shaders, for tests of `check`. LIFT and PLANES are right for OpenGL. */
#ifndef SUPPORT_SHADER_PARTS_H
#define SUPPORT_SHADER_PARTS_H

#define GLSL                                                                                       \
    "uniform sampler2D depthMap; uniform mat4 invProj; uniform float near, far; uniform vec2 "     \
    "screenSize; in vec2 uv; out vec4 o;\n"
#define LIFT                                                                                       \
    "vec3 lift(vec2 uv, float d) { vec4 h = invProj * vec4(2.0 * vec3(uv, d) - 1.0, 1.0); return " \
    "h.xyz / h.w; }\n"
#define PLANES                                                                                     \
    "float ld(float d, float near, float far) { return near * far / mix(far, near, d); }\n"
#define HLSL                                                                                       \
    "float4x4 InvProj, InvView, View; float4 main(float2 uv : TEXCOORD0) : COLOR { float2 xy = "   \
    "float2(2, -2) * uv + float2(-1, 1);\n"

#endif
