/* The interactive demo's state and what can be done to it. It knows nothing of windows. */
#ifndef DEMO_DEMO_H
#define DEMO_DEMO_H

#include "cli/options.h"
#include "render/renderer.h"

typedef struct Demo {
    const Arguments *arguments;
    Renderer *renderer;
    Scene scene;
    char scene_name[PATH_SIZE];
    Settings settings;
    CameraSettings home; /* what R goes back to */
    int size[2];         /* of the framebuffer; a depth image keeps its own */

    bool paused, shows_keys, quitting;
    double morph_goal;
    bool stale; /* the picture no longer matches the settings */

    uint64_t shader_stamp;
    bool shader_failed;
    Error shader_error;

    char notice[512]; /* the answer to the latest key or file, if there was one */
    Line command;     /* waiting to be copied to the clipboard */
} Demo;

/* Loads the scene. The caller then sets `renderer` and calls demo_start. demo_close ends all
 * three, at any stage. */
bool demo_open(Demo *demo, const Arguments *arguments, Error *error);
bool demo_start(Demo *demo, Error *error);
void demo_close(Demo *demo);

void demo_notify(Demo *demo, const char *format, ...) PRINTF_LIKE(2);

/* Each of these three leaves the demo as it was, with a notice, if the change makes no sense. */
void demo_change(Demo *demo, const Settings *settings);
void demo_load_scene(Demo *demo, const char *name);
void demo_resize(Demo *demo, int width, int height);

/* Recompiles the user's shader if its file has changed. */
void demo_watch_shader(Demo *demo);

bool demo_is_animating(const Demo *demo);
void demo_advance(Demo *demo, double seconds);

/* Draws into renderer->picture, if that is stale. */
bool demo_draw(Demo *demo, Error *error);

#endif
