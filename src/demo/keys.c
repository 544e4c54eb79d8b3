#include "demo/keys.h"

#include "base/embedded.h"
#include "base/input_limits.h"
#include "check/mistake.h"
#include "render/screenshot.h"

#include <GLFW/glfw3.h>
#include <string.h>

static int cycle(int value, int step, int count)
{
    return (value + step + count) % count;
}

/* ---- The frame ---- */

static void pick_method(Demo *demo, Settings *next, int method)
{
    if (method == METHOD_SHADER && !next->custom.shader) {
        demo_notify(demo, "the fifth method is your own: start with --shader FILE");
        return;
    }
    next->method = (Method)method;
    next->custom.preset = NO_PRESET;
}

static void cycle_view(Demo *demo, Settings *next, int step)
{
    do
        next->view = (View)cycle((int)next->view, step, VIEW_COUNT);
    while (next->view == VIEW_STAGES ||
           (views[next->view].needs_truth && scene_is_depth_image(&demo->scene)));
}

static void cycle_mistake(Demo *demo, Settings *next, int step)
{
    (void)demo;
    next->custom.preset = cycle(next->custom.preset + 1, step, mistake_names.count + 1) - 1;
    if (next->method == METHOD_SHADER)
        next->method = METHOD_STABLE;
}

static void cycle_gbuffer(Demo *demo, Settings *next, int step)
{
    (void)demo;
    next->gbuffer = (GBuffer)cycle((int)next->gbuffer, step, GBUFFER_COUNT);
}

static void cycle_normals(Demo *demo, Settings *next, int step)
{
    (void)demo;
    next->normals = (Normals)cycle((int)next->normals, step, NORMALS_COUNT);
}

static void scale_lights(Demo *demo, Settings *next, int step)
{
    (void)demo;
    next->lights = step < 0 ? next->lights / 2 : (int)clamp(2.0 * next->lights, 1.0, MAX_LIGHTS);
}

static void toggle(Demo *demo, Settings *next, int offset)
{
    (void)demo;
    bool *flag = (bool *)((char *)next + offset);
    *flag = !*flag;
}

/* ---- The camera ---- */

/* Along 1, 2, 5, 10 and so on, within the options' limit. */
static double step_distance(double value, int step)
{
    static const double digits[] = {0.5, 1.0, 2.0, 5.0, 10.0, 20.0};
    if (value <= 0.0)
        return step > 0 ? 0.1 : value;
    const double power = floor(log10(value));
    double chosen = value;
    for (int i = 0; i < COUNT_OF(digits); i++) {
        const double digit = digits[step > 0 ? COUNT_OF(digits) - 1 - i : i];
        const double candidate = power < 0.0 ? digit / pow(10.0, -power) : digit * pow(10.0, power);
        if ((candidate - value) * step > 1e-9 * value)
            chosen = candidate;
    }
    return clamp(chosen, 1.0 / MAX_MAGNITUDE, MAX_MAGNITUDE);
}

static bool has_own_lens(Demo *demo, const Settings *next)
{
    if (next->camera.lens == VIEWPOS_LENS_MATRIX)
        demo_notify(demo, "the pasted matrix decides that; P leaves it");
    return next->camera.lens != VIEWPOS_LENS_MATRIX;
}

static void move_near(Demo *demo, Settings *next, int step)
{
    if (has_own_lens(demo, next))
        camera_set_near(&next->camera, step_distance(next->camera.z_near, step));
}

static double finite_far(const Demo *demo, const CameraSettings *camera)
{
    return isfinite(demo->home.z_far) ? demo->home.z_far
                                      : fmin(1e4 * camera->z_near, MAX_MAGNITUDE);
}

static void move_far(Demo *demo, Settings *next, int step)
{
    double *z_far = &next->camera.z_far;
    if (has_own_lens(demo, next))
        *z_far = isfinite(*z_far) ? step_distance(*z_far, step)
                 : step < 0       ? finite_far(demo, &next->camera)
                                  : *z_far;
}

static void toggle_infinite(Demo *demo, Settings *next, int value)
{
    (void)value;
    if (has_own_lens(demo, next))
        next->camera.z_far = isinf(next->camera.z_far) ? finite_far(demo, &next->camera) : INFINITY;
}

static void zoom(Demo *demo, Settings *next, int step)
{
    CameraSettings *camera = &next->camera;
    const bool intrinsics = camera->lens == VIEWPOS_LENS_INTRINSICS;
    if (camera->lens == VIEWPOS_LENS_FOV) {
        camera->fov =
            clamp(camera->fov + 5.0 * step, fmin(5.0, camera->fov), fmax(175.0, camera->fov));
    } else if (has_own_lens(demo, next)) {
        for (int i = 0; i < (intrinsics ? 2 : 4); i++)
            camera->lens_values[i] *= pow(1.1, intrinsics ? -step : step);
    }
}

