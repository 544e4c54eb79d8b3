#include "gl/context.h"

#include <GLFW/glfw3.h>

#ifdef VIEWPOS_HAVE_EGL
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

static int get_integer(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static bool load_functions(Context *context, GLADloadfunc load)
{
    if (!gladLoadGL(load) || !GLAD_GL_VERSION_3_3)
        return false;
    context->renderer = (const char *)glGetString(GL_RENDERER);
    context->version = (const char *)glGetString(GL_VERSION);
    context->clip_control = GLAD_GL_ARB_clip_control;
    context->max_buffer_texels = get_integer(GL_MAX_TEXTURE_BUFFER_SIZE);
    context->max_samples = get_integer(GL_MAX_DEPTH_TEXTURE_SAMPLES);

    GLint viewport[2] = {0, 0};
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    context->max_side = get_integer(GL_MAX_TEXTURE_SIZE);
    for (int i = 0; i < 2; i++) {
        if (viewport[i] < context->max_side)
            context->max_side = viewport[i];
    }

    /* Our rows are never padded, and dithering would make frames differ between drivers. */
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
    return true;
}

#ifdef VIEWPOS_HAVE_EGL

static const char *const HEADLESS_ADVICE = "install libegl-mesa0 and libgl1-mesa-dri";

static bool open_egl(Context *context)
{
    static const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION,
                                        3,
                                        EGL_CONTEXT_MINOR_VERSION,
                                        3,
                                        EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                        EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL))
        return false;
    context->egl_display = display;
    if (eglBindAPI(EGL_OPENGL_API))
        context->egl_context = eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, attributes);
    return context->egl_context &&
           eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context->egl_context) &&
           load_functions(context, eglGetProcAddress);
}

static void close_egl(const Context *context)
{
    if (!context->egl_display)
        return;
    eglMakeCurrent(context->egl_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (context->egl_context)
        eglDestroyContext(context->egl_display, context->egl_context);
    eglTerminate(context->egl_display);
    eglReleaseThread();
}

#else

static const char *const HEADLESS_ADVICE =
    "to draw with no display, install libegl-dev and build again";

static bool open_egl(Context *context)
{
    (void)context;
    return false;
}

static void close_egl(const Context *context)
{
    (void)context;
}

#endif

static bool open_glfw(Context *context, int width, int height, bool visible, Error *error)
{
    if (glfwInit()) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        glfwWindowHint(GLFW_VISIBLE, visible);
        context->window = glfwCreateWindow(width, height, "viewpos", NULL, NULL);
    }
    if (context->window) {
        glfwMakeContextCurrent(context->window);
        if (load_functions(context, glfwGetProcAddress))
            return true;
    }
    const char *reason = NULL;
    glfwGetError(&reason);
    error_set(error, ERROR_SYSTEM, "no OpenGL 3.3 (%s); %s", reason ? reason : "too old a driver",
              visible ? "`viewpos render -o FILE.png` needs no display" : HEADLESS_ADVICE);
    glfwTerminate();
    *context = (Context){0};
    return false;
}

bool context_open_headless(Context *context, Error *error)
{
    *context = (Context){0};
    if (open_egl(context))
        return true;
    context_close(context);
    return open_glfw(context, 16, 16, false, error);
}

bool context_open_window(Context *context, int width, int height, Error *error)
{
    *context = (Context){0};
    return open_glfw(context, width, height, true, error);
}

void context_close(Context *context)
{
    close_egl(context);
    if (context->window)
        glfwTerminate();
    *context = (Context){0};
}

bool context_check(const char *activity, Error *error)
{
    const GLenum code = glGetError();
    if (code == GL_OUT_OF_MEMORY)
        return fail_system(error, "OpenGL ran out of memory while %s", activity);
    return code == GL_NO_ERROR || fail_system(error, "GL error 0x%04x while %s", code, activity);
}
