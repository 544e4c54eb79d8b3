#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A message quotes the user's text, which must not break the line or steer the terminal. */
static void format_line(char *line, size_t size, const char *format, va_list arguments)
{
    vsnprintf(line, size, format, arguments);
    for (char *c = line; *c; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7f')
            *c = ' ';
    }
}

void error_set(Error *error, ErrorKind kind, const char *format, ...)
{
    error->kind = kind;
    error->detail[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    format_line(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void error_locate(Error *error, const char *format, ...)
{
    char place[sizeof error->message / 2];
    va_list arguments;
    va_start(arguments, format);
    format_line(place, sizeof place, format, arguments);
    va_end(arguments);

    char located[2 * sizeof error->message];
    snprintf(located, sizeof located, "%s: %s", place, error->message);
    located[sizeof error->message - 1] = '\0';
    memcpy(error->message, located, sizeof error->message);
}

void error_print(const Error *error)
{
    fprintf(stderr, "viewpos: %s\n%s", error->message, error->detail);
}

void warn(const char *format, ...)
{
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    format_line(line, sizeof line, format, arguments);
    va_end(arguments);
    fprintf(stderr, "viewpos: warning: %s\n", line);
}
