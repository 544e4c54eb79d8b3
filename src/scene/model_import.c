#include "scene/model_import.h"

#include "base/input_limits.h"
#include "scene/model_files.h"

#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/material.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <stdlib.h>
#include <string.h>

typedef struct Material {
    struct aiColor4D color;
    int texture;
    unsigned uv_set;
    struct aiString texture_name;
} Material;

typedef struct Import {
    const char *path;
    const struct aiScene *scene;
    Material *materials;
    bool linear_colors; /* glTF's are; other formats hold what a colour picker showed */
    Mesh *mesh;
    Line *missing_textures;
} Import;

static const char *base_name(const char *path)
{
    for (const char *c = path; *c; c++) {
        if (*c == '/' || *c == '\\')
            path = c + 1;
    }
    return path;
}

/* "*3" is the fourth embedded texture. FBX gives embedded ones their old file names instead. */
static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *name)
{
    for (unsigned i = 0; i < scene->mNumTextures; i++) {
        if (name[0] == '*'
                ? strtoul(name + 1, NULL, 10) == i
                : !strcmp(base_name(name), base_name(scene->mTextures[i]->mFilename.data)))
            return scene->mTextures[i];
    }
    return NULL;
}

static bool read_embedded(const struct aiTexture *texture, Picture *picture, Error *error)
{
    if (texture->mHeight == 0) /* then it is a file of mWidth bytes */
        return picture_decode((const uint8_t *)texture->pcData, texture->mWidth, picture, error);
    if (!image_size_check(texture->mWidth, texture->mHeight, error))
        return false;
    const size_t count = (size_t)texture->mWidth * texture->mHeight;
    *picture = (Picture){(int)texture->mWidth, (int)texture->mHeight, malloc(3 * count)};
    for (size_t i = 0; i < count && picture->rgb; i++) {
        const struct aiTexel *texel = &texture->pcData[i];
        memcpy(picture->rgb + 3 * i, (const uint8_t[3]){texel->r, texel->g, texel->b}, 3);
    }
    return picture->rgb != NULL;
}

/* Names come with backslashes and URL escapes, and often with their maker's own folders. */
static bool read_external(const char *model, const char *name, Picture *picture, Error *error)
{
    char plain[MAXLEN], *out = plain;
    for (const char *c = name; *c; c++) {
        const bool escaped = c[0] == '%' && strspn(c + 1, "0123456789abcdefABCDEF") >= 2;
        if (escaped)
            *out++ = (char)strtol((const char[3]){c[1], c[2], '\0'}, NULL, 16);
        else
            *out++ = (char)(*c == '\\' ? '/' : *c);
        c += escaped ? 2 : 0;
    }
    *out = '\0';

    const char *const candidates[] = {name, plain, base_name(plain)};
    for (int i = 0; i < COUNT_OF(candidates); i++) {
        char path[PATH_SIZE + MAXLEN];
        const int folder = candidates[i][0] == '/' ? 0 : (int)(base_name(model) - model);
        snprintf(path, sizeof path, "%.*s%s", folder, model, candidates[i]);
        if (platform_path_info(path).kind == PATH_FILE)
            return picture_read(path, picture, error);
    }
    return false;
}

static int load_texture(const Import *import, unsigned material)
{
    const char *name = import->materials[material].texture_name.data;
    for (unsigned i = 0; i < material; i++) {
        if (strcmp(import->materials[i].texture_name.data, name) == 0)
            return import->materials[i].texture;
    }
    const struct aiTexture *embedded = find_embedded(import->scene, name);
    Picture picture;
    Error ignored;
    if (embedded ? read_embedded(embedded, &picture, &ignored)
                 : read_external(import->path, name, &picture, &ignored))
        return mesh_add_texture(import->mesh, &picture);
    line_add(import->missing_textures, "%s%s", import->missing_textures->length ? ", " : "", name);
    return -1;
}

static void load_material(const Import *import, unsigned index)
{
    static const enum aiTextureType types[] = {aiTextureType_BASE_COLOR, aiTextureType_DIFFUSE};
    const struct aiMaterial *source = import->scene->mMaterials[index];
    Material *material = &import->materials[index];
    *material = (Material){.color = {0.8f, 0.8f, 0.8f, 1.0f}, .texture = -1};
    if (aiGetMaterialColor(source, AI_MATKEY_BASE_COLOR, &material->color) != AI_SUCCESS)
        aiGetMaterialColor(source, AI_MATKEY_COLOR_DIFFUSE, &material->color);

    for (int i = 0; i < COUNT_OF(types) && material->texture_name.length == 0; i++) {
        aiGetMaterialTexture(source, types[i], 0, &material->texture_name, NULL, &material->uv_set,
                             NULL, NULL, NULL, NULL);
    }
    if (material->texture_name.length > 0)
        material->texture = load_texture(import, index);

    /* Outside glTF, exporters leave the colour of a textured material at grey or black. */
    if (material->texture >= 0 && !import->linear_colors)
        material->color = (struct aiColor4D){1.0f, 1.0f, 1.0f, 1.0f};
}

static void set_color(const Import *import, const struct aiMesh *source, unsigned index,
                      Vertex *vertex)
{
    static const struct aiColor4D white = {1.0f, 1.0f, 1.0f, 1.0f};
    const struct aiColor4D *own = source->mColors[0] ? &source->mColors[0][index] : &white;
    const struct aiColor4D *base = own == &white || import->linear_colors
                                       ? &import->materials[source->mMaterialIndex].color
                                       : &white;
    const double rgb[3] = {base->r * own->r, base->g * own->g, base->b * own->b};
    for (int i = 0; i < 3; i++) {
        const double value = clamp(rgb[i], 0.0, 1.0);
        vertex->color[i] =
            (uint8_t)lround(255.0 * (import->linear_colors ? pow(value, 1.0 / 2.2) : value));
    }
}

