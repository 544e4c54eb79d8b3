#include "lang/compiler_log.h"

#include "base/line.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Message {
    const char *start, *end; /* with no line number */
    long line;               /* of the listing; 0 for none */
} Message;

/* Mesa writes "0:6(12): error", NVIDIA "0(6) : error", and glslang, AMD, Intel and Apple
 * "ERROR: 0:6: ", where glslang may have a file's name for the 0. */
static Message read_line(const char *start, const char *end)
{
    const char *c = start + (strncmp(start, "ERROR: ", 7) == 0 ? 7 : 0);
    const char *mark = strstr(c, ".frag:");
    c = mark && mark < end ? mark + 5 : c + strspn(c, "0123456789");
    if (c == start || c + 1 >= end || (*c != ':' && *c != '(') || !isdigit((unsigned char)c[1]))
        return (Message){start, end};
    char *rest;
    const long line = strtol(c + 1, &rest, 10);
    rest += strspn(rest, "()0123456789");
    rest += strspn(rest, " :");
    return (Message){rest < end ? rest : end, end, line};
}

/* naga draws a picture of each error, with "wgsl:LINE:COLUMN" below its message, and then the
 * reasons, each after an =. */
static Message read_naga(const char *log, const char *start, const char *end)
{
    const char *mark = strstr(*start == ' ' ? log : end, "wgsl:");
    return (Message){start + strspn(start, " ="), end, mark ? strtol(mark + 5, NULL, 10) : 0};
}

static bool holds(const Message *message, const char *part)
{
    const char *found = strstr(message->start, part);
    return found && found < message->end;
}

/* Messages with a line of the user's go to `placed`, and the others to `loose`. */
static void sort_messages(const char *log, const Listing *listing, const char *path, Line *placed,
                          Line *loose)
{
    const char *whole = log;
    const bool is_naga = strstr(log, "wgsl:") != NULL;
    for (const char *end; *log; log = end + (*end == '\n')) {
        end = log + strcspn(log, "\n");
        const Message m = is_naga ? read_naga(whole, log, end) : read_line(log, end);
        const Place place =
            m.line > 0 && m.line <= listing->line_count ? listing->places[m.line] : (Place){0};
        if (m.start == m.end ||
            (is_naga && strncmp(log, "error", 5) != 0 && *(log + strspn(log, " ")) != '=') ||
            holds(&m, "warning") || holds(&m, "WARNING") || holds(&m, "compilation terminated"))
            continue;
        const int length = (int)(m.end - m.start);
        if (place.file && !(holds(&m, "viewpos_tap") && placed->length > 0))
            line_add(placed, "%s:%d: %.*s\n", place.file, place.line, length, m.start);
        else
            line_add(loose, "%s: %.*s\n", path, length, m.start);
    }
}

bool compiler_log_fail(const char *log, const Listing *listing, const char *path, Error *error)
{
    Line placed = {0}, loose = {0};
    sort_messages(log, listing, path, &placed, &loose);
    char *text = placed.length > 0 ? placed.text : loose.text;
    for (char *c = text; *c; c++) /* they quote the user's text */
        *c = (char)(*c != '\n' && iscntrl((unsigned char)*c) ? ' ' : *c);
    const size_t first = strcspn(text, "\n");
    if (first == 0)
        return fail_input(error, "%s: it does not compile", path);
    error_set(error, ERROR_INPUT, "%.*s", (int)first, text);
    const char *rest = text + first + (text[first] == '\n');
    snprintf(error->detail, sizeof error->detail, "%.*s%s", (int)sizeof error->detail - 8, rest,
             strlen(rest) > sizeof error->detail - 8 ? "...\n" : "");
    return false;
}