static void cycle_lens(Demo *demo, Settings *next, int step)
{
    static const ViewposLens order[] = {VIEWPOS_LENS_FOV, VIEWPOS_LENS_FRUSTUM, VIEWPOS_LENS_ORTHO,
                                        VIEWPOS_LENS_INTRINSICS};
    (void)demo;
    CameraSettings *camera = &next->camera;
    const bool oblique = camera_is_oblique(camera);
    const ViewposLens lens = camera->lens == VIEWPOS_LENS_MATRIX
                                 ? VIEWPOS_LENS_FOV
                                 : order[cycle((int)camera->lens, step, COUNT_OF(order))];
    camera_make_kind(camera, lens == VIEWPOS_LENS_FRUSTUM ? VIEWPOS_OFF_CENTRE
                             : lens == VIEWPOS_LENS_ORTHO ? VIEWPOS_ORTHOGRAPHIC
                                                          : VIEWPOS_SYMMETRIC);
    if (lens == VIEWPOS_LENS_INTRINSICS) { /* as a calibration might give them */
        const double focal = round(0.5 * camera->size[1] / tan(0.5 * radians(camera->fov))) + 1.0;
        const double values[4] = {focal, focal + 2.0, round(0.52 * camera->size[0]),
                                  round(0.47 * camera->size[1])};
        camera->lens = lens;
        memcpy(camera->lens_values, values, sizeof values);
    }
    if (oblique)
        camera_tilt_near_plane(camera);
}

static void toggle_oblique(Demo *demo, Settings *next, int value)
{
    (void)demo;
    (void)value;
    if (camera_is_oblique(&next->camera))
        memset(next->camera.oblique, 0, sizeof next->camera.oblique);
    else
        camera_tilt_near_plane(&next->camera);
}

static void toggle_jitter(Demo *demo, Settings *next, int value)
{
    (void)demo;
    (void)value;
    double *jitter = next->camera.jitter;
    const bool on = jitter[0] == 0.0 && jitter[1] == 0.0;
    jitter[0] = on ? 0.375 : 0.0;
    jitter[1] = on ? -0.25 : 0.0;
}

static void toggle_depth_range(Demo *demo, Settings *next, int value)
{
    (void)demo;
    (void)value;
    double *range = next->camera.depth_range;
    const bool narrowed = range[0] == 0.0 && range[1] == 1.0;
    range[0] = narrowed ? 0.25 : 0.0;
    range[1] = narrowed ? 0.75 : 1.0;
}

static void cycle_depth_format(Demo *demo, Settings *next, int step)
{
    if (scene_is_depth_image(&demo->scene))
        demo_notify(demo, "a depth image is always held as 32f");
    else
        next->camera.depth_format =
            (DepthFormat)cycle((int)next->camera.depth_format, step, DEPTH_FORMAT_COUNT);
}

static void reset_camera(Demo *demo, Settings *next, int value)
{
    (void)value;
    next->camera = demo->home;
    memcpy(next->orbit, demo->given.orbit, sizeof next->orbit);
}

/* ---- The demo itself ---- */

static void toggle_state(Demo *demo, int offset)
{
    bool *flag = (bool *)((char *)demo + offset);
    *flag = !*flag;
}

/* The scene that the demo started with keeps its place among the built-in ones. */
static void cycle_scene(Demo *demo, int step)
{
    const char *own = demo->given.scene;
    const int built_in = embedded_scene_names.count;
    const int now = names_index(&embedded_scene_names, demo->settings.scene);
    const int index = cycle(now < 0 ? built_in : now, step,
                            built_in + (names_index(&embedded_scene_names, own) < 0));
    demo_load_scene(demo, index < built_in ? embedded_scenes[index].name : own);
}

static void morph(Demo *demo, int value)
{
    (void)value;
    demo->morph_goal = demo->morph_goal < 0.5 ? 1.0 : 0.0;
    demo->settings.view = VIEW_FRUSTUM;
    demo->stale = true;
}

static void print_command(Demo *demo, int value)
{
    (void)value;
    demo->wants_command = true;
    demo_notify(demo, "printed and copied the command for this frame");
}

static void save_screenshot(Demo *demo, int value)
{
    (void)value;
    char name[32];
    int number = 0;
    do
        snprintf(name, sizeof name, "viewpos-%03d.png", ++number);
    while (platform_path_info(name).kind != PATH_MISSING);

    Error error;
    if (demo_draw(demo, &error) && screenshot_save(name, demo->renderer, &error)) {
        fprintf(stderr, "viewpos: saved %s\n", name);
        demo_notify(demo, "saved %s", name);
    } else {
        error_print(&error);
        demo_notify(demo, "%s", error.message);
    }
}

#define CYCLE .value = 1, .cycles = true
#define STEP(by) .value = (by), .repeats = true, .changes_camera = true
#define FLAG(member) .change = toggle, .value = offsetof(Settings, member)
#define STATE(member) .act = toggle_state, .value = offsetof(Demo, member)

