/* The HUD: the settings, the method's formula, the depth plot, the probe and the keys. */
#ifndef DEMO_HUD_H
#define DEMO_HUD_H

#include "render/probe.h"

/* What it shows beside the frame's own settings. Zero leaves each part out. */
typedef struct Hud {
    int size[2];  /* of the framebuffer */
    double scale; /* framebuffer pixels for each of an ordinary screen's */
    double frame_ms;
    bool paused, shows_keys;
    const ProbeReading *probe;
    double cursor[2]; /* in framebuffer pixels, from the top left */
    const char *notice;
    const Error *shader_error;
} Hud;

/* Draws over the bound framebuffer. With the HUD turned off, only notices and errors remain. */
void hud_draw(const Hud *hud, const Frame *frame, Overlay *overlay);

#endif
