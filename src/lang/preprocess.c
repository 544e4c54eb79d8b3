#include "lang/preprocess.h"

#include "base/text.h"
#include "lang/condition.h"
#include "lang/host_strings.h"
#include "lang/macro.h"

#include <stdlib.h>
#include <string.h>

/* Limits on nested includes, on all the includes of one file, and on nested #if. Exceeding one is
 * an error. MAX_INCLUDES also caps the lists of names that add_once makes. */
enum { MAX_INCLUDE_DEPTH = 32, MAX_INCLUDES = 2000, MAX_IF_DEPTH = 64 };

/* The state of an #if: this branch is active, a later one may be, or no further one can be. */
typedef enum Branch { BRANCH_TAKEN, BRANCH_AWAITED, BRANCH_PASSED } Branch;

/* What all the files of one shader share. */
typedef struct Unit {
    Sources *sources;
    Preprocessed *result;
    int includes;
    Tokens once; /* the files that have said `#pragma once` */
} Unit;

typedef struct File {
    Unit *unit;
    const char *path;
    const struct File *includer;
    int depth; /* of inclusion */
    int if_count;
    Branch ifs[MAX_IF_DEPTH];
    Place if_places[MAX_IF_DEPTH];
} File;

static bool read_file(File *file, const Tokens *tokens, Error *error);

static bool is_active(const File *file)
{
    return file->if_count == 0 || file->ifs[file->if_count - 1] == BRANCH_TAKEN;
}

static void add_once(Tokens *list, Token token)
{
    if (list->count < MAX_INCLUDES && !tokens_mention(list, token.text))
        tokens_add(list, token);
}

/* A name in quotes is one token. Any other runs to the end of the line, or to a "::". */
static const char *read_include_name(const Tokens *line)
{
    char name[PATH_SIZE];
    size_t length = 0;
    const int first = token_is(line, 0, "("), is_quoted = *token_text(line, first) == '"';
    for (int i = first; i < (is_quoted ? first + 1 : line->count) && !token_is(line, i, "::");
         i++) {
        for (const char *c = line->items[i].text; *c && length < sizeof name; c++) {
            if (!strchr("\"'<>;)", *c))
                name[length++] = (char)(*c == '\\' ? '/' : *c);
        }
    }
    return pool_text(line->pool, name, length);
}

/* naga_oil imports `crate::module` or `crate::module::item`, and a module's file usually has the
 * module's name. An engine's own crate keeps its name, so that it is known as such. */
static const char *read_import_name(const Tokens *line)
{
    const bool is_module = token_is(line, 1, "::") && token_is_name(line, 2) &&
                           !include_is_engines(token_text(line, 0), false);
    return is_module ? token_text(line, 2) : read_include_name(line);
}

bool sources_open(Sources *sources, Pool *pool, const char *path, SourceText *source, Error *error)
{
    *source = (SourceText){path, .identity = platform_path_info(path).stamp, .tokens = {pool}};
    for (int i = 0; i < sources->count; i++) {
        if (sources->items[i].identity == source->identity &&
            strcmp(path_base_name(sources->items[i].path), path_base_name(path)) == 0) {
            *source = sources->items[i];
            return true;
        }
    }
    char *text = NULL;
    if (!text_read(path, &text, error))
        return false;
    source->text = pool_text(pool, text, strlen(text));
    const char *strings = host_strings_extract(pool, text);
    tokens_scan(&source->tokens, strings ? strings : text, (Place){path, 1});
    free(text);
    POOL_APPEND(pool, *sources, *source);
    return pool_check(pool, error);
}

static bool include(const File *file, const Tokens *line, Place place, Error *error)
{
    Unit *unit = file->unit;
    const char *name = read_import_name(line);
    if (!file->path || include_is_engines(name, token_is(line, 0, "<")))
        return true;
    if (file->depth == MAX_INCLUDE_DEPTH || ++unit->includes > MAX_INCLUDES)
        return fail_place(error, place, "there are more than %d includes, or %d inside each other",
                          MAX_INCLUDES, MAX_INCLUDE_DEPTH);
    const char *path = unit->sources->reads_no_files
                           ? NULL
                           : include_find(line->pool, name, file->path, unit->sources->folders,
                                          unit->sources->context);
    if (!path) {
        if (strcmp(name, path_base_name(file->path)) != 0 && !include_has_stand_in(name))
            add_once(&unit->sources->missing, (Token){name, place});
        return true;
    }
    SourceText source;
    if (!sources_open(unit->sources, line->pool, path, &source, error))
        return false;
    for (const File *open = file; open; open = open->includer) {
        if (open->path == source.path) /* a cycle: engines that allow one include each file once */
            return true;
    }
    return tokens_mention(&unit->once, source.path) ||
           read_file(&(File){unit, source.path, file, file->depth + 1}, &source.tokens, error);
}

