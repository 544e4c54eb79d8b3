/* PNG as depth: every bit of each sample, and only from a whole file. */
#ifndef FORMATS_PNG_H
#define FORMATS_PNG_H

#include "formats/raster.h"

#define PNG_MAGIC "\x89PNG\r\n\x1a\n"

RasterDecoder png_decode;

#endif
