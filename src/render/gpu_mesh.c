#include "render/gpu_mesh.h"

#include <stdlib.h>

static void add_attribute(GLuint location, int count, GLenum type, size_t offset)
{
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, count, type, type != GL_FLOAT, sizeof(Vertex),
                          (const void *)offset);
}

GpuMesh gpu_mesh_create(const Mesh *mesh)
{
    GpuMesh gpu = {.mesh = mesh};
    glGenVertexArrays(1, &gpu.vertex_array);
    glGenBuffers(2, gpu.buffers);
    glBindVertexArray(gpu.vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, gpu.buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(mesh->vertex_count * sizeof *mesh->vertices),
                 mesh->vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, gpu.buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(mesh->index_count * sizeof *mesh->indices),
                 mesh->indices, GL_STATIC_DRAW);
    add_attribute(0, 3, GL_FLOAT, offsetof(Vertex, position));
    add_attribute(1, 3, GL_FLOAT, offsetof(Vertex, normal));
    add_attribute(2, 2, GL_FLOAT, offsetof(Vertex, uv));
    add_attribute(3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
    return gpu;
}

void gpu_mesh_release(GpuMesh *gpu)
{
    glDeleteVertexArrays(1, &gpu->vertex_array);
    glDeleteBuffers(2, gpu->buffers);
    if (gpu->textures)
        glDeleteTextures((GLsizei)gpu->mesh->texture_count + 1, gpu->textures);
    free(gpu->textures);
    *gpu = (GpuMesh){0};
}

static void draw_range(size_t first, size_t count)
{
    glDrawElements(GL_TRIANGLES, (GLsizei)count, GL_UNSIGNED_INT,
                   (const void *)(first * sizeof(uint32_t)));
}

void gpu_mesh_draw(const GpuMesh *gpu)
{
    glBindVertexArray(gpu->vertex_array);
    draw_range(0, gpu->mesh->index_count);
}

/* One that is too large for the driver is drawn as white. */
static GLuint upload_texture(const Picture *picture)
{
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    const Picture white = {1, 1, (uint8_t[3]){255, 255, 255}};
    if (!picture || picture->width > largest || picture->height > largest)
        picture = &white;

    const GLuint texture = texture_create(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, picture->width, picture->height, 0, GL_RGB,
                 GL_UNSIGNED_BYTE, picture->rgb);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    return texture;
}

void gpu_mesh_draw_textured(GpuMesh *gpu)
{
    const Mesh *mesh = gpu->mesh;
    if (!gpu->textures) {
        gpu->textures = calloc(mesh->texture_count + 1, sizeof *gpu->textures);
        for (size_t i = 0; gpu->textures && i <= mesh->texture_count; i++)
            gpu->textures[i] = upload_texture(i < mesh->texture_count ? &mesh->textures[i] : NULL);
    }
    glBindVertexArray(gpu->vertex_array);
    for (size_t i = 0; i < mesh->batch_count; i++) {
        const Batch *batch = &mesh->batches[i];
        const size_t texture = batch->texture < 0 ? mesh->texture_count : (size_t)batch->texture;
        texture_bind(UNIT_TEXTURE, GL_TEXTURE_2D, gpu->textures ? gpu->textures[texture] : 0);
        draw_range(batch->first, batch->count);
    }
}
