#include "render/screenshot.h"

#include "render/readback.h"

#include <stdlib.h>
#include <string.h>

bool screenshot_add(Outputs *outputs, const char *path, const Renderer *renderer, Error *error)
{
    if (strchr(path, '.') && !path_has_extension(path, ".png") && !platform_is_stream(path))
        warn("-o %s: whatever its name, the file is a PNG", path);
    Picture picture = {0};
    FILE *file = outputs_add(outputs, path, error);
    const bool ok = file && readback_picture(&renderer->picture, &picture, error) &&
                    picture_write_png(&picture, file, error);
    free(picture.rgb);
    return ok;
}

bool screenshot_save(const char *path, const Renderer *renderer, Error *error)
{
    Outputs outputs = {0};
    const bool ok =
        screenshot_add(&outputs, path, renderer, error) && outputs_commit(&outputs, error);
    outputs_close(&outputs);
    return ok;
}
