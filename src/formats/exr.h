/* OpenEXR, through tinyexr where the build has it. */
#ifndef FORMATS_EXR_H
#define FORMATS_EXR_H

#include "formats/raster.h"

#define EXR_MAGIC "\x76\x2f\x31\x01"

/* Reads `channel`, or if that is NULL, the one that is named like depth. */
bool exr_decode(const Bytes *file, const char *channel, Raster *raster, Error *error);

#endif
