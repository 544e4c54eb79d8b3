/* Chooses where the eye starts, for a scene that does not say. */
#ifndef SCENE_OPENING_H
#define SCENE_OPENING_H

#include "camera/camera.h"
#include "scene/mesh.h"

/* Sets camera->eye: from the front, above and to the right, unless another side shows much more of
 * `mesh`, or it is a room. `mesh` may be NULL. */
void opening_choose(const Mesh *mesh, const Box *stage, CameraSettings *camera);

#endif
