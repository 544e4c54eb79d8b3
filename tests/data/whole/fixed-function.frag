#version 110
uniform sampler2D DepthTex;
void main()
{
    vec4 v = gl_ProjectionMatrixInverse * vec4(vec3(gl_TexCoord[0].st, texture2D(DepthTex, gl_TexCoord[0].st).x) * 2.0 - 1.0, 1.0);
    gl_FragColor = vec4(v.xyz, 1.0);
}
