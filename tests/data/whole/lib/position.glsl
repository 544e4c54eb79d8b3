#pragma once
#include "position.glsl"
#define TO_NDC(x) ((x) * 2.0 - 1.0)
uniform mat4 u_ProjInv;

vec3 lift(vec2 uv, float d)
{
#if defined(ZERO_TO_ONE) && ZERO_TO_ONE > 0
    vec4 h = u_ProjInv * vec4(TO_NDC(uv), d, 1.0);
#else
    vec4 h = u_ProjInv * vec4(TO_NDC(vec3(uv, d)), 1.0);
#endif
    return h.xyz / h.w;
}
