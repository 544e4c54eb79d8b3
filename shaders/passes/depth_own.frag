// In place of depth.frag, for a model with holes cut in it.
#include "cutout.glsl"

void main()
{
    cut_out();
}
