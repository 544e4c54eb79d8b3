/* Runs the built program, in the test's own working folder. */
#ifndef SUPPORT_PROGRAM_H
#define SUPPORT_PROGRAM_H

#include "base/file.h"
#include "support/expect.h"

/* Expects this exit status, and returns all that was printed. It lasts until the next call. */
const char *run_viewpos(int status, const char *format, ...) PRINTF_LIKE(2);

#define expect_text(text, part)                                                                    \
    do {                                                                                           \
        const char *searched = (text);                                                             \
        expect(strstr(searched, part), "'%s' is not in: %s", part, searched);                      \
    } while (0)

void write_bytes(const char *path, const void *data, size_t size);
void write_text(const char *path, const char *format, ...) PRINTF_LIKE(2);

/* The caller frees the data. */
Bytes read_bytes(const char *path);

/* The floats of an NPY that the program wrote, whose header must give `shape`. Likewise. */
float *read_npy(const char *path, const char *shape);

#endif
