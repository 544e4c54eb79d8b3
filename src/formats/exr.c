#include "formats/exr.h"

#ifdef VIEWPOS_HAVE_TINYEXR

#include "base/line.h"
#include "formats/picture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <tinyexr.h>

typedef struct ExrJob {
    const Bytes *file;
    const char *channel;
    bool ok;
    Raster raster;
    Error error;
} ExrJob;

static bool fail_corrupt(const char *reason, Error *error)
{
    if (reason && strstr(reason, "compression type"))
        return fail_input(error, "its compression is not read; save it with ZIP, PIZ, RLE or none");
    return fail_input(error, "the EXR file is cut short, corrupt or of a kind not read here: %s",
                      reason ? reason : "no reason given");
}

static bool equal_but_for_case(const char *a, const char *b)
{
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b)) {
        a++;
        b++;
    }
    return !*a && !*b;
}

/* Lower is likelier to be depth. A Z beside an X, such as Normal.Z, is a part of a vector. */
static int channel_rank(const EXRHeader *header, int index)
{
    static const char *const names[] = {"Z", "depth", "R", "Y"};
    const char *name = header->channels[index].name, *dot = strrchr(name, '.');
    const size_t prefix = dot ? (size_t)(dot + 1 - name) : 0;
    for (int i = 0; i < header->num_channels; i++) {
        const char *other = header->channels[i].name;
        if (strncmp(other, name, prefix) == 0 && equal_but_for_case(other + prefix, "X"))
            return -1;
    }
    const bool in_depth_layer = strstr(name, "epth.") != NULL;
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (equal_but_for_case(name + prefix, names[i]))
            return in_depth_layer ? i : COUNT_OF(names) + 2 * i + (prefix > 0);
    }
    return -1;
}

static bool choose_channel(const EXRHeader *header, const char *wanted, int *chosen, Error *error)
{
    Line all = {0};
    int best = -1, ties = 0;
    for (int i = 0; i < header->num_channels; i++) {
        const char *name = header->channels[i].name;
        line_add(&all, "%s%s", i ? ", " : "", name);
        const int rank = wanted ? (strcmp(name, wanted) == 0) - 1 : channel_rank(header, i);
        if (rank >= 0 && (best < 0 || rank <= best)) {
            ties = rank == best ? ties + 1 : 1;
            best = rank;
            *chosen = i;
        }
    }
    if (ties == 1)
        return true;
    if (wanted)
        return fail_input(error, "no channel is named '%s'; the channels are %s", wanted, all.text);
    return fail_input(error, "%s named like depth; choose with --channel among %s",
                      ties ? "several channels are" : "no channel is", all.text);
}

static void copy_channel(const EXRHeader *header, const EXRImage *image, int channel, int slot,
                         Raster *raster)
{
    const size_t size = sample_types[raster->type].size;
    const EXRTile whole = {.width = image->width, .height = image->height, .images = image->images};
    const int stride = header->tiled ? header->tile_size_x : image->width;
    for (int t = 0; t < (header->tiled ? image->num_tiles : 1); t++) {
        const EXRTile *tile = header->tiled ? &image->tiles[t] : &whole;
        const size_t left = (size_t)tile->offset_x * header->tile_size_x;
        const size_t top = (size_t)tile->offset_y * header->tile_size_y;
        for (size_t y = 0; y < (size_t)tile->height && top + y < (size_t)raster->height; y++) {
            for (size_t x = 0; x < (size_t)tile->width && left + x < (size_t)raster->width; x++) {
                const size_t pixel = (top + y) * raster->width + left + x;
                memcpy(raster->data + (pixel * raster->channels + slot) * size,
                       tile->images[channel] + (y * stride + x) * size, size);
            }
        }
    }
}

/* An R that we chose brings its G and B, so that a colour picture can be told from depth. */
static int gather_channels(const EXRHeader *header, bool chosen_by_user, int channels[3])
{
    const char *name = header->channels[channels[0]].name;
    const size_t length = strlen(name);
    int count = 1;
    for (int i = 0; i < header->num_channels && count < 3 && !chosen_by_user; i++) {
        const char *other = header->channels[i].name;
        if (name[length - 1] == 'R' && strlen(other) == length &&
            strncmp(other, name, length - 1) == 0 && strchr("GB", other[length - 1]) &&
            header->pixel_types[i] == header->pixel_types[channels[0]])
            channels[count++] = i;
    }
    return count;
}

