#include "formats/raster.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

const SampleInfo sample_types[] = {
    [SAMPLE_FLOAT16] = {"float16", "f2", 2, 0},
    [SAMPLE_FLOAT32] = {"float32", "f4", 4, 0},
    [SAMPLE_FLOAT64] = {"float64", "f8", 8, 0},
    [SAMPLE_UINT16] = {"uint16", "u2", 2, UINT16_MAX},
    [SAMPLE_UINT32] = {"uint32", "u4", 4, UINT32_MAX},
};

bool host_is_big_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one == 0;
}

bool raster_check_length(const Raster *raster, uint64_t file_size, Error *error)
{
    const uint64_t needed = raster->offset + (uint64_t)raster->width * raster->height *
                                                 raster->channels * sample_types[raster->type].size;
    return file_size >= needed ||
           fail_input(error, "cut short: %dx%d %s needs %" PRIu64 " bytes, and there are %" PRIu64,
                      raster->width, raster->height, sample_types[raster->type].name, needed,
                      file_size);
}

/* IEEE 754 binary16: a sign, 5 bits of exponent biased by 15, and 10 of fraction. */
static double half_value(unsigned bits)
{
    const int exponent = (int)(bits >> 10 & 31), fraction = (int)(bits & 1023);
    double magnitude = ldexp(fraction + 1024, exponent - 25);
    if (exponent == 0)
        magnitude = ldexp(fraction, -24);
    if (exponent == 31)
        magnitude = fraction ? NAN : INFINITY;
    return bits >> 15 ? -magnitude : magnitude;
}

double raster_sample(const Raster *raster, int column, int row, int channel)
{
    const size_t size = sample_types[raster->type].size;
    const size_t pixel = raster->column_major ? (size_t)column * raster->height + row
                                              : (size_t)row * raster->width + column;
    const uint8_t *bytes =
        raster->data + raster->offset + (pixel * raster->channels + channel) * size;
    uint64_t bits = 0;
    for (size_t i = 0; i < size; i++)
        bits = bits << 8 | bytes[raster->big_endian ? i : size - 1 - i];

    if (raster->type == SAMPLE_FLOAT16)
        return half_value((unsigned)bits);
    if (raster->type == SAMPLE_FLOAT32) {
        const uint32_t narrow = (uint32_t)bits;
        float value;
        memcpy(&value, &narrow, sizeof value);
        return value;
    }
    if (raster->type == SAMPLE_FLOAT64) {
        double value;
        memcpy(&value, &bits, sizeof value);
        return value;
    }
    return (double)bits;
}
