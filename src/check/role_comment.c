#include "check/role_comment.h"

#include "check/naming.h"

#include <ctype.h>
#include <string.h>

typedef struct Comment {
    const ShaderFile *file;
    Tokens tokens;
} Comment;

/* The term for an element of the projection, as in P[2][2]; or NULL. Libraries index the last one
 * both ways, and nobody passes the constant that is opposite it. */
static const char *read_element(const Tokens *t, int *at)
{
    const int name = *at;
    const char *word = token_text(t, name);
    if (!token_is(t, name + 1, "[") || !token_is(t, name + 4, "[") ||
        !(text_in(word, "m M P p") || naming_meaning(word) == SAYS_PROJECTION))
        return NULL;
    *at += 6;
    const char *term =
        pool_format(t->pool, "p%s%s", token_text(t, name + 2), token_text(t, name + 5));
    return text_in(term, "p00 p11 p22 p32") ? term : strcmp(term, "p23") == 0 ? "p32" : NULL;
}

/* The term that starts at token `*at`, which is then moved to its last token; or NULL. */
static const char *read_term(const Comment *c, int *at)
{
    const char *word = token_text(&c->tokens, *at);
    if (token_is(&c->tokens, *at + 1, "["))
        return read_element(&c->tokens, at);
    if (text_in(word, "p00 p11 p22 p32 P00 P11 P22 P32"))
        return pool_format(c->tokens.pool, "p%s", word + 1);
    const char *term =
        naming_role(c->file, &(Input){word, type_vector(BASE_FLOAT, 1), INPUT_UNIFORM, ""});
    return term && text_in(term, "near far 1/near 1/far orthographic width height 1/width 1/height "
                                 "aspect tan-half-fov-x tan-half-fov-y")
               ? term
               : NULL;
}

/* Translates words such as "1 / camera_far" into a role. NULL if any of them is no part of the lens
 * or the frame. A remark in brackets may follow. */
static const char *translate(const Comment *c, int begin, int end)
{
    const Tokens *t = &c->tokens;
    Line role = {0};
    bool has_term = false, wants_operand = true;
    for (int i = begin; i < end && (wants_operand || !token_is(t, i, "(")); i++) {
        const char *word = token_text(t, i), *term = token_is_name(t, i) ? read_term(c, &i) : NULL;
        const bool is_operand = term || isdigit((unsigned char)*word);
        if (is_operand ? !wants_operand : !text_in(word, "+ - * / ( )"))
            return NULL;
        has_term |= term != NULL;
        wants_operand = !is_operand && *word != ')';
        if (term)
            line_add(&role, strchr(term, '/') && role.length > 0 ? "(%s)" : "%s", term);
        else
            line_add(&role, "%.*s", (int)strcspn(word, "fF"), word);
    }
    return has_term && !wants_operand ? pool_text(t->pool, role.text, role.length) : NULL;
}

static bool is_label(const Tokens *t, int index)
{
    return token_in(t, index, "x y z w X Y Z W") && token_in(t, index + 1, ": =");
}

/* An item ends at a comma, a semicolon or the next label. */
static int find_item_end(const Tokens *t, int begin)
{
    int end = begin + 2 * is_label(t, begin);
    while (end < t->count && !token_in(t, end, ", ;") && !is_label(t, end))
        end = tokens_skip(t, end);
    return end < t->count ? end : t->count;
}

/* Without labels, the comment must list every component. */
static int read_items(const Comment *c, int rows, const char *roles[4])
{
    const Tokens *t = &c->tokens;
    const char *found[4] = {NULL};
    int count = 0, labels = 0, explained = 0;
    for (int begin = 0, end; begin < t->count; begin = end + !is_label(t, end), count++) {
        end = find_item_end(t, begin);
        const bool has_label = is_label(t, begin);
        const int part =
            has_label ? (tolower((unsigned char)*token_text(t, begin)) - 'x' + 4) % 4 : count;
        labels += has_label;
        if (part < 4)
            found[part] = translate(c, begin + 2 * has_label, end);
    }
    for (int i = 0; i < rows && (labels == count || count == rows); i++) {
        roles[i] = found[i];
        explained += found[i] != NULL;
    }
    return explained;
}

/* The place of the declaration of this name, in C's order or in WGSL's. Its file is NULL if there
 * is none. */
static Place find_declaration(const ShaderFile *file, const char *name)
{
    for (const SourceText *s = file->sources.items; s < END_OF(file->sources); s++) {
        const Tokens *t = &s->tokens;
        for (int i = 1; i < t->count; i++) {
            if (strcmp(t->items[i].text, name) == 0 &&
                (token_is(t, i + 1, ":") || (token_is(t, i + 1, ";") && token_is_name(t, i - 1))))
                return t->items[i].place;
        }
    }
    return (Place){0};
}

int role_comment_read(Pool *pool, const ShaderFile *file, const Input *input, const char *roles[4])
{
    const char *dot = strrchr(input->name, '.');
    const Place place = find_declaration(file, dot ? dot + 1 : input->name);
    Line line = {0};
    if (place.file)
        shader_file_quote(file, place, &line);
    const char *text = strstr(line.text, "//");
    if (!text)
        return 0;
    Comment comment = {file, {pool}};
    tokens_scan(&comment.tokens, text + 2, (Place){0});
    Tokens *t = &comment.tokens;
    if (input->type.rows > 1 && token_is(t, 0, "(") && tokens_skip(t, 0) == t->count)
        *t = (Tokens){pool, t->items + 1, t->count - 2};
    return read_items(&comment, input->type.rows, roles);
}
