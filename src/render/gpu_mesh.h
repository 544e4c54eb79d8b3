/* A mesh in GL buffers. Zero is an empty one. */
#ifndef RENDER_GPU_MESH_H
#define RENDER_GPU_MESH_H

#include "render/frame.h"

typedef struct GpuMesh {
    const Mesh *mesh;
    GLuint vertex_array, buffers[2];
    GLuint *textures; /* the mesh's, and then a white one; NULL until they are first drawn */
} GpuMesh;

/* `mesh` must outlive the result. */
GpuMesh gpu_mesh_create(const Mesh *mesh);
void gpu_mesh_release(GpuMesh *gpu);

void gpu_mesh_draw(const GpuMesh *gpu);
void gpu_mesh_draw_textured(GpuMesh *gpu);

#endif
