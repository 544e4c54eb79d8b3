/* Portable float maps. */
#ifndef FORMATS_PFM_H
#define FORMATS_PFM_H

#include "formats/raster.h"

bool pfm_has_magic(const Bytes *head);

/* Fills all of `raster` but its data, from the start of a file of `file_size` bytes. */
bool pfm_parse_header(const Bytes *head, uint64_t file_size, Raster *raster, Error *error);

#endif
