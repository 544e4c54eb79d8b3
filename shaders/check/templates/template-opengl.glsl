#version 330 core
// @WHAT from depth, for OpenGL. Draw it over the whole screen.
// `viewpos check` has run this; nothing else has.

uniform sampler2D uDepth;        // GL_NEAREST, with no compare mode
uniform mat4 uInverseProjection; // of the very matrix that drew the depth, jitter and all
uniform mat4 uInverseView;@world

out vec4 oColor;

void main()
{
    float depth = texelFetch(uDepth, ivec2(gl_FragCoord.xy), 0).r;
    vec2 uv = gl_FragCoord.xy / vec2(textureSize(uDepth, 0));
    vec4 h = uInverseProjection * vec4(2.0 * uv - 1.0, @Z_NDC, 1.0);
    vec3 viewPosition = h.xyz / h.w;@view@world
    oColor = vec4(viewPosition, 1.0);@view
    vec3 worldPosition = (uInverseView * vec4(viewPosition, 1.0)).xyz;@world
    oColor = vec4(worldPosition, 1.0);@world
    float linearDepth = -h.z / h.w;@linear
    oColor = vec4(vec3(linearDepth), 1.0);@linear
}
