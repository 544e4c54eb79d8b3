/* Turns a compiler's messages into ones about the user's own files and lines. */
#ifndef LANG_COMPILER_LOG_H
#define LANG_COMPILER_LOG_H

#include "lang/tokens.h"

/* `log` is about `listing`. The first message becomes the error, and the rest its detail. It may be
 * the error's own detail. `path` is for messages with no line. Always false. */
bool compiler_log_fail(const char *log, const Listing *listing, const char *path, Error *error);

#endif
