#include "scene/model_files.h"

#include "base/input_limits.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct OpenFile {
    struct aiFile file; /* first, so that Assimp's pointer is ours */
    Bytes bytes;
    size_t position;
} OpenFile;

static size_t read_items(struct aiFile *file, char *buffer, size_t size, size_t count)
{
    OpenFile *open = (OpenFile *)file;
    const size_t available = size ? (open->bytes.size - open->position) / size : 0;
    count = count < available ? count : available;
    memcpy(buffer, open->bytes.data + open->position, count * size);
    open->position += count * size;
    return count;
}

static size_t tell(struct aiFile *file)
{
    return ((const OpenFile *)file)->position;
}

static size_t size_of(struct aiFile *file)
{
    return ((const OpenFile *)file)->bytes.size;
}

static enum aiReturn seek(struct aiFile *file, size_t offset, enum aiOrigin origin)
{
    /* A backward offset arrives wrapped round, and wraps back in the sum. */
    const size_t base = origin == aiOrigin_SET   ? 0
                        : origin == aiOrigin_CUR ? tell(file)
                                                 : size_of(file);
    if (base + offset > size_of(file))
        return aiReturn_FAILURE;
    ((OpenFile *)file)->position = base + offset;
    return aiReturn_SUCCESS;
}

static bool is_text(const char *path, const Bytes *bytes)
{
    if (path_has_extension(path, ".obj") || path_has_extension(path, ".mtl") ||
        path_has_extension(path, ".off"))
        return true;
    const bool marked = bytes->size > 3 && (bytes->data[0] == 0xef || bytes->data[0] >= 0xfe);
    return marked && (path_has_extension(path, ".ply") || path_has_extension(path, ".stl") ||
                      path_has_extension(path, ".gltf"));
}

static struct aiFile *open_file(struct aiFileIO *files, const char *path, const char *mode)
{
    (void)files;
    Error ignored;
    OpenFile *open = calloc(1, sizeof *open);
    if (!open || mode[0] != 'r' || platform_path_info(path).kind != PATH_FILE ||
        !file_read(path, MAX_MODEL_BYTES, &open->bytes, &ignored)) {
        free(open);
        return NULL;
    }
    char *text;
    if (is_text(path, &open->bytes) &&
        text_decode(open->bytes.data, open->bytes.size, &text, &ignored)) {
        free(open->bytes.data);
        open->bytes = (Bytes){(uint8_t *)text, strlen(text)};
    }
    open->file = (struct aiFile){
        .ReadProc = read_items, .TellProc = tell, .FileSizeProc = size_of, .SeekProc = seek};
    return &open->file;
}

static void close_file(struct aiFileIO *files, struct aiFile *file)
{
    (void)files;
    free(((OpenFile *)file)->bytes.data);
    free(file);
}

struct aiFileIO model_files(void)
{
    return (struct aiFileIO){.OpenProc = open_file, .CloseProc = close_file};
}
