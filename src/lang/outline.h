/* Declarations, and the variables and parameters in them. Expressions are never parsed: that is the
 * compiler's job, and whatever is malformed here is passed on for it to report. */
#ifndef LANG_OUTLINE_H
#define LANG_OUTLINE_H

#include "lang/language.h"

typedef enum Base { BASE_OTHER, BASE_FLOAT, BASE_INT, BASE_UINT, BASE_BOOL, BASE_TEXTURE } Base;

/* A scalar is 1 by 1, and a vector has one column. */
typedef struct Type {
    Base base;
    int rows, columns;
} Type;

/* In any language's spelling. */
Type type_parse(const Tokens *tokens, int index);

/* A float, vec3 or vec4: what could be a depth or a position. */
bool type_is_value(Type type);

typedef enum DeclarationKind {
    DECLARATION_VARIABLES, /* or any other statement that ends in a semicolon */
    DECLARATION_FUNCTION,
    DECLARATION_PROTOTYPE,
    DECLARATION_STRUCT,
    DECLARATION_BLOCK /* a uniform block, a cbuffer, or anything else with braces */
} DeclarationKind;

/* Indices of tokens. */
typedef struct Declaration {
    DeclarationKind kind;
    int begin, end, name;
    int parameters, body; /* the opening brackets */
} Declaration;

/* Steps to the next one at file scope. Start with zero. */
bool declaration_next(const Tokens *tokens, Declaration *declaration);

/* The first of this kind and name. */
bool declaration_find(const Tokens *tokens, DeclarationKind kind, const char *name,
                      Declaration *found);

/* A variable, parameter or member. */
typedef struct Field {
    int begin, end;           /* `end` is past its comma or semicolon */
    int type_begin, type_end; /* empty where WGSL infers the type */
    int name;
    Type type;
    const char *semantic; /* HLSL's, or what stands for it in another language; "" for none */
    bool is_output, is_array, has_value;
} Field;

/* Steps to the next one before `end`. Start with field->end at the first token. */
bool field_next(const Tokens *tokens, Syntax syntax, int end, Field *field);

/* What a function returns. Its name is the function's. */
Field function_result(const Tokens *tokens, Syntax syntax, const Declaration *function);

/* Past the attributes at `index`, if there are any: layout(...), @name(...) and [...]. */
int skip_attributes(const Tokens *tokens, int index);

#endif
