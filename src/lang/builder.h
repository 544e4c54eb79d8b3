/* The state and functions of the builder, which runs a shader symbolically to make its graph. Only
 * the builder's own files include this header; other modules include build.h. An int that stands
 * for a number or a condition is the index of a graph node. */
#ifndef LANG_BUILDER_H
#define LANG_BUILDER_H

#include "lang/program.h"

/* The immutable value of an expression, with one graph node for each component. A value of unknown
 * type is "shapeless": it has one unknown node, and converts to any shape. For a texture, nodes[0]
 * is not a node but an index into Program.inputs. */
typedef struct Value {
    Type type;
    int nodes[16];             /* column by column */
    const struct Value *items; /* of a struct or an array */
    int item_count;

    /* The full name of an input or of something undeclared, such as "lens.near". While `items` is
     * NULL, each member or element becomes an input of its own when it is first used. */
    const char *path;
    InputKind kind;
    bool is_built_in;
} Value;

typedef struct Variable {
    const char *name;
    const Value *value;
    const Value *initial;   /* of a global */
    const Ast *declaration; /* of a global; NULL if it is undeclared */
} Variable;

typedef struct Variables {
    Variable *items;
    int count, capacity;
} Variables;

/* The values of the globals, and then of the running function's locals. */
typedef struct Snapshot {
    const Value **values;
    int globals, locals;
} Snapshot;

/* A return, break or continue that is taken under some condition. */
typedef struct Jump {
    int condition;
    Snapshot state;
    struct Jump *earlier;
} Jump;

/* The stack frame of an inlined call. Its first local variable holds the function's result. */
typedef struct Call {
    const Ast *function;
    const struct Call *caller;
    int first_local;
    int outer_guard; /* the condition under which it was called */
    Jump *returns, **breaks, **continues;
} Call;

/* The vertex stage runs at the CORNERS of one triangle, and outputs past MAX_VARYINGS are dropped.
 * A call never matches a function with more than MAX_ARGUMENTS parameters. A write to an element or
 * member at index MAX_ITEMS or above is not tracked. */
enum { CORNERS = 3, MAX_VARYINGS = 64, MAX_ARGUMENTS = 32, MAX_ITEMS = 256 };

/* An output of the vertex stage, at the corners of a triangle. */
typedef struct Varying {
    const char *name, *semantic;
    Value corners[CORNERS];
} Varying;

typedef struct Builder {
    Program *program;
    const BuildDesc *desc;
    Syntax syntax;
    int unit;
    Place place; /* of the user's code that is running */

    Variables globals, locals;
    Call *call;
    int path;  /* the condition for getting here from the call's start; NODE_ZERO after a jump */
    int alive; /* the condition that no discard has been taken */

    const Ast *vertex_stage; /* the vertex function while it runs, and otherwise NULL */
    int loop;                /* as in Record */
    int corner;
    Varying *varyings;
    int varying_count, weights[CORNERS];

    const Ast *products[32]; /* those counted in Program.matrix_first and vector_first */
    int depth;
    long steps;
    Error *error;
    bool failed; /* once set, every function returns at once */
} Builder;

/* ---- value.c: making and converting values ---- */

int builder_op(Builder *b, Op op, int first, int second);
int builder_constant(Builder *b, double number);
const Value *builder_keep(Builder *b, Value value);

Value value_scalar(Base base, int node);

/* Makes a shapeless unknown that depends on the `count` values in `from`. */
Value value_unknown(Builder *b, CauseKind kind, const char *name, const Value *from, int count);

/* Returns a node like `unknown` that also depends on the components of `value`. */
int value_gather(Builder *b, int unknown, const Value *value);

/* Converts implicitly, as an assignment or a call does. A shape that does not fit gives an
 * unknown. */
Value value_convert(Builder *b, Value value, Type type);
Value value_construct(Builder *b, Type type, const Value *arguments, int count);

/* Wraps each component in an OP_COPY, so that the graph records the current source line. */
Value value_copy(Builder *b, Value value);

/* condition ? first : second. `op` is OP_SELECT or OP_PICK. */
Value value_select(Builder *b, Op op, int condition, const Value *first, const Value *second);

/* ---- value_part.c: members, swizzles and elements ---- */

/* Selects a part of a value: the member or swizzle `name`, or `index` if `name` is NULL. */
typedef struct Accessor {
    const char *name;
    Value index;
} Accessor;