static bool test(const File *file, const char *directive, const Tokens *line, Branch *branch,
                 Error *error)
{
    bool holds = false;
    for (int i = 0; i < line->count; i++) {
        if (token_is_name(line, i) && !token_in(line, i, "defined true false") &&
            !word_of(line->items[i].text)->macro)
            add_once(&file->unit->sources->undefined, line->items[i]);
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
        if (file->if_count == MAX_IF_DEPTH)
            return fail_input(error, "more than %d nested #if", MAX_IF_DEPTH);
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

static bool set_version(const Tokens *line, Error *error)
{
    const long version = strtol(token_text(line, 0), NULL, 10);
    return macro_define_text(line->pool, pool_format(line->pool, "__VERSION__=%ld", version),
                             error) &&
           ((version != 100 && !token_is(line, 1, "es")) ||
            macro_define_text(line->pool, "GL_ES", error));
}

static bool obey_pragma(const File *file, const Tokens *line, Error *error)
{
    Preprocessed *result = file->unit->result;
    if (token_is(line, 0, "once") && file->path)
        tokens_add(&file->unit->once, (Token){file->path});
    if (!token_is_name(line, 1))
        return true;
    if (token_in(line, 0, "fragment surface kernel"))
        add_once(&result->entries, line->items[1]);
    if (token_is(line, 0, "vertex"))
        result->vertex_entry = token_text(line, 1);

    /* Unity compiles the first of these keywords unless the host picks another. */
    const bool has_default =
        token_in(line, 0, "multi_compile multi_compile_local") && *token_text(line, 1) != '_';
    return !has_default || macro_define_text(line->pool, token_text(line, 1), error);
}

/* A directive that is none of these, such as a stage marker, is passed over. So is #error, which
 * most often complains of a macro that the host would define. */
static bool obey(File *file, const char *directive, Tokens *line, Place place, Error *error)
{
    if (text_in(directive, "if ifdef ifndef elif else endif"))
        return branch(file, directive, line, place, error);
    if (!is_active(file))
        return true;
    if (strcmp(directive, "undef") == 0 && line->count > 0)
        word_of(line->items[0].text)->macro = NULL;
    if (strcmp(directive, "define") == 0)
        return !token_is_name(line, 0) || macro_define(line, error);
    if (strcmp(directive, "version") == 0)
        return set_version(line, error);
    return strcmp(directive, "pragma") != 0 || obey_pragma(file, line, error);
}

/* Engines have their own spellings of #include: #import, #moj_import, #stk_include, #pragma
 * include, @include and [include]. */
static bool is_include(const char *directive)
{
    const size_t length = strlen(directive);
    return text_in(directive, "include_with_pragmas import moj_import") ||
           (length >= 7 && strcmp(directive + length - 7, "include") == 0);
}

static bool starts_directive(const Tokens *tokens, int index)
{
    return tokens->items[index].starts_line &&
           (token_is(tokens, index, "#") ||
            (token_in(tokens, index, "@ [") && is_include(token_text(tokens, index + 1))));
}

/* The braces of Bevy's #import may run over several lines. */
static int directive_end(const Tokens *tokens, int begin)
{
    int end = begin + 1;
    while (end < tokens->count && !tokens->items[end].starts_line)
        end = token_is(tokens, begin + 1, "import") ? tokens_skip(tokens, end) : end + 1;
    return end;
}

/* Returns the directive's name, and gives the rest of its line. */
static const char *split_directive(const Tokens *tokens, int begin, int end, Tokens *line)
{
    begin += begin + 2 < end && token_is(tokens, begin + 1, "pragma") &&
             is_include(token_text(tokens, begin + 2));
    const int first = begin + 2 < end ? begin + 2 : end;
    *line = (Tokens){tokens->pool, tokens->items + first, end - first};
    return begin + 1 < end ? token_text(tokens, begin + 1) : "";
}

void preprocess_list_includes(const Tokens *file, Tokens *names)
{
    for (int i = 0; i < file->count; i++) {
        Tokens line;
        if (!starts_directive(file, i) ||
            !is_include(split_directive(file, i, directive_end(file, i), &line)))
            continue;
        const char *name = read_import_name(&line);
        if (!include_is_engines(name, token_is(&line, 0, "<")))
            add_once(names, (Token){name});
    }
}

static bool read_directive(File *file, const Tokens *tokens, int begin, int end, Error *error)
{
    const Place place = token_place(tokens, begin);
    Tokens line;
    const char *directive = split_directive(tokens, begin, end, &line);
    if (is_include(directive))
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

bool preprocess(const Tokens *file, Sources *sources, Preprocessed *result, Error *error)
{
    Unit unit = {sources, result, .once = {file->pool}};
    return read_file(&(File){&unit, token_place(file, 0).file}, file, error);
}
