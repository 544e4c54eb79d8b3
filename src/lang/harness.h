/* The last step: puts GLSL in the harness of shaders/check/harness.glsl. Taps report their values,
 * loops are counted, and `discard` is only noted. */
#ifndef LANG_HARNESS_H
#define LANG_HARNESS_H

#include "lang/harnessed.h"

/* `tokens` come from dialect_glsl, and `call` is the function that runs them. Sets shader->glsl. */
bool harness_fit(Harnessed *shader, const Tokens *tokens, const char *call, Error *error);

#endif
