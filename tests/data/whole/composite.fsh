#version 120
// An Iris pack's composite pass.
uniform sampler2D depthtex0, colortex0;
uniform mat4 gbufferProjectionInverse, gbufferModelViewInverse, shadowModelView, shadowProjection;
uniform vec3 cameraPosition;
uniform float viewWidth, viewHeight, far;
vec3 projectAndDivide(mat4 m, vec3 p) { vec4 h = m * vec4(p, 1.0); return h.xyz / h.w; }
/* DRAWBUFFERS:0 */
void main() {
    vec2 texcoord = gl_FragCoord.xy / vec2(viewWidth, viewHeight);
    vec3 screenPos = vec3(texcoord, texture2D(depthtex0, texcoord).r);
    vec3 viewPos = projectAndDivide(gbufferProjectionInverse, screenPos * 2.0 - 1.0);
    vec3 feetPlayerPos = (gbufferModelViewInverse * vec4(viewPos, 1.0)).xyz;
    vec3 worldPos = feetPlayerPos + cameraPosition;
    vec3 shadowPos = projectAndDivide(shadowProjection * shadowModelView, feetPlayerPos);
    gl_FragData[0] = texture2D(colortex0, texcoord) * fract(worldPos.y) * shadowPos.z * (1.0 - length(viewPos) / far);
}
