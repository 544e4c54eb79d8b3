/* Finds the root of the project that contains a shader, and looks up files in it. Nothing in the
 * project is written or run.
 *
 * A "full path" comes from platform_full_path. A "shown path" is for messages: it is relative to
 * the current folder where possible, unless the user gave an absolute path. */
#ifndef PROJECT_PROJECT_H
#define PROJECT_PROJECT_H

#include "base/platform.h"
#include "lang/tokens.h"
#include "project/tree.h"

/* The most files that are listed when the user names a folder, and when the user names a file. */
enum { MAX_PROJECT_FILES = 500000, MAX_FILES_ROUND_ONE = 20000 };

/* The paths stored here are full paths. Arguments not named `full_` are as a user gives them. */
typedef struct Project {
    Pool pool;
    TreeDesc extent;
    const char *here; /* the current folder; NULL if paths are to be shown in full */
    bool has_tree;
    Tree tree;
    struct Host *host;         /* cached by host.c */
    struct Siblings *siblings; /* cached by siblings.c */
    Tokens declarations;       /* cached by declarations.c */
} Project;

/* Opens the project that contains the file or folder `path`. Release it after a failure too. */
bool project_open(Project *project, const char *path, Error *error);
void project_release(Project *project);

/* True if project_open would find the same project for this file. */
bool project_holds(const Project *project, const char *path);

/* Lists the files on the first call, so a shader that needs no other file never waits for that. */
const Tree *project_tree(Project *project);

/* The project's pool owns both results. project_full_path returns "" if there is no such file. */
const char *project_full_path(Project *project, const char *path);
const char *project_shown_path(Project *project, const char *full_path);

/* The parent folder, or NULL if there is none. The POSIX root folder is written as "". */
const char *project_parent(Project *project, const char *full_path);

/* Like project_parent, but also NULL for a repository or a hidden, build or dependency folder,
 * whose contents do not belong to the project round it. */
const char *project_outer_folder(Project *project, const char *full_folder);

/* The shown path of the file `name` in the folder, or NULL if there is no such file. */
const char *project_file_in(Project *project, const char *full_folder, const char *name);

/* Searches the whole project for an include of the file `from`. Returns a shown path, or NULL. */
const char *project_find_include(Project *project, const char *name, const char *from);

#endif
