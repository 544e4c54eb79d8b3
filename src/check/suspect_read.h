/* The rule for FAIL (see suspect.h), for the place at which depth is read. */
#ifndef CHECK_SUSPECT_READ_H
#define CHECK_SUSPECT_READ_H

#include "check/suspicion.h"

/* For a value that is right where it reads depth: whether that is the right place to read. */
Suspicion suspect_read(const Flow *flow, const Candidate *c);

/* True if depth is read within a tenth of a pixel of the pixel itself. */
bool reads_own_pixel(const Flow *flow, int read);

#endif
