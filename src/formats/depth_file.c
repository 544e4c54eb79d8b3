#include "formats/depth_file.h"

#include "formats/exr.h"
#include "formats/npy.h"
#include "formats/pfm.h"
#include "formats/picture.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

typedef enum Format {
    FORMAT_UNKNOWN,
    FORMAT_NPY,
    FORMAT_PFM,
    FORMAT_PNG,
    FORMAT_EXR,
    FORMAT_JPEG,
    FORMAT_RAW
} Format;

/* Enough of a file to judge its header before the rest is read. */
typedef struct Head {
    uint8_t storage[16384];
    Bytes bytes;
    uint64_t file_size;
    Format format;
} Head;

static bool starts_with(const Bytes *bytes, const char *magic)
{
    return bytes->size >= strlen(magic) && memcmp(bytes->data, magic, strlen(magic)) == 0;
}

static Format detect_format(const Head *head, const DepthFileHints *hints)
{
    if (starts_with(&head->bytes, NPY_MAGIC))
        return FORMAT_NPY;
    if (starts_with(&head->bytes, "\x89PNG\r\n\x1a\n"))
        return FORMAT_PNG;
    if (starts_with(&head->bytes, EXR_MAGIC))
        return FORMAT_EXR;
    /* Before the formats whose magic is short enough for a float to spell. */
    if (hints->width > 0 && head->file_size == 4ull * hints->width * hints->height)
        return FORMAT_RAW;
    if (pfm_has_magic(&head->bytes))
        return FORMAT_PFM;
    return starts_with(&head->bytes, "\xff\xd8\xff") ? FORMAT_JPEG : FORMAT_UNKNOWN;
}

static bool read_head(const char *path, const DepthFileHints *hints, Head *head, Error *error)
{
    const PathInfo info = platform_path_info(path);
    if (info.kind == PATH_STREAM)
        return fail_input(error, "%s: depth is read from a file, not a pipe or device", path);
    head->bytes = (Bytes){head->storage, sizeof head->storage};
    head->file_size = info.size;
    if (!file_read_head(path, &head->bytes, error))
        return false;
    head->format = detect_format(head, hints);
    return true;
}

bool depth_file_detect(const char *path, const DepthFileHints *hints)
{
    Head head;
    Error ignored;
    return read_head(path, hints, &head, &ignored) && head.format != FORMAT_UNKNOWN;
}

static bool fail_8_bit(Error *error)
{
    return fail_input(error, "an 8-bit picture of depth is too coarse to unproject; save the depth "
                             "itself, as float NPY, EXR or 16-bit PNG");
}

static double big_endian_32(const uint8_t *d)
{
    return (uint32_t)d[0] << 24 | (uint32_t)d[1] << 16 | (uint32_t)d[2] << 8 | d[3];
}

/* The first chunk is always IHDR: width at byte 16, height at 20, and bits a sample at 24. */
static bool check_png_header(const Head *head, Error *error)
{
    enum { BEST_DEFLATE_RATIO = 1032 };
    const uint8_t *d = head->bytes.data;
    if (head->bytes.size < 33 || memcmp(d + 12, "IHDR", 4) != 0)
        return fail_input(error, "the PNG header is cut short or corrupt");
    const double width = big_endian_32(d + 16), height = big_endian_32(d + 20);
    if (!image_size_check(width, height, error))
        return false;
    if (d[24] != 16)
        return fail_8_bit(error);
    return 2.0 * width * height <= (double)head->file_size * BEST_DEFLATE_RATIO ||
           fail_input(error, "the PNG is cut short: it cannot hold %.0fx%.0f", width, height);
}

