/* Finds the file that an #include names, and defines a shader's context: the other files that are
 * read with it. */
#ifndef LANG_INCLUDE_H
#define LANG_INCLUDE_H

#include "lang/pool.h"

/* True for a header that ships with an engine. Such a header is not read: shaders/check/engines
 * stands in for the parts that concern depth. `is_angled` is true if the name was written in <>. */
bool include_is_engines(const char *name, bool is_angled);

/* True for an engine's include that projects often copy and change. A copy is read if there is one,
 * and the engine's prelude stands in if there is none. */
bool include_has_stand_in(const char *name);

enum { MAX_PREAMBLES = 6 };

/* The other files that go with a shader. Any member may be NULL. */
typedef struct ShaderContext {
    const char *vertex_shader; /* for a file that has no vertex stage of its own */
    const char *(*find_include)(void *data, const char *name, const char *from);
    void *data;
    const char *preambles[MAX_PREAMBLES + 1]; /* files to read before the shader, up to a NULL */
} ShaderContext;

/* Looks beside the file `from`, in each of `folders` (up to a NULL), in the folders above `from`,
 * and last asks the context. `folders` and `context` may be NULL. Returns NULL if nothing is
 * found. */
const char *include_find(Pool *pool, const char *name, const char *from, const char *const *folders,
                         const ShaderContext *context);

#endif
