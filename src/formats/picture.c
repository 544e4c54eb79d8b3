#include "formats/picture.h"

#include "base/input_limits.h"

#include <limits.h>
#include <stb_image.h>
#include <stb_image_write.h>
#include <stdlib.h>
#include <string.h>

bool image_size_check(double width, double height, Error *error)
{
    if (width >= 1 && height >= 1 && width <= MAX_SIDE && height <= MAX_SIDE)
        return true;
    return fail_input(error, "the image is %.0fx%.0f, but a side must be from 1 to %d pixels",
                      width, height, MAX_SIDE);
}

/* Before any memory is taken for it. */
static bool check_header(const uint8_t *data, size_t size, Error *error)
{
    int width, height, channels;
    if (size > INT_MAX || !stbi_info_from_memory(data, (int)size, &width, &height, &channels))
        return fail_input(error, "not a PNG, JPEG, BMP or TGA picture");
    return image_size_check(width, height, error);
}

static bool picture_decode(const uint8_t *data, size_t size, Picture *picture, Error *error)
{
    *picture = (Picture){0};
    if (!check_header(data, size, error))
        return false;
    int channels;
    picture->rgb =
        stbi_load_from_memory(data, (int)size, &picture->width, &picture->height, &channels, 3);
    return picture->rgb || fail_input(error, "the picture is cut short or corrupt");
}

bool picture_decode_rgba(const uint8_t *data, size_t size, RgbaPicture *picture, Error *error)
{
    *picture = (RgbaPicture){0};
    if (!check_header(data, size, error))
        return false;
    int channels = 0;
    picture->rgba =
        stbi_load_from_memory(data, (int)size, &picture->width, &picture->height, &channels, 4);
    picture->has_alpha = channels % 2 == 0;
    return picture->rgba || fail_input(error, "the picture is cut short or corrupt");
}

bool picture_read(const char *path, Picture *picture, Error *error)
{
    Bytes bytes;
    if (!file_read(path, INT_MAX, &bytes, error))
        return false;
    const bool ok =
        picture_decode(bytes.data, bytes.size, picture, error) || fail_at(error, "%s", path);
    free(bytes.data);
    return ok;
}

/* stb hands over the whole file at once. */
static void keep(void *result, void *data, int size)
{
    Bytes *png = result;
    *png = (Bytes){malloc((size_t)size), (size_t)size};
    if (png->data)
        memcpy(png->data, data, png->size);
}

bool picture_encode_png(const Picture *picture, Bytes *png, Error *error)
{
    *png = (Bytes){0};
    stbi_write_png_to_func(keep, png, picture->width, picture->height, 3, picture->rgb,
                           3 * picture->width);
    return png->data || fail_memory(error);
}

bool picture_write_png(const Picture *picture, FILE *file, Error *error)
{
    Bytes png;
    if (!picture_encode_png(picture, &png, error))
        return false;
    fwrite(png.data, 1, png.size, file);
    free(png.data);
    return true;
}
