#version 330 compatibility
// @WHAT from depth: a composite.fsh for Iris or OptiFine.
// `viewpos check` has run this, but Minecraft has not.

uniform sampler2D depthtex0;
uniform mat4 gbufferProjectionInverse;
uniform mat4 gbufferModelViewInverse;@world
uniform vec3 cameraPosition;@world
in vec2 texcoord;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 color;

void main()
{
    float depth = texture(depthtex0, texcoord).r;
    vec4 h = gbufferProjectionInverse * vec4(2.0 * texcoord - 1.0, @Z_NDC, 1.0);
    vec3 viewPosition = h.xyz / h.w;@view@world
    color = vec4(viewPosition, 1.0);@view
    vec3 worldPosition = (gbufferModelViewInverse * vec4(viewPosition, 1.0)).xyz + cameraPosition;@world
    color = vec4(worldPosition, 1.0);@world
    float linearDepth = -h.z / h.w;@linear
    color = vec4(vec3(linearDepth), 1.0);@linear
}
