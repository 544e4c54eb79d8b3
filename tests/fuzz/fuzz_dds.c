#include "fuzz.h"

#include "formats/dds.h"
#include "formats/file_kind.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Bytes file = {(uint8_t *)data, size};
    Raster raster;
    Error error;
    bool is_bgra;
    file_kind_find(&file);
    if (dds_parse_header(&file, &raster, &is_bgra, &error))
        fuzz_read_corners(raster, &file);
    return 0;
}
