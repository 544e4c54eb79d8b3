// What GLSL before 330, GLSL ES, Vulkan GLSL and Shadertoy have, in terms of GLSL 330. As in every
// file here, a declaration is used only if the user's shader names it and has none of its own.

#define __VERSION__ 330
#define GL_FRAGMENT_PRECISION_HIGH 1
#define FRAGMENT FRAGMENT // for files that hold both stages
#define FRAGMENT_SHADER FRAGMENT_SHADER

#define texture2DLod textureLod
#define texture2DLodEXT textureLod
#define texture2DProj textureProj
#define texture2DGrad textureGrad
#define textureCubeLod textureLod
#define texelFetch2D texelFetch
#define shadow2D(image, p) vec4(texture(image, p))
#define shadow2DProj(image, p) vec4(textureProj(image, p))

#define sampler2D(image, state) image
#define subpassLoad(image) texelFetch(image, ivec2(gl_FragCoord.xy), 0)

#define gl_FragCoord viewpos_gl_FragCoord
#define gl_FragColor viewpos_gl_FragColor
#define gl_FragData viewpos_gl_FragData
#define gl_FragDepth viewpos_gl_FragDepth
#define gl_TexCoord viewpos_gl_TexCoord
#define gl_Color viewpos_gl_Color
#define gl_DepthRange viewpos_gl_DepthRange
#define gl_ProjectionMatrix viewpos_gl_ProjectionMatrix
#define gl_ProjectionMatrixInverse viewpos_gl_ProjectionMatrixInverse
#define gl_ModelViewMatrix viewpos_gl_ModelViewMatrix
#define gl_ModelViewMatrixInverse viewpos_gl_ModelViewMatrixInverse
#define gl_ModelViewProjectionMatrix viewpos_gl_ModelViewProjectionMatrix
#define gl_ModelViewProjectionMatrixInverse viewpos_gl_ModelViewProjectionMatrixInverse
#define gl_FragDepthEXT gl_FragDepth
#define gl_SampleID 0
#define gl_SamplePosition viewpos_gl_SamplePosition

in vec4 gl_FragCoord;
in vec4 gl_TexCoord[8];
in vec4 gl_Color;
out vec4 gl_FragColor;
out vec4 gl_FragData[8];
float gl_FragDepth;

struct viewpos_Range { float near, far, diff; };
uniform viewpos_Range gl_DepthRange;
uniform vec2 gl_SamplePosition;
uniform mat4 gl_ProjectionMatrix;
uniform mat4 gl_ProjectionMatrixInverse;
uniform mat4 gl_ModelViewMatrix;
uniform mat4 gl_ModelViewMatrixInverse;
uniform mat4 gl_ModelViewProjectionMatrix;
uniform mat4 gl_ModelViewProjectionMatrixInverse;

uniform vec3 iResolution;
uniform float iTime;
uniform sampler2D iChannel0;
uniform sampler2D iChannel1;
