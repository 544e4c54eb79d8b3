// A model's texture, and the holes that its alpha cuts, as round a leaf.

uniform sampler2D uTexture;
uniform float uCutoff;

in vec2 vUv;
in float vAlpha;

// Call it after taking any derivatives: they are undefined beside a discarded fragment.
// Coarse mipmaps average a leaf away, so the outline comes from a finer one.
void cut_out()
{
    if (vAlpha * texture(uTexture, vUv, -2.0).a < uCutoff)
        discard;
}
