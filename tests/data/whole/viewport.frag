#version 330
uniform sampler2D depthTex; uniform mat4 projectionMatrix, viewMatrix; uniform vec4 viewport; out vec4 o;
void main(){ vec4 ndcPos; ndcPos.xy = ((2.0 * gl_FragCoord.xy) - (2.0 * viewport.xy)) / (viewport.zw) - 1;
 float d = texelFetch(depthTex, ivec2(gl_FragCoord.xy), 0).r;
 ndcPos.z = (2.0 * d - gl_DepthRange.near - gl_DepthRange.far) / (gl_DepthRange.far - gl_DepthRange.near); ndcPos.w = 1.0;
 vec4 w = inverse(projectionMatrix * viewMatrix) * ndcPos; o = w / w.w; }
