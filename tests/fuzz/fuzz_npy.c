#include "fuzz.h"

#include "formats/npy.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Bytes file = {(uint8_t *)data, size};
    Raster raster;
    Error error;
    if (npy_parse_header(&file, &raster, &error))
        fuzz_read_corners(raster, &file);
    return 0;
}
