/* Finds a depth test that a shader makes for itself between two things that cannot be compared, as
 * in soft particles and screen-space rays. One side often depends on unknowns, so this follows
 * signs and units, and not values. */
#ifndef CHECK_SUSPECT_COMPARISON_H
#define CHECK_SUSPECT_COMPARISON_H

#include "check/suspicion.h"

/* The suspicion is of the side that was read from depth, and its `culprit` is the comparison. */
Suspicion suspect_comparison(Flow *flow, const Candidates *all);

#endif
