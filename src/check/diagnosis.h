/* Judges a shader by its output alone, and finds the fewest mistakes that reproduce that output. */
#ifndef CHECK_DIAGNOSIS_H
#define CHECK_DIAGNOSIS_H

#include "check/mistake.h"
#include "render/readback.h"

enum { MOST_MISTAKES = 2 };

typedef struct Verdict {
    bool pass;
    double max_error;          /* infinite if a result is not finite */
    size_t judged, not_finite; /* pixels */
} Verdict;

/* How a set of positions differs from the true ones. */
typedef struct Effect {
    double least_ratio, most_ratio; /* of z */
    double most_shift;              /* of the point's image, in pixels */
} Effect;

typedef struct Finding {
    int mistake;
    Recipe alone; /* with this mistake and no other */
    Effect effect;
} Finding;

/* With no findings, nothing explains the output. */
typedef struct Diagnosis {
    int count;
    Finding findings[MOST_MISTAKES];
    Effect effect; /* of the output itself */
} Diagnosis;

/* Looks at about `pixels` of the output. */
Verdict diagnosis_judge(const Readback *output, const ViewposProjection *projection, size_t pixels);

Diagnosis diagnosis_find(const Readback *output, const ViewposProjection *projection);

#endif
