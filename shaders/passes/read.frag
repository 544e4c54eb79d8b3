// Writes a QUANTITY as floats, for the host to read back. The w channel is always the depth.
#include "surface.glsl"
#include "normals.glsl"

const int QUANTITY_DEPTH = 0, QUANTITY_POSITION = 1, QUANTITY_NORMAL = 2;

out vec4 oValue;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = depth_at(pixel);
    vec3 value = QUANTITY == QUANTITY_DEPTH ? vec3(depth) : position_at(pixel, depth);
    if (QUANTITY == QUANTITY_NORMAL)
        value = normal_at(pixel, depth, value);
    oValue = vec4(value, depth);
}
