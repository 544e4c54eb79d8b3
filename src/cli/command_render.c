#include "cli/commands.h"
#include "demo/demo.h"
#include "demo/hud.h"
#include "formats/camera_json.h"
#include "formats/npy.h"
#include "render/readback.h"
#include "render/screenshot.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static FILE *add_to_dump(Outputs *outputs, const char *folder, const char *name, Error *error)
{
    char path[PATH_SIZE];
    return path_join(path, folder, name, error) ? outputs_add(outputs, path, error) : NULL;
}

/* Top row first, and NaN on the background. */
static void write_array(FILE *file, const Readback *readback, const ViewposProjection *projection,
                        int channels)
{
    npy_write_header(file, readback->width, readback->height, channels);
    for (int y = readback->height - 1; y >= 0; y--) {
        const Sample *row = &readback->samples[(size_t)y * readback->width];
        for (int x = 0; x < readback->width; x++) {
            static const float background[3] = {NAN, NAN, NAN};
            const bool shown = channels == 1 || viewpos_is_surface(projection, row[x].depth);
            fwrite(shown ? row[x].value : background, sizeof(float), (size_t)channels, file);
        }
    }
}

static bool add_dump(Outputs *outputs, const char *folder, Renderer *renderer, Error *error)
{
    static const char *const names[] = {[QUANTITY_DEPTH] = "depth.npy",
                                        [QUANTITY_POSITION] = "position.npy",
                                        [QUANTITY_NORMAL] = "normal.npy"};
    const Camera *camera = &renderer->frame.camera;
    Readback readback = {0};
    bool ok = true;
    for (int i = 0; i < COUNT_OF(names) && ok; i++) {
        FILE *file = add_to_dump(outputs, folder, names[i], error);
        ok = file && readback_read(renderer, (Quantity)i, &readback, error);
        if (ok)
            write_array(file, &readback, &camera->projection, i == QUANTITY_DEPTH ? 1 : 3);
    }
    free(readback.samples);

    FILE *file = ok ? add_to_dump(outputs, folder, "camera.json", error) : NULL;
    float view[16];
    narrow(camera->view_from_world, view, 16);
    if (file)
        camera_json_write(file, &camera->projection, view, camera->sample);
    return file != NULL;
}

static bool save(const Arguments *arguments, Renderer *renderer, Error *error)
{
    const char *folder = arguments->dump;
    const bool is_new = folder && platform_path_info(folder).kind != PATH_FOLDER;
    if (is_new && !platform_make_folder(folder))
        return fail_system(error, "--dump %s: cannot make the folder: %s", folder, strerror(errno));

    Outputs outputs = {0};
    const bool ok =
        (!arguments->output || screenshot_add(&outputs, arguments->output, renderer, error)) &&
        (!folder || add_dump(&outputs, folder, renderer, error)) && outputs_commit(&outputs, error);
    outputs_close(&outputs);
    if (!ok && is_new)
        platform_remove_empty_folder(folder);
    return ok;
}

static bool draw(const Arguments *arguments, Demo *demo, Error *error)
{
    const Shot shot = demo_shot(demo);
    if (!arguments->output)
        return renderer_draw_gbuffer(demo->renderer, &shot, error);
    return demo->settings.hud ? hud_draw_still(demo, error) : demo_draw(demo, error);
}

bool command_render(const Arguments *arguments, Error *error)
{
    Demo demo;
    const bool ok = demo_open(&demo, &arguments->settings, error) &&
                    (arguments->output || arguments->dump ||
                     fail_input(error, "render needs -o FILE.png, or --dump DIR")) &&
                    output_spares_input(arguments->output, arguments->operand, error) &&
                    output_spares_input(arguments->output, demo.settings.custom.shader, error) &&
                    demo_start(&demo, renderer_open_headless(error), error) &&
                    draw(arguments, &demo, error) && save(arguments, demo.renderer, error);
    demo_close(&demo);
    renderer_close(demo.renderer);
    return ok;
}
