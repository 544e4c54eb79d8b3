#include "render/view_pass.h"

enum { RAMP_STOPS = 6, SMALLEST_WITH_LEGEND = 128 };

/* The heat ramp brightens all the way, so it reads in grey too. */
static const Color HEAT[RAMP_STOPS] = {0x0a0a3cff, 0x2447c9ff, 0x1aa5a0ff,
                                       0x8fd048ff, 0xffb52eff, 0xfff0e0ff};
static const Color GREY[RAMP_STOPS] = {0x000000ff, 0x333333ff, 0x666666ff,
                                       0x999999ff, 0xccccccff, 0xffffffff};
static const Color LINEAR_GREY[RAMP_STOPS] = {0x000000ff, 0x7c7c7cff, 0xaaaaaaff,
                                              0xcbcbcbff, 0xe7e7e7ff, 0xffffffff};

typedef struct Scale {
    double low, high;
    const Color *ramp;
    bool logarithmic; /* so `low` and `high` are powers of ten */
} Scale;

/* Raw perspective depth is all but white, so the ramp starts where the scene does, or if the
 * camera is inside it, a little way towards the target. */
static Scale depth_scale(const Frame *frame)
{
    const ViewposProjection *p = &frame->camera.projection;
    const CameraSettings *camera = &frame->settings.camera;
    double ends[2] = {p->near_depth, p->far_depth}, window[3], z = frame_reach(frame);
    if (p->shape.perspective) {
        const double ahead = 0.18 * fmin(dvec3_distance(camera->eye, camera->target), z);
        z = fmax(fmax(ahead, p->shape.z_near), fmin(frame_stage_span(frame).nearest, 0.9 * z));
    }
    viewpos_project(p, (const double[3]){0.0, 0.0, -z}, window);
    if (p->shape.kind != VIEWPOS_OBLIQUE)
        ends[!p->shape.perspective] = window[2];
    return (Scale){fmin(ends[0], ends[1]), fmax(ends[0], ends[1]), GREY};
}

/* So that the legend's ticks are round numbers. */
static double round_up_to_quarters(double value)
{
    const double step = 4.0 * pow(10.0, floor(log10(fmax(value, 1e-30) / 8.0)));
    return step * fmax(ceil(value / step), 1.0);
}

static Scale choose_scale(const Frame *frame, const LightLists *lists)
{
    switch (frame->settings.view) {
    case VIEW_DEPTH: return depth_scale(frame);
    case VIEW_ERROR:
    case VIEW_COMPARE: return (Scale){-8.0, 0.0, HEAT, .logarithmic = true};
    case VIEW_LIGHTS:
        return (Scale){0.0, 4.0 * ceil(fmax(lists->clusters.longest_run, 1) / 4.0), HEAT};
    default: return (Scale){0.0, round_up_to_quarters(frame_reach(frame)), LINEAR_GREY};
    }
}

/* `panel` is a viewport, and `shrink` the G-buffer's pixels for each of its own. */
static void draw_panel(const Frame *frame, View view, const LightLists *lists, const Scale *scale,
                       Rect panel, int shrink)
{
    const Constant culling =
        view == VIEW_LIGHTS ? light_lists_culling(frame) : (Constant){"CULLING"};
    const GLuint program = frame_use_program(
        frame, (ProgramDesc){.fragment = "view.frag", .constants = {{"VIEW", (int)view}, culling}});
    if (view == VIEW_LIGHTS)
        light_lists_set_uniforms(lists, frame, program);

    float ramp[RAMP_STOPS][3];
    for (int i = 0; i < RAMP_STOPS * 3; i++)
        ramp[i / 3][i % 3] = (float)(scale->ramp[i / 3] >> (24 - 8 * (i % 3)) & 0xff) / 255.0f;
    glUniform3fv(glGetUniformLocation(program, "uRamp"), RAMP_STOPS, (const float *)ramp);
    uniform_vec2(program, "uRange", scale->low, scale->high);
    frame_set_vector(program, "uPanel", (const double[3]){panel.x, panel.y, shrink});
    glViewport((int)panel.x, (int)panel.y, (int)panel.width, (int)panel.height);
    frame_cover_screen(frame);
}

/* Positions from a texture get a fifth panel. */
static int count_panels(const Frame *frame)
{
    return BUILT_IN_METHODS + (frame->positions.use || frame->method == METHOD_SHADER);
}

