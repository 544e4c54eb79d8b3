// The frame's depth for a user's shader: with row 0 at the top, if its engine is TOP_LEFT.

uniform sampler2D uDepth;

out float oDepth;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (TOP_LEFT != 0)
        pixel.y = textureSize(uDepth, 0).y - 1 - pixel.y;
    oDepth = texelFetch(uDepth, pixel, 0).r;
}
