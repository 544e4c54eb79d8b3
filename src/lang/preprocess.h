/* The preprocessor that GLSL, HLSL, Godot and Bevy share. It is our own, so that declarations can
 * be rewritten with no outside program, and every token keeps its file and line. */
#ifndef LANG_PREPROCESS_H
#define LANG_PREPROCESS_H

#include "base/line.h"
#include "lang/tokens.h"

/* What the directives said, beside the tokens. */
typedef struct Preprocessed {
    Tokens tokens;
    Tokens undefined;     /* names in conditions that were no macros then; needs its pool */
    int version;          /* of a #version line; 0 if there is none */
    bool needs_extension; /* it names one of ARB's */
    const char *entry;    /* of `#pragma fragment` or `#pragma surface` */
    bool skips_includes;  /* set by the caller, so that no file is read */
    Line *included;       /* likewise, or NULL: gets each included path and a \n */
} Preprocessed;

/* Appends to result->tokens. Macros last as long as its pool. */
bool preprocess(const Tokens *file, Preprocessed *result, Error *error);

#endif
