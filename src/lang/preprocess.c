#include "lang/preprocess.h"

#include "base/text.h"
#include "lang/condition.h"
#include "lang/macro.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_INCLUDE = 24, MOST_INCLUDES = 500, DEEPEST_IF = 64 };

typedef enum Branch { BRANCH_TAKEN, BRANCH_AWAITED, BRANCH_PASSED } Branch;

/* What all the files of one shader share. */
typedef struct Unit {
    Preprocessed *result;
    int includes;
    Tokens once; /* the files that have said `#pragma once` */
} Unit;

typedef struct File {
    Unit *unit;
    const char *path;
    int depth; /* of inclusion */
    int if_count;
    Branch ifs[DEEPEST_IF];
    Place if_places[DEEPEST_IF];
} File;

static bool read_file(File *file, const Tokens *tokens, Error *error);

static bool is_active(const File *file)
{
    return file->if_count == 0 || file->ifs[file->if_count - 1] == BRANCH_TAKEN;
}

/* The helpers of these come from shaders/check/engines instead. */
static bool is_engine_include(const char *name, bool angled)
{
    static const char *const starts[] = {"Unity",          "Packages/", "HLSLSupport",
                                         "Lighting.cginc", "AutoLight", "/Engine/"};
    for (int i = 0; i < COUNT_OF(starts); i++) {
        if (strncmp(name, starts[i], strlen(starts[i])) == 0)
            return true;
    }
    return angled && !strchr(name, '.');
}

/* Beside the file, or else in a folder above it: res://, Assets/ and / start at a project's root.
 */
static const char *find_include(const File *file, const char *name)
{
    Pool *pool = file->unit->result->tokens.pool;
    name += strncmp(name, "res://", 6) == 0 ? 6 : 0;
    const char *slash = strrchr(file->path, '/');
    const char *folder = pool_text(pool, file->path, slash ? (size_t)(slash + 1 - file->path) : 0);
    for (int up = 0; up < 8; up++, folder = pool_format(pool, "%s../", folder)) {
        const char *path = pool_format(pool, "%s%s", folder, name + (*name == '/'));
        if (platform_path_info(path).kind == PATH_FILE)
            return path;
    }
    return *name == '/' && platform_path_info(name).kind == PATH_FILE
               ? pool_format(pool, "%s", name)
               : NULL;
}

static void read_include_name(const Tokens *line, char name[PATH_SIZE])
{
    size_t length = 0;
    for (int i = 0; i < line->count && (i == 0 || token_is(line, 0, "<")); i++) {
        for (const char *c = line->items[i].text; *c && length + 1 < PATH_SIZE; c++) {
            if (!strchr("\"<>", *c))
                name[length++] = (char)(*c == '\\' ? '/' : *c);
        }
    }
    name[length] = '\0';
}

/* One file has one name here, however it was reached. */
static const char *identity_of(Pool *pool, const char *path)
{
    return pool_format(pool, "%llx", (unsigned long long)platform_path_info(path).stamp);
}

static bool include(const File *file, const Tokens *line, Place place, Error *error)
{
    Unit *unit = file->unit;
    char name[PATH_SIZE] = "";
    read_include_name(line, name);
    if (unit->result->skips_includes || !file->path ||
        is_engine_include(name, token_is(line, 0, "<")))
        return true;
    const char *path = find_include(file, name);
    if (!path)
        return fail_place(error, place, "#include \"%s\": no such file beside it or above it",
                          name);
    if (tokens_mention(&unit->once, identity_of(line->pool, path)))
        return true;
    if (file->depth == DEEPEST_INCLUDE || ++unit->includes > MOST_INCLUDES)
        return fail_place(error, place,
                          "#include \"%s\": the includes form a cycle, or there are more than %d; "
                          "give each file `#pragma once`",
                          name, MOST_INCLUDES);
    if (unit->result->included)
        line_add(unit->result->included, "%s\n", path);
    char *text = NULL;
    if (!text_read(path, &text, error))
        return false;
    Tokens tokens = {line->pool};
    tokens_scan(&tokens, text, (Place){path, 1});
    free(text);
    return read_file(&(File){unit, path, file->depth + 1}, &tokens, error);
}

static bool test(const File *file, const char *directive, const Tokens *line, Branch *branch,
                 Error *error)
{
    bool holds = false;
    for (int i = 0; i < line->count; i++) {
        if (token_is_name(line, i) && !token_is(line, i, "defined") &&
            !word_of(line->items[i].text)->macro)
            tokens_add(&file->unit->result->undefined, line->items[i]);
    }
    if (text_in(directive, "ifdef ifndef"))
        holds = (line->count > 0 && word_of(line->items[0].text)->macro) == (directive[2] == 'd');
    else if (!condition_evaluate(line, &holds, error))
        return false;
    *branch = holds ? BRANCH_TAKEN : BRANCH_AWAITED;
    return true;
}

