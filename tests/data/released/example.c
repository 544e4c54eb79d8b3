#include <math.h>
#include <stdio.h>
#include <viewpos/viewpos.h>

int main(void)
{
    const ViewposDesc desc = {.width = 640, .height = 480, .fov_y = VIEWPOS_PI / 3.0,
                              .z_near = 0.1, .z_far = INFINITY,
                              .zero_to_one = true, .reversed = true};
    ViewposProjection projection;
    const ViewposResult result = viewpos_projection_build(&desc, &projection);
    if (result != VIEWPOS_OK) {
        fprintf(stderr, "%s\n", viewpos_result_text(result));
        return 1;
    }
    /* Draw with projection.clip_from_view. */

    /* On the GPU: these go to the members of the same names in a ViewposStable uniform. */
    const ViewposStable stable = viewpos_stable_uniforms(&projection);
    printf("origin %g %g %g\n", stable.origin[0], stable.origin[1], stable.origin[2]);

    /* On the CPU: the centre of the top right pixel, where the stored depth is 0.01. */
    const double window[3] = {639.5, 479.5, 0.01};
    double position[3];
    viewpos_unproject(&projection, window, position);
    printf("%.4f %.4f %.4f\n", position[0], position[1], position[2]);
    return 0;
}
