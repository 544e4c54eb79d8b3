/* A suspicion is what the rule for FAIL (see suspect.h) decides about one candidate, with its
 * diagnosis. */
#ifndef CHECK_SUSPICION_H
#define CHECK_SUSPICION_H

#include "check/candidates.h"

/* From the best to the worst. */
typedef enum Correctness {
    CORRECTNESS_NOTHING, /* it is no reconstruction */
    CORRECTNESS_RIGHT,
    CORRECTNESS_BLOCKED,  /* it depends on an unknown */
    CORRECTNESS_DOUBTFUL, /* it is not right, but may not be meant to be */
    CORRECTNESS_WRONG
} Correctness;

typedef struct Suspicion {
    Correctness correctness;
    const Candidate *candidate;
    Interpretation as;
    Location location;
    Diagnosis diagnosis;
    const char *remark; /* a clause to print after the value's name; or NULL */
    int culprit;        /* the node to blame, where the value alone does not show it; or 0 */
    bool doubts_depth;  /* it would be wrong if its input were known to be stored depth */
} Suspicion;

/* Finds the interpretation under which up to `most` mistakes explain the value most cheaply.
 * `computes` may be COMPUTES_NOT_GIVEN. */
Suspicion suspicion_explain(const Flow *flow, const Candidate *candidate, Computes computes,
                            int most);

/* Makes a suspicion whose whole diagnosis is the named mistake. */
Suspicion suspicion_of(const Flow *flow, const Candidate *candidate, Interpretation as,
                       const char *mistake);

Suspicion suspicion_with(Suspicion suspicion, Correctness correctness, const char *remark);

/* Makes it doubtful, until the user says what its depth input holds. */
Suspicion suspicion_about_depth(Suspicion suspicion, const char *remark);

/* False if there is no value to judge, or it depends on an unknown. */
bool suspicion_is_judged(const Suspicion *suspicion);

bool suspicion_is(const Suspicion *suspicion, const char *mistake);

/* True if the value is right, and only its use is not. */
bool suspicion_is_of_use(const Suspicion *suspicion);

bool suspicion_has_right_z(const Suspicion *suspicion);

/* True if the diagnosis is "plain": a single mistake, with no fitted size. */
bool suspicion_is_plain(const Suspicion *suspicion);

#endif
