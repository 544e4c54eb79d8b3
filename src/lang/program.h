/* A Program is what the builder makes of a shader, and what a check judges: the graph of its
 * operations, with lists of its inputs, the causes of its unknowns, its records and its sinks. */
#ifndef LANG_PROGRAM_H
#define LANG_PROGRAM_H

#include "lang/graph.h"
#include "lang/shader_file.h"

typedef enum InputKind {
    INPUT_UNIFORM,
    INPUT_VARYING,
    INPUT_PARAMETER, /* of a function that nothing calls */
    INPUT_ATTRIBUTE  /* of the vertex stage. Its nodes' parts are 4 * corner + component */
} InputKind;

typedef struct Input {
    const char *name; /* with the structs that it is in: "lens.near" */
    Type type;
    InputKind kind;
    const char *semantic; /* see Ast. A sampler of Direct3D 9 has its texture's name */
    bool has_value;       /* a default, or what the vertex stage gives */
    bool is_built_in;
    bool is_unused;    /* an unused matrix is still listed, since a suggested fix may need it */
    const Ast *stage;  /* the vertex function of an attribute */
    bool is_of_a_mesh; /* that function transforms its vertices, so they are not a screen quad's */
} Input;

/* The names of inputs that the builder adds itself, and that no shader declares. */
#define INPUT_NAME_SIZE "the texture's size"
#define INPUT_NAME_NDC "the pixel's NDC"

typedef enum CauseKind {
    CAUSE_UNDECLARED,
    CAUSE_NO_FUNCTION,
    CAUSE_UNREADABLE, /* the name is the token where parsing stopped */
    CAUSE_MISMATCH,   /* of shapes; the name says how */
    CAUSE_UNSET,
    CAUSE_LOOP, /* the name is the input that it counts to, or "" */
    CAUSE_UNSUPPORTED
} CauseKind;

/* Why a value is unknown. An OP_UNKNOWN node's `index` refers to one of these, or is -1 if the node
 * is a part of another value, whose cause it shares. */
typedef struct Cause {
    CauseKind kind;
    const char *name;
    Place place;
} Cause;

typedef enum RecordKind {
    RECORD_EXPRESSION,
    RECORD_PARAMETER,
    RECORD_VARIABLE,
    RECORD_RESULT
} RecordKind;

/* A record is a float scalar or vector that the user's code computes, and that may vary by pixel.
 * The check looks among the records for the reconstructed position. */
typedef struct Record {
    RecordKind kind;
    int count, nodes[4];
    int guard;        /* the node that says whether a pixel gets here */
    const char *name; /* NULL for an expression; a result has its function's */
    const char *function;
    bool is_output;
    Place place;
    int loop; /* the first node of the innermost loop that it is computed in; or 0 */
} Record;

/* An alias is a variable or parameter that is given an input as it is, and so is another name for
 * it. For a texture, it may also be one that is given a single channel of a texel. */
typedef struct Alias {
    const char *name;
    Type type;
    int input, first; /* `first` is the input's component that the alias starts at */
    int node;         /* the value that it is given */
} Alias;

/* A sink is a number that leaves the shader or decides a discard. `guard` is as in Record. */
typedef struct Sink {
    int node, guard;
} Sink;

typedef struct Program {
    Pool pool; /* owns all but the file, and the strings that are the file's */
    const ShaderFile *file;
    Graph graph;
    struct {
        Input *items;
        int count, capacity;
    } inputs;
    struct {
        Cause *items;
        int count, capacity;
    } causes;
    struct {
        Record *items;
        int count, capacity;
    } records;
    struct {
        Sink *items;
        int count, capacity;
    } sinks;
    struct {
        Alias *items;
        int count, capacity;
    } aliases;

    bool keeps_contract; /* the function run was vec3 reconstruct(vec2 uv, float depth) */
    bool has_entry;      /* it is a whole shader, and not just functions */
    bool skips_entry;    /* uncalled functions were run in place of the entry point */
    int matrix_first, vector_first; /* how many 4x4 products in its text are M v, and v M */
} Program;

/* The type or value that the user's options give to an input. */
typedef struct Given {
    Type type;      /* for a name that nothing declares */
    bool is_number; /* so that a loop can count to it */
    double number;
} Given;

typedef struct BuildDesc {
    const char *entry;          /* the one function to run, or NULL */
    const char *value;          /* a function of this name is run even if nothing calls it */
    bool runs_every_function;   /* run the uncalled functions in place of the entry points */
    bool runs_called_functions; /* in a file with no entry point, run those that others call too */

    /* Limits on unrolling: a loop that exceeds either makes what it writes unknown. max_rounds
     * counts all iterations, and max_open_rounds those whose condition is not constant. */
    int max_rounds, max_open_rounds;

    bool (*find_given)(const void *data, const char *name, Given *given); /* may be NULL */
    const void *data;
} BuildDesc;

#endif
