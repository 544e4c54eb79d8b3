#include "demo/window.h"

#include "demo/flight.h"
#include "demo/hud.h"
#include "demo/keys.h"

#include <GLFW/glfw3.h>
#include <stdlib.h>
#include <string.h>

static const double DEGREES_PER_UNIT = 0.2;                /* of dragging, in window units */
static const double SHADER_POLL = 0.2, PROBE_POLL = 0.002; /* seconds */

/* The pairs that move along -x and x, -y and y, -z and z. */
static const int MOVE_KEYS[6] = {GLFW_KEY_A, GLFW_KEY_D, GLFW_KEY_Q,
                                 GLFW_KEY_E, GLFW_KEY_W, GLFW_KEY_S};

typedef struct Window {
    const WindowDesc *desc;
    GLFWwindow *glfw;
    Demo demo;
    Overlay overlay;
    char title[PATH_SIZE];
    bool exposed; /* so it must be shown again, though the picture may be unchanged */
    double frame_ms;

    bool tapped[6]; /* since the last frame, which may be longer than a key press */
    double cursor[2];
    bool has_cursor;

    Probe probe;
    ProbeReading reading;
    bool has_reading, wants_reading;
} Window;

static Window *window_of(GLFWwindow *glfw)
{
    Window *window = glfwGetWindowUserPointer(glfw);
    window->exposed = true;
    return window;
}

static void copy_command(Window *window)
{
    Line command = {0};
    const WindowDesc *desc = window->desc;
    desc->print_command(desc->program, &window->demo.settings, &window->demo.scene, &command);
    puts(command.text);
    fflush(stdout);
    glfwSetClipboardString(window->glfw, command.text);
    window->demo.wants_command = false;
}

static void on_key(GLFWwindow *glfw, int key, int scancode, int action, int modifiers)
{
    (void)scancode;
    if (action == GLFW_RELEASE || modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER))
        return;
    Window *window = window_of(glfw);
    for (int i = 0; i < COUNT_OF(MOVE_KEYS); i++)
        window->tapped[i] |= key == MOVE_KEYS[i] && action == GLFW_PRESS;
    keys_press(&window->demo, key, modifiers & GLFW_MOD_SHIFT, action == GLFW_REPEAT);
    if (window->demo.wants_command)
        copy_command(window);
}

static void on_cursor(GLFWwindow *glfw, double x, double y)
{
    Window *window = window_of(glfw);
    if (glfwGetMouseButton(glfw, GLFW_MOUSE_BUTTON_LEFT) ||
        glfwGetMouseButton(glfw, GLFW_MOUSE_BUTTON_RIGHT))
        flight_turn(&window->demo, DEGREES_PER_UNIT * (x - window->cursor[0]),
                    DEGREES_PER_UNIT * (y - window->cursor[1]), window->demo.scene.is_model);
    window->cursor[0] = x;
    window->cursor[1] = y;
    window->has_cursor = window->wants_reading = true;
}

static void on_cursor_enter(GLFWwindow *glfw, int entered)
{
    window_of(glfw)->has_cursor &= entered != 0;
}

static void on_drop(GLFWwindow *glfw, int count, const char **paths)
{
    if (count > 0)
        demo_load_scene(&window_of(glfw)->demo, paths[0]);
}

static void on_expose(GLFWwindow *glfw)
{
    window_of(glfw);
}

static void on_resize(GLFWwindow *glfw, int width, int height)
{
    if (width > 0 && height > 0)
        demo_resize(&window_of(glfw)->demo, width, height);
}

static bool is_visible(const Window *window)
{
    int width, height;
    glfwGetFramebufferSize(window->glfw, &width, &height);
    return width > 0 && height > 0 && !glfwGetWindowAttrib(window->glfw, GLFW_ICONIFIED);
}

static bool find_direction(const Window *window, double direction[3])
{
    memset(direction, 0, 3 * sizeof *direction);
    for (int i = 0; i < COUNT_OF(MOVE_KEYS); i++) {
        if (window->tapped[i] || glfwGetKey(window->glfw, MOVE_KEYS[i]))
            direction[i / 2] += i % 2 ? 1.0 : -1.0;
    }
    return dvec3_length(direction) > 0.0;
}

