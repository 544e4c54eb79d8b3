// From what a user's shader wrote, in its engine's rows and axes, to our view space.
#include "viewpos.glsl"

uniform sampler2D uValues;
uniform mat4 uViewFromValue;
uniform ViewposRays uRays; // for a value that is LINEAR depth alone
uniform vec2 uSample;

out vec4 oPosition;

void main()
{
    ivec2 size = textureSize(uValues, 0), pixel = ivec2(gl_FragCoord.xy);
    if (TOP_LEFT != 0)
        pixel.y = size.y - 1 - pixel.y;
    oPosition = uViewFromValue * vec4(texelFetch(uValues, pixel, 0).xyz, 1.0);
    vec2 uv = (floor(gl_FragCoord.xy) + uSample) / vec2(size);
    if (LINEAR != 0)
        oPosition.xyz = viewpos_from_linear(uv, -oPosition.z, uRays);
}
