#include "demo/hud.h"

#include "check/mistake.h"
#include "demo/keys.h"
#include "ui/chart.h"
#include "ui/panel.h"

#include <string.h>

static void add_method(const Frame *frame, Panel *panel)
{
    const Settings *s = &frame->settings;
    if (s->custom.preset != NO_PRESET) {
        const Mistake *mistake = &mistakes[s->custom.preset];
        Recipe recipe;
        panel_add(panel, "mistake", COLOR_WARNING, "%s", mistake->name);
        panel_add(panel, "", COLOR_TEXT, "it %s", mistake->what);
        if (!mistake_recipe(s->custom.preset, &frame->camera, &recipe))
            panel_add(panel, "", COLOR_DIM, "(which makes no difference under this camera)");
        Line cure = {0};
        cure_write(mistake->cure, &(CureContext){&frame->camera, COMPUTES_VIEW, SYNTAX_GLSL},
                   &cure);
        panel_add(panel, "cure", COLOR_ACCENT, "%s", cure.text);
    } else if (s->gbuffer == GBUFFER_POSITION && s->method != METHOD_SHADER) {
        panel_add(panel, "method", COLOR_ACCENT, "none: position is stored, in half floats");
    } else {
        const MethodInfo *method = &methods[s->method];
        const char *objection = method_objection(s->method, &frame->camera.projection);
        panel_add(panel, "method", COLOR_ACCENT, "%s", method->name);
        panel_add(panel, "", COLOR_TEXT, "%s", method->formula[0]);
        panel_add(panel, "", COLOR_TEXT, "%s",
                  s->method == METHOD_SHADER ? s->custom.shader : method->formula[1]);
        if (objection)
            panel_add(panel, "wrong", COLOR_WARNING, "%s", objection);
    }
}

static void add_settings(const Hud *hud, const Frame *frame, Panel *panel)
{
    const Settings *s = &frame->settings;
    const ViewposProjection *p = &frame->camera.projection;
    Line lens = {0}, convention = {0};
    camera_describe_lens(p, &lens);
    camera_describe_convention(p, &convention);
    const bool jittered = s->camera.jitter[0] != 0.0 || s->camera.jitter[1] != 0.0;
    const char *warning = renderer_driver_warning(frame->context, &s->camera);

    panel_add(panel, "view", COLOR_TEXT, "%s of %s, %dx%d", views[s->view].name, s->scene, p->width,
              p->height);
    panel_add(panel, "camera", COLOR_TEXT, "%s%s", lens.text, jittered ? ", jitter" : "");
    panel_add(panel, "depth", COLOR_TEXT, "%s, %s", depth_formats[s->camera.depth_format].name,
              convention.text);
    if (warning && !scene_is_depth_image(frame->scene))
        panel_add(panel, "", COLOR_WARNING, "%s", warning);
    panel_add(panel, "G-buffer", COLOR_TEXT, "%s, %d bytes a pixel; %s normals",
              gbuffers[s->gbuffer].name, settings_gbuffer_bytes(s),
              s->gbuffer == GBUFFER_DEPTH ? names_at(&normals_names, (int)s->normals) : "stored");
    panel_add(panel, "lights", COLOR_TEXT, "%d%s%s%s%s", s->lights, s->no_culling ? "" : ", culled",
              s->no_ao ? "" : ", AO", s->no_shadows ? "" : ", shadows",
              s->no_smoothing ? "" : ", smoothed");
    if (hud->frame_ms > 0.0)
        panel_add(panel, "frame", COLOR_TEXT, "%.1f ms%s; H lists the keys", hud->frame_ms,
                  hud->paused ? ", paused" : "");
}

static void add_shader_error(const Error *error, Panel *panel)
{
    panel_add(panel, "error", COLOR_WARNING, "%s", error->message);
    const char *line = error->detail;
    for (int i = 0; i < 3 && *line; i++) {
        const size_t length = strcspn(line, "\n");
        panel_add(panel, "", COLOR_WARNING, "%.*s", (int)length, line);
        line += length + (line[length] == '\n');
    }
    panel_add(panel, "", COLOR_DIM,
              "save a fix; until then, the last good version or `stable` is in use");
}

