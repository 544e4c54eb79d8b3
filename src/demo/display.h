/* Shows the demo in a framebuffer that a person is looking at: the picture, and the probe on it. */
#ifndef DEMO_DISPLAY_H
#define DEMO_DISPLAY_H

#include "demo/hud.h"

/* Zero is ready, but for hud.scale. */
typedef struct Display {
    Demo demo;
    Hud hud;
    Probe probe;
    ProbeReading reading;
    bool wants_reading;
    bool is_aimed;
    double aim[2]; /* where the mouse last was on the bare picture, as shares of it */
    int aim_stop;  /* of the tour, when it was there */
} Display;

/* Aims the probe at the HUD's cursor, if that is on the picture. */
void display_aim(Display *display);

/* Tells the demo what room the HUD leaves. */
void display_make_room(Display *display);

/* Follows each demo_draw. True if a new reading has come. */
bool display_update_probe(Display *display, bool redrawn);

/* Copies the picture to the default framebuffer, leaves that bound, and places the HUD's marker. */
void display_show(Display *display);

void display_release(Display *display);

#endif