static void transform_vector(const double m[16], const struct aiVector3D *v, double w, float out[3])
{
    double result[3] = {v->x, v->y, v->z};
    dvec3_transform(m, result, w, result);
    if (w == 0.0)
        dvec3_normalize(result);
    narrow(result, out, 3);
}

static bool add_mesh(const Import *import, const struct aiMesh *source,
                     const double world_from_node[16], Error *error)
{
    if (source->mPrimitiveTypes == aiPrimitiveType_POINT || source->mNumFaces == 0)
        return true;
    if (import->mesh->index_count / 3 + source->mNumFaces > MAX_TRIANGLES)
        return fail_input(error, "more than the limit of %d triangles", MAX_TRIANGLES);
    double normal_matrix[16] = {0};
    viewpos_mat4_invert(world_from_node, normal_matrix);
    viewpos_mat4_transpose(normal_matrix, normal_matrix);

    const Material *material = &import->materials[source->mMaterialIndex];
    const struct aiVector3D *uvs =
        source->mTextureCoords[material->uv_set % AI_MAX_NUMBER_OF_TEXTURECOORDS];
    const uint32_t first = (uint32_t)import->mesh->vertex_count;
    for (unsigned i = 0; i < source->mNumVertices; i++) {
        /* Assimp's v runs up from the bottom, and our pictures' rows run down. */
        Vertex vertex = {.uv = {uvs ? uvs[i].x : 0.0f, uvs ? 1.0f - uvs[i].y : 0.0f}};
        transform_vector(world_from_node, &source->mVertices[i], 1.0, vertex.position);
        if (source->mNormals)
            transform_vector(normal_matrix, &source->mNormals[i], 0.0, vertex.normal);
        set_color(import, source, i, &vertex);
        for (int axis = 0; axis < 3; axis++) {
            if (!(fabsf(vertex.position[axis]) <= MAX_MAGNITUDE))
                return fail_input(error, "a vertex is not a number, or beyond %g", MAX_MAGNITUDE);
        }
        mesh_add_vertex(import->mesh, &vertex);
    }

    for (unsigned i = 0; i < source->mNumFaces; i++) {
        const unsigned *v = source->mFaces[i].mIndices, count = source->mNumVertices;
        if (source->mFaces[i].mNumIndices != 3)
            continue;
        if (v[0] >= count || v[1] >= count || v[2] >= count)
            return fail_input(error, "a face names a vertex that is not there");
        mesh_add_triangle(import->mesh, first + v[0], first + v[1], first + v[2],
                          material->texture);
    }
    return true;
}

static bool add_node(const Import *import, const struct aiNode *node,
                     const double world_from_parent[16], Error *error)
{
    ai_real rows[16];
    memcpy(rows, &node->mTransformation, sizeof rows);
    double world_from_node[16];
    for (int i = 0; i < 16; i++)
        world_from_node[i] = rows[4 * (i % 4) + i / 4];
    viewpos_mat4_multiply(world_from_parent, world_from_node, world_from_node);

    for (unsigned i = 0; i < node->mNumMeshes; i++) {
        if (!add_mesh(import, import->scene->mMeshes[node->mMeshes[i]], world_from_node, error))
            return false;
    }
    for (unsigned i = 0; i < node->mNumChildren; i++) {
        if (!add_node(import, node->mChildren[i], world_from_node, error))
            return false;
    }
    return true;
}

static const struct aiScene *read_scene(const char *path)
{
    struct aiPropertyStore *properties = aiCreatePropertyStore();
    aiSetImportPropertyInteger(properties, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
    aiSetImportPropertyFloat(properties, AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 50.0f);
    struct aiFileIO files = model_files();
    const struct aiScene *scene = aiImportFileExWithProperties(
        path,
        aiProcess_Triangulate | aiProcess_GenSmoothNormals | aiProcess_JoinIdenticalVertices |
            aiProcess_GenUVCoords | aiProcess_TransformUVCoords,
        &files, properties);
    aiReleasePropertyStore(properties);
    return scene;
}

static bool flatten(Import *import, Error *error)
{
    static const double identity[16] = {[0] = 1.0, [5] = 1.0, [10] = 1.0, [15] = 1.0};
    const struct aiScene *scene = import->scene;
    import->materials = calloc(scene->mNumMaterials + 1, sizeof *import->materials);
    if (!import->materials)
        return fail_memory(error);
    for (unsigned i = 0; i < scene->mNumMaterials; i++)
        load_material(import, i);
    if (scene->mRootNode && !add_node(import, scene->mRootNode, identity, error))
        return false;
    if (import->mesh->out_of_memory)
        return fail_memory(error);
    return import->mesh->index_count > 0 ||
           fail_input(error, "it holds no triangles; points and lines are not drawn");
}

bool model_import(const char *path, Mesh *mesh, Line *missing_textures, Error *error)
{
    Import import = {.path = path,
                     .scene = read_scene(path),
                     .linear_colors =
                         path_has_extension(path, ".gltf") || path_has_extension(path, ".glb"),
                     .mesh = mesh,
                     .missing_textures = missing_textures};
    if (!import.scene)
        return fail_input(error, "cannot read it as a model: %s", aiGetErrorString());
    const bool ok = flatten(&import, error);
    free(import.materials);
    aiReleaseImport(import.scene);
    return ok;
}
