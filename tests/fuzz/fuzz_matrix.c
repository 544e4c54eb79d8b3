#include "fuzz.h"

#include "camera/camera.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    CameraSettings settings = camera_defaults();
    settings.lens = VIEWPOS_LENS_MATRIX;
    settings.zero_to_one = size % 2;
    camera_complete(&settings);
    Camera camera;
    Error error;
    if (text && matrix_text_parse(text, &settings.matrix, &error) &&
        camera_build(&settings, &camera, &error)) {
        const ViewposStable stable = viewpos_stable_uniforms(&camera.projection);
        if (isnan(stable.origin[2]) || isnan(camera.projection.shape.z_near))
            abort();
    }
    free(text);
    return 0;
}
