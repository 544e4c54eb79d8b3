#include "lang/harness.h"

#include <stdlib.h>
#include <string.h>

/* GLSL compilers inline every call, so a few lines can keep one busy for hours. */
static const double MOST_INLINED_TOKENS = 4e5;

/* The N of a name such as viewpos_tap_N, or -1. */
static int number_after(const char *text, const char *prefix, int count)
{
    const size_t length = strlen(prefix);
    char *end = NULL;
    const long number = strncmp(text, prefix, length) == 0 ? strtol(text + length, &end, 10) : -1;
    return number >= 0 && number < count && !*end ? (int)number : -1;
}

static bool check_size(const Tokens *t, Error *error)
{
    words_clear_marks(t->pool);
    for (Declaration d = {0}; declaration_next(t, &d);) {
        if (d.kind != DECLARATION_FUNCTION || !token_is_name(t, d.name))
            continue;
        double size = d.end - d.body;
        for (int i = d.body; i < d.end; i++)
            size += token_is(t, i + 1, "(") ? word_of(t->items[i].text)->mark : 0.0;
        word_of(token_text(t, d.name))->mark = size;
        if (size > MOST_INLINED_TOKENS)
            return fail_place(error, token_place(t, d.name),
                              "with its calls written out, it is past the limit of %.0f tokens",
                              MOST_INLINED_TOKENS);
    }
    return true;
}

/* Finds each tap's type, and marks its name with the index of the write that counts: a translator
 * may declare it earlier, with a zero. */
static void find_taps(Harnessed *shader, const Tokens *t)
{
    words_clear_marks(t->pool);
    int parentheses = 0;
    for (int i = 0; i < t->count; i++) {
        parentheses += token_is(t, i, "(") - token_is(t, i, ")");
        const int site = number_after(t->items[i].text, "viewpos_tap_", shader->site_count);
        if (site >= 0 && type_is_value(type_parse(t, i - 1)) && !token_is(t, i + 1, "["))
            shader->sites[site].width = type_parse(t, i - 1).rows;
        if (site >= 0 && token_is(t, i + 1, "=") && parentheses == 0)
            word_of(t->items[i].text)->mark = i;
    }
}

/* Copies the heading of the loop at `i`, with a count in its condition. Returns the index after. */
static int add_loop(const Tokens *t, int i, Tokens *out)
{
    const int close = tokens_skip(t, i + 1) - 1;
    const bool is_for = token_is(t, i, "for");
    const int begin = is_for ? tokens_find(t, i + 2, close, ";") + 1 : i + 2;
    const int end = tokens_find(t, begin, close, ";");
    tokens_add_range(out, t, i, begin);
    tokens_write(out, token_place(t, begin), "(%s", begin < end ? "" : "true");
    tokens_add_range(out, t, begin, end);
    tokens_write(out, token_place(t, end), ") && viewpos_may_loop()");
    return end > begin ? end : begin;
}

static void add_code(const Harnessed *shader, const Tokens *t, Tokens *out)
{
    for (int i = 0; i < t->count;) {
        const Token token = t->items[i];
        const int k = number_after(token.text, "viewpos_tap_", shader->site_count);
        if (k >= 0 && shader->sites[k].width > 0 && word_of(token.text)->mark == i) {
            const int end = tokens_find(t, i, t->count, ";") + 1;
            tokens_add_range(out, t, i, end);
            tokens_write(out, token.place, "viewpos_keep(ivec3(%d, %d, %d), %s);", k,
                         shader->sites[k].variable, shader->sites[k].is_birth, token.text);
            i = end;
        } else if (token_in(t, i, "for while") && token_is(t, i + 1, "(")) {
            i = add_loop(t, i, out);
        } else if (token_is(t, i++, "discard")) {
            tokens_write(out, token.place, "viewpos_discarded = true");
        } else {
            tokens_add(out, token);
        }
    }
}

static void add_feeds(const Harnessed *shader, const Tokens *t, Tokens *out)
{
    Tokens assignments = {t->pool};
    for (Declaration d = {0}; declaration_next(t, &d);) {
        const int k = number_after(token_text(t, d.begin + 1), "viewpos_in_", shader->feed_count);
        if (k < 0)
            continue;
        const Type type = shader->feeds[k].type;
        const char *how = type.columns > 1 ? ""
                          : type.rows > 1  ? "viewpos_vector"
                                           : "viewpos_scalar";
        tokens_write(out, (Place){0}, "uniform mat4 viewpos_feed_%d;", k);
        tokens_write(&assignments, (Place){0}, "viewpos_in_%d = %s(%s(viewpos_feed_%d));", k,
                     token_text(t, d.begin), how, k);
    }
    tokens_write(out, (Place){0}, "void viewpos_set_feeds() {");
    tokens_add_range(out, &assignments, 0, assignments.count);
    tokens_write(out, (Place){0}, "}");
}

bool harness_fit(Harnessed *shader, const Tokens *tokens, const char *call, Error *error)
{
    if (!check_size(tokens, error))
        return false;
    Tokens *out = &shader->glsl;
    *out = (Tokens){tokens->pool};
    find_taps(shader, tokens);
    add_code(shader, tokens, out);
    add_feeds(shader, tokens, out);

    tokens_write(out, (Place){0}, "const int viewpos_variables[] = int[](");
    for (int k = 0; k < shader->site_count; k++)
        tokens_write(out, (Place){0}, "%d,", shader->sites[k].variable);
    tokens_write(out, (Place){0},
                 "-1); void main() { viewpos_begin(viewpos_variables[viewpos_surveyed_site()]); "
                 "viewpos_set_feeds(); %s(); viewpos_end(); }",
                 call);
    return true;
}