/* Sleeps unless something is moving. Returns true if it slept. */
static bool await_events(const Window *window)
{
    double direction[3];
    const bool visible = is_visible(window);
    if (visible && (window->exposed || demo_is_animating(&window->demo) ||
                    find_direction(window, direction))) {
        glfwPollEvents();
        return false;
    }
    if (visible && window->probe.fence)
        glfwWaitEventsTimeout(PROBE_POLL);
    else if (visible && window->demo.settings.custom.shader)
        glfwWaitEventsTimeout(SHADER_POLL);
    else
        glfwWaitEvents();
    return true;
}

static void advance(Window *window, double seconds)
{
    double direction[3];
    const bool fast = glfwGetKey(window->glfw, GLFW_KEY_LEFT_SHIFT) ||
                      glfwGetKey(window->glfw, GLFW_KEY_RIGHT_SHIFT);
    if (find_direction(window, direction))
        flight_move(&window->demo, direction, fast ? 4.0 * seconds : seconds);
    memset(window->tapped, 0, sizeof window->tapped);
    demo_advance(&window->demo, seconds);
    demo_watch_shader(&window->demo);
}

/* Where the picture goes, in framebuffer pixels. Only a depth image's differs from the whole. */
static Rect place_picture(const Demo *demo)
{
    const int *size = demo->settings.camera.size;
    const double scale = fmin((double)demo->size[0] / size[0], (double)demo->size[1] / size[1]);
    const double width = round(scale * size[0]), height = round(scale * size[1]);
    return (Rect){floor(0.5 * (demo->size[0] - width)), floor(0.5 * (demo->size[1] - height)),
                  width, height};
}

/* The cursor comes in window units, which a HiDPI screen's pixels are not. */
static void find_cursor(const Window *window, double cursor[2])
{
    int units[2];
    glfwGetWindowSize(window->glfw, &units[0], &units[1]);
    for (int i = 0; i < 2; i++)
        cursor[i] = window->cursor[i] * window->demo.size[i] / fmax(units[i], 1.0);
}

static void update_probe(Window *window)
{
    const Settings *settings = &window->demo.settings;
    const Rect place = place_picture(&window->demo);
    double cursor[2];
    find_cursor(window, cursor);
    const double u = (cursor[0] + 0.5 - place.x) / place.width,
                 v = (cursor[1] + 0.5 - place.y) / place.height;

    /* In these two views, what is under the cursor is not the G-buffer's pixel there. */
    const bool on = window->has_cursor && settings->hud && settings->view != VIEW_COMPARE &&
                    settings->view != VIEW_FRUSTUM && u >= 0.0 && u < 1.0 && v >= 0.0 && v < 1.0;
    window->demo.renderer->keeps_truth = on;
    if (probe_collect(&window->probe, &window->reading))
        window->has_reading = window->exposed = true;
    window->has_reading = window->has_reading && on;
    if (on && window->wants_reading && !window->probe.fence) {
        const int *size = settings->camera.size;
        probe_ask(&window->probe, window->demo.renderer,
                  (const int[2]){(int)(u * size[0]), size[1] - 1 - (int)(v * size[1])});
        window->wants_reading = false;
    }
}

static void update_title(Window *window)
{
    const Settings *s = &window->demo.settings;
    char title[sizeof window->title];
    snprintf(title, sizeof title, "viewpos - %s - %s", methods[s->method].name,
             views[s->view].name);
    if (strcmp(title, window->title) != 0) {
        memcpy(window->title, title, sizeof title);
        glfwSetWindowTitle(window->glfw, title);
    }
}

