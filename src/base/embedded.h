/* The shaders, scenes, font and other assets that the build puts into the binary: see
 * src/embed.cmake. */
#ifndef BASE_EMBEDDED_H
#define BASE_EMBEDDED_H

#include "base/words.h"

typedef struct EmbeddedFile {
    const char *name;
    const char *data; /* ends in a 0 */
} EmbeddedFile;

/* Each table comes with its names. Shaders keep their extension, and scenes lose theirs. */
extern const EmbeddedFile embedded_shaders[], embedded_scenes[], embedded_fonts[],
    embedded_assets[];
extern const Names embedded_shader_names, embedded_scene_names, embedded_font_names,
    embedded_asset_names;

/* The text of a shader that is known to be there. */
static inline const char *embedded_shader(const char *name)
{
    return embedded_shaders[names_index(&embedded_shader_names, name)].data;
}

#endif
