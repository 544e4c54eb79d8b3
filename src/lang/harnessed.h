/* A user's shader as GLSL that can report any of its values, and what is known about it.
 * lang/prepare.c lists the steps that fill it in. */
#ifndef LANG_HARNESSED_H
#define LANG_HARNESSED_H

#include "lang/outline.h"

enum { MOST_FEEDS = 48, MOST_SITES = 1000, MOST_LABELS = 256 };

/* An input that is no uniform: a varying, or a parameter of the entry point. Number k is set from
 * `uniform mat4 viewpos_feed_k`; see shaders/check/harness.glsl. */
typedef struct Feed {
    const char *name, *semantic;
    const char *target, *type_text; /* in the source's own syntax */
    Type type;
} Feed;

/* Something that could hold the position: a variable, or a function's result. */
typedef struct Variable {
    const char *name, *function; /* a result has its function's name */
    bool is_result, is_output;
} Variable;

/* A statement that writes a variable. They are numbered in the order of the source. */
typedef struct Site {
    int variable;
    Place place;
    bool is_birth; /* the variable starts anew here, each time that its function is called */
    bool bends;    /* it calls a function, such as fract or exp, that no reconstruction needs */
    int width;     /* 1, 3 or 4 floats; 0 if it turned out to be something else */
} Site;

/* A note on a uniform, or the user's name for it where the compiler's is another. */
typedef struct Label {
    const char *name, *text;
} Label;

typedef struct Labels {
    int count;
    Label items[MOST_LABELS];
} Labels;

typedef struct Harnessed {
    Pool pool; /* owns every string here */
    const char *path;
    Language language;
    Tokens own;          /* the user's tokens, preprocessed */
    Tokens undefined;    /* names that an #if asked about in vain */
    bool is_modern;      /* it may need more than GLSL 330 */
    bool keeps_contract; /* it is run through vec3 reconstruct(vec2 uv, float depth) */
    Tokens glsl;

    int feed_count, variable_count, site_count;
    Feed feeds[MOST_FEEDS];
    Variable variables[MOST_SITES];
    Site sites[MOST_SITES];
    Labels outputs;  /* of a GLSL shader; the text is unused */
    Labels hints;    /* "depth" for a texture declared as such, and "default" for a set uniform */
    Labels prefixes; /* a uniform block's name, and what the user writes before its members */
} Harnessed;

void labels_add(Labels *labels, const char *name, const char *text);

/* NULL if there is none. */
const char *labels_find(const Labels *labels, const char *name);

/* Makes a feed of `field`, or one of each member if it is a struct. `path` is the code that names
 * it, and `name` how the user knows it. */
void feeds_add(Harnessed *shader, const Tokens *tokens, const Field *field, const char *path,
               const char *name);

#endif
