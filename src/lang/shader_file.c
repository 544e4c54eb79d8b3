#include "lang/shader_file.h"

#include "base/embedded.h"
#include "base/platform.h"
#include "lang/bgfx_varyings.h"
#include "lang/host_strings.h"
#include "lang/macro.h"
#include "lang/parse.h"
#include "lang/snippet.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A prelude is a file in shaders/check/engines that declares an engine's built-in names. It is read
 * before shaders of that engine and syntax. */
typedef struct Prelude {
    Engine engine; /* ENGINE_NOT_GIVEN for all */
    Syntax syntax;
    const char *name;
} Prelude;

static const Prelude preludes[] = {{ENGINE_NOT_GIVEN, SYNTAX_GLSL, "legacy.glsl"},
                                   {ENGINE_THREE, SYNTAX_GLSL, "three.glsl"},
                                   {ENGINE_GODOT, SYNTAX_GLSL, "godot.glsl"},
                                   {ENGINE_GODOT3, SYNTAX_GLSL, "godot.glsl"},
                                   {ENGINE_BGFX, SYNTAX_GLSL, "bgfx.glsl"},
                                   {ENGINE_UNITY, SYNTAX_HLSL, "unity.hlsl"},
                                   {ENGINE_UNREAL, SYNTAX_HLSL, "unreal.hlsl"},
                                   {ENGINE_RESHADE, SYNTAX_HLSL, "reshade.hlsl"},
                                   {ENGINE_BEVY, SYNTAX_WGSL, "bevy.wgsl"},
                                   {ENGINE_MINECRAFT, SYNTAX_GLSL, "minecraft.glsl"}};

/* Defines a prelude's macros and, for the first unit only, parses its declarations. Its tokens have
 * no file name, which marks them as built-in code. */
static bool read_prelude(ShaderFile *file, const char *name, Syntax syntax, Error *error)
{
    Pool *pool = &file->pool;
    Tokens tokens = {pool};
    Sources none = {.missing = {pool}, .undefined = {pool}};
    Preprocessed code = {{pool}, .entries = {pool}};
    Ast *declarations;
    tokens_scan(&tokens, embedded_shader(name), (Place){0});
    return preprocess(&tokens, &none, &code, error) &&
           (file->unit_count > 0 ||
            parse_unit(&code.tokens, syntax, UNIT_BUILT_IN, &declarations, &(Tokens){pool}, error));
}

static bool define_given(ShaderFile *file, const ShaderFileDesc *desc, Error *error)
{
    for (const char *const *define = desc->defines; define && *define; define++) {
        if (!macro_define_text(&file->pool, *define, error))
            return fail_at(error, "--define %.80s", *define);
    }
    return true;
}

/* The user's macros are defined first, for the preludes to test, and again last, so that they
 * override the preludes' own. */
static bool define_macros(ShaderFile *file, const ShaderFileDesc *desc, Error *error)
{
    words_forget_macros(&file->pool);
    if (file->unit_count == 0 && !read_prelude(file, "built-in.glsl", SYNTAX_GLSL, error))
        return false;
    const Syntax syntax = languages[file->language].syntax;

    /* Code that is shared between languages or APIs tests for these. */
    const char *own = syntax == SYNTAX_HLSL           ? "HLSL"
                      : desc->engine == ENGINE_VULKAN ? "VULKAN=100"
                                                      : NULL;
    if ((own && !macro_define_text(&file->pool, own, error)) || !define_given(file, desc, error))
        return false;
    for (const Prelude *p = preludes; p < preludes + COUNT_OF(preludes); p++) {
        /* Godot's and Unity's own languages have their built-ins under any conventions. */
        const bool is_wanted =
            p->engine == desc->engine || p->engine == ENGINE_NOT_GIVEN ||
            (p->engine == languages[file->language].engine && desc->engine != ENGINE_GODOT3);
        if (is_wanted && p->syntax == syntax && !read_prelude(file, p->name, syntax, error))
            return false;
    }
    return define_given(file, desc, error);
}

typedef enum Stage { STAGE_NONE, STAGE_VERTEX, STAGE_FRAGMENT } Stage;

