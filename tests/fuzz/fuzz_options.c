#include "fuzz.h"

#include "cli/options.h"
#include "render/clusters.h"

/* Whatever camera is accepted, its lights must sort and its command print. */
static void use_settings(Settings *settings)
{
    static Light lights[4096];
    static LightRun runs[1024];
    Scene scene = scene_defaults();
    scene_fit(&scene, &(Box){.size = {9.0, 9.0, 9.0}});
    settings_complete(settings, &scene);
    Camera camera;
    Error error;
    if (!camera_build(&settings->camera, &camera, &error))
        return;
    lights_place(&scene.lights, 8, settings->time, camera.view_from_world, lights);
    clusters_build(&(Clusters){lights, runs, COUNT_OF(lights), COUNT_OF(runs)}, &camera.projection,
                   8, scene.lights.radius);
    viewpos_stable_uniforms(&camera.projection);
    Line command = {0};
    options_print_command("viewpos", settings, &scene, &command);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* With an @, the fuzzer would choose a file to read. */
    char *text = memchr(data, '@', size) ? NULL : fuzz_text(data, size), *words[64];
    if (!text)
        return 0;
    int count = 0;
    for (char *word = strtok(text, " \n"); word && count < COUNT_OF(words);
         word = strtok(NULL, " \n"))
        words[count++] = word;
    Arguments arguments = arguments_defaults();
    Error error;
    if (arguments_parse(count, words, "fuzz", ~0u, &arguments, &error))
        use_settings(&arguments.settings);
    free(text);
    return 0;
}
