#include "lang/prepare.h"

#include "lang/dialect.h"
#include "lang/entry.h"
#include "lang/harness.h"
#include "lang/helpers.h"
#include "lang/taps.h"
#include "lang/translate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_UNDEFINED = 8 }; /* that a report lists */

static bool define_all(const char *const *defines, Preprocessed *result, Error *error)
{
    for (; defines && *defines; defines++) {
        const int length = (int)strcspn(*defines, "=");
        Tokens line = {result->tokens.pool};
        tokens_write(&line, (Place){0}, "#define %.*s %s", length, *defines,
                     (*defines)[length] ? *defines + length + 1 : "1");
        if (!preprocess(&line, result, error))
            return fail_at(error, "--define %s", *defines);
    }
    return true;
}

/* The file with its includes, and before it the helpers that it needs. */
static bool read_source(Harnessed *shader, const PrepareDesc *desc, Tokens *source,
                        const char **declared_entry, Error *error)
{
    Tokens file = {&shader->pool};
    tokens_scan(&file, desc->text, (Place){shader->path, 1});
    const Language language = shader->language = language_detect(&file);
    if (language == LANGUAGE_SHADERLAB)
        file = shaderlab_extract(&file, desc->entry);

    /* A file needs its own engine's helpers, whichever conventions it is judged by. */
    const Engine shown = language_guess_engine(desc->text);
    Preprocessed helpers = {{&shader->pool}, {&shader->pool}},
                 own = {{&shader->pool},
                        {&shader->pool},
                        .skips_includes = desc->stays_inside,
                        .included = desc->included};
    if (!helpers_load(language, ENGINE_NOT_GIVEN, &helpers, error) ||
        !helpers_load(language, shown, &helpers, error) ||
        (desc->engine != shown && desc->engine != ENGINE_NOT_GIVEN &&
         !helpers_load(language, desc->engine, &helpers, error)) ||
        !define_all(desc->defines, &helpers, error) || !preprocess(&file, &own, error) ||
        !tokens_check_brackets(&own.tokens, error))
        return false;
    shader->own = own.tokens;
    shader->undefined.pool = &shader->pool;
    for (int i = 0; i < own.undefined.count && shader->undefined.count < MOST_UNDEFINED; i++) {
        const char *name =
            own.undefined.items[i].text; /* an include guard has been defined since */
        if (!word_of(name)->macro && strncmp(name, "GL_", 3) != 0 &&
            !tokens_mention(&shader->undefined, name))
            tokens_add(&shader->undefined, own.undefined.items[i]);
    }
    shader->is_modern = language != LANGUAGE_GLSL || own.needs_extension || own.version >= 400 ||
                        own.version == 310 || own.version == 320;
    *declared_entry = own.entry;
    *source = helpers_link(&helpers.tokens, &own.tokens, languages[language].syntax);
    return true;
}

static bool finish_by_translation(Harnessed *shader, const Tokens *source, Error *error)
{
    Tokens translated = {&shader->pool};
    Preprocessed glsl = {{&shader->pool}, {&shader->pool}, .skips_includes = true};
    words_forget_macros(&shader->pool);
    if (!translate(source, languages[shader->language].syntax, shader->path, &translated, error) ||
        !preprocess(&translated, &glsl, error) || !tokens_check_brackets(&glsl.tokens, error))
        return false;

    /* Our entry point has become its main. */
    const Tokens plain = dialect_glsl(shader, &glsl.tokens);
    return harness_fit(shader, &plain, "viewpos_main", error);
}

static bool prepare(Harnessed *shader, const PrepareDesc *desc, Error *error)
{
    EntryWishes wishes = {desc->entry, desc->value};
    Tokens source;
    if (!read_source(shader, desc, &source, &wishes.declared, error))
        return false;

    const Syntax syntax = languages[shader->language].syntax;
    const Tokens plain = syntax == SYNTAX_GLSL   ? dialect_glsl(shader, &source)
                         : syntax == SYNTAX_HLSL ? dialect_hlsl(&source)
                                                 : dialect_wgsl(shader, &source, &wishes.declared);
    Entries entries = {0};
    if (!pool_check(&shader->pool, error) ||
        !entries_choose(shader, &plain, &wishes, &entries, error))
        return false;
    Tokens tapped = taps_insert(shader, &plain, &entries);
    entries_write(shader, &plain, &entries, &tapped);
    if (syntax == SYNTAX_GLSL)
        return harness_fit(shader, &tapped, "viewpos_entry", error);
    if (syntax == SYNTAX_WGSL)
        tapped = dialect_wgsl_finish(&tapped);
    return desc->stays_inside || finish_by_translation(shader, &tapped, error);
}

Harnessed *prepare_shader(const PrepareDesc *desc, Error *error)
{
    Harnessed *shader = calloc(1, sizeof *shader);
    if (!shader) {
        (void)fail_memory(error);
        return NULL;
    }
    shader->path = pool_text(&shader->pool, desc->path, strlen(desc->path));
    const bool ok = prepare(shader, desc, error);
    if (!pool_check(&shader->pool, error))
        error_locate(error, "%s", desc->path);
    else if (ok)
        return shader;
    harnessed_free(shader);
    return NULL;
}

void harnessed_free(Harnessed *shader)
{
    if (shader)
        pool_release(&shader->pool);
    free(shader);
}

/* spirv-cross joins the names of a texture and its sampler. */
static const char *texture_of(Harnessed *shader, const char *joined)
{
    const char *best = "";
    for (int i = 0; i < shader->own.count; i++) {
        const char *text = shader->own.items[i].text, *bare = text + strspn(text, "_");
        if (strlen(text) > strlen(best) &&
            strncmp(joined + strspn(joined, "_"), bare, strlen(bare)) == 0)
            best = text;
    }
    const char *sampler = strstr(joined, "SPIRV_Cross");
    sampler = sampler ? sampler : strstr(joined, "viewpos_");
    if (sampler)
        return pool_text(&shader->pool, joined, (size_t)(sampler - joined));
    return *best ? best : pool_format(&shader->pool, "%s", joined);
}

static const char *without(const char *text, const char *prefix)
{
    return text + (strncmp(text, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0);
}

const char *harnessed_uniform_name(Harnessed *shader, const char *name)
{
    char bare[256];
    size_t length = 0;
    for (const char *c = name; *c && length + 1 < sizeof bare;) {
        if (*c == '[' || strncmp(c, "._m0", 4) == 0) /* naga wraps each uniform in a block */
            c += *c == '[' ? strcspn(c, "]") + (strchr(c, ']') != NULL) : 4;
        else
            bare[length++] = *c++;
    }
    bare[length] = '\0';

    const char *own = without(bare, "SPIRV_Cross_Combined");
    const bool is_joined = own != bare;
    if (without(own, "viewpos_") != own) /* a parameter, or a built-in of GLSL's */
        own = without(own, "viewpos_") + strspn(without(own, "viewpos_"), "0123456789_");
    if (is_joined)
        return texture_of(shader, own);

    /* GL names a member by its block, and the user by the instance. A cbuffer has none. */
    const char *block = pool_text(&shader->pool, own, strcspn(own, ".")),
               *member = own + strlen(block);
    const char *instance = labels_find(&shader->prefixes, block);
    if (instance && *member && instance[0] == '_' && isdigit((unsigned char)instance[1]))
        return pool_format(&shader->pool, "%s", member + 1);
    const bool is_translated = languages[shader->language].syntax != SYNTAX_GLSL;
    return pool_format(&shader->pool, "%s%s",
                       instance && *instance && !is_translated ? instance : block, member);
}
