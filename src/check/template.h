/* Correct shaders to start from: one for each engine, and one to `check`'s own contract. */
#ifndef CHECK_TEMPLATE_H
#define CHECK_TEMPLATE_H

#include "render/settings.h"

/* With neither an engine nor `computes`, it is the contract's. */
bool template_write(const CameraSettings *camera, Computes computes, Line *text, Error *error);

#endif
