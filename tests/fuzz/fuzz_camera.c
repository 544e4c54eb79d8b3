#include "fuzz.h"

#include "formats/camera_json.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    ViewposDesc desc;
    ViewposProjection projection;
    Error error;
    if (text && camera_json_parse(text, &desc, &error))
        viewpos_projection_build(&desc, &projection);
    free(text);
    return 0;
}
