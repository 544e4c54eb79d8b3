// The deferred pass: from one depth to a finished pixel. All light is linear until the last line.
#include "surface.glsl"
#include "normals.glsl"
#include "clusters.glsl"
#include "occlusion.glsl"
#include "pattern.glsl"

uniform sampler2D uAlbedo;
uniform sampler2DShadow uShadow;
uniform mat4 uShadowFromView;
uniform vec2 uShadowTexel; // its width in the map, and in the scene

uniform ViewposRays uRays;
uniform mat4 uPatternFromView; // to world space, in pattern cells
uniform mat3 uWorldFromView;
uniform vec3 uSun, uSunColor;  // towards it, in view space
uniform float uHaze;           // per unit of distance
uniform vec2 uLightShape;      // 1 / radius, and intensity

out vec4 oColor;

const vec3 ZENITH = vec3(0.035, 0.085, 0.26), HORIZON = vec3(0.36, 0.30, 0.42);
const vec3 SKY_LIGHT = vec3(0.13, 0.17, 0.29), GROUND_LIGHT = vec3(0.11, 0.08, 0.07);

struct Surface {
    vec3 position, normal;
    vec3 mirror;  // the view ray, reflected
    float gloss;  // the highlight's strength, against the diffuse colour
};

// Lambert, and a Phong highlight of power 32.
float response(Surface s, vec3 to_light)
{
    float highlight = max(dot(s.mirror, to_light), 0.0);
    for (int i = 0; i < 5; i++)
        highlight *= highlight;
    return max(dot(s.normal, to_light), 0.0) * (1.0 + s.gloss * highlight);
}

// A light falls to exactly 0 at its radius, so culling it there changes nothing.
vec3 point_lights(Surface s, ivec2 run)
{
    vec3 sum = vec3(0.0);
    for (int i = run.x; i < run.y; i++) {
        Light light = light_at(i);
        vec3 to_light = (light.position - s.position) * uLightShape.x;
        float square = dot(to_light, to_light) + 1e-9; // a light may lie on the surface
        float window = max(1.0 - square, 0.0);
        float falloff = window * window / (1.0 + 24.0 * square);
        sum += light.color * (falloff * response(s, to_light * inversesqrt(square)));
    }
    return sum * (uLightShape.y / 255.0);
}

// Lifting the point along its normal keeps a surface from shadowing itself.
float sunlight(Surface s)
{
    vec3 p = (uShadowFromView * vec4(s.position + 1.8 * uShadowTexel.y * s.normal, 1.0)).xyz;
    float lit = 0.0;
    for (int i = 0; i < 4; i++) {
        vec2 offset = (vec2(i & 1, i >> 1) - 0.5) * uShadowTexel.x;
        lit += textureLod(uShadow, vec3(p.xy + offset, p.z), 0.0);
    }
    vec2 margin = 0.5 - abs(p.xy - 0.5); // shadows fade out at the map's edge
    return mix(1.0, 0.25 * lit, clamp(50.0 * min(margin.x, margin.y), 0.0, 1.0));
}

// `height` is the sine of the ray's elevation.
vec3 sky(vec3 ray, float height)
{
    float low = 1.0 - clamp(height, 0.0, 1.0), near_sun = 0.5 + 0.5 * dot(ray, uSun);
    low *= low;
    low *= low;
    near_sun *= near_sun;
    near_sun *= near_sun;
    vec3 glow = uSunColor * near_sun * (0.26 * low + 0.1 * near_sun * near_sun * near_sun);
    return (mix(ZENITH, HORIZON, low) + glow) / (1.0 - 5.0 * min(height, 0.0));
}

vec3 albedo_at(ivec2 pixel, Surface s, vec3 ray, vec3 world_normal)
{
    // A pixel covers a disc of the surface, stretched along the ray as the surface turns away.
    vec3 along = uWorldFromView * (ray / min(dot(ray, s.normal), -0.02) - s.normal);
    vec3 blur = (1.0 + abs(along)) * footprint_at(s.position) * length(uPatternFromView[0].xyz);
    vec3 cell = (uPatternFromView * vec4(s.position, 1.0)).xyz;
    vec3 albedo = pattern_color(cell, world_normal, blur);
    if (GBUFFER != GBUFFER_DEPTH)
        albedo *= pow(texelFetch(uAlbedo, pixel, 0).rgb, vec3(2.2));
    return albedo;
}

// A filmic curve, then gamma, then half a step of ordered noise against banding.
vec3 display(vec3 light, ivec2 pixel)
{
    vec3 curved = light * (light + 0.12);
    curved /= curved + 0.42 * light + 0.16;
    float noise = float((pixel.x * 5 + pixel.y * 11 + (pixel.y >> 2) * 2) & 15) / 16.0 - 0.47;
    return pow(curved, vec3(1.0 / 2.2)) + noise / 255.0;
}

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = depth_at(pixel);
    vec3 ray = normalize(uRays.direction_from_uv * vec3(gl_FragCoord.xy / uSize, 1.0));

    Surface s;
    s.position = position_at(pixel, depth);
    s.normal = normal_at(pixel, depth, s.position);
    s.mirror = reflect(ray, s.normal);
    vec3 world_normal = uWorldFromView * s.normal;
    s.gloss = 0.6 + 2.4 * max(world_normal.y, 0.0); // floors are polished by feet

    bool surface = is_surface(depth);
    float open = OCCLUSION != 0 ? occlusion_at(pixel, s.position) : 1.0;
    vec3 light = mix(GROUND_LIGHT, SKY_LIGHT, 0.5 + 0.5 * world_normal.y) * open;
    light += uSunColor * response(s, uSun) * (SHADOWS != 0 ? sunlight(s) : 1.0);
    light += point_lights(s, surface ? light_run(pixel, s.position) : ivec2(0)) * (0.4 + 0.6 * open);
    light *= albedo_at(pixel, s, ray, world_normal);

    vec3 air = sky(ray, (uWorldFromView * ray).y);
    light = mix(air, light, exp2(-uHaze * length(s.position)));
    oColor = vec4(display(surface ? light : air, pixel), 1.0);
}
