#include "render/user_source.h"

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

void user_source_clean(char *text)
{
    blank_comments(text);
    for (char *line = text; *line; line += *line == '\n') {
        char *end = line + strcspn(line, "\n");
        const char *c = line + strspn(line, " \t");
        if (*c == '#' && strncmp(c + 1 + strspn(c + 1, " \t"), "version", 7) == 0)
            blank(line, end);
        line = end;
    }
}

/* Mesa writes "0:6(12): error", NVIDIA "0(6) : error", and AMD, Intel and Apple "ERROR: 0:6: ". */
static void translate_line(const char *line, int length, const char *path, int lines_before,
                           Line *result)
{
    const char *c = line + strspn(line, "ERORWANIG: "), *end = line + length;
    char *rest = NULL;
    long number = 0;
    if (c + 2 < end && c[0] == '0' && (c[1] == ':' || c[1] == '(') && c[2] >= '0' && c[2] <= '9')
        number = strtol(c + 2, &rest, 10);
    if (!rest || number <= lines_before) {
        line_add(result, "%s: %.*s\n", path, length, line);
        return;
    }
    rest += strspn(rest, "()0123456789");
    rest += strspn(rest, " :");
    line_add(result, "%s:%ld: %.*s%.*s\n", path, number - lines_before, (int)(c - line), line,
             (int)(end - rest), rest);
}

void user_source_translate_log(const char *log, const char *path, int lines_before, Line *result)
{
    while (*log) {
        const size_t length = strcspn(log, "\n");
        if (length > 0)
            translate_line(log, (int)length, path, lines_before, result);
        log += length + (log[length] == '\n');
    }
}
