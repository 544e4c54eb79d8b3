// What three.js declares for a ShaderMaterial, its `packing` and `common` chunks as they have been
// since r183, and what the postprocessing library gives an effect. View z is negative in front of
// the camera.

#if VIEWPOS_REVERSED
#define USE_REVERSED_DEPTH_BUFFER
#endif

// The passes of three.js and of postprocessing set these by their camera.
#if VIEWPOS_PERSPECTIVE
#define PERSPECTIVE_CAMERA 1
#define DEPTH_TO_VIEW_Z perspectiveDepthToViewZ
#else
#define DEPTH_TO_VIEW_Z orthographicDepthToViewZ
#endif

const float PI = 3.141592653589793;
const float EPSILON = 1e-6;

uniform mat4 modelMatrix, viewMatrix, modelViewMatrix, projectionMatrix;
uniform vec3 cameraPosition;
uniform bool isOrthographic;
in vec3 position;
in vec2 uv;

#ifdef USE_REVERSED_DEPTH_BUFFER
float viewpos_from_near(float depth) { return 1.0 - depth; }
float perspectiveDepthToViewZ(float depth, float near, float far) { return -near * far / mix(near, far, depth); }
#else
float viewpos_from_near(float depth) { return depth; }
float perspectiveDepthToViewZ(float depth, float near, float far) { return -near * far / mix(far, near, depth); }
#endif
float orthographicDepthToViewZ(float depth, float near, float far) { return -mix(near, far, viewpos_from_near(depth)); }

// These two have no branch for reversed depth in three.js either.
float viewZToPerspectiveDepth(float view_z, float near, float far) { return (far + near * far / view_z) / (far - near); }
float viewZToOrthographicDepth(float view_z, float near, float far) { return (-view_z - near) / (far - near); }

// The depth that is supplied is never packed.
float unpackRGBAToDepth(vec4 texel) { return texel.r; }

// From the `common` chunk.
vec3 transformDirection(vec3 v, mat4 m) { return normalize(mat3(m) * v); }
vec3 inverseTransformDirection(vec3 v, mat4 m) { return normalize(v * mat3(m)); }

uniform sampler2D depthBuffer;
uniform float cameraNear, cameraFar;
float readDepth(vec2 at) { return viewpos_from_near(texture(depthBuffer, at).r); }
float getViewZ(float depth) { return perspectiveDepthToViewZ(depth, cameraNear, cameraFar); }
