// In place of depth.frag, where the shader has a say: holes cut in a model, or logarithmic depth.
#include "cutout.glsl"
#include "store.glsl"

void main()
{
    store_depth();
    if (CUTOUTS != 0)
        cut_out();
}
