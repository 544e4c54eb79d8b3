/* Moves the camera: as in a game, or round its target as in a model viewer. */
#ifndef DEMO_FLIGHT_H
#define DEMO_FLIGHT_H

#include "demo/demo.h"

/* `direction` is in view space, with each part from -1 to 1. */
void flight_move(Demo *demo, const double direction[3], double seconds);

/* By degrees to the right and down, about the target or the eye. The frustum view turns itself. */
void flight_turn(Demo *demo, double right, double down, bool orbits);

/* What is at the target follows a drag of these shares of the picture's height. */
void flight_pan(Demo *demo, double right, double down);

/* Towards the target, by notches of a wheel. */
void flight_zoom(Demo *demo, double notches);

#endif
