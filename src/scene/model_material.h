/* From Assimp's materials to a mesh's: colour, texture, its placing, and what is cut out. */
#ifndef SCENE_MODEL_MATERIAL_H
#define SCENE_MODEL_MATERIAL_H

#include "base/line.h"
#include "scene/mesh.h"

#include <assimp/scene.h>

typedef struct ModelMaterial {
    Material drawn;
    struct aiColor4D color;
    unsigned uv_set;
    double uv_transform[2][3]; /* rows, for (u, v, 1) with v running down */
    struct aiString texture_name, mask_name;
} ModelMaterial;

typedef struct Import {
    const char *path;
    const struct aiScene *scene;
    ModelMaterial *materials;
    bool is_gltf; /* so its colours are linear; other formats hold what a colour picker showed */
    Mesh *mesh;
    Line *missing_textures;
} Import;

/* Fills import->materials[index]. Those before it must be loaded. */
void model_material_load(const Import *import, unsigned index);

#endif
