#include "formats/json.h"

#include "base/line.h"
#include "base/text.h"

#include <math.h>

/* Escapes all but ASCII, so that the output is valid whatever bytes a file name holds. */
static void put_string(const Json *json, const char *value)
{
    fputc('"', json->file);
    while (*value) {
        const unsigned code = text_next(&value);
        if (code == '"' || code == '\\')
            fprintf(json->file, "\\%c", (int)code);
        else if (code >= ' ' && code < 0x7f)
            fputc((int)code, json->file);
        else if (code <= 0xffff)
            fprintf(json->file, "\\u%04x", code);
        else
            fprintf(json->file, "\\u%04x\\u%04x", 0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
    }
    fputc('"', json->file);
}

static void begin_value(Json *json, const char *key)
{
    if (json->depth > 0)
        fprintf(json->file, "%s\n%*s", json->needs_comma ? "," : "", 2 * json->depth, "");
    if (key) {
        put_string(json, key);
        fputs(": ", json->file);
    }
    json->needs_comma = true;
}

void json_open(Json *json, const char *key, char bracket)
{
    begin_value(json, key);
    fputc(bracket, json->file);
    json->depth++;
    json->needs_comma = false;
}

void json_close(Json *json, char bracket)
{
    json->depth--;
    if (json->needs_comma)
        fprintf(json->file, "\n%*s", 2 * json->depth, "");
    fprintf(json->file, "%c%s", bracket, json->depth == 0 ? "\n" : "");
    json->needs_comma = true;
}

void json_string(Json *json, const char *key, const char *value)
{
    begin_value(json, key);
    put_string(json, value);
}

void json_bool(Json *json, const char *key, bool value)
{
    begin_value(json, key);
    fputs(value ? "true" : "false", json->file);
}

static void put_number(const Json *json, const char *before, double value)
{
    Line digits = {0};
    line_add_number(&digits, value);
    fprintf(json->file, "%s%s", before, isfinite(value) ? digits.text : "null");
}

void json_number(Json *json, const char *key, double value)
{
    begin_value(json, key);
    put_number(json, "", value);
}

void json_numbers(Json *json, const char *key, const double *values, int count)
{
    begin_value(json, key);
    for (int i = 0; i < count; i++)
        put_number(json, i ? ", " : "[", values[i]);
    fputc(']', json->file);
}

void json_floats(Json *json, const char *key, const float *values, int count)
{
    begin_value(json, key);
    for (int i = 0; i < count; i++)
        put_number(json, i ? ", " : "[", values[i]);
    fputc(']', json->file);
}
