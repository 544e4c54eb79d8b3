#include "check/user_source.h"

#include <stdlib.h>
#include <string.h>

static char *blank(char *from, const char *to)
{
    for (; from < to; from++) {
        if (*from != '\n')
            *from = ' ';
    }
    return from;
}

/* GLSL allows only ASCII, and some compilers hold even comments to that. */
static void blank_comments(char *c)
{
    while (*c) {
        const char *end = strncmp(c, "/*", 2) == 0 ? strstr(c + 2, "*/") : NULL;
        if (end)
            c = blank(c, end + 2);
        else if (strncmp(c, "/*", 2) == 0)
            return; /* never closed, which the compiler will report */
        else if (strncmp(c, "//", 2) == 0)
            c = blank(c, c + strcspn(c, "\n"));
        else
            c++;
    }
}

/* A whole fragment shader may be pasted. Its main is moved out of the way, and its inputs become
 * uniforms, so that one which `reconstruct` reads is reported rather than left undefined. */
const char USER_PREAMBLE[] =
    "#version 330 core\n#define main viewpos_host_unused\n#define _I uniform\n";
enum { PREAMBLE_LINES = 3 };

void user_source_clean(char *text)
{
    blank_comments(text);
    int depth = 0; /* of parentheses: inside them, `in` marks a parameter */
    for (char *line = text; *line; line += *line == '\n') {
        char *end = line + strcspn(line, "\n"), *c = line + strspn(line, " \t");
        if (*c == '#' && strncmp(c + 1 + strspn(c + 1, " \t"), "version", 7) == 0)
            blank(line, end);
        if (depth == 0 && strncmp(c, "in", 2) == 0 && (c[2] == ' ' || c[2] == '\t')) {
            c[0] = '_';
            c[1] = 'I';
        }
        for (; line < end; line++)
            depth += (*line == '(') - (*line == ')');
    }
}

/* Mesa writes "0:6(12): error", NVIDIA "0(6) : error", and AMD, Intel and Apple "ERROR: 0:6: ". */
static void translate_line(const char *line, int length, const char *path, Line *result)
{
    const char *c = line + strspn(line, "ERORWANIG: "), *end = line + length;
    char *rest = NULL;
    long number = 0;
    if (c + 2 < end && c[0] == '0' && (c[1] == ':' || c[1] == '(') && c[2] >= '0' && c[2] <= '9')
        number = strtol(c + 2, &rest, 10);
    if (!rest || number <= PREAMBLE_LINES) {
        line_add(result, "%s: %.*s\n", path, length, line);
        return;
    }
    rest += strspn(rest, "()0123456789");
    rest += strspn(rest, " :");
    line_add(result, "%s:%ld: %.*s%.*s\n", path, number - PREAMBLE_LINES, (int)(c - line), line,
             (int)(end - rest), rest);
}

void user_source_translate_log(const char *log, const char *path, Line *result)
{
    while (*log) {
        const size_t length = strcspn(log, "\n");
        if (length > 0)
            translate_line(log, (int)length, path, result);
        log += length + (log[length] == '\n');
    }
}
