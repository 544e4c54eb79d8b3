/* Draws frames in this process, from options as a user would type them. Any GL error fails. */
#ifndef SUPPORT_GPU_H
#define SUPPORT_GPU_H

#include "cli/options.h"
#include "demo/demo.h"
#include "render/readback.h"
#include "support/expect.h"

typedef struct Gpu {
    Renderer *renderer;
    Demo demo;        /* of the latest frame */
    char words[2048]; /* which its settings point into */
} Gpu;

extern Gpu gpu;

/* cmocka's group set-up and teardown. */
int gpu_open(void **state);
int gpu_close(void **state);

/* Splits `text` in place, at its spaces. */
Arguments parse_options(char *text);

void gpu_draw(const char *format, ...) PRINTF_LIKE(1);

/* Of the latest frame. The caller frees the samples, or the picture's rgb. */
Readback gpu_read(Quantity quantity);
Picture gpu_picture(void);

/* How many pixels differ by more than `steps` in some channel. */
int count_differences(const Picture *a, const Picture *b, int steps);

#endif
