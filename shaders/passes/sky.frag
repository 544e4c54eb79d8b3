// The pixels that have no surface. The depth test picks them.
#include "surface.glsl"
#include "sky.glsl"

out vec4 oColor;

void main()
{
    oColor = display(sky(view_ray()));
}
