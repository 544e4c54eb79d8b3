/* A way round one driver's slow uniforms, kept out of the shaders so that they stay plain.
 *
 * In a fragment shader, llvmpipe gathers every float of every uniform again for each pixel, at a
 * tenth of the cost of a whole pass apiece. A flat input costs it almost nothing. So there, the
 * vertex shader reads a full-screen pass's uniforms and hands them on. */
#ifndef GL_RELAY_H
#define GL_RELAY_H

#include "gl/shader.h"

bool relay_is_worthwhile(const Context *context);

/* Links `fragment`, whose first piece holds its #version line, behind a vertex shader that relays
 * its uniforms and covers the screen. Returns 0 if that cannot be done. */
GLuint relay_link(const Source *fragment);

#endif
