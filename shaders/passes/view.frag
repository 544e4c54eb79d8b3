// The views that show a quantity instead of light.
#include "surface.glsl"
#include "normals.glsl"
#include "clusters.glsl"
#include "occlusion.glsl"

const int VIEW_DEPTH = 1, VIEW_LINEAR = 2, VIEW_POSITION = 3, VIEW_NORMAL = 4, VIEW_ERROR = 5,
          VIEW_AO = 8, VIEW_LIGHTS = 9;

uniform sampler2D uTruth;
uniform vec3 uPanel;   // the viewport's corner, and how many of the G-buffer's pixels one spans
uniform vec2 uRange;   // the values at the two ends of the legend
uniform vec3 uRamp[6]; // its colours

out vec4 oColor;

const vec3 BACKGROUND = vec3(0.09, 0.10, 0.12);

vec3 ramp(float value)
{
    float x = 5.0 * clamp((value - uRange.x) / (uRange.y - uRange.x), 0.0, 1.0);
    vec3 color = uRamp[0];
    for (int i = 0; i < 5; i++)
        color = mix(color, uRamp[i + 1], clamp(x - float(i), 0.0, 1.0));
    return color;
}

// x is red, y green and z blue, with a ripple every two scene metres to show the shape.
vec3 position_color(vec3 position)
{
    vec3 scaled = position * vec3(8.0, 8.0, -2.0) / uRange.y;
    vec3 level = scaled / (1.0 + abs(scaled));
    vec3 wave = abs(2.0 * fract(0.5 * position / uUnit) - 1.0);
    float fade = max(1.0 - 2.0 * footprint_at(position) / uUnit, 0.0) / (1.0 + abs(scaled.z));
    return vec3(0.5 + 0.5 * level.xy, level.z) * (1.0 - 0.3 * fade * wave);
}

float log_error(ivec2 pixel, vec3 position)
{
    vec3 truth = texelFetch(uTruth, pixel, 0).xyz;
    float error = length((position - truth) / uUnit) / length(truth / uUnit);
    return error < 1e30 ? log2(max(error, 1e-30)) / log2(10.0) : uRange.y; // NaN is the worst
}

vec3 quantity(ivec2 pixel, float depth, vec3 position)
{
    if (VIEW == VIEW_DEPTH)
        return ramp(depth);
    if (VIEW == VIEW_LINEAR)
        return ramp(-position.z);
    if (VIEW == VIEW_POSITION)
        return position_color(position);
    if (VIEW == VIEW_NORMAL)
        return 0.5 + 0.5 * normal_at(pixel, depth, position);
    if (VIEW == VIEW_ERROR)
        return ramp(log_error(pixel, position));
    if (VIEW == VIEW_AO)
        return vec3(occlusion_at(pixel, position));
    ivec2 run = light_run(pixel, position);
    return ramp(float(run.y - run.x));
}

void main()
{
    ivec2 pixel = inside(ivec2(floor(gl_FragCoord.xy - uPanel.xy) * uPanel.z));
    float depth = depth_at(pixel);
    vec3 color = quantity(pixel, depth, position_at(pixel, depth));
    oColor = vec4(is_surface(depth) ? color : BACKGROUND, 1.0);
}
