/* After the magic come two bytes of version, the header's length, and a Python dictionary:
 *
 *     {'descr': '<f4', 'fortran_order': False, 'shape': (720, 1280), } */
#include "formats/npy.h"

#include "formats/picture.h"

#include <stdlib.h>
#include <string.h>

enum { MAGIC_SIZE = 6, LONGEST_HEADER = 10000 };

static bool fail_header(Error *error)
{
    return fail_input(error, "the NPY header is cut short or corrupt");
}

/* What follows 'key': in the dictionary, or "". */
static const char *value_of(const char *dictionary, const char *key)
{
    const char *c = strstr(dictionary, key);
    if (!c)
        return "";
    c += strlen(key);
    c += strspn(c, "'\" ");
    return *c == ':' ? c + 1 + strspn(c + 1, " ") : "";
}

static bool parse_type(const char *value, Raster *raster, Error *error)
{
    if (*value != '\'' && *value != '"')
        return *value == '[' ? fail_input(error, "a structured array is not depth")
                             : fail_header(error);
    const char *code = value + 1 + (value[1] && strchr("<>|=", value[1]));
    const size_t length = strcspn(code, "'\"");
    for (int i = 0; i < COUNT_OF(sample_types); i++) {
        if (length == 2 && strncmp(code, sample_types[i].npy_code, 2) == 0) {
            raster->type = (SampleType)i;
            raster->big_endian = value[1] == '>';
            return true;
        }
    }
    return fail_input(error,
                      "the type '%.*s' is not a float, an integer of 16 bits or more, or uint8",
                      length < 12 ? (int)length : 12, code);
}

static bool parse_shape(const char *value, Raster *raster, Error *error)
{
    if (*value != '(')
        return fail_header(error);

    /* An axis of length 1 does not change the order of the samples. */
    double sizes[3] = {1.0, 1.0, 1.0}, first = 1.0;
    int axes = 0, kept = 0;
    const char *c = value + 1 + strspn(value + 1, " ");
    while (*c >= '0' && *c <= '9') {
        char *end;
        const double size = (double)strtoull(c, &end, 10);
        first = axes++ == 0 ? size : first;
        if (size != 1.0 && kept++ < 3)
            sizes[kept - 1] = size;
        c = end + strspn(end, "L, "); /* Python 2 wrote 720L */
    }
    if (*c != ')')
        return fail_header(error);
    if (kept == 1 && first == 1.0) { /* one row, not one column */
        sizes[1] = sizes[0];
        sizes[0] = 1.0;
    }
    if (axes < 2 || kept > 3 ||
        (kept == 3 && (sizes[2] > 4.0 || sizes[2] < 1.0 || raster->column_major))) {
        return fail_input(
            error,
            "the shape %.*s is not (H,W) or (H,W,channels), even without its axes of length 1; %s",
            c - value < 60 ? (int)(c + 1 - value) : 60, value,
            axes < 2 ? "reshape it" : "save one frame, with its channels last");
    }
    if (!image_size_check(sizes[1], sizes[0], error))
        return false;
    raster->height = (int)sizes[0];
    raster->width = (int)sizes[1];
    raster->channels = (int)sizes[2];
    return true;
}

bool npy_parse_header(const Bytes *head, Raster *raster, Error *error)
{
    if (head->size < MAGIC_SIZE + 6)
        return fail_header(error);
    const uint8_t *d = head->data + MAGIC_SIZE;
    if (d[0] < 1 || d[0] > 3)
        return fail_input(error, "NPY format version %d is not 1, 2 or 3", d[0]);
    const size_t start = MAGIC_SIZE + (d[0] == 1 ? 4 : 6);
    size_t length = d[2] | (size_t)d[3] << 8;
    if (d[0] > 1)
        length |= (size_t)d[4] << 16 | (size_t)d[5] << 24;
    if (length > LONGEST_HEADER || start + length > head->size)
        return fail_header(error);

    char dictionary[LONGEST_HEADER + 1];
    memcpy(dictionary, head->data + start, length);
    dictionary[length] = '\0';
    const char *order = value_of(dictionary, "fortran_order");
    *raster = (Raster){
        .channels = 1, .offset = start + length, .column_major = strncmp(order, "True", 4) == 0};
    if (!raster->column_major && strncmp(order, "False", 5) != 0)
        return fail_header(error);
    return parse_type(value_of(dictionary, "descr"), raster, error) &&
           parse_shape(value_of(dictionary, "shape"), raster, error);
}

void npy_write_header(FILE *file, int width, int height, int channels)
{
    enum { HEADER_SIZE = 128 - MAGIC_SIZE - 4 }; /* the data starts at a multiple of 64 */
    char last_axis[16] = "", dictionary[HEADER_SIZE];
    if (channels > 1)
        snprintf(last_axis, sizeof last_axis, ", %d", channels);
    snprintf(dictionary, sizeof dictionary,
             "{'descr': '%cf4', 'fortran_order': False, 'shape': (%d, %d%s), }",
             host_is_big_endian() ? '>' : '<', height, width, last_axis);
    fprintf(file, NPY_MAGIC "%c%c%c%c%-*s\n", 1, 0, HEADER_SIZE, 0, HEADER_SIZE - 1, dictionary);
}
