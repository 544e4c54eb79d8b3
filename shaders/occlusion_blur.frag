// Averages the occlusion over one period of its sampling pattern, along one axis.
#include "surface.glsl"
#include "occlusion.glsl"

uniform vec2 uAxis;

out vec2 oOcclusion;

void main()
{
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec2 centre = texelFetch(uOcclusion, texel, 0).xy;
    float tolerance = 2.0 * occlusion_tolerance(centre.y);

    // The ends are the same phase of the pattern, and share one weight.
    vec2 sum = vec2(centre.x, 1.0);
    for (int i = 1; i <= 2; i++) {
        ivec2 offset = i * ivec2(uAxis);
        sum += weighted_occlusion(texel - offset, centre.y, tolerance, 1.0 / float(i)) +
               weighted_occlusion(texel + offset, centre.y, tolerance, 1.0 / float(i));
    }
    oOcclusion = vec2(sum.x / sum.y, centre.y);
}
