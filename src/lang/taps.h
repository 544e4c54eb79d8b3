/* After each statement that writes a float, vec3 or vec4, copies it to a variable named
 * viewpos_tap_N. That is plain code in every language, so it comes through a translator with its
 * number. */
#ifndef LANG_TAPS_H
#define LANG_TAPS_H

#include "lang/entry.h"

/* Fills the shader's sites and variables. */
Tokens taps_insert(Harnessed *shader, const Tokens *tokens, const Entries *entries);

#endif
