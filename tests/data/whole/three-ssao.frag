#include <common>
#include <packing>
uniform highp sampler2D tDepth;
uniform float cameraNear, cameraFar;
uniform mat4 cameraProjectionMatrix, cameraInverseProjectionMatrix;
varying vec2 vUv;
float getViewZ(const in float depth) {
#if PERSPECTIVE_CAMERA == 1
    return perspectiveDepthToViewZ(depth, cameraNear, cameraFar);
#else
    return orthographicDepthToViewZ(depth, cameraNear, cameraFar);
#endif
}
void main() {
    float viewZ = getViewZ(unpackRGBAToDepth(texture2D(tDepth, vUv)));
    gl_FragColor = vec4(vec3(saturate(1.0 - viewZToOrthographicDepth(viewZ, cameraNear, cameraFar))), 1.0);
}
