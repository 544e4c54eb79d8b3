#include "formats/camera_json.h"

#include "formats/picture.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Version 2 adds log_far and sample_position. A dump with neither is still written as version 1. */
enum { DUMP_VERSION = 2 };

static const char BLANKS[] = " \t\n";

void camera_json_add_projection(Json *json, const ViewposProjection *projection)
{
    json_number(json, "width", projection->width);
    json_number(json, "height", projection->height);
    json_floats(json, "projection", projection->clip_from_view, 16);
    json_bool(json, "zero_to_one", projection->zero_to_one);
    json_bool(json, "reversed", projection->shape.reversed);
    json_numbers(json, "depth_range", projection->depth_range, 2);
    if (projection->log_range > 0.0)
        json_number(json, "log_far", projection->shape.z_far);
}

void camera_json_write(FILE *file, const ViewposProjection *projection, const float view[16],
                       const double sample[2])
{
    const bool is_centred = sample[0] == 0.5 && sample[1] == 0.5;
    Json json = {.file = file};
    json_open(&json, NULL, '{');
    json_number(&json, "version", is_centred && projection->log_range == 0.0 ? 1 : DUMP_VERSION);
    camera_json_add_projection(&json, projection);
    if (!is_centred)
        json_numbers(&json, "sample_position", sample, 2);
    json_floats(&json, "view", view, 16);
    json_close(&json, '}');
}

/* The value of a key of the outermost object, or "". */
static const char *value_of(const char *text, const char *key)
{
    int depth = 0;
    for (const char *c = text; *c; c++) {
        depth += (*c == '{' || *c == '[') - (*c == '}' || *c == ']');
        if (*c != '"')
            continue;
        const char *start = ++c;
        while (*c && *c != '"')
            c += *c == '\\' && c[1] ? 2 : 1;
        if (!*c)
            break;
        const char *colon = c + 1 + strspn(c + 1, BLANKS);
        const size_t length = (size_t)(c - start);
        if (depth == 1 && *colon == ':' && length == strlen(key) && !strncmp(start, key, length))
            return colon + 1 + strspn(colon + 1, BLANKS);
    }
    return "";
}

static bool fail_key(const char *key, const char *expected, Error *error)
{
    return fail_input(error, "\"%s\" is missing, or is not %s", key, expected);
}

/* One number stands alone, and several stand in a list. */
static bool read_numbers(const char *text, const char *key, double *values, int count, Error *error)
{
    const char *c = value_of(text, key);
    for (int i = 0; i < count; i++) {
        char *end = NULL;
        if (count == 1 || *c++ == (i ? ',' : '['))
            values[i] = strtod(c, &end);
        if (!end || end == c || !isfinite(values[i]))
            return fail_key(key, count == 1 ? "a number" : "a list of the right length", error);
        c = end + strspn(end, BLANKS);
    }
    return count == 1 || *c == ']' || fail_key(key, "a list of the right length", error);
}

static bool read_bool(const char *text, const char *key, bool *value, Error *error)
{
    const char *c = value_of(text, key);
    *value = strncmp(c, "true", 4) == 0;
    return *value || strncmp(c, "false", 5) == 0 || fail_key(key, "true or false", error);
}

bool camera_json_detect(const char *text)
{
    return *value_of(text, "projection") == '[' && *value_of(text, "zero_to_one");
}

bool camera_json_parse_view(const char *text, double view[16], Error *error)
{
    return read_numbers(text, "view", view, 16, error);
}

bool camera_json_parse(const char *text, ViewposDesc *desc, Error *error)
{
    if (strtod(value_of(text, "version"), NULL) > DUMP_VERSION)
        return fail_input(error, "a newer viewpos wrote this; this one reads up to version %d",
                          DUMP_VERSION);
    *desc = (ViewposDesc){.lens = VIEWPOS_LENS_MATRIX, .right_handed = true};
    double width, height;
    if (!read_numbers(text, "width", &width, 1, error) ||
        !read_numbers(text, "height", &height, 1, error) ||
        !read_numbers(text, "projection", desc->matrix, 16, error) ||
        !read_numbers(text, "depth_range", desc->depth_range, 2, error) ||
        !read_bool(text, "zero_to_one", &desc->zero_to_one, error) ||
        !image_size_check(width, height, error))
        return false;

    /* Moving the image back by the sample's offset puts the sample at the pixel's centre. */
    double sample[2] = {0.5, 0.5};
    desc->log_depth = *value_of(text, "log_far") != '\0';
    if ((desc->log_depth && !read_numbers(text, "log_far", &desc->z_far, 1, error)) ||
        (*value_of(text, "sample_position") &&
         !read_numbers(text, "sample_position", sample, 2, error)))
        return false;
    desc->jitter[0] = 0.5 - sample[0];
    desc->jitter[1] = 0.5 - sample[1];
    desc->width = (int)width;
    desc->height = (int)height;
    return true;
}
