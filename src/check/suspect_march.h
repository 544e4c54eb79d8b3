/* Finds linear depth that is used as a length along a ray of unit length, as fog and other ray
 * marches often use it. The march's own points seldom have known values, so this goes by the
 * operations between the two. */
#ifndef CHECK_SUSPECT_MARCH_H
#define CHECK_SUSPECT_MARCH_H

#include "check/suspicion.h"

/* The suspicion is of the linear depth, and its `culprit` is where that becomes a length. */
Suspicion suspect_march(Flow *flow, const Candidates *all);

#endif
