/* Reads the latest frame back. These wait for the GPU, so the window's frames do not call them. */
#ifndef RENDER_READBACK_H
#define RENDER_READBACK_H

#include "render/renderer.h"

/* Zero is ready to be read into, any number of times. The holder frees `samples`. */
typedef struct Readback {
    int width, height;
    Sample *samples; /* bottom row first, as in GL */
} Readback;

/* The pass alone, which is what the benchmark times. */
void readback_draw(Renderer *renderer, Quantity quantity);

bool readback_read(Renderer *renderer, Quantity quantity, Readback *readback, Error *error);

/* Reads a colour target. The caller frees picture->rgb. */
bool readback_picture(const Target *target, Picture *picture, Error *error);

#endif
