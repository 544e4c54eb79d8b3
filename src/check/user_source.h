/* The text side of a user's shader: cleaning it for the compiler, and its messages for the user. */
#ifndef CHECK_USER_SOURCE_H
#define CHECK_USER_SOURCE_H

#include "base/line.h"

/* What the compiler is to see before the user's text. */
extern const char USER_PREAMBLE[];

/* Blanks comments and the #version line, in place, so that every line keeps its number. */
void user_source_clean(char *text);

/* Rewrites a driver's log so that each message starts with `path` and a line of that file. */
void user_source_translate_log(const char *log, const char *path, Line *result);

#endif
