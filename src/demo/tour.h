/* The tour: one idea at each stop, with the settings that show it. */
#ifndef DEMO_TOUR_H
#define DEMO_TOUR_H

#include "render/settings.h"

/* Drawn large, beside the picture. */
typedef enum Figure { FIGURE_NONE, FIGURE_SIDE_VIEW, FIGURE_DEPTH_PLOT } Figure;

typedef struct TourStop {
    const char *title, *text, *to_try;
    Figure figure;

    /* Where its Settings differ from the defaults. Zero leaves each, but for the method. */
    Method method;
    View view;
    const char *scene, *mistake;
    double z_near, z_far, morph;
    bool off_centre, reversed_float, smooth;
    WorldWay world;
} TourStop;

extern const TourStop tour_stops[];
extern const int tour_stop_count;

/* `number` is from 1. */
Settings tour_settings(int number, const int size[2]);

#endif
