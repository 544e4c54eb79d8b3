/* The rule for FAIL (see suspect.h), for a vector that may be meant as a position. */
#ifndef CHECK_SUSPECT_POSITION_H
#define CHECK_SUSPECT_POSITION_H

#include "check/suspicion.h"

/* For a vector that is made from stored or linear depth, and not from a right position. */
Suspicion suspect_first_position(const Flow *flow, const Candidate *c, Level best);

/* For a vector that is made from a right position, by the camera's pose or by changes of sign. */
Suspicion suspect_later_position(const Flow *flow, const Candidate *c, Level best);

/* For a value that is right as one thing, and may be meant as another. */
Suspicion suspect_right(const Flow *flow, const Candidate *c, Level best);

/* A z of either sign is a right linear depth, so a position of which only z is used does not
 * escape. But the sign of that z is still what the rest of the shader gets. */
Suspicion suspect_sign(const Flow *flow, const Candidate *c);

#endif
