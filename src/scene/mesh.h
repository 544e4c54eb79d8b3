/* A scene's triangles, in world space. Zero is an empty mesh. */
#ifndef SCENE_MESH_H
#define SCENE_MESH_H

#include "base/vector.h"
#include "formats/picture.h"

typedef struct Vertex {
    float position[3], normal[3], uv[2];
    uint8_t color[4]; /* sRGB, and a byte of padding */
} Vertex;

/* A run of indices that share a texture. */
typedef struct Batch {
    size_t first, count;
    int texture; /* -1 for none */
} Batch;

typedef struct Mesh {
    Vertex *vertices;
    uint32_t *indices;
    Batch *batches;
    Picture *textures;
    size_t vertex_count, index_count, batch_count, texture_count;
    size_t vertex_capacity, index_capacity, batch_capacity, texture_capacity;
    bool out_of_memory; /* so the mesh_add functions have dropped something */
} Mesh;

/* Returns the vertex's index. */
uint32_t mesh_add_vertex(Mesh *mesh, const Vertex *vertex);
void mesh_add_triangle(Mesh *mesh, uint32_t a, uint32_t b, uint32_t c, int texture);

/* Takes over the picture, and returns its index. */
int mesh_add_texture(Mesh *mesh, const Picture *picture);

/* Of the vertices that triangles use. */
Box mesh_bounds(const Mesh *mesh);

/* Passes a mesh between processes of this program. */
void mesh_send(const Mesh *mesh, FILE *stream);
bool mesh_receive(Mesh *mesh, FILE *stream);

void mesh_release(Mesh *mesh);

#endif
