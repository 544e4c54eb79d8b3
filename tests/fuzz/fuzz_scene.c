#include "fuzz.h"

#include "scene/scene_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    Scene scene = scene_defaults();
    Error error;
    if (text && scene_file_parse(text, "fuzz", &scene, &error)) {
        CameraSettings settings = camera_defaults();
        Camera camera;
        scene_complete_camera(&scene, &settings);
        camera_build(&settings, &camera, &error);
        if (!(scene.unit > 0.0 && scene.lights.radius > 0.0))
            abort();
    }
    scene_release(&scene);
    free(text);
    return 0;
}
