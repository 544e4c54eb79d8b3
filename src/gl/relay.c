#include "gl/relay.h"

#include "base/line.h"

#include <stdlib.h>
#include <string.h>

/* For `uniform vec2 uSize;`, these get:
 *   renames        #define uSize relayed_uSize
 *   declarations   uniform vec2 uSize; flat out vec2 relayed_uSize;
 *   assignments    relayed_uSize = uSize; */
typedef struct Relay {
    Line renames, declarations, assignments;
} Relay;

bool relay_is_worthwhile(const Context *context)
{
    return !IS_WEBGL && strstr(context->renderer, "llvmpipe") != NULL;
}

/* All pieces but the first, as one string that the caller frees. */
static char *join_body(const Source *source)
{
    size_t size = 1;
    for (int i = 1; i < source->count; i++)
        size += (size_t)source->lengths[i];
    char *text = calloc(size, 1), *end = text;
    for (int i = 1; text && i < source->count; i++) {
        memcpy(end, source->pieces[i], (size_t)source->lengths[i]);
        end += source->lengths[i];
    }
    return text;
}

/* `type` is what follows the word `uniform`. Samplers, bools and arrays stay as they are. */
static bool add_declaration(Relay *relay, const char *type)
{
    const int type_length = (int)strcspn(type, " ");
    if (strncmp(type + (*type == 'u'), "sampler", 7) == 0 || strncmp(type, "bool", 4) == 0 ||
        strncmp(type, "Table", 5) == 0 || type[strcspn(type, "[;")] == '[')
        return false;
    for (const char *name = type + type_length; *name != ';';) {
        name += strspn(name, ", ");
        const int length = (int)strcspn(name, ",;");
        line_add(&relay->renames, "#define %.*s relayed_%.*s\n", length, name, length, name);
        line_add(&relay->declarations, "uniform %.*s %.*s; flat out %.*s relayed_%.*s;\n",
                 type_length, type, length, name, type_length, type, length, name);
        line_add(&relay->assignments, "relayed_%.*s = %.*s; ", length, name, length, name);
        name += length;
    }
    return true;
}

GLuint relay_link(const Source *fragment)
{
    static const char from[] = "\nuniform ", to[] = "\nflat in ";
    char *body = join_body(fragment);
    if (!body)
        return 0;
    Relay relay = {0};
    line_add(&relay.assignments, "#define RELAY_UNIFORMS ");
    for (char *line = body; (line = strstr(line, from)); line++) {
        if (add_declaration(&relay, line + strlen(from)))
            memcpy(line, to, sizeof to - 1);
    }

    Source sending = {1, {fragment->pieces[0]}, {fragment->lengths[0]}}, receiving = sending;
    source_add_file(&sending, "viewpos.glsl"); /* for its structs */
    source_add(&sending, relay.declarations.text);
    source_add(&sending, relay.assignments.text);
    source_add(&sending, "\n");
    source_add_file(&sending, "screen.vert");
    source_add(&receiving, relay.renames.text);
    source_add(&receiving, body);

    Error ignored;
    const GLuint program = program_link(&sending, &receiving, &ignored);
    free(body);
    return program;
}