Value value_part(Builder *b, const Value *whole, const Accessor *accessor);
Value value_with_part(Builder *b, const Value *given, const Accessor *accessor, Value part);

/* Gives a struct its items, if it has none yet. */
Value value_expand(Builder *b, Value value);

/* ---- arithmetic.c ---- */

/* Applies `op` to each component, broadcasting a scalar. `second` is NULL for a unary operation. */
Value value_map(Builder *b, Op op, const Value *first, const Value *second);
Value value_binary(Builder *b, const char *sign, const Value *first, const Value *second);

/* The product of linear algebra, as GLSL's * has it. */
Value value_product(Builder *b, const Value *first, const Value *second);
Value value_transpose(const Value *matrix);
Value value_inverse(Builder *b, const Value *matrix, bool wants_determinant);

/* ---- scope.c: names ---- */

/* The file-scope declaration of this name and kind that the running function sees, or NULL. */
const Ast *scope_find(const Builder *b, const char *name, AstKind kind);
Type scope_resolve(const Builder *b, Type type);

/* Finds a variable, making a global on its first use even if it is undeclared. NULL only if the
 * builder has failed. The pointer is valid until another variable is made. */
Variable *scope_variable(Builder *b, const char *name);
void scope_declare(Builder *b, const char *name, Value value);

Value scope_unset(Builder *b, Type type, const char *name);
Value scope_input(Builder *b, Input input, const Value *own_value);
Value scope_undeclared(Builder *b, const char *path);

/* False unless an option says that the input is one number. */
bool scope_given_number(Builder *b, const char *name, Value *number);

Snapshot scope_save(Builder *b);
void scope_restore(Builder *b, const Snapshot *state);

/* The variable at `index`, counting the globals and then the running function's locals. `*saved`
 * gets its value in the snapshot, or its initial one if it is a global declared since. */
Variable *scope_variable_at(Builder *b, const Snapshot *state, int index, const Value **saved);

/* Each variable becomes: condition ? its value in `state` : its value now. */
void scope_merge(Builder *b, int condition, const Snapshot *state);

/* ---- expression.c, statement.c, call.c, built_in.c and texture.c ---- */

/* Call these round anything that can nest or repeat: they enforce the limits on depth and steps. If
 * builder_enter returns false, the build has failed; do not call builder_leave. */
bool builder_enter(Builder *b, const Ast *node);
void builder_leave(Builder *b);

/* Returns the current guard: the condition under which a pixel reaches this point in the code. */
int builder_guard(Builder *b);
void builder_record(Builder *b, RecordKind kind, const char *name, const Value *value);
void builder_sink(Builder *b, const Value *value);

Value evaluate(Builder *b, const Ast *node);
int evaluate_condition(Builder *b, const Ast *expression);
Value assign(Builder *b, const Ast *node, Value value);

void execute(Builder *b, const Ast *statement);

/* Merges the variables saved by each jump into the current ones, at the point where the jumps
 * arrive. `path` is the path condition from before any of them was taken. */
void land_jumps(Builder *b, const Jump *latest, int path);

Value evaluate_call(Builder *b, const Ast *call);

/* What the function leaves in its out parameters is put in `arguments`. */
Value call_function(Builder *b, const Ast *function, Value *arguments, int count);

/* Each returns false if the call is not to a function that it handles. */
bool call_built_in(Builder *b, const Ast *call, const Value *arguments, int count, Value *result);
bool call_texture(Builder *b, const Ast *call, const Value *arguments, int count, Value *result);
Value texture_fetch(Builder *b, const Value *texture, const Value *texel);

/* Counts a product as matrix * vector or vector * matrix, once for each place in the source. */
void builder_count_product(Builder *b, const Ast *where, const Value *first, const Value *second);

/* ---- vertex_stage.c ---- */

/* Calls the function with an input of this kind for each parameter. `arguments` receives the final
 * values of its out parameters. */
Value call_with_inputs(Builder *b, const Ast *function, InputKind kind,
                       Value arguments[MAX_ARGUMENTS]);

/* Runs a vertex function at each corner of a triangle, and keeps its outputs in b->varyings. */
void vertex_stage_run(Builder *b, const Ast *function);

/* The varying's value at the pixel. False if the vertex stage writes no such thing. */
bool vertex_stage_interpolate(Builder *b, const Input *varying, Value *value);

#endif
