/* Draws the views that show a quantity, each with its legend, into the bound target. */
#ifndef RENDER_VIEW_PASS_H
#define RENDER_VIEW_PASS_H

#include "render/light_lists.h"
#include "ui/overlay.h"

void view_pass_draw(const Frame *frame, const LightLists *lists, Overlay *overlay);

/* Begins an overlay whose text is in proportion to the frame. */
void view_pass_begin_overlay(const Frame *frame, Overlay *overlay);

#endif
