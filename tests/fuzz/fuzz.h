/* What the libFuzzer targets share. Each aborts if a parser accepts what it should not. */
#ifndef FUZZ_H
#define FUZZ_H

#include "base/text.h"
#include "formats/raster.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* NULL if it is not text. The caller frees it. */
static inline char *fuzz_text(const uint8_t *data, size_t size)
{
    char *text = NULL;
    Error error;
    return text_decode(data, size, &text, &error) ? text : NULL;
}

/* A header that was accepted must keep its first and last sample inside the file. */
static inline void fuzz_read_corners(Raster raster, const Bytes *file)
{
    Error error;
    raster.data = file->data;
    if (!raster_check_length(&raster, file->size, &error))
        return;
    raster_sample(&raster, 0, 0, 0);
    raster_sample(&raster, raster.width - 1, raster.height - 1, raster.channels - 1);
}

#endif