static void show(Window *window)
{
    const Demo *demo = &window->demo;
    const Target *picture = &demo->renderer->picture;
    const Rect place = place_picture(demo);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    if (place.width < demo->size[0] || place.height < demo->size[1])
        glClear(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, picture->framebuffer);
    glBlitFramebuffer(0, 0, picture->desc.width, picture->desc.height, (int)place.x, (int)place.y,
                      (int)(place.x + place.width), (int)(place.y + place.height),
                      GL_COLOR_BUFFER_BIT,
                      place.width < picture->desc.width ? GL_LINEAR : GL_NEAREST);

    float scale = 1.0f;
    glfwGetWindowContentScale(window->glfw, &scale, NULL);
    Hud hud = {.size = {demo->size[0], demo->size[1]},
               .scale = scale,
               .frame_ms = window->frame_ms,
               .paused = demo->paused,
               .shows_keys = demo->shows_keys,
               .probe = window->has_reading ? &window->reading : NULL,
               .notice = demo->notice[0] ? demo->notice : NULL,
               .shader_error = demo->shader_failed ? &demo->shader_error : NULL};
    find_cursor(window, hud.cursor);
    hud_draw(&hud, &demo->renderer->frame, &window->overlay);
    glfwSwapBuffers(window->glfw);
    update_title(window);
    window->exposed = false;
}

static bool run_frame(Window *window, Error *error)
{
    const double start = platform_seconds();
    const bool redrawn = window->demo.stale;
    if (!demo_draw(&window->demo, error))
        return false;
    window->wants_reading |= redrawn;
    update_probe(window);
    if (redrawn || window->exposed)
        show(window);
    if (redrawn) {
        const double ms = 1e3 * (platform_seconds() - start);
        window->frame_ms +=
            (ms - window->frame_ms) * (fabs(ms - window->frame_ms) > 0.3 * ms ? 1.0 : 0.1);
    }
    return renderer_check(window->demo.renderer, error);
}

static bool run(Window *window, Error *error)
{
    GLFWwindow *glfw = window->glfw = window->demo.renderer->context.window;
    glfwSetWindowUserPointer(glfw, window);
    glfwSetKeyCallback(glfw, on_key);
    glfwSetCursorPosCallback(glfw, on_cursor);
    glfwSetCursorEnterCallback(glfw, on_cursor_enter);
    glfwSetDropCallback(glfw, on_drop);
    glfwSetWindowRefreshCallback(glfw, on_expose);
    glfwSetFramebufferSizeCallback(glfw, on_resize);
    glfwSwapInterval(1);
    int width, height;
    glfwGetFramebufferSize(glfw, &width, &height);
    on_resize(glfw, width, height);
    update_title(window);

    double before = platform_seconds();
    while (!window->demo.quitting && !glfwWindowShouldClose(glfw)) {
        if (is_visible(window) && !run_frame(window, error))
            return false;

        /* Time asleep is no time for the scene, but a tap that ends it should still be a step. */
        const bool slept = await_events(window);
        const double now = platform_seconds();
        advance(window, slept ? 1.0 / 60.0 : now - before);
        before = now;
    }
    return true;
}

/* A depth image may be far smaller or larger than a screen. */
static Renderer *open_window(const Demo *demo, Error *error)
{
    double scale = 1.0;
    if (scene_is_depth_image(&demo->scene)) {
        scale = fmin(1600.0 / demo->size[0], 1000.0 / demo->size[1]);
        scale = scale < 1.0 ? scale : floor(scale);
    }
    return renderer_open_window((int)ceil(scale * demo->size[0]), (int)ceil(scale * demo->size[1]),
                                error);
}

bool window_run(const WindowDesc *desc, Error *error)
{
    Window *window = calloc(1, sizeof *window);
    if (!window)
        return fail_memory(error);
    Demo *demo = &window->demo;
    window->desc = desc;
    Settings settings = *desc->settings;
    settings.hud = settings.ground = true;
    const bool opened = demo_open(demo, &settings, error);
    demo->waits_for_shader = true;
    const bool ok =
        opened && demo_start(demo, open_window(demo, error), error) && run(window, error);
    if (demo->renderer) {
        probe_release(&window->probe);
        overlay_release(&window->overlay);
    }
    demo_close(demo);
    renderer_close(demo->renderer);
    free(window);
    return ok;
}
