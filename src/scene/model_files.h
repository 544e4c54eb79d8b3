/* Serves files to Assimp, with text formats decoded first. Left to itself, it drops the first line
 * of an OBJ that has a byte-order mark, and refuses UTF-16. */
#ifndef SCENE_MODEL_FILES_H
#define SCENE_MODEL_FILES_H

#include <assimp/cfileio.h>

struct aiFileIO model_files(void);

#endif
