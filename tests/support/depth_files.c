#include "support/depth_files.h"

#include "support/expect.h"

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "wb");
    expect(file, "cannot write %s", path);
    return file;
}

static void put_bits(FILE *file, uint64_t bits, int size, bool big_endian)
{
    for (int i = 0; i < size; i++)
        fputc((int)(bits >> 8 * (big_endian ? size - 1 - i : i) & 0xff), file);
}

static void put_sample(FILE *file, double value, const char *type)
{
    const union {
        float value;
        uint32_t bits;
    } single = {(float)value};
    const union {
        double value;
        uint64_t bits;
    } wide = {value};
    const int size = type[2] - '0';
    uint64_t bits = size == 8 ? wide.bits : single.bits;
    if (type[1] == 'u')
        bits = (uint64_t)llround(value);
    else if (size == 2) /* normal numbers and 0 only */
        bits = value > 0.0 ? (single.bits + 0x1000 - (112u << 23)) >> 13 : 0;
    put_bits(file, bits, size, type[0] == '>');
}

void write_npy(const char *path, const double *image, int version, const char *type, bool fortran,
               const char *shape)
{
    char sizes[32], header[128];
    snprintf(sizes, sizeof sizes, shape, HEIGHT, WIDTH);
    snprintf(header, sizeof header, "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }", type,
             fortran ? "True" : "False", sizes);
    const int length = version == 1 ? 118 : 116;
    FILE *file = create(path);
    fprintf(file, "\x93NUMPY%c%c", version, 0);
    put_bits(file, (uint64_t)length, version == 1 ? 2 : 4, false);
    fprintf(file, "%-*s\n", length - 1, header);
    for (int i = 0; i < PIXELS; i++)
        put_sample(file, image[fortran ? i % HEIGHT * WIDTH + i / HEIGHT : i], type);
    fclose(file);
}

static void put_floats_and_close(FILE *file, const double *image, const char *type, bool bottom_up)
{
    for (int i = 0; i < PIXELS; i++)
        put_sample(file, image[bottom_up ? (HEIGHT - 1 - i / WIDTH) * WIDTH + i % WIDTH : i], type);
    fclose(file);
}

void write_pfm(const char *path, const double *image, bool big_endian)
{
    FILE *file = create(path);
    fprintf(file, "Pf\n%d %d\n%s\n", WIDTH, HEIGHT, big_endian ? "1.0" : "-1.0");
    put_floats_and_close(file, image, big_endian ? ">f4" : "<f4", true);
}

void write_raw(const char *path, const double *image, bool bottom_up)
{
    put_floats_and_close(create(path), image, "<f4", bottom_up);
}

static void put_chunk(FILE *file, const void *name_and_data, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < 8 * size; i++) {
        crc ^= i % 8 ? 0 : ((const uint8_t *)name_and_data)[i / 8];
        crc = crc >> 1 ^ (crc & 1 ? 0xedb88320u : 0);
    }
    put_bits(file, size - 4, 4, true);
    fwrite(name_and_data, 1, size, file);
    put_bits(file, ~crc, 4, true);
}

/* One stored deflate block, of rows that each start with filter 0. */
void write_png16(const char *path, const double *image)
{
    enum { ROW = 1 + 2 * WIDTH, SIZE = ROW * HEIGHT, START = 11 };
    uint8_t chunk[START + SIZE + 4] = {
        'I', 'D', 'A', 'T', 0x78, 1, 1, SIZE & 0xff, SIZE >> 8, ~SIZE & 0xff, 0xff - (SIZE >> 8)};
    uint32_t a = 1, b = 0;
    for (int i = 0; i < SIZE; i++) {
        const int column = i % ROW - 1;
        if (column >= 0)
            chunk[START + i] =
                (uint8_t)(lround(image[i / ROW * WIDTH + column / 2]) >> (column % 2 ? 0 : 8));
        a = (a + chunk[START + i]) % 65521;
        b = (b + a) % 65521;
    }
    for (int i = 0; i < 4; i++)
        chunk[START + SIZE + i] = (uint8_t)((b << 16 | a) >> (24 - 8 * i));

    FILE *file = create(path);
    fputs("\x89PNG\r\n\x1a\n", file);
    put_chunk(file, (const uint8_t[17]){'I', 'H', 'D', 'R', [7] = WIDTH, [11] = HEIGHT, 16}, 17);
    put_chunk(file, chunk, sizeof chunk);
    put_chunk(file, "IEND", 4);
    fclose(file);
}

static void put_attribute(FILE *file, const char *name, const char *type, size_t size,
                          const uint32_t *words)
{
    fprintf(file, "%s%c%s%c", name, 0, type, 0);
    put_bits(file, size, 4, false);
    for (size_t i = 0; words && i < size; i += 4)
        put_bits(file, words[i / 4], size < 4 ? 1 : 4, false);
}

static int put_exr_header(FILE *file, const char *const *channels, bool half, bool bottom_first)
{
    static const uint32_t window[4] = {0, 0, WIDTH - 1, HEIGHT - 1}, zeros[2] = {0},
                          one = 0x3f800000;
    int count = 0;
    size_t size = 1;
    for (; channels[count]; count++)
        size += strlen(channels[count]) + 17;
    put_bits(file, 20000630 | 2ull << 32, 8, false);
    put_attribute(file, "channels", "chlist", size, NULL);
    for (int i = 0; i < count; i++) {
        fprintf(file, "%s%c", channels[i], 0);
        put_bits(file, half ? 1 : 2, 8, false);
        put_bits(file, 1 | 1ull << 32, 8, false);
    }
    fputc(0, file);
    put_attribute(file, "compression", "compression", 1, zeros);
    put_attribute(file, "dataWindow", "box2i", 16, window);
    put_attribute(file, "displayWindow", "box2i", 16, window);
    put_attribute(file, "lineOrder", "lineOrder", 1, &(const uint32_t){bottom_first});
    put_attribute(file, "pixelAspectRatio", "float", 4, &one);
    put_attribute(file, "screenWindowCenter", "v2f", 8, zeros);
    put_attribute(file, "screenWindowWidth", "float", 4, &one);
    fputc(0, file);
    return count;
}

void write_exr(const char *path, const double *image, const char *const *channels, int holder,
               bool half, bool bottom_first)
{
    FILE *file = create(path);
    const int count = put_exr_header(file, channels, half, bottom_first);
    const long line = (long)count * WIDTH * (half ? 2 : 4), start = ftell(file) + 8L * HEIGHT;
    for (int y = 0; y < HEIGHT; y++)
        put_bits(file, (uint64_t)(start + (bottom_first ? HEIGHT - 1 - y : y) * (8 + line)), 8,
                 false);
    for (int block = 0; block < HEIGHT; block++) {
        const int y = bottom_first ? HEIGHT - 1 - block : block;
        put_bits(file, (uint64_t)y | (uint64_t)line << 32, 8, false);
        for (int i = 0; i < count * WIDTH; i++)
            put_sample(file, i / WIDTH == holder ? image[y * WIDTH + i % WIDTH] : 0.25,
                       half ? "<f2" : "<f4");
    }
    fclose(file);
}
