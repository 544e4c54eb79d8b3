/* Normals of stepped depth, from planes fitted over enough pixels to span several steps. */
#ifndef DEPTH_NORMAL_FIT_H
#define DEPTH_NORMAL_FIT_H

#include "depth/steps.h"

/* Leaves a normal NaN where the steps are too fine to matter, or there is no surface to fit. False
 * if memory has run out. */
bool normal_fit(const Cloud *cloud, const Steps *steps, float *normals);

#endif
