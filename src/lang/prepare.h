/* From a user's file, in any language, to GLSL in our harness. */
#ifndef LANG_PREPARE_H
#define LANG_PREPARE_H

#include "base/line.h"
#include "lang/harnessed.h"

typedef struct PrepareDesc {
    const char *path;
    const char *text; /* from text_decode */
    Engine engine;
    const char *entry, *value;  /* NULL if not given */
    const char *const *defines; /* NAME or NAME=VALUE, up to a NULL; may be NULL itself */
    bool stays_inside; /* reads no file and runs no program, and so stops short for HLSL and WGSL */
    Line *included;    /* if not NULL, gets each included path and a \n, after a failure too */
} PrepareDesc;

/* NULL on failure. */
Harnessed *prepare_shader(const PrepareDesc *desc, Error *error);
void harnessed_free(Harnessed *shader);

/* The user's name for a uniform that GL calls `name`, with no array indices. */
const char *harnessed_uniform_name(Harnessed *shader, const char *name);

#endif