/* From the bottom left, as viewports are. Each shows the whole frame, so a wide grid has bars. */
static Rect place_panel(const Frame *frame, int index, int columns)
{
    const ViewposProjection *p = &frame->camera.projection;
    const int width = (p->width + columns - 1) / columns,
              height = (p->height + columns - 1) / columns;
    const int x = index % columns * width, y = p->height / 2 - index / columns * height;
    return (Rect){x, y, width, height};
}

static void draw_comparison(const Frame *frame, const LightLists *lists, const Scale *scale,
                            Overlay *overlay)
{
    const int count = count_panels(frame), columns = (count + 1) / 2;
    glClearBufferfv(GL_COLOR, 0, (const float[4]){0.05f, 0.06f, 0.08f, 1.0f});
    for (int i = 0; i < count; i++) {
        Frame by_method = *frame;
        by_method.method = (Method)i;
        draw_panel(&by_method, VIEW_ERROR, lists, scale, place_panel(frame, i, columns), columns);
    }

    const char *fifth = frame->positions.use ? frame->positions.label : "RGBA16F position";
    view_pass_begin_overlay(frame, overlay);
    for (int i = 0; i < count && overlay->width >= SMALLEST_WITH_LEGEND; i++) {
        const Rect panel = place_panel(frame, i, columns);
        const bool wrong = method_objection((Method)i, &frame->camera.projection) != NULL;
        overlay_label(overlay, panel.x + panel.width, overlay->height - panel.y - panel.height, 1.0,
                      wrong ? COLOR_WARNING : COLOR_TEXT,
                      i < BUILT_IN_METHODS ? methods[i].name : fifth);
    }
    overlay_end(overlay);
}

static void draw_legend(const char *caption, const Scale *scale, Overlay *o)
{
    const double line = o->line_height, margin = 4.0 * o->advance;
    const double width = fmin(44.0 * o->advance, o->width - 2.0 * margin);
    const Rect bar = {0.5 * (o->width - width), o->height - 2.1 * line, width, 0.6 * line};
    overlay_rect(o, (Rect){bar.x - margin, bar.y - 1.2 * line, width + 2.0 * margin, 3.0 * line},
                 COLOR_PANEL);
    overlay_text(o, 0.5 * o->width, bar.y - 1.1 * line, 0.5, COLOR_TEXT, caption);
    for (int i = 0; i + 1 < RAMP_STOPS; i++) {
        const double step = width / (RAMP_STOPS - 1);
        overlay_gradient(o, (Rect){bar.x + i * step, bar.y, step, bar.height}, scale->ramp[i],
                         scale->ramp[i + 1]);
    }
    const int ticks = width >= 32.0 * o->advance ? 4 : 2;
    for (int i = 0; i <= ticks; i++) {
        const double value = scale->low + (scale->high - scale->low) * i / ticks;
        char text[32];
        snprintf(text, sizeof text,
                 !scale->logarithmic ? "%.4g"
                 : value < 0.0       ? "1e%.0f"
                                     : "%.0f",
                 scale->logarithmic && value == 0.0 ? 1.0 : value);
        overlay_text(o, bar.x + width * i / ticks, bar.y + 0.7 * line, 0.5, COLOR_TEXT, text);
    }
}

void view_pass_begin_overlay(const Frame *frame, Overlay *overlay)
{
    const ViewposProjection *p = &frame->camera.projection;
    overlay_begin(overlay, frame->programs, p->width, p->height,
                  fmax(p->height / 45.0, fmin(p->height / 20.0, 13.0)));
}

void view_pass_draw(const Frame *frame, const LightLists *lists, Overlay *overlay)
{
    const ViewposProjection *p = &frame->camera.projection;
    const View view = frame->settings.view;
    const Scale scale = choose_scale(frame, lists);
    if (view == VIEW_COMPARE)
        draw_comparison(frame, lists, &scale, overlay);
    else
        draw_panel(frame, view, lists, &scale, (Rect){0, 0, p->width, p->height}, 1);

    if (views[view].caption && p->width >= SMALLEST_WITH_LEGEND) {
        view_pass_begin_overlay(frame, overlay);
        draw_legend(views[view].caption, &scale, overlay);
        overlay_end(overlay);
    }
}
