/* Two small drawings of the camera, each with the probe's point. `reading` may be NULL. */
#ifndef DEMO_FIGURES_H
#define DEMO_FIGURES_H

#include "render/probe.h"

/* From the right: the eye, the planes, the pixel's ray, and the two similar triangles on it. */
void figure_draw_side_view(const Frame *frame, const ProbeReading *reading, Overlay *overlay,
                           Rect box);

/* Distance is linear, so that the plot shows how little of the range far things get. */
void figure_draw_depth_plot(const Frame *frame, const ProbeReading *reading, Overlay *overlay,
                            Rect box);

#endif
