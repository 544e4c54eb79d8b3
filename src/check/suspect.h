/* The rule for FAIL: decides whether a value that is not right is a mistake, or was never meant as
 * a position.
 *
 * Most values that come from depth are steps towards a position, or fog and light made from one. A
 * value is suspected only if it escapes (see Usage), and if it has taken a step of reconstruction
 * since the last right value that it comes from. It is then wrong if a known mistake gives exactly
 * its numbers, or if it is plainly meant as a position or a depth. */
#ifndef CHECK_SUSPECT_H
#define CHECK_SUSPECT_H

#include "check/suspicion.h"

/* `best` is the level of the best right value in the shader. */
Suspicion suspect(const Flow *flow, const Candidate *c, Level best);

#endif
