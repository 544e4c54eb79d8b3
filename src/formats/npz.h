/* NumPy's archive of arrays, through libzip where the build has it. */
#ifndef FORMATS_NPZ_H
#define FORMATS_NPZ_H

#include "formats/raster.h"

/* For raster_decode_isolated. */
extern const IsolatedTask npz_task;

#endif