static bool branch(File *file, const char *directive, Tokens *line, Place place, Error *error)
{
    if (*directive == 'i') {
        if (file->if_count == DEEPEST_IF)
            return fail_input(error, "more than %d nested #if", DEEPEST_IF);
        const bool active = is_active(file);
        file->if_places[file->if_count] = place;
        file->ifs[file->if_count++] = BRANCH_PASSED;
        return !active || test(file, directive, line, &file->ifs[file->if_count - 1], error);
    }
    if (file->if_count == 0)
        return fail_input(error, "#%s has no #if", directive);
    Branch *top = &file->ifs[file->if_count - 1];
    if (strcmp(directive, "endif") == 0) {
        file->if_count--;
    } else if (*top != BRANCH_AWAITED) {
        *top = BRANCH_PASSED;
    } else if (strcmp(directive, "elif") == 0) {
        return test(file, directive, line, top, error);
    } else if (token_in(line, 0, "if ifdef ifndef")) { /* Bevy's `#else ifdef` */
        return test(file, line->items[0].text,
                    &(Tokens){line->pool, line->items + 1, line->count - 1}, top, error);
    } else {
        *top = BRANCH_TAKEN;
    }
    return true;
}

static bool set_version(Preprocessed *result, const Tokens *line, Error *error)
{
    result->version = (int)strtol(token_text(line, 0), NULL, 10);
    Tokens definition = {line->pool};
    tokens_write(&definition, (Place){0}, "__VERSION__ %d", result->version);
    if (!macro_define(&definition, error))
        return false;
    definition.count = 0;
    tokens_write(&definition, (Place){0}, "GL_ES 1");
    return (result->version != 100 && !token_is(line, 1, "es")) || macro_define(&definition, error);
}

static bool obey(File *file, const char *directive, Tokens *line, Place place, Error *error)
{
    Preprocessed *result = file->unit->result;
    if (text_in(directive, "if ifdef ifndef elif else endif"))
        return branch(file, directive, line, place, error);
    if (!is_active(file))
        return true;
    if (strcmp(directive, "define") == 0)
        return macro_define(line, error);
    if (strcmp(directive, "version") == 0)
        return set_version(result, line, error);
    if (strcmp(directive, "error") == 0)
        return fail_input(error, "#error %s", tokens_join(line, 0, line->count));

    const bool is_pragma = strcmp(directive, "pragma") == 0;
    if (strcmp(directive, "undef") == 0 && line->count > 0)
        word_of(line->items[0].text)->macro = NULL;
    if (strcmp(directive, "extension") == 0)
        result->needs_extension |= strncmp(token_text(line, 0), "GL_ARB", 6) == 0;
    if (is_pragma && token_in(line, 0, "fragment surface") && token_is_name(line, 1))
        result->entry = token_text(line, 1);
    if (is_pragma && token_is(line, 0, "once") && file->path)
        tokens_add(&file->unit->once, (Token){identity_of(line->pool, file->path)});
    return true;
}

static bool starts_directive(const Tokens *tokens, int index)
{
    return tokens->items[index].starts_line && token_is(tokens, index, "#");
}

/* The braces of Bevy's #import may run over several lines. */
static int directive_end(const Tokens *tokens, int begin)
{
    int end = begin + 1;
    while (end < tokens->count && !tokens->items[end].starts_line)
        end = token_is(tokens, begin + 1, "import") ? tokens_skip(tokens, end) : end + 1;
    return end;
}

static bool read_directive(File *file, const Tokens *tokens, int begin, int end, Error *error)
{
    Tokens line = {tokens->pool};
    tokens_add_range(&line, tokens, begin + 2, end);
    const char *directive = begin + 1 < end ? token_text(tokens, begin + 1) : "";
    const Place place = token_place(tokens, begin);
    if (text_in(directive, "include include_with_pragmas moj_import"))
        return !is_active(file) || include(file, &line, place, error);
    const bool ok = obey(file, directive, &line, place, error);
    if (!ok)
        place_error(error, place);
    return ok;
}

static bool read_file(File *file, const Tokens *tokens, Error *error)
{
    Tokens *out = &file->unit->result->tokens;
    for (int begin = 0, end; begin < tokens->count; begin = end) {
        if (starts_directive(tokens, begin)) {
            end = directive_end(tokens, begin);
            if (!read_directive(file, tokens, begin, end, error))
                return false;
            continue;
        }
        for (end = begin + 1; end < tokens->count && !starts_directive(tokens, end);)
            end++;
        if (is_active(file) && !macro_expand(tokens, begin, end, out, error))
            return false;
    }
    if (file->if_count > 0)
        return fail_place(error, file->if_places[file->if_count - 1], "this #if has no #endif");
    return pool_check(out->pool, error);
}

bool preprocess(const Tokens *file, Preprocessed *result, Error *error)
{
    Unit unit = {result, .once = {file->pool}};
    return read_file(&(File){&unit, token_place(file, 0).file}, file, error);
}
