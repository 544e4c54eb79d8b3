// One function, as an answer on a forum has it.
vec3 WorldPosFromDepth(float depth, vec2 TexCoord, mat4 projMatrixInv, mat4 viewMatrixInv) {
    vec4 clipSpacePosition = vec4(TexCoord * 2.0 - 1.0, depth * 2.0 - 1.0, 1.0);
    vec4 viewSpacePosition = projMatrixInv * clipSpacePosition;
    viewSpacePosition /= viewSpacePosition.w;
    vec4 worldSpacePosition = viewMatrixInv * viewSpacePosition;
    return worldSpacePosition.xyz;
}
