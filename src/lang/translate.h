/* HLSL and WGSL to GLSL, through SPIR-V. The translators run as programs, so that they are needed
 * only by those who use them, and their crashes and hangs are not ours. */
#ifndef LANG_TRANSLATE_H
#define LANG_TRANSLATE_H

#include "lang/language.h"

/* The entry point is viewpos_entry. Appends the GLSL to `glsl`. `path` is for messages. */
bool translate(const Tokens *source, Syntax syntax, const char *path, Tokens *glsl, Error *error);

#endif
