#include "formats/tiff.h"

#ifdef VIEWPOS_HAVE_TIFF

#include "formats/picture.h"

#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

/* A strip is a tile as wide as the image. */
typedef struct Blocks {
    bool are_tiles, are_planar;
    uint32_t width, height;
} Blocks;

static bool fail_corrupt(Error *error)
{
    return fail_input(error, "the TIFF is cut short or corrupt, or libtiff lacks its compression");
}

static uint16_t get_short(TIFF *tiff, uint32_t tag)
{
    uint16_t value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

static bool describe(TIFF *tiff, Raster *raster, Error *error)
{
    uint32_t width = 0, height = 0;
    TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width);
    TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &height);
    if (!image_size_check(width, height, error))
        return false;
    const int bits = get_short(tiff, TIFFTAG_BITSPERSAMPLE),
              format = get_short(tiff, TIFFTAG_SAMPLEFORMAT),
              channels = get_short(tiff, TIFFTAG_SAMPLESPERPIXEL),
              turn = get_short(tiff, TIFFTAG_ORIENTATION);
    const char kind = (char)(format == SAMPLEFORMAT_IEEEFP ? 'f'
                             : format == SAMPLEFORMAT_INT  ? 'i'
                                                           : 'u');
    int type = 0;
    while (type < SAMPLE_TYPE_COUNT &&
           (sample_types[type].npy_code[0] != kind || 8 * (int)sample_types[type].size != bits))
        type++;
    if (type == SAMPLE_TYPE_COUNT || format > SAMPLEFORMAT_VOID || channels < 1 || channels > 4)
        return fail_input(
            error,
            "a TIFF of %d channels of %d bits is not read; save one of floats, or of 16 bits",
            channels, bits);
    if (turn != ORIENTATION_TOPLEFT && turn != ORIENTATION_BOTLEFT)
        return fail_input(error, "the TIFF is marked as turned or mirrored; save it upright");

    *raster = (Raster){(int)width,
                       (int)height,
                       channels,
                       .type = (SampleType)type,
                       .big_endian = host_is_big_endian(),
                       .bottom_up = turn == ORIENTATION_BOTLEFT};
    if (!TIFFLastDirectory(tiff))
        snprintf(raster->guess, sizeof raster->guess, "the first of its pages");
    return true;
}

static bool read_block(TIFF *tiff, const Blocks *blocks, const uint32_t corner[2], uint16_t plane,
                       uint8_t *buffer, Raster *raster)
{
    const size_t size = sample_types[raster->type].size, whole = size * raster->channels,
                 part = blocks->are_planar ? size : whole;
    const size_t left = (size_t)raster->width - corner[0],
                 below = (size_t)raster->height - corner[1];
    const size_t width = blocks->width < left ? blocks->width : left,
                 height = blocks->height < below ? blocks->height : below;
    const tmsize_t wanted = (tmsize_t)(part * blocks->width * height);
    const tmsize_t got =
        blocks->are_tiles
            ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, corner[0], corner[1], 0, plane),
                                  buffer, -1)
            : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, corner[1], plane), buffer, -1);
    for (size_t y = 0; y < height && got >= wanted; y++) {
        uint8_t *row =
            raster->data + ((corner[1] + y) * raster->width + corner[0]) * whole + plane * size;
        for (size_t x = 0; x < width; x++)
            memcpy(row + x * whole, buffer + (y * blocks->width + x) * part, part);
    }
    return got >= wanted;
}

static bool decode(const char *path, const char *channel, Raster *raster, Error *error)
{
    (void)channel;
    TIFFSetErrorHandler(NULL);
    TIFFSetWarningHandler(NULL);
    TIFF *tiff = TIFFOpen(path, "rm");
    if (!tiff)
        return fail_corrupt(error);
    if (!describe(tiff, raster, error) ||
        !raster_allocate(raster, (size_t)platform_path_info(path).size, error))
        return false;

    Blocks blocks = {TIFFIsTiled(tiff) != 0,
                     get_short(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE,
                     (uint32_t)raster->width};
    if (blocks.are_tiles)
        TIFFGetField(tiff, TIFFTAG_TILEWIDTH, &blocks.width);
    TIFFGetFieldDefaulted(tiff, blocks.are_tiles ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP,
                          &blocks.height);
    const tmsize_t size = blocks.are_tiles ? TIFFTileSize(tiff) : TIFFStripSize(tiff);
    uint8_t *buffer =
        size > 0 && blocks.width > 0 && blocks.height > 0 ? malloc((size_t)size) : NULL;
    bool ok = buffer != NULL;
    for (int plane = 0; ok && plane < (blocks.are_planar ? raster->channels : 1); plane++) {
        for (uint64_t y = 0; ok && y < (uint64_t)raster->height; y += blocks.height) {
            for (uint64_t x = 0; ok && x < (uint64_t)raster->width; x += blocks.width)
                ok = read_block(tiff, &blocks, (const uint32_t[2]){(uint32_t)x, (uint32_t)y},
                                (uint16_t)plane, buffer, raster);
        }
    }
    free(buffer);
    return ok || fail_corrupt(error);
}

#else

static bool decode(const char *path, const char *channel, Raster *raster, Error *error)
{
    (void)path;
    (void)channel;
    (void)raster;
    return fail_input(error, "this build reads no TIFF; install libtiff-dev and build again");
}

#endif

static void produce(const char *path, const char *channel, FILE *stream)
{
    raster_produce(decode, path, channel, stream);
}

const IsolatedTask tiff_task = {"tiff", produce};
