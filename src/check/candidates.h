/* Finds the candidates: all the values of a shader that come from depth, named or not. For each, it
 * learns whether the value is a right position or linear depth, what it is made from, and where it
 * goes. judge.c turns that into a judgement. */
#ifndef CHECK_CANDIDATES_H
#define CHECK_CANDIDATES_H

#include "check/interpretation.h"
#include "check/naming.h"

/* How far a reconstruction has got. A relative position has the world's axes, but is measured from
 * the eye or from Minecraft's player. */
typedef enum Level { LEVEL_STORED, LEVEL_LINEAR, LEVEL_VIEW, LEVEL_RELATIVE, LEVEL_WORLD } Level;

/* Where a value goes, as a set of bits. A value "escapes" if it has some effect on the shader's
 * result other than through a right value; one that does not was only a step. */
typedef enum Usage {
    USAGE_USED = 1 << 0,
    USAGE_ESCAPES = 1 << 1,
    USAGE_UNDIVIDED = 1 << 2, /* it escapes without a division by a value from depth */
    USAGE_TO_SCALE = 1 << 3, /* it escapes where its length matters, so not just to be normalised */
    USAGE_SCALED = 1 << 4,   /* an unknown that may be the camera's multiplies or divides it */
    USAGE_MOVED = 1 << 5,    /* such an unknown is added to it */
    USAGE_COMPARED = 1 << 6, /* another point is subtracted from it, or it from one */
    USAGE_MEETS_EYE = 1 << 7,    /* that other point is the eye */
    USAGE_MEETS_LINEAR = 1 << 8, /* it is compared with another read's z, or the mesh's */
    USAGE_TRANSFORMED = 1 << 9,  /* it is multiplied by a matrix, known or not */
    USAGE_DIVISOR = 1 << 10,     /* it goes into a divisor, or into code that may make it one */
    USAGE_MEETS_UNITS = 1 << 11, /* the linear depth that it meets is in the scene's units */
    USAGE_AS_WORLD = 1 << 12,    /* it goes into a matrix that takes world space */
    USAGE_AS_VIEW = 1 << 13      /* it is compared with a point of the mesh, in view space */
} Usage;

/* One more bit of Uses, for Candidate.since: a constant has been added. */
enum { USES_OFFSET = 1 << 30 };

/* One value, shared by all the records (see lang/program.h) that hold the same numbers. */
typedef struct Candidate {
    Vector vector;
    const Record *first, *named; /* `named` is the record that a user would know it by */
    Claim claim;                 /* what its names say that it holds */
    bool is_output;

    bool is_known, is_scalar; /* a vector is a scalar if it holds one number several times */
    unsigned uses, usage;
    unsigned xy_usage, w_usage; /* the usage of those components alone */
    Level base;                 /* the level of the best right value that it is made from */
    bool has_named_base;        /* some right position that it is made from has a name */
    unsigned since;             /* the Uses bits that it has gained since that value */

    Level level; /* LEVEL_STORED unless it is right */
    Interpretation as;
    Location location;
} Candidate;

typedef struct Candidates {
    Candidate *items; /* in the order of the shader, in the flow's pool */
    int count, capacity;
    int *of_record; /* each record's candidate, plus 1; or 0 */
} Candidates;

/* With `counts_unused`, a variable is in use even if it never reaches an output. With
 * `counts_all`, a value need not come from depth. */
bool candidates_find(Candidates *candidates, Flow *flow, bool counts_unused, bool counts_all,
                     Error *error);

/* True if its name says that it is a position, in any space. */
bool candidate_claims_position(const Candidate *candidate);

/* True for a scalar that is the distance from the eye. */
bool candidate_is_distance(const Flow *flow, const Candidate *candidate);

/* True if the vector's depth is read in the pixel's own texel, or on that texel's edge. */
bool candidate_reads_near_pixel(const Flow *flow, const Vector *vector);

/* True if the vector is right at every probe, under this interpretation. */
bool candidate_is_right(const Flow *flow, const Vector *vector, const Interpretation *as,
                        Location location);

#endif