const Key keys[] = {
    {"1-4", "method: fov, matrix, inverse, stable", GLFW_KEY_1, pick_method, .value = METHOD_FOV},
    {NULL, NULL, GLFW_KEY_2, pick_method, .value = METHOD_MATRIX},
    {NULL, NULL, GLFW_KEY_3, pick_method, .value = METHOD_INVERSE},
    {NULL, NULL, GLFW_KEY_4, pick_method, .value = METHOD_STABLE},
    {"5", "method: your --shader", GLFW_KEY_5, pick_method, .value = METHOD_SHADER},
    {"V", "next view (Shift goes back)", GLFW_KEY_V, cycle_view, CYCLE},
    {"Tab", "next scene", GLFW_KEY_TAB, .act = cycle_scene, CYCLE},
    {"M", "next mistake", GLFW_KEY_M, cycle_mistake, CYCLE},
    {"T", "morph the frustum to NDC and back", GLFW_KEY_T, .act = morph},
    {"WASD QE", "move (Shift is faster); drag to look"},
    {"[ ]", "near plane", GLFW_KEY_LEFT_BRACKET, move_near, STEP(-1)},
    {NULL, NULL, GLFW_KEY_RIGHT_BRACKET, move_near, STEP(1)},
    {", .", "far plane", GLFW_KEY_COMMA, move_far, STEP(-1)},
    {NULL, NULL, GLFW_KEY_PERIOD, move_far, STEP(1)},
    {"- =", "field of view", GLFW_KEY_MINUS, zoom, STEP(-1)},
    {NULL, NULL, GLFW_KEY_EQUAL, zoom, STEP(1)},
    {"P", "lens: fov, frustum, ortho, intrinsics", GLFW_KEY_P, cycle_lens, CYCLE,
     .changes_camera = true},
    {"O I J", "oblique, infinite far, jitter", GLFW_KEY_O, toggle_oblique, .changes_camera = true},
    {NULL, NULL, GLFW_KEY_I, toggle_infinite, .changes_camera = true},
    {NULL, NULL, GLFW_KEY_J, toggle_jitter, .changes_camera = true},
    {"Z X Y", "reversed-Z, zero-to-one, depth range", GLFW_KEY_Z, FLAG(camera.reversed_z),
     .changes_camera = true},
    {NULL, NULL, GLFW_KEY_X, FLAG(camera.zero_to_one), .changes_camera = true},
    {NULL, NULL, GLFW_KEY_Y, toggle_depth_range, .changes_camera = true},
    {"B", "depth format", GLFW_KEY_B, cycle_depth_format, CYCLE},
    {"R", "reset the camera", GLFW_KEY_R, reset_camera},
    {"G N", "G-buffer layout, normal mode", GLFW_KEY_G, cycle_gbuffer, CYCLE},
    {NULL, NULL, GLFW_KEY_N, cycle_normals, CYCLE},
    {"L", "twice the lights (Shift halves)", GLFW_KEY_L, scale_lights, CYCLE},
    {"F5-F8", "AO, shadows, smoothing, culling", GLFW_KEY_F5, FLAG(no_ao)},
    {NULL, NULL, GLFW_KEY_F6, FLAG(no_shadows)},
    {NULL, NULL, GLFW_KEY_F7, FLAG(no_smoothing)},
    {NULL, NULL, GLFW_KEY_F8, FLAG(no_culling)},
    {"Space", "pause", GLFW_KEY_SPACE, STATE(paused)},
    {"H F2", "these keys; the HUD and probe", GLFW_KEY_H, STATE(shows_keys)},
    {NULL, NULL, GLFW_KEY_F1, STATE(shows_keys)},
    {NULL, NULL, GLFW_KEY_F2, FLAG(hud)},
    {"C", "print and copy this frame's command", GLFW_KEY_C, .act = print_command},
    {"F12", "save a PNG", GLFW_KEY_F12, .act = save_screenshot},
    {"Esc", "quit", GLFW_KEY_ESCAPE, STATE(quitting)},
};
const int key_count = COUNT_OF(keys);

void keys_press(Demo *demo, int code, bool shift, bool is_repeat)
{
    const Key *key = keys;
    while (key < keys + key_count && (key->code != code || code == 0))
        key++;
    if (key == keys + key_count || (is_repeat && !key->repeats))
        return;

    demo->notice[0] = '\0';
    const int value = key->cycles && shift ? -key->value : key->value;
    if (key->act) {
        key->act(demo, value);
    } else if (key->changes_camera && demo->settings.camera.from_dump) {
        demo_notify(demo, "a dump brings its own camera; open its depth.npy to try others");
    } else {
        Settings next = demo->settings;
        key->change(demo, &next, value);
        demo_change(demo, &next);
    }
}
