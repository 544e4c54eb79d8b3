#include "demo/window.h"

#include "demo/keyboard.h"
#include "demo/mouse.h"

#include <GLFW/glfw3.h>
#include <stdlib.h>
#include <string.h>

static const double SHADER_POLL = 0.2, PROBE_POLL = 0.002; /* seconds */

typedef struct Window {
    const WindowDesc *desc;
    GLFWwindow *glfw;
    Demo demo;
    Hud hud;
    Keyboard keyboard;
    Mouse mouse;
    char title[PATH_SIZE];
    bool exposed; /* so it must be shown again, though the picture may be unchanged */

    Probe probe;
    ProbeReading reading;
    bool wants_reading;
    double aim[2]; /* where the mouse last was on the bare picture, as shares of it; NAN at first */
    int aim_stop;  /* of the tour, when it was there */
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
    Window *window = window_of(glfw);
    keyboard_on_key(&window->keyboard, &window->demo, key, action, modifiers);
    if (window->demo.wants_command)
        copy_command(window);
}

static void on_character(GLFWwindow *glfw, unsigned character)
{
    Window *window = window_of(glfw);
    keyboard_on_character(&window->keyboard, &window->demo, character);
    if (window->demo.wants_command)
        copy_command(window);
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
static void on_cursor(GLFWwindow *glfw, double x, double y)
{
    Window *window = window_of(glfw);
    Demo *demo = &window->demo;
    int units[2];
    glfwGetWindowSize(glfw, &units[0], &units[1]);
    const double cursor[2] = {x * demo->size[0] / fmax(units[0], 1.0),
                              y * demo->size[1] / fmax(units[1], 1.0)};
    const bool has_moved = cursor[0] != window->hud.cursor[0] || cursor[1] != window->hud.cursor[1];
    mouse_on_move(&window->mouse, demo, &window->hud, cursor);

    /* In these two views, what is under the cursor is not the G-buffer's pixel there. */
    const Rect place = place_picture(demo);
    const double u = (cursor[0] + 0.5 - place.x) / place.width,
                 v = (cursor[1] + 0.5 - place.y) / place.height;
    if (has_moved && demo->settings.view != VIEW_COMPARE && demo->settings.view != VIEW_FRUSTUM &&
        !hud_find(&window->hud, cursor) && u >= 0.0 && u < 1.0 && v >= 0.0 && v < 1.0) {
        window->aim[0] = u;
        window->aim[1] = v;
        window->aim_stop = demo->settings.tour;
        window->wants_reading = true;
    }
}

static void on_button(GLFWwindow *glfw, int button, int action, int modifiers)
{
    Window *window = window_of(glfw);
    mouse_on_button(&window->mouse, &window->demo, &window->hud, button, action, modifiers);
}

static void on_wheel(GLFWwindow *glfw, double sideways, double notches)
{
    (void)sideways;
    Window *window = window_of(glfw);
    mouse_on_wheel(&window->demo, &window->hud, notches);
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

/* Sleeps unless something is moving. Returns true if it slept. */
static bool await_events(const Window *window)
{
    const bool visible = is_visible(window);
    if (visible && (window->exposed || demo_is_animating(&window->demo) ||
                    keyboard_is_moving(&window->keyboard))) {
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
    keyboard_move(&window->keyboard, &window->demo, seconds);
    demo_advance(&window->demo, seconds);
    demo_watch_shader(&window->demo);
}

static void update_probe(Window *window)
{
    const Settings *settings = &window->demo.settings;
    const int *size = settings->camera.size;
    window->demo.renderer->keeps_truth = settings->hud;
    if (probe_collect(&window->probe, &window->reading)) {
        window->hud.probe = &window->reading;
        window->exposed = true;
    }
    if (!settings->hud || !window->wants_reading || window->probe.fence)
        return;
    int pixel[2];
    hud_resting_pixel(&window->demo, pixel);
    if (!isnan(window->aim[0]) && window->aim_stop == settings->tour) {
        pixel[0] = (int)(window->aim[0] * size[0]);
        pixel[1] = size[1] - 1 - (int)(window->aim[1] * size[1]);
    }
    probe_ask(&window->probe, window->demo.renderer, pixel);
    window->wants_reading = false;
}

/* From the window's pixels to the picture's. */
static void update_room(Window *window)
{
    Demo *demo = &window->demo;
    const int *size = demo->settings.camera.size;
    const Rect room = hud_room(&window->hud, demo), place = place_picture(demo);
    const double x = ceil(fmax(room.x - place.x, 0.0) * size[0] / fmax(place.width, 1.0)),
                 y = ceil(fmax(room.y - place.y, 0.0) * size[1] / fmax(place.height, 1.0));
    demo_set_room(demo, (Rect){x, y, size[0] - x, size[1] - y});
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

    Hud *hud = &window->hud;
    hud->marker[0] = place.x + (window->reading.pixel[0] + 0.5) * place.width / picture->desc.width;
    hud->marker[1] =
        place.y + place.height * (1.0 - (window->reading.pixel[1] + 0.5) / picture->desc.height);
    if (demo->shows_keys)
        keyboard_name_movement(hud->movement);
    hud_draw(hud, demo);
    glfwSwapBuffers(window->glfw);
    update_title(window);
    window->exposed = false;
}

static bool run_frame(Window *window, Error *error)
{
    const double start = platform_seconds();
    float scale = 1.0f;
    glfwGetWindowContentScale(window->glfw, &scale, NULL);
    window->hud.scale = fmax(scale, 1.0);
    update_room(window);
    const bool redrawn = window->demo.stale;
    if (!demo_draw(&window->demo, error))
        return false;
    window->wants_reading |= redrawn;
    update_probe(window);
    if (redrawn || window->exposed)
        show(window);
    if (redrawn) {
        const double ms = 1e3 * (platform_seconds() - start);
        window->hud.frame_ms +=
            (ms - window->hud.frame_ms) * (fabs(ms - window->hud.frame_ms) > 0.3 * ms ? 1.0 : 0.1);
    }
    return renderer_check(window->demo.renderer, error);
}

static bool run(Window *window, Error *error)
{
    GLFWwindow *glfw = window->glfw = window->demo.renderer->context.window;
    glfwSetWindowUserPointer(glfw, window);
    glfwSetKeyCallback(glfw, on_key);
    glfwSetCursorPosCallback(glfw, on_cursor);
    glfwSetCharCallback(glfw, on_character);
    glfwSetMouseButtonCallback(glfw, on_button);
    glfwSetScrollCallback(glfw, on_wheel);
    glfwSetDropCallback(glfw, on_drop);
    glfwSetWindowRefreshCallback(glfw, on_expose);
    glfwSetFramebufferSizeCallback(glfw, on_resize);
    glfwSwapInterval(1);
    int width, height;
    glfwGetFramebufferSize(glfw, &width, &height);
    on_resize(glfw, width, height);
    update_title(window);

    /* A pointer that happens to lie on the new window has not moved. */
    double x, y;
    glfwGetCursorPos(glfw, &x, &y);
    on_cursor(glfw, x, y);
    window->aim[0] = NAN;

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
    window->hud.scale = window->hud.frame_ms = 1.0;
    Settings settings = *desc->settings;
    settings.hud = settings.ground = true;
    const bool opened = demo_open(demo, &settings, error);
    demo->waits_for_shader = true;
    const bool ok =
        opened && demo_start(demo, open_window(demo, error), error) && run(window, error);
    if (demo->renderer) {
        probe_release(&window->probe);
        overlay_release(&window->hud.overlay);
    }
    demo_close(demo);
    renderer_close(demo->renderer);
    free(window);
    return ok;
}
