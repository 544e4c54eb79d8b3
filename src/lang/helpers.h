/* What engines declare for their shaders. shaders/check/engines has the few parts that concern
 * depth. */
#ifndef LANG_HELPERS_H
#define LANG_HELPERS_H

#include "lang/outline.h"
#include "lang/preprocess.h"

/* Defines the macros, and appends all the declarations to `helpers`. */
bool helpers_load(Language language, Engine engine, Preprocessed *helpers, Error *error);

/* The helpers that `own` uses but does not declare, and then `own`. */
Tokens helpers_link(const Tokens *helpers, const Tokens *own, Syntax syntax);

#endif
