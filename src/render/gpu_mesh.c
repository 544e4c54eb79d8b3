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
    GpuMesh gpu = {.mesh = mesh, .has_cutouts = mesh_has_cutouts(mesh)};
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

/* One that is too large for the driver is drawn as white. */
static GLuint upload_texture(const RgbaPicture *picture)
{
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    const RgbaPicture white = {1, 1, (uint8_t[4]){255, 255, 255, 255}};
    if (!picture || picture->width > largest || picture->height > largest)
        picture = &white;

    const GLuint texture = texture_create(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, picture->width, picture->height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, picture->rgba);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    return texture;
}

static void use_texture(GpuMesh *gpu, const Material *material)
{
    static const GLint wraps[] = {[WRAP_REPEAT] = GL_REPEAT,
                                  [WRAP_CLAMP] = GL_CLAMP_TO_EDGE,
                                  [WRAP_MIRROR] = GL_MIRRORED_REPEAT};
    const Mesh *mesh = gpu->mesh;
    if (!gpu->textures) {
        gpu->textures = calloc(mesh->texture_count + 1, sizeof *gpu->textures);
        for (size_t i = 0; gpu->textures && i <= mesh->texture_count; i++)
            gpu->textures[i] = upload_texture(i > 0 ? &mesh->textures[i - 1] : NULL);
    }
    const GLuint texture = gpu->textures ? gpu->textures[material->texture] : 0;
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[material->wrap[0]]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wraps[material->wrap[1]]);
    texture_bind(UNIT_TEXTURE, GL_TEXTURE_2D, texture);
}

void gpu_mesh_draw(GpuMesh *gpu, GLuint program)
{
    const bool textured = glGetUniformLocation(program, "uTexture") >= 0;
    glBindVertexArray(gpu->vertex_array);
    for (size_t i = 0; i < gpu->mesh->batch_count; i++) {
        const Batch *batch = &gpu->mesh->batches[i];
        if (textured)
            use_texture(gpu, &batch->material);
        if (gpu->has_cutouts)
            uniform_float(program, "uCutoff", batch->material.cutoff);
        if (batch->material.one_sided)
            glEnable(GL_CULL_FACE);
        glDrawElements(GL_TRIANGLES, (GLsizei)batch->count, GL_UNSIGNED_INT,
                       (const void *)(batch->first * sizeof(uint32_t)));
        glDisable(GL_CULL_FACE);
    }
}

ProgramDesc gpu_mesh_depth_program(const GpuMesh *gpu, bool log_depth)
{
    return (ProgramDesc){"geometry.vert",
                         gpu->has_cutouts || log_depth ? "depth_own.frag" : "depth.frag",
                         {{"CUTOUTS", gpu->has_cutouts}, {"LOG_DEPTH", log_depth}}};
}
