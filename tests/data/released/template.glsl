// A correct reconstruction to start from. Edit it, and run: viewpos check FILE.glsl
//
//   uv      the pixel centre in [0,1], origin bottom left
//   depth   the stored value
//   result  view space: right-handed, y up, looking down -z
//
// Declare any of these:
//   uniform mat4 uProjection, uInverseProjection;
//   uniform float uNear, uFar, uFovY, uAspect; // uFovY is in radians
//   uniform vec2 uResolution, uDepthRange;

uniform mat4 uInverseProjection;
uniform vec2 uDepthRange;

// True if clip z is [0,1]: Direct3D, Vulkan, Metal, and most reversed-Z.
const bool ZERO_TO_ONE = false;

vec3 reconstruct(vec2 uv, float depth)
{
    float t = (depth - uDepthRange.x) / (uDepthRange.y - uDepthRange.x);
    vec3 ndc = vec3(2.0 * uv - 1.0, ZERO_TO_ONE ? t : 2.0 * t - 1.0);
    vec4 h = uInverseProjection * vec4(ndc, 1.0);
    return h.xyz / h.w;
}
