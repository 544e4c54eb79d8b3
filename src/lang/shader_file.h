/* Reads a user's shader file: extracts the code from a host's string literals if need be, detects
 * the language, and then preprocesses and parses it. */
#ifndef LANG_SHADER_FILE_H
#define LANG_SHADER_FILE_H

#include "base/line.h"
#include "lang/ast.h"
#include "lang/language.h"

typedef struct ShaderFileDesc {
    const char *path;
    const char *text;             /* from text_decode */
    const char *const *folders;   /* for includes, up to a NULL; may be NULL itself */
    const ShaderContext *context; /* may be NULL */
    bool reads_no_files;

    const struct ShaderFile *earlier; /* this file under other macros; gives the language */
    Engine engine;                    /* whose declarations the shader may use */
    const char *const *defines;       /* NAME or NAME=VALUE, up to a NULL; likewise */
    const char *const *preambles;     /* files to read first, before the context's; likewise */
} ShaderFileDesc;

/* The code that a compiler would be given at one time. A file has several units if it has ShaderLab
 * passes, picks its stage by a macro, or comes with a separate vertex shader. */
typedef struct TranslationUnit {
    Preprocessed text;
    Ast *declarations;
    bool is_vertex_stage; /* of the unit before it */
} TranslationUnit;

/* A file with more ShaderLab passes than this is refused. */
enum { MAX_UNITS = 64 };

typedef struct ShaderFile {
    Pool pool; /* owns all the rest */
    const char *path;
    Language language;
    bool is_hosted; /* the code came from string literals in a host's source */
    Sources sources;
    Tokens skipped; /* tokens at file scope that did not parse */
    TranslationUnit units[MAX_UNITS];
    int unit_count;
} ShaderFile;

/* NULL on failure. Even then, each included path and a \n are added to `included`, unless it is
 * NULL. */
ShaderFile *shader_file_read(const ShaderFileDesc *desc, Line *included, Error *error);
void shader_file_free(ShaderFile *file);

/* Guesses the engine from the text, ignoring desc->engine. `is_plainly_opengl` may be NULL. */
Engine shader_file_guess_engine(const ShaderFileDesc *desc, bool *is_plainly_opengl);

bool shader_file_has_source(const ShaderFile *file, const char *path);

/* True if its code, as preprocessed, has this token. */
bool shader_file_mentions(const ShaderFile *file, const char *word);

/* True if the file or an include has the text anywhere, even in a comment or a directive. */
bool shader_file_has_text(const ShaderFile *file, const char *text);

/* Appends that line of the source, without the space round it. */
void shader_file_quote(const ShaderFile *file, Place place, Line *line);

#endif
