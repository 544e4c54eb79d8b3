/* The memory and the strings of one shader, freed all at once. */
#ifndef LANG_POOL_H
#define LANG_POOL_H

#include "base/error.h"

/* One spelling, stored once, so that equal tokens have equal pointers. */
typedef struct Word {
    struct Word *next;
    const struct Macro *macro; /* that the preprocessor has defined by this name */
    double mark;               /* free for any pass to use; see words_clear_marks */
    char text[];
} Word;

/* Owns everything that is made while one shader is read. Zero is empty. */
typedef struct Pool {
    struct Block *blocks;
    size_t bytes;
    Word *words[4096];
    bool exhausted; /* so something was dropped; each stage checks once, at its end */
} Pool;

/* Zeroed; NULL if the pool is exhausted. */
void *pool_take(Pool *pool, size_t size);

/* The pool's own copy of the text; "" if it is exhausted. */
const char *pool_text(Pool *pool, const char *text, size_t length);
const char *pool_format(Pool *pool, const char *format, ...) PRINTF_LIKE(2);

bool pool_check(const Pool *pool, Error *error);
void pool_release(Pool *pool);

/* `text` is the pool's, and not empty. */
Word *word_of(const char *text);
void words_clear_marks(Pool *pool);
void words_forget_macros(Pool *pool);

#endif
