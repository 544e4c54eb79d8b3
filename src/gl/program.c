#include "gl/program.h"

#include "base/line.h"
#include "gl/relay.h"

#include <string.h>

static GLuint build(Programs *programs, const ProgramDesc *desc)
{
    Line preamble = {0};
    line_add(&preamble, "%s", shader_preamble());
    for (int i = 0; i < COUNT_OF(desc->constants) && desc->constants[i].name; i++)
        line_add(&preamble, "#define %s %d\n", desc->constants[i].name, desc->constants[i].value);

    Source vertex = {0}, fragment = {0};
    source_add(&vertex, preamble.text);
    source_add_file(&vertex, desc->vertex);
    source_add(&fragment, preamble.text);
    source_add_file(&fragment, desc->fragment);
    const bool relayed = programs->relays && strcmp(desc->vertex, "screen.vert") == 0;
    GLuint program = relayed ? relay_link(&fragment) : 0;
    if (!program)
        program = program_link(&vertex, &fragment, &programs->error);
    if (!program) {
        programs->failed = true;
        error_locate(&programs->error, "%s with %s", desc->vertex, desc->fragment);
        return 0;
    }
    glUseProgram(program);
    for (int unit = 0; unit < programs->samplers->count; unit++)
        uniform_int(program, names_at(programs->samplers, unit), unit);
    return program;
}

/* A pair of shaders always gets its constants in one order, so the values are enough. */
static bool is_same_program(const ProgramDesc *a, const ProgramDesc *b)
{
    for (int i = 0; i < COUNT_OF(a->constants); i++) {
        if (a->constants[i].value != b->constants[i].value)
            return false;
    }
    return strcmp(a->vertex, b->vertex) == 0 && strcmp(a->fragment, b->fragment) == 0;
}

GLuint programs_use(Programs *programs, const ProgramDesc *desc)
{
    CachedProgram *found = NULL, *oldest = &programs->cache[0];
    for (int i = 0; i < COUNT_OF(programs->cache) && !found; i++) {
        CachedProgram *entry = &programs->cache[i];
        if (entry->id && is_same_program(&entry->desc, desc))
            found = entry;
        if (entry->last_use < oldest->last_use)
            oldest = entry;
    }
    if (!found) {
        glDeleteProgram(oldest->id);
        *oldest = (CachedProgram){*desc, build(programs, desc), 0};
        found = oldest;
    }
    found->last_use = ++programs->uses;
    glUseProgram(found->id);
    return found->id;
}

void programs_release(Programs *programs)
{
    glUseProgram(0);
    for (int i = 0; i < COUNT_OF(programs->cache); i++) {
        glDeleteProgram(programs->cache[i].id);
        programs->cache[i] = (CachedProgram){0};
    }
}

void uniform_int(GLuint program, const char *name, int value)
{
    glUniform1i(glGetUniformLocation(program, name), value);
}

void uniform_float(GLuint program, const char *name, double value)
{
    glUniform1f(glGetUniformLocation(program, name), (float)value);
}

void uniform_vec2(GLuint program, const char *name, double x, double y)
{
    glUniform2f(glGetUniformLocation(program, name), (float)x, (float)y);
}

void uniform_floats(GLuint program, const char *name, const float *values, int count)
{
    const GLint location = glGetUniformLocation(program, name);
    switch (count) {
    case 1: glUniform1fv(location, 1, values); break;
    case 2: glUniform2fv(location, 1, values); break;
    case 3: glUniform3fv(location, 1, values); break;
    case 4: glUniform4fv(location, 1, values); break;
    case 9: glUniformMatrix3fv(location, 1, GL_FALSE, values); break;
    default: glUniformMatrix4fv(location, 1, GL_FALSE, values); break;
    }
}
