#include "formats/ply.h"

#include "formats/raster.h"

#include <math.h>
#include <string.h>

void ply_write(FILE *file, const PlyCloud *cloud)
{
    size_t kept = 0;
    for (size_t i = 0; i < cloud->count; i++)
        kept += !isnan(cloud->positions[3 * i]);

    fprintf(file,
            "ply\nformat binary_%s_endian 1.0\ncomment made by viewpos\nelement vertex %zu\n"
            "property float x\nproperty float y\nproperty float z\n"
            "property float nx\nproperty float ny\nproperty float nz\n%send_header\n",
            host_is_big_endian() ? "big" : "little", kept,
            cloud->colors ? "property uchar red\nproperty uchar green\nproperty uchar blue\n" : "");

    uint8_t block[27 * 2048], *out = block;
    for (size_t i = 0; i < cloud->count; i++) {
        if (!isnan(cloud->positions[3 * i])) {
            memcpy(out, &cloud->positions[3 * i], 12);
            memcpy(out + 12, &cloud->normals[3 * i], 12);
            if (cloud->colors)
                memcpy(out + 24, &cloud->colors[3 * i], 3);
            out += cloud->colors ? 27 : 24;
        }
        if (out > block + sizeof block - 27 || i + 1 == cloud->count) {
            fwrite(block, 1, (size_t)(out - block), file);
            out = block;
        }
    }
}
