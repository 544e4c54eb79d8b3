/* Writes JSON as it goes. `key` is NULL inside a list, and for the outermost object. */
#ifndef FORMATS_JSON_H
#define FORMATS_JSON_H

#include <stdbool.h>
#include <stdio.h>

typedef struct Json {
    FILE *file;
    int depth;
    bool needs_comma;
} Json;

/* `bracket` is one of { [ ] }. */
void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);

void json_string(Json *json, const char *key, const char *value);
void json_bool(Json *json, const char *key, bool value);

/* Numbers read back exactly. One that is not finite is null. */
void json_number(Json *json, const char *key, double value);
void json_numbers(Json *json, const char *key, const double *values, int count);
void json_floats(Json *json, const char *key, const float *values, int count);

#endif
