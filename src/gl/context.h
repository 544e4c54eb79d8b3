/* An OpenGL 3.3 core context, with or without a window; or WebGL 2 on a canvas. */
#ifndef GL_CONTEXT_H
#define GL_CONTEXT_H

#include "base/error.h"
#include "gl/api.h"

typedef struct Context {
    struct GLFWwindow *window; /* NULL under EGL */
    void *egl_display, *egl_context;
    const char *renderer, *version;
    int max_side; /* of a render target */
    int max_buffer_texels, max_samples;
    bool clip_control, depth_clamp;
    bool is_software;
    bool orders_depth_range; /* its first end may not be the greater */
} Context;

/* Each makes the context current, and leaves nothing to close if it fails. */
bool context_open_headless(Context *context, Error *error);
bool context_open_window(Context *context, int width, int height, Error *error);

void context_close(Context *context);

/* For those: reads what every driver can tell, and sets the state that all passes count on. */
void context_prepare(Context *context);

/* Fails if GL has recorded an error since the last call. */
bool context_check(const char *activity, Error *error);

#endif
