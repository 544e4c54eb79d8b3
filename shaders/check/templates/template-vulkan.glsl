#version 450
// @WHAT from depth, for Vulkan. Draw it over the whole screen. It takes the projection to flip y;
// with a viewport of negative height instead, negate the y that goes into the matrix.
// `viewpos check` has run this, but Vulkan has not.

layout(set = 0, binding = 0) uniform Camera {
    mat4 inverseProjection; // of the very matrix that drew the depth, jitter and all
    mat4 inverseView;@world
} camera;
layout(set = 0, binding = 1) uniform sampler2D depthTexture;

layout(location = 0) out vec4 outColor;

void main()
{
    float depth = texelFetch(depthTexture, ivec2(gl_FragCoord.xy), 0).r;
    vec2 uv = gl_FragCoord.xy / vec2(textureSize(depthTexture, 0));
    vec4 h = camera.inverseProjection * vec4(2.0 * uv - 1.0, @Z_NDC, 1.0);
    vec3 viewPosition = h.xyz / h.w;@view@world
    outColor = vec4(viewPosition, 1.0);@view
    vec3 worldPosition = (camera.inverseView * vec4(viewPosition, 1.0)).xyz;@world
    outColor = vec4(worldPosition, 1.0);@world
    float linearDepth = -h.z / h.w;@linear
    outColor = vec4(vec3(linearDepth), 1.0);@linear
}
