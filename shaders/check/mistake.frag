// Reconstruction with mistakes made on purpose: the twin of recipe_run in src/check/recipe.c.

uniform sampler2D uDepth;
uniform vec2 uSize;

uniform vec3 uNdcScale, uNdcBias;
uniform mat4 uViewFromClip;
uniform vec4 uZFromNdc;
uniform vec2 uLensScale;
uniform vec3 uMirror;
uniform vec2 uNdcFromZ;
uniform mat4 uAfter;
uniform vec3 uStale;
uniform int uRayPower;
uniform bool uLinearises, uSkipsDivide, uReplacesZ, uPerspective;

out vec4 oPosition;

void main()
{
    float depth = texelFetch(uDepth, ivec2(gl_FragCoord.xy), 0).r;
    vec3 ndc = vec3(gl_FragCoord.xy / uSize, depth) * uNdcScale + uNdcBias;
    vec4 h = uViewFromClip * vec4(ndc, 1.0);
    if (uLinearises) {
        ndc.z = uNdcFromZ.x * -h.z / h.w + uNdcFromZ.y;
        h = uViewFromClip * vec4(ndc, 1.0);
    }
    vec3 p = uSkipsDivide ? h.xyz : h.xyz / h.w;
    if (uReplacesZ) {
        float z = (uZFromNdc.x * ndc.z + uZFromNdc.y) / (uZFromNdc.z * ndc.z + uZFromNdc.w);
        p = uPerspective ? h.xyz * (z / -h.z) : vec3(p.xy, -z);
    }
    p.xy *= uLensScale;
    if (uRayPower != 0)
        p *= uRayPower < 0 ? abs(p.z) / length(p) : length(p) / abs(p.z);
    oPosition = uAfter * vec4(p * uMirror, 1.0) + vec4((h.w - 1.0) * uStale, 0.0);
}
