#include "fuzz.h"

#include "formats/netpbm.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Bytes file = {(uint8_t *)data, size};
    Raster raster;
    Error error;
    if (netpbm_has_magic(&file) && netpbm_parse_header(&file, size, &raster, &error))
        fuzz_read_corners(raster, &file);
    return 0;
}
