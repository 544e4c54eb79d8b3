// Smooths jagged edges by blurring along them, in the manner of Timothy Lottes's FXAA.

uniform sampler2D uPicture; // filtered
uniform vec2 uSize;

out vec4 oColor;

const float FAINTEST_EDGE = 0.035; // of brightness; leaves the dither alone
const float LONGEST_STEP = 3.0;    // pixels

vec3 color_at(vec2 offset)
{
    return textureLod(uPicture, (gl_FragCoord.xy + offset) / uSize, 0.0).rgb;
}

float brightness(vec3 color)
{
    return dot(color, vec3(0.3, 0.59, 0.11));
}

void main()
{
    vec3 centre = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0).rgb;
    vec4 corners = vec4(brightness(color_at(vec2(-0.5, -0.5))), brightness(color_at(vec2(0.5, -0.5))),
                        brightness(color_at(vec2(-0.5, 0.5))), brightness(color_at(vec2(0.5, 0.5))));
    float least = min(min(min(corners.x, corners.y), min(corners.z, corners.w)), brightness(centre));
    float most = max(max(max(corners.x, corners.y), max(corners.z, corners.w)), brightness(centre));

    // The edge runs across the gradient. The nearer it is to an axis, the longer its stairs.
    vec2 edge = vec2(dot(corners, vec4(1, 1, -1, -1)), dot(corners, vec4(-1, 1, -1, 1)));
    edge /= max(abs(edge.x), abs(edge.y)) + 1e-4;
    vec2 stair = edge * min(1.0 / (min(abs(edge.x), abs(edge.y)) + 1e-4), LONGEST_STEP);

    vec3 near = 0.5 * (color_at(0.5 * edge) + color_at(-0.5 * edge));
    vec3 wide = 0.5 * near + 0.25 * (color_at(stair) + color_at(-stair));

    // A wide blur that leaves the local range has run into something else. Both choices are
    // gradual, so that a last bit of rounding cannot flip a pixel.
    float excess = max(least - brightness(wide), brightness(wide) - most);
    vec3 blurred = mix(wide, near, clamp(20.0 * excess, 0.0, 1.0));
    oColor = vec4(mix(centre, blurred, smoothstep(FAINTEST_EDGE, 3.0 * FAINTEST_EDGE, most - least)), 1.0);
}
