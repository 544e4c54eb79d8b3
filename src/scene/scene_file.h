/* Scene files. docs/scenes.md has the format. */
#ifndef SCENE_SCENE_FILE_H
#define SCENE_SCENE_FILE_H

#include "scene/scene.h"

/* By its extension, or else by its first statement. */
bool scene_file_detect(const char *path);

/* `text` comes from text_decode, `scene` from scene_defaults, and `name` is for messages. */
bool scene_file_parse(const char *text, const char *name, Scene *scene, Error *error);

#endif
