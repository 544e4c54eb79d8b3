/* Flattens what Assimp reads into one mesh. Built only with Assimp; model.h is the way in. */
#ifndef SCENE_MODEL_IMPORT_H
#define SCENE_MODEL_IMPORT_H

#include "base/line.h"
#include "scene/mesh.h"

bool model_import(const char *path, Mesh *mesh, Line *missing_textures, Error *error);

#endif
