/* A sensor's depth comes in steps, which grow with distance. This measures them. */
#ifndef DEPTH_STEPS_H
#define DEPTH_STEPS_H

#include "depth/cloud.h"

enum { STEP_BANDS = 256 };

/* The height of a step in each band of distance; 0 where depth is as good as exact. */
typedef struct Steps {
    float heights[STEP_BANDS];
    bool any;
} Steps;

Steps steps_measure(const Cloud *cloud);
float steps_at(const Steps *steps, float z);

#endif