/* The stage that a macro such as FRAGMENT_SHADER, fsh or COMPILE_VS stands for. */
static Stage stage_of(const char *macro)
{
    Stage stage = STAGE_NONE;
    bool is_of_a_stage = false;
    int other_words = 0; /* an engine may put its name before SHADER */
    for (const char *c = macro + strspn(macro, "_"); *c; c += strspn(c, "_")) {
        char word[32] = "";
        for (size_t i = 0; *c && *c != '_'; c++)
            word[i < sizeof word - 1 ? i++ : 0] = (char)tolower((unsigned char)*c);
        if (text_in(
                word,
                "fragment frag fsh fs ps pixel compute csh fragmentshader pixelshader compileps"))
            stage = STAGE_FRAGMENT;
        else if (text_in(word, "vertex vert vsh vs vertexshader compilevs"))
            stage = STAGE_VERTEX;
        else if (text_in(word, "shader stage program compile compiling"))
            is_of_a_stage = true;
        else
            other_words += !text_in(word, "type build is in gl glsl");
    }
    return other_words <= is_of_a_stage ? stage : STAGE_NONE;
}

static bool open_other(ShaderFile *file, const char *path, SourceText *source, Error *error)
{
    return sources_open(&file->sources, &file->pool, pool_text(&file->pool, path, strlen(path)),
                        source, error);
}

static bool preprocess_preambles(ShaderFile *file, const char *const *paths, TranslationUnit *unit,
                                 Error *error)
{
    if (paths && *paths && file->sources.reads_no_files)
        return fail_input(error, "%s: no files can be read here, so paste it in", *paths);
    for (; paths && *paths; paths++) {
        SourceText source;
        if (!open_other(file, *paths, &source, error) ||
            !preprocess(&source.tokens, &file->sources, &unit->text, error))
            return false;
    }
    return true;
}

static bool preprocess_unit(ShaderFile *file, const ShaderFileDesc *desc, const Tokens *code,
                            Stage stage, Error *error)
{
    if (file->unit_count == MAX_UNITS)
        return fail_input(error, "%s: it has more than the limit of %d passes", file->path,
                          MAX_UNITS);
    TranslationUnit *unit = &file->units[file->unit_count];
    *unit = (TranslationUnit){{{&file->pool}, .entries = {&file->pool}},
                              .is_vertex_stage = stage == STAGE_VERTEX};
    const Tokens *undefined = &file->sources.undefined;
    bool ok = define_macros(file, desc, error);
    for (int i = 0; i < undefined->count && ok && stage != STAGE_NONE; i++) {
        if (stage_of(undefined->items[i].text) == stage)
            ok = macro_define_text(&file->pool, undefined->items[i].text, error);
    }
    return ok && preprocess_preambles(file, desc->preambles, unit, error) &&
           preprocess_preambles(file, desc->context ? desc->context->preambles : NULL, unit,
                                error) &&
           preprocess(code, &file->sources, &unit->text, error);
}

static bool parse_last_unit(ShaderFile *file, Error *error)
{
    TranslationUnit *unit = &file->units[file->unit_count];
    const Syntax syntax = languages[file->language].syntax;
    bgfx_varyings_declare(&unit->text.tokens, &file->sources, file->path);
    if (!file->is_hosted)
        snippet_wrap(&unit->text.tokens, file->path, syntax);
    return parse_unit(&unit->text.tokens, syntax, file->unit_count++, &unit->declarations,
                      &file->skipped, error);
}

/* Reads the context's vertex shader. False if there is none or it cannot be read, which is no
 * error: the shader may not need one. Its missing includes and undefined macros are not
 * reported. */
static bool read_vertex_shader(ShaderFile *file, const ShaderFileDesc *desc)
{
    const char *path = desc->context ? desc->context->vertex_shader : NULL;
    Sources *sources = &file->sources;
    const int undefined = sources->undefined.count, missing = sources->missing.count;
    SourceText source;
    Error ignored;
    const bool ok = path && open_other(file, path, &source, &ignored) &&
                    preprocess_unit(file, desc, &source.tokens, STAGE_VERTEX, &ignored) &&
                    parse_last_unit(file, &ignored);
    sources->undefined.count = undefined;
    sources->missing.count = missing;
    return ok;
}

/* Preprocessing once shows which undefined macros the file tests. If those select a stage, the file
 * is preprocessed again for each stage. */
static bool read_stages(ShaderFile *file, const ShaderFileDesc *desc, const Tokens *code,
                        Error *error)
{
    if (!preprocess_unit(file, desc, code, STAGE_NONE, error))
        return false;
    bool asks[3] = {false};
    Tokens *undefined = &file->sources.undefined;
    for (int i = 0; i < undefined->count; i++)
        asks[stage_of(undefined->items[i].text)] = true;
    if ((asks[STAGE_FRAGMENT] && !preprocess_unit(file, desc, code, STAGE_FRAGMENT, error)) ||
        !parse_last_unit(file, error))
        return false;
    if (!read_vertex_shader(file, desc) && asks[STAGE_VERTEX] &&
        !(preprocess_unit(file, desc, code, STAGE_VERTEX, error) && parse_last_unit(file, error)))
        return false;
    int kept = 0;
    for (int i = 0; i < undefined->count; i++) {
        if (stage_of(undefined->items[i].text) == STAGE_NONE)
            undefined->items[kept++] = undefined->items[i];
    }
    undefined->count = kept;
    return true;
}

