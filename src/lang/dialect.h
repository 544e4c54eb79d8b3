/* Each makes a language's pipeline plumbing into ordinary code: the entry point a plain function,
 * and varyings and outputs plain globals. `main` becomes viewpos_main in GLSL, and viewpos_own_main
 * elsewhere, since a translator adds a main of its own. */
#ifndef LANG_DIALECT_H
#define LANG_DIALECT_H

#include "lang/harnessed.h"

/* From any GLSL, for OpenGL, WebGL or Vulkan, or from Godot's language, to what GLSL 330 takes. */
Tokens dialect_glsl(Harnessed *shader, const Tokens *tokens);

/* To what glslang and spirv-cross carry through with its names. */
Tokens dialect_hlsl(const Tokens *tokens);

/* From Bevy's WGSL too. Notes the first fragment entry point in *entry, if that is NULL. */
Tokens dialect_wgsl(Harnessed *shader, const Tokens *tokens, const char **entry);

/* Once the entry point is written: a plain function may not say where its parameters come from. */
Tokens dialect_wgsl_finish(const Tokens *tokens);

#endif
