/* Finds out what a name stands for, and loads it as a scene. */
#ifndef SCENE_SCENE_LOAD_H
#define SCENE_SCENE_LOAD_H

#include "scene/scene.h"

/* `name` is a built-in scene, or the path of a scene file, a model, a depth image or a dump. Only
 * the last two change `camera`: see depth_image_load. Release the scene after a failure too. */
bool scene_load(const char *name, const DepthOptions *options, CameraSettings *camera, Scene *scene,
                Error *error);

#endif
