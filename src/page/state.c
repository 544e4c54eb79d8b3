#include "page/state.h"

#include "base/embedded.h"
#include "cli/options.h"
#include "demo/keys.h"
#include "demo/strip.h"
#include "demo/tour.h"
#include "demo/working.h"
#include "formats/json.h"

#include <string.h>

static void add_panel(Json *json, const char *key, const Panel *panel)
{
    json_open(json, key, '[');
    for (const PanelRow *row = panel->rows; row < panel->rows + panel->count; row++) {
        char color[8];
        snprintf(color, sizeof color, "#%06x", (unsigned)(row->color >> 8));
        json_open(json, NULL, '{');
        json_string(json, "label", row->label);
        json_string(json, "text", row->text);
        json_string(json, "color", color);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_fields(Json *json, const Demo *demo)
{
    json_open(json, "fields", '[');
    for (HudField field = FIELD_METHOD; field < FIELD_COUNT; field++) {
        const Key *key = keys_find_field(field);
        Line text = {0};
        const bool on = field_write(field, demo, &text);
        json_open(json, NULL, '{');
        json_number(json, "id", field);
        json_string(json, "row", field_row(field) ? field_row(field) : "");
        json_string(json, "text", text.text);
        json_bool(json, "on", on);
        json_string(json, "kind", key->drags ? "number" : key->cycles ? "cycle" : "switch");
        json_close(json, '}');
    }
    json_close(json, ']');

    json_open(json, "keys", '[');
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (!key->label)
            continue;
        json_open(json, NULL, '{');
        json_string(json, "label", key->label);
        json_string(json, "text", key->help);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_tour(Json *json, int number)
{
    json_open(json, "tour", '{');
    json_number(json, "number", number);
    json_number(json, "count", tour_stop_count);
    json_string(json, "title", number ? tour_stops[number - 1].title : "");
    json_string(json, "text", number ? tour_stops[number - 1].text : "");
    json_string(json, "toTry", number ? tour_stops[number - 1].to_try : "");
    json_close(json, '}');
}

/* The method's own function, out of the very file that is drawing. */
static void add_source(Json *json, const Settings *settings)
{
    Line name = {0}, source = {0};
    const bool is_log = settings->method == METHOD_STABLE && settings->camera.log_depth;
    line_add(&name, "vec3 viewpos_%s(", is_log ? "log" : methods[settings->method].name);
    const char *start = strstr(embedded_shader("viewpos.glsl"), name.text);
    if (start)
        line_add(&source, "%.*s\n}", (int)(strstr(start, "\n}") - start), start);
    json_string(json, "source", source.text);
}

/* The command line's words, less those that the link and the window have their own say in. */
static void add_options(Json *json, const Demo *demo)
{
    Settings settings = demo->settings;
    settings.custom = (CustomSettings){.computes = COMPUTES_NOT_GIVEN,
                                       .preset = settings.custom.preset,
                                       .world = settings.custom.world};
    settings.method = settings.method == METHOD_SHADER ? METHOD_STABLE : settings.method;
    Line command = {0};
    options_print_command("viewpos", &settings, &demo->scene, &command);
    command.text[command.length - strlen(" -o viewpos.png")] = '\0';
    json_string(json, "options", command.text + strlen("viewpos render "));
}

void state_write(const Demo *demo, const ProbeReading *reading, FILE *file)
{
    Json json = {.file = file};
    json_open(&json, NULL, '{');
    add_fields(&json, demo);
    add_tour(&json, demo->settings.tour);
    add_source(&json, &demo->settings);
    add_options(&json, demo);
    json_bool(&json, "isImage", scene_is_depth_image(&demo->scene));
    json_bool(&json, "usesShader", demo->settings.method == METHOD_SHADER);
    json_bool(&json, "paused", demo->paused);

    Panel panel = {.columns = (int)sizeof panel.rows[0].text - 1};
    strip_write_notes(demo, &panel);
    add_panel(&json, "notes", &panel);
    panel.count = 0;
    if (reading)
        working_write(&demo->renderer->frame, reading, &panel);
    add_panel(&json, "working", &panel);
    json_close(&json, '}');
}
