/* Lights the G-buffer into the bound target, and draws the sky and the lights themselves. The
 * target holds a copy of the depth, since GL cannot test against a texture while reading it. */
#ifndef RENDER_LIGHT_PASS_H
#define RENDER_LIGHT_PASS_H

#include "render/light_lists.h"
#include "render/shadow_pass.h"

/* `shadows` is NULL for none. */
void light_pass_draw(const Frame *frame, const LightLists *lists, const ShadowPass *shadows);

#endif
