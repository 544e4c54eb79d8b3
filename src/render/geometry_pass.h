/* Fills the G-buffer, and on request the true positions. */
#ifndef RENDER_GEOMETRY_PASS_H
#define RENDER_GEOMETRY_PASS_H

#include "render/gpu_mesh.h"
#include "render/image_upload.h"

typedef struct GeometryPass {
    Target gbuffer, truth;
    ImageUpload image;
} GeometryPass;

void geometry_pass_draw(GeometryPass *pass, const Frame *frame, GpuMesh *mesh);

/* Follows geometry_pass_draw. Draws only at `pixel`, if that is not NULL. */
void geometry_pass_draw_truth(GeometryPass *pass, const Frame *frame, GpuMesh *mesh,
                              const int pixel[2]);

void geometry_pass_release(GeometryPass *pass);

#endif
