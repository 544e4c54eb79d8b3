// WebGL 1, with its own inverse and a texture called texture.
#ifdef GL_ES
precision mediump float;
#endif
uniform sampler2D texture;
uniform sampler2D colorMap;
uniform mat4 matViewProjInv;
uniform vec3 camPos;
varying highp vec2 v_texcoord;
float round(float x) { return floor(x + 0.5); }
void main(void) {
    float z = texture2D(texture, v_texcoord).z;
    if (z == 1.0) { gl_FragColor = vec4(0.0); return; }
    vec4 pos = matViewProjInv * vec4(v_texcoord * 2.0 - 1.0, z * 2.0 - 1.0, 1.0);
    pos /= pos.w;
    vec3 toEye = camPos - pos.xyz;
    gl_FragData[0] = texture2D(colorMap, v_texcoord) * exp(-0.1 * length(toEye)) * round(pos.y);
}
