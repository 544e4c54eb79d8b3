/* The rule for FAIL (see suspect.h), for a single number that may be meant as linear depth. */
#ifndef CHECK_SUSPECT_SCALAR_H
#define CHECK_SUSPECT_SCALAR_H

#include "check/suspicion.h"

Suspicion suspect_scalar(const Flow *flow, const Candidate *c, Level best);

#endif
