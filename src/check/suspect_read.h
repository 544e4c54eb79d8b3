/* The rule for FAIL (see suspect.h), for the place at which depth is read. */
#ifndef CHECK_SUSPECT_READ_H
#define CHECK_SUSPECT_READ_H

#include "check/suspicion.h"

/* For a value that is right where it reads depth: whether that is the right place to read. */
Suspicion suspect_read(const Flow *flow, const Candidate *c);

/* True if depth is read within a tenth of a pixel of the pixel itself. */
bool reads_own_pixel(const Flow *flow, int read);

/* True if some read is known to be of the pixel's own depth. */
bool reads_any_own_pixel(const Flow *flow);

/* For a right position that a loop makes at an unknown offset. Such an offset is taken to be zero,
 * which hides it if it moves only the read, or only x and y. Outside loops, as in refraction,
 * shaders do that on purpose. */
Suspicion suspect_tap(const Flow *flow, const Candidate *candidate);

#endif
