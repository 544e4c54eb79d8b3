/* Settles an include that is undecided on its own, by checking a shader that includes it. That
 * shader shows what the include's functions are given, and declares what they lack. */
#ifndef CLI_INCLUDER_H
#define CLI_INCLUDER_H

#include "cli/shader_job.h"

typedef struct Includer {
    char *text;
    ShaderJob job;
} Includer;

/* `include` has been run. True if includer->job now has a verdict on the include's own code. Start
 * with a zeroed includer, and release it either way. */
bool includer_find(Includer *includer, ShaderJob *include, CheckDesc flags);
void includer_release(Includer *includer);

#endif