static bool check_header(const Head *head, const DepthFileHints *hints, Raster *raster,
                         Error *error)
{
    switch (head->format) {
    case FORMAT_NPY:
        return npy_parse_header(&head->bytes, raster, error) &&
               raster_check_length(raster, head->file_size, error);
    case FORMAT_PFM:
        return pfm_parse_header(&head->bytes, head->file_size, raster, error) &&
               raster_check_length(raster, head->file_size, error);
    case FORMAT_RAW:
        *raster = (Raster){hints->width, hints->height, .channels = 1, .type = SAMPLE_FLOAT32};
        return true;
    case FORMAT_PNG: return check_png_header(head, error);
    case FORMAT_EXR: return true;
    case FORMAT_JPEG: return fail_8_bit(error);
    case FORMAT_UNKNOWN: break;
    }
    if (hints->width == 0)
        return fail_input(error, "not NPY, PFM, PNG or EXR; for raw float32, give --size WxH");
    return fail_input(error,
                      "not NPY, PFM, PNG or EXR, and its %" PRIu64
                      " bytes are not the %llu of raw float32 at --size %dx%d",
                      head->file_size, 4ull * hints->width * hints->height, hints->width,
                      hints->height);
}

/* stb_image checks no CRC, and a flipped bit in depth is a silently wrong point. */
static bool png_chunks_are_intact(const Bytes *file)
{
    uint32_t table[256];
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xedb88320u : 0);
    }
    for (size_t at = 8; file->size - at >= 12;) {
        const uint8_t *chunk = file->data + at;
        const size_t length = (size_t)big_endian_32(chunk);
        if (length > file->size - at - 12)
            return false;
        uint32_t crc = UINT32_MAX;
        for (size_t i = 4; i < length + 8; i++)
            crc = table[(crc ^ chunk[i]) & 0xff] ^ crc >> 8;
        if (~crc != big_endian_32(chunk + 8 + length))
            return false;
        if (memcmp(chunk + 4, "IEND", 4) == 0)
            return true;
        at += length + 12;
    }
    return false;
}

static bool decode_png(const Bytes *file, Raster *raster, Error *error)
{
    const bool colour = file->data[25] & 2;
    *raster = (Raster){
        .channels = colour ? 3 : 1, .type = SAMPLE_UINT16, .big_endian = host_is_big_endian()};
    int in_file;
    if (png_chunks_are_intact(file)) {
        raster->data =
            (uint8_t *)stbi_load_16_from_memory(file->data, (int)file->size, &raster->width,
                                                &raster->height, &in_file, raster->channels);
    }
    return raster->data || fail_input(error, "the PNG is cut short or corrupt");
}

static bool check_grey(const Raster *raster, Error *error)
{
    for (int channel = 1; channel < raster->channels; channel++) {
        for (int y = 0; y < raster->height; y++) {
            for (int x = 0; x < raster->width; x++) {
                const double first = raster_sample(raster, x, y, 0);
                if (first != raster_sample(raster, x, y, channel) && !isnan(first))
                    return fail_input(error, "its channels differ, so this is a colour picture, "
                                             "not depth; save the depth itself as one channel, or "
                                             "in an EXR name it with --channel");
            }
        }
    }
    return true;
}

bool depth_file_read(const char *path, const DepthFileHints *hints, Raster *raster, Error *error)
{
    *raster = (Raster){0};
    Head head;
    if (!read_head(path, hints, &head, error))
        return false;
    if (hints->channel && head.format != FORMAT_EXR)
        return fail_input(error, "--channel: only EXR has named channels, and %s is not one", path);
    if (!check_header(&head, hints, raster, error))
        return fail_at(error, "%s", path);

    Bytes file;
    if (!file_read(path, head.format == FORMAT_PNG ? INT_MAX : UINT32_MAX, &file, error))
        return false;
    bool ok = file.size == head.file_size || fail_input(error, "it changed while being read");
    if (head.format == FORMAT_PNG || head.format == FORMAT_EXR) {
        ok = ok && (head.format == FORMAT_PNG ? decode_png(&file, raster, error)
                                              : exr_decode(&file, hints->channel, raster, error));
        free(file.data);
    } else {
        raster->data = file.data;
    }
    return (ok && check_grey(raster, error)) || fail_at(error, "%s", path);
}
