/* Lights the G-buffer, into the bound target. That has a copy of the depth, by which surfaces and
 * sky each keep to their own pixels. */
#ifndef RENDER_LIGHT_PASS_H
#define RENDER_LIGHT_PASS_H

#include "render/light_lists.h"
#include "render/shadow_pass.h"

/* `shadows` is NULL for none. */
void light_pass_draw_surfaces(const Frame *frame, const LightLists *lists,
                              const ShadowPass *shadows);
void light_pass_draw_sky(const Frame *frame);

/* The lights themselves, over those two. */
void light_pass_draw_glows(const Frame *frame);

#endif
