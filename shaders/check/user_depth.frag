// The frame's depth for a user's shader: with row 0 at the top, if its engine is TOP_LEFT.

uniform sampler2D uDepth;

out vec4 oDepth;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (TOP_LEFT != 0)
        pixel.y = textureSize(uDepth, 0).y - 1 - pixel.y;
    oDepth = vec4(texelFetch(uDepth, pixel, 0).rrr, 1.0);
}
