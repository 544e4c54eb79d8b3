#include "lang/pool.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Far above what any real shader needs, and what ends a macro that doubles itself. */
enum { MOST_MEGABYTES = 256 };

typedef struct Block {
    struct Block *next;
    double data[];
} Block;

void *pool_take(Pool *pool, size_t size)
{
    pool->bytes += size;
    pool->exhausted = pool->exhausted || pool->bytes > (size_t)MOST_MEGABYTES << 20;
    Block *block = pool->exhausted ? NULL : calloc(1, sizeof *block + size);
    pool->exhausted = !block;
    if (!block)
        return NULL;
    block->next = pool->blocks;
    pool->blocks = block;
    return block->data;
}

const char *pool_text(Pool *pool, const char *text, size_t length)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = hash * 131 + (uint8_t)text[i];
    Word **bucket = &pool->words[hash % COUNT_OF(pool->words)];
    for (const Word *word = *bucket; word; word = word->next) {
        if (strncmp(word->text, text, length) == 0 && !word->text[length])
            return word->text;
    }
    Word *word = pool_take(pool, sizeof *word + length + 1);
    if (!word)
        return "";
    memcpy(word->text, text, length);
    word->next = *bucket;
    *bucket = word;
    return word->text;
}

const char *pool_format(Pool *pool, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return pool_text(pool, text, strlen(text));
}

bool pool_check(const Pool *pool, Error *error)
{
    return !pool->exhausted ||
           fail_input(error, "with its includes and macros, it needs more than the limit of %d MB",
                      MOST_MEGABYTES);
}

void pool_release(Pool *pool)
{
    while (pool->blocks) {
        Block *block = pool->blocks;
        pool->blocks = block->next;
        free(block);
    }
    memset(pool, 0, sizeof *pool);
}

Word *word_of(const char *text)
{
    return (Word *)(void *)((char *)text - offsetof(Word, text));
}

void words_clear_marks(Pool *pool)
{
    for (int i = 0; i < COUNT_OF(pool->words); i++) {
        for (Word *word = pool->words[i]; word; word = word->next)
            word->mark = 0.0;
    }
}

void words_forget_macros(Pool *pool)
{
    for (int i = 0; i < COUNT_OF(pool->words); i++) {
        for (Word *word = pool->words[i]; word; word = word->next)
            word->macro = NULL;
    }
}
