#include "base/line.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void line_add(Line *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text + line->length, sizeof line->text - line->length, format, arguments);
    va_end(arguments);
    line->length += strlen(line->text + line->length);
}

void line_add_number(Line *line, double value)
{
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    line_add(line, "%s", digits);
}

void line_add_shell_word(Line *line, const char *word)
{
    bool plain = *word != '\0';
    for (const char *c = word; *c; c++)
        plain = plain && (isalnum((unsigned char)*c) || strchr("+,-./:=@_", *c));
    if (plain) {
        line_add(line, "%s", word);
        return;
    }
    line_add(line, "'");
    for (const char *c = word; *c; c++) {
        if (*c == '\'')
            line_add(line, "'\\''");
        else
            line_add(line, "%c", *c);
    }
    line_add(line, "'");
}
