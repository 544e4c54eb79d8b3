#include "gl/context.h"

#include <string.h>

void context_prepare(Context *context)
{
    static const char *const software[] = {"llvmpipe", "softpipe", "SwiftShader", "Software",
                                           "Basic Render"};
    if (!context->renderer)
        context->renderer = (const char *)glGetString(GL_RENDERER);
    context->version = (const char *)glGetString(GL_VERSION);
    for (int i = 0; i < COUNT_OF(software); i++)
        context->is_software = context->is_software || strstr(context->renderer, software[i]);

    GLint viewport[2] = {0, 0};
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &context->max_side);
    for (int i = 0; i < 2; i++) {
        if (viewport[i] < context->max_side)
            context->max_side = viewport[i];
    }

    /* Our rows are never padded, and dithering would make frames differ between drivers. */
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
}

bool context_check(const char *activity, Error *error)
{
    const GLenum code = glGetError();
    if (code == GL_OUT_OF_MEMORY)
        return fail_system(error, "OpenGL ran out of memory while %s", activity);
    return code == GL_NO_ERROR || fail_system(error, "GL error 0x%04x while %s", code, activity);
}
