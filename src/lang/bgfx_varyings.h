/* A bgfx shader only lists its varyings, in lines such as `$input v_uv, v_ray`. Their types are in
 * the file varying.def.sc. */
#ifndef LANG_BGFX_VARYINGS_H
#define LANG_BGFX_VARYINGS_H

#include "lang/preprocess.h"

/* Turns those lines into GLSL's declarations, if there is such a file for the shader at `path`. */
void bgfx_varyings_declare(Tokens *tokens, Sources *sources, const char *path);

#endif