/* Distance is linear, so that the plot shows how little of the range far things get. */
static void draw_depth_plot(const Hud *hud, const Frame *frame, Overlay *o)
{
    enum { SEGMENTS = 96 };
    const ViewposProjection *p = &frame->camera.projection;
    const bool over_legend = views[frame->settings.view].caption && o->width < 128.0 * o->advance;
    const double bottom = o->height - (over_legend ? 5.0 * o->line_height : o->advance);
    const Rect box = {o->advance, bottom - 8.0 * o->line_height, 36.0 * o->advance,
                      8.0 * o->line_height};
    const double z_near = p->shape.z_near, reach = frame_reach(frame);
    const double last = p->shape.z_far <= 2.0 * reach ? p->shape.z_far : reach;
    const double rounding = pow(10.0, floor(log10(fmax(fabs(last), fabs(z_near)))));
    const Chart chart = {
        o,
        {box.x + 5.0 * o->advance, box.y + 1.7 * o->line_height, box.width - 8.0 * o->advance,
         4.9 * o->line_height},
        {rounding * floor(fmin(z_near, 0.0) / rounding), rounding * ceil(last / rounding)},
        {0.0, 1.0}};
    overlay_rect(o, box, COLOR_PANEL);
    overlay_text(o, box.x + o->advance, box.y + 0.25 * o->line_height, 0.0, COLOR_DIM,
                 "stored depth against distance");
    chart_draw_axes(&chart);

    double previous[2] = {NAN, NAN};
    for (int i = 0; i <= SEGMENTS; i++) {
        const double z =
            z_near + (fmin(chart.x.high, p->shape.z_far) - z_near) * pow((double)i / SEGMENTS, 3.0);
        double window[3];
        viewpos_project(p, (const double[3]){0.0, 0.0, -z}, window);
        chart_draw_segment(&chart, previous, (const double[2]){z, window[2]}, COLOR_ACCENT);
        previous[0] = z;
        previous[1] = window[2];
    }
    if (hud->probe && hud->probe->is_surface) {
        const double z = -hud->probe->position[2];
        chart_draw_segment(&chart, (const double[2]){z, 0.0},
                           (const double[2]){z, hud->probe->depth}, COLOR_TEXT);
    }
}

static void draw_probe(const Hud *hud, Overlay *o)
{
    const ProbeReading *r = hud->probe;
    Panel panel = {.columns = 60};
    panel_add(&panel, "pixel", COLOR_TEXT, "%d, %d", r->pixel[0], r->pixel[1]);
    panel_add(&panel, "depth", COLOR_TEXT, "%.9g%s", r->depth,
              r->is_surface ? "" : " (background)");
    if (r->is_surface) {
        panel_add(&panel, "NDC", COLOR_TEXT, "%.4f, %.4f, %.7f", r->ndc[0], r->ndc[1], r->ndc[2]);
        panel_add(&panel, "view", COLOR_ACCENT, "%.5g, %.5g, %.5g", r->position[0], r->position[1],
                  r->position[2]);
        if (!isnan(r->error))
            panel_add(&panel, "error", r->error > 0.01 ? COLOR_WARNING : COLOR_TEXT, "%.1e",
                      r->error);
    }
    const Rect size = panel_measure(&panel, o);
    const double gap = o->line_height, x = hud->cursor[0] + gap, y = hud->cursor[1] + gap;
    panel_draw(&panel, o, x + size.width > o->width ? x - 2.0 * gap - size.width : x,
               y + size.height > o->height ? y - 2.0 * gap - size.height : y);
}

static void draw_keys(Overlay *o)
{
    Panel panel = {.columns = 60};
    for (int i = 0; i < key_count; i++) {
        if (keys[i].label)
            panel_add(&panel, keys[i].label, COLOR_TEXT, "%s", keys[i].help);
    }
    panel_draw(&panel, o, o->width - o->advance - panel_measure(&panel, o).width, o->advance);
}

void hud_draw(const Hud *hud, const Frame *frame, Overlay *overlay)
{
    /* Small enough for the list of keys to fit. */
    const double font_size =
        fmin(16.0 * hud->scale, fmin(hud->size[1] / 40.0, hud->size[0] / 60.0));
    overlay_begin(overlay, frame->programs, hud->size[0], hud->size[1], font_size);
    const bool on = frame->settings.hud;
    Panel panel = {.columns = (int)clamp(hud->size[0] / overlay->advance - 14.0, 20.0, 64.0)};
    if (on) {
        add_method(frame, &panel);
        add_settings(hud, frame, &panel);
    }
    if (hud->shader_error)
        add_shader_error(hud->shader_error, &panel);
    if (hud->notice)
        panel_add(&panel, "note", COLOR_ACCENT, "%s", hud->notice);
    panel_draw(&panel, overlay, overlay->advance, overlay->advance);

    if (on && hud->size[1] > 24.0 * overlay->line_height)
        draw_depth_plot(hud, frame, overlay);
    if (hud->shows_keys)
        draw_keys(overlay);
    if (on && hud->probe)
        draw_probe(hud, overlay);
    overlay_end(overlay);
}