/* Splits the text into tokens and detects its language, for which the includes are read too. */
static ShaderFile *open_file(const ShaderFileDesc *desc)
{
    ShaderFile *file = calloc(1, sizeof *file);
    if (!file)
        return NULL;
    Pool *pool = &file->pool;
    file->path = pool_text(pool, desc->path, strlen(desc->path));
    file->sources = (Sources){desc->folders, desc->context, desc->reads_no_files, .missing = {pool},
                              .undefined = {pool}};
    file->skipped.pool = pool;
    const char *strings = host_strings_extract(pool, desc->text);
    file->is_hosted = strings != NULL;
    SourceText own = {file->path,
                      pool_text(pool, desc->text, strlen(desc->text)),
                      desc->reads_no_files ? 0 : platform_path_info(desc->path).stamp,
                      {pool}};
    tokens_scan(&own.tokens, strings ? strings : desc->text, (Place){file->path, 1});
    POOL_APPEND(pool, file->sources, own);

    if (desc->earlier) {
        file->language = desc->earlier->language;
        return file;
    }
    Error ignored; /* read_units preprocesses again, and reports any error */
    preprocess(&own.tokens, &file->sources, &(Preprocessed){{pool}, .entries = {pool}}, &ignored);
    file->sources.missing.count = file->sources.undefined.count = 0;
    file->language = language_detect(&file->sources);
    return file;
}

static bool read_units(ShaderFile *file, const ShaderFileDesc *desc, Error *error)
{
    if (!pool_check(&file->pool, error))
        return fail_at(error, "%s", desc->path);
    const Tokens whole = file->sources.items[0].tokens;
    if (file->language != LANGUAGE_SHADERLAB)
        return read_stages(file, desc, &whole, error);
    for (int pass = 0;; pass++) {
        Tokens code = {&file->pool};
        if (!shaderlab_extract(&whole, pass, &code))
            return true;
        if (!preprocess_unit(file, desc, &code, STAGE_NONE, error) || !parse_last_unit(file, error))
            return false;
    }
}

ShaderFile *shader_file_read(const ShaderFileDesc *desc, Line *included, Error *error)
{
    ShaderFile *file = open_file(desc);
    const bool ok = file ? read_units(file, desc, error) : fail_memory(error);
    for (int i = 1; included && file && i < file->sources.count; i++)
        line_add(included, "%s\n", file->sources.items[i].path);
    if (ok)
        return file;
    shader_file_free(file);
    return NULL;
}

void shader_file_free(ShaderFile *file)
{
    if (file)
        pool_release(&file->pool);
    free(file);
}

Engine shader_file_guess_engine(const ShaderFileDesc *desc, bool *is_plainly_opengl)
{
    ShaderFile *file = open_file(desc);
    const Engine engine =
        file ? language_guess_engine(file->language, &file->sources) : ENGINE_OPENGL;
    if (is_plainly_opengl)
        *is_plainly_opengl = file && language_is_plainly_opengl(&file->sources);
    shader_file_free(file);
    return engine;
}

bool shader_file_has_source(const ShaderFile *file, const char *path)
{
    const uint64_t identity = platform_path_info(path).stamp;
    for (int i = 0; i < file->sources.count; i++) {
        if (file->sources.items[i].identity == identity)
            return true;
    }
    return false;
}

bool shader_file_has_text(const ShaderFile *file, const char *text)
{
    for (const SourceText *s = file->sources.items; s < END_OF(file->sources); s++) {
        if (strstr(s->text, text))
            return true;
    }
    return false;
}

bool shader_file_mentions(const ShaderFile *file, const char *word)
{
    for (int i = 0; i < file->unit_count; i++) {
        if (tokens_mention(&file->units[i].text.tokens, word))
            return true;
    }
    return false;
}

void shader_file_quote(const ShaderFile *file, Place place, Line *line)
{
    for (int i = 0; i < file->sources.count; i++) {
        const char *c =
            file->sources.items[i].path == place.file ? file->sources.items[i].text : NULL;
        for (int number = 1; c && number < place.line; number++)
            c = strchr(c, '\n') ? strchr(c, '\n') + 1 : NULL;
        if (!c)
            continue;
        c += strspn(c, " \t");
        size_t length = strcspn(c, "\n");
        while (length > 0 && isspace((unsigned char)c[length - 1]))
            length--;
        line_add(line, "%.*s", (int)length, c);
        return;
    }
}
