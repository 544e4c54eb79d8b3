/* Moves the camera as in a game. In the frustum view, the mouse orbits instead. */
#ifndef DEMO_FLIGHT_H
#define DEMO_FLIGHT_H

#include "demo/demo.h"

/* `direction` is in view space, with each part from -1 to 1. */
void flight_move(Demo *demo, const double direction[3], double seconds);

/* By degrees to the right and down. */
void flight_turn(Demo *demo, double right, double down);

#endif
