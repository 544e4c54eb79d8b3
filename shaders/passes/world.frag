// World position, by one way or the other, and then back in view space to be judged.
#include "surface.glsl"

uniform ViewposWorld uWorld; // anchored at the scene's origin
uniform vec3 uOrigin;        // which is here in the world
uniform mat4 uViewFromScene;

out vec4 oValue;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = depth_at(pixel);
    vec3 in_scene = viewpos_world(position_at(pixel, depth), uWorld);
    if (BY_INVERSE != 0) // uInverse holds the inverse view-projection
        in_scene = viewpos_inverse((vec2(pixel) + uSample) / uSize, depth, uInverse) - uOrigin;
    oValue = vec4((uViewFromScene * vec4(in_scene, 1.0)).xyz, depth);
}