static size_t data_size(const Raster *r)
{
    return (size_t)r->width * r->height * r->channels * sample_types[r->type].size;
}

/* Runs in a child process that ends straight after, so it frees nothing. */
static bool load(const Bytes *file, const char *wanted, Raster *raster, Error *error)
{
    static EXRHeader header;
    static EXRImage image;
    EXRVersion version;
    const char *reason = NULL;
    if (ParseEXRVersionFromMemory(&version, file->data, file->size) != TINYEXR_SUCCESS)
        return fail_corrupt("bad version", error);
    if (version.multipart || version.non_image)
        return fail_input(error, "a deep or multi-part EXR is not read; save a single flat part");
    if (ParseEXRHeaderFromMemory(&header, &version, file->data, file->size, &reason) != 0)
        return fail_corrupt(reason, error);

    const EXRBox2i *box = &header.data_window;
    int channels[3] = {0};
    if (!image_size_check(1.0 + box->max_x - box->min_x, 1.0 + box->max_y - box->min_y, error) ||
        !choose_channel(&header, wanted, &channels[0], error))
        return false;
    if (memcmp(box, &header.display_window, sizeof *box) != 0 && header.display_window.max_x > 0)
        return fail_input(error, "its data window is not its display window, so the camera would "
                                 "not fit; save it without cropping or overscan");

    /* tinyexr flips a file whose blocks are stored bottom first, though each block says where it
     * goes. The order is only a hint about storage. */
    header.line_order = 0;
    if (LoadEXRImageFromMemory(&image, &header, file->data, file->size, &reason) != 0)
        return fail_corrupt(reason, error);

    const int type = header.pixel_types[channels[0]];
    *raster = (Raster){.width = image.width,
                       .height = image.height,
                       .channels = gather_channels(&header, wanted != NULL, channels),
                       .type = type == TINYEXR_PIXELTYPE_HALF    ? SAMPLE_FLOAT16
                               : type == TINYEXR_PIXELTYPE_FLOAT ? SAMPLE_FLOAT32
                                                                 : SAMPLE_UINT32,
                       .big_endian = host_is_big_endian()};
    raster->data = calloc(data_size(raster), 1);
    if (!raster->data)
        return fail_memory(error);
    for (int i = 0; i < raster->channels; i++)
        copy_channel(&header, &image, channels[i], i, raster);
    return true;
}

static void produce(void *data, FILE *stream)
{
    ExrJob *job = data;
    job->ok = load(job->file, job->channel, &job->raster, &job->error);
    fwrite(job, sizeof *job, 1, stream);
    if (job->ok)
        fwrite(job->raster.data, 1, data_size(&job->raster), stream);
}

static bool consume(void *data, FILE *stream)
{
    ExrJob *job = data;
    const bool whole = fread(job, sizeof *job, 1, stream) == 1;
    job->raster.data = NULL;
    if (!whole || !job->ok)
        return whole;
    const size_t size = data_size(&job->raster);
    job->raster.data = malloc(size);
    job->ok = job->raster.data || fail_memory(&job->error);
    return !job->ok || fread(job->raster.data, 1, size, stream) == size;
}

bool exr_decode(const Bytes *file, const char *channel, Raster *raster, Error *error)
{
    /* No EXR compression gets much past a thousand to one, so a file that asks for more lies. */
    ExrJob job = {.file = file, .channel = channel};
    const IsolatedResult result = platform_run_isolated(&(IsolatedJob){
        &job, produce, consume, .seconds = 120, .memory = (256u << 20) + 4000ull * file->size});
    *raster = job.raster;
    if (result == ISOLATED_NOT_STARTED)
        return fail_system(error, "cannot start the EXR reader");
    if (result == ISOLATED_DIED)
        return fail_corrupt("the reader gave up", error);
    *error = job.error;
    return job.ok;
}

#else

bool exr_decode(const Bytes *file, const char *channel, Raster *raster, Error *error)
{
    (void)file;
    (void)channel;
    (void)raster;
    return fail_input(error, "this build reads no EXR; install libtinyexr-dev and build again");
}

#endif
