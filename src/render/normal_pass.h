/* Normals that are smooth across shallow creases, so that round things lose their facets. */
#ifndef RENDER_NORMAL_PASS_H
#define RENDER_NORMAL_PASS_H

#include "render/frame.h"

typedef struct NormalPass {
    Target targets[2];
} NormalPass;

/* Leaves them on UNIT_NORMALS, if the settings ask for them. If not, it lets go of its memory. */
void normal_pass_draw(NormalPass *pass, const Frame *frame);
void normal_pass_release(NormalPass *pass);

#endif
