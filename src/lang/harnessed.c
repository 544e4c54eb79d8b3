#include "lang/harnessed.h"

#include <string.h>

enum { LONGEST_PATH = 120 }; /* ends a struct that holds itself */

void labels_add(Labels *labels, const char *name, const char *text)
{
    if (labels->count < MOST_LABELS)
        labels->items[labels->count++] = (Label){name, text};
}

const char *labels_find(const Labels *labels, const char *name)
{
    for (int i = 0; i < labels->count; i++) {
        if (strcmp(labels->items[i].name, name) == 0)
            return labels->items[i].text;
    }
    return NULL;
}

static void add(Harnessed *shader, const Tokens *tokens, const Field *field, const char *path,
                const char *name, int *budget)
{
    const Syntax syntax = languages[shader->language].syntax;
    if (shader->feed_count == MOST_FEEDS || strlen(path) > LONGEST_PATH || --*budget < 0)
        return;
    if (field->is_array)
        path = pool_format(&shader->pool, "%s[0]", path);
    Declaration type;
    if (field->type.rows > 0) {
        shader->feeds[shader->feed_count++] =
            (Feed){name, field->semantic, path,
                   tokens_join(tokens, field->type_begin, field->type_end), field->type};
    } else if (declaration_find(tokens, DECLARATION_STRUCT, token_text(tokens, field->type_begin),
                                &type)) {
        const int close = tokens_skip(tokens, type.body) - 1;
        for (Field member = {.end = type.body + 1}; field_next(tokens, syntax, close, &member);) {
            const char *leaf = token_text(tokens, member.name);
            add(shader, tokens, &member, pool_format(&shader->pool, "%s.%s", path, leaf),
                pool_format(&shader->pool, "%s.%s", name, leaf), budget);
        }
    }
}

void feeds_add(Harnessed *shader, const Tokens *tokens, const Field *field, const char *path,
               const char *name)
{
    int budget = 2 * MOST_FEEDS; /* of fields to look at */
    add(shader, tokens, field, path, name, &budget);
}
