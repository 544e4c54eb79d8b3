// The atlas holds coverage: glyphs, and a solid patch for everything else.

uniform sampler2D uAtlas;

in vec2 vUv;
in vec4 vColor;
out vec4 oColor;

void main()
{
    oColor = vec4(vColor.rgb, vColor.a * textureLod(uAtlas, vUv, 0.0).r);
}
