// What OptiFine and Iris give to a pack. A pack declares these itself, but often in another file.

#define MC_VERSION 12100
#define MC_GL_VERSION 460
#define MC_GLSL_VERSION 460

uniform sampler2D depthtex0, depthtex1, depthtex2;
uniform mat4 gbufferProjection, gbufferProjectionInverse;
uniform mat4 gbufferModelView, gbufferModelViewInverse;
uniform mat4 gbufferPreviousModelView, shadowModelView;
uniform vec3 cameraPosition;
uniform float near, far, viewWidth, viewHeight, aspectRatio;
