/* The steps that several commands start or end with. Input is checked before GL is opened, so that
 * bad input is reported as such even where there is no GL. */
#ifndef DEMO_SETUP_H
#define DEMO_SETUP_H

#include "cli/options.h"
#include "render/renderer.h"

/* For a command with no scene: builds the options' camera, and warns if it is uncertain. */
bool setup_camera(const CameraSettings *given, Camera *camera, Error *error);

/* Loads the settings' scene and completes them. Release the scene after a failure too. */
bool setup_scene(Settings *settings, Scene *scene, Error *error);

/* Hands the renderer its scene and shader, and warns of what its driver cannot do. */
bool setup_renderer(Renderer *renderer, const Settings *settings, const Scene *scene, Error *error);

/* What the driver's lack of clip control costs this camera, or NULL. */
const char *setup_driver_warning(const Context *context, const CameraSettings *camera);

/* Fails if writing `output` would replace `input`. */
bool setup_check_output(const char *output, const char *input, Error *error);

/* Adds renderer->picture to `outputs`, as a PNG. */
bool setup_add_png(Outputs *outputs, const char *path, const Renderer *renderer, Error *error);

/* Likewise, for a picture that is the only output. */
bool setup_save_png(const char *path, const Renderer *renderer, Error *error);

#endif
