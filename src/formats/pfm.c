/* The header is "Pf" (grey) or "PF" (colour), the width, the height, and a number whose sign gives
 * the byte order. One blank follows, and then the rows, from the bottom up. */
#include "formats/pfm.h"

#include "formats/picture.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool pfm_has_magic(const Bytes *head)
{
    const uint8_t *d = head->data;
    return head->size >= 3 && d[0] == 'P' && (d[1] == 'f' || d[1] == 'F') && isspace(d[2]);
}

static bool next_number(const char **cursor, double *value)
{
    const char *c = *cursor + strspn(*cursor, " \t\r\n");
    while (*c == '#') {
        c += strcspn(c, "\n");
        c += strspn(c, " \t\r\n");
    }
    char *end;
    *value = strtod(c, &end);
    *cursor = end;
    return end != c && isfinite(*value) && isspace((unsigned char)*end);
}

bool pfm_parse_header(const Bytes *head, uint64_t file_size, Raster *raster, Error *error)
{
    char text[1024] = "";
    memcpy(text, head->data, head->size < sizeof text ? head->size : sizeof text - 1);
    const char *cursor = text + 2;
    double width, height, scale;
    if (!next_number(&cursor, &width) || !next_number(&cursor, &height) ||
        !next_number(&cursor, &scale) || scale == 0.0 || width != floor(width) ||
        height != floor(height))
        return fail_input(error, "the PFM header is cut short or corrupt");
    if (!image_size_check(width, height, error))
        return false;

    *raster = (Raster){.width = (int)width,
                       .height = (int)height,
                       .channels = text[1] == 'F' ? 3 : 1,
                       .type = SAMPLE_FLOAT32,
                       .big_endian = scale > 0.0,
                       .bottom_up = true,
                       .offset = (size_t)(cursor + 1 - text)};

    /* Some writers end the header with more blanks, such as CRLF. A sample's byte may look like
     * one too, so only the file's length can tell. */
    const uint64_t end = raster->offset + (uint64_t)(4 * width * height * raster->channels);
    if (file_size > end && file_size - end <= strspn(cursor + 1, " \t\r\n"))
        raster->offset += (size_t)(file_size - end);
    else if (file_size > end + 2)
        return fail_input(error, "the PFM holds more than its header's %.0fx%.0f samples", width,
                          height);
    return true;
}
