#include "project/declarations.h"

#include "base/text.h"
#include "lang/tokens.h"

#include <stdlib.h>
#include <string.h>

/* A name is declared if it follows a type, or ends a block, at file scope or in a block of
 * uniforms. */
static void list_file(Project *project, const char *path, const Tokens *t)
{
    for (int i = 0; i < t->count;) {
        const bool is_block = token_is(t, i, "{") && token_in(t, i - 2, "uniform cbuffer");
        const bool is_declared =
            token_is_name(t, i) && (token_is(t, i - 1, "define") ||
                                    (token_in(t, i + 1, "( ; = [ , :") &&
                                     (token_is_name(t, i - 1) || token_in(t, i - 1, "} >"))));
        const bool is_prototype = token_is(t, i + 1, "(") &&
                                  token_is(t, tokens_skip(t, i + 1), ";") &&
                                  !token_is(t, i - 1, "define");
        if (is_declared && !is_prototype)
            tokens_add(&project->declarations, (Token){pool_text(&project->pool, t->items[i].text,
                                                                 strlen(t->items[i].text)),
                                                       {path}});
        i = is_block ? i + 1 : tokens_skip(t, i);
    }
}

static void list_all(Project *project)
{
    const Tree *tree = project_tree(project);
    project->declarations.pool = &project->pool;
    for (const TreeFile *file = tree->items; file < END_OF(*tree); file++) {
        char *text = NULL;
        Error ignored;
        if (file->content == CONTENT_SHADER && text_read(file->path, &text, &ignored) &&
            !strstr(text, " main(") && !strstr(text, " main (") && !strstr(text, "PROGRAM") &&
            !strstr(text, "shader_type") && !strstr(text, "@fragment") &&
            !strstr(text, "technique")) {
            Pool pool = {0};
            Tokens tokens = {&pool};
            tokens_scan(&tokens, text, (Place){file->path, 1});
            list_file(project, file->path, &tokens);
            pool_release(&pool);
        }
        free(text);
    }
}

const char *declarations_find(Project *project, const char *name, const char *from)
{
    if (!project->declarations.pool)
        list_all(project);
    const Tokens *all = &project->declarations;
    const char *wanted = pool_text(&project->pool, name, strcspn(name, ".[")),
               *own = project_full_path(project, from), *best = NULL;
    int best_rank = -1;
    for (const Token *t = all->items; t < END_OF(*all); t++) {
        if (t->text != wanted || t->place.file == own || t->place.file == best)
            continue;
        const int rank = path_count_shared_folders(t->place.file, own);
        best = rank > best_rank ? t->place.file : rank == best_rank ? NULL : best;
        best_rank = rank > best_rank ? rank : best_rank;
    }
    return best ? project_shown_path(project, best) : NULL;
}
