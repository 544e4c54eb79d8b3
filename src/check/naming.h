/* Guesses from names what a shader's values hold: the role of an input, and the "claim" of a
 * variable, such as that it is a position. Evaluated results play no part in this. */
#ifndef CHECK_NAMING_H
#define CHECK_NAMING_H

#include "camera/camera.h"
#include "check/vocabulary.h"
#include "lang/program.h"

/* The role of an input that a language or an engine defines, or else NULL. */
const char *naming_built_in_role(const ShaderFile *file, const Input *input, const Camera *camera);

/* NULL if the name and type do not tell. */
const char *naming_role(const ShaderFile *file, const Input *input);

/* For a name that nothing declares: the role that it would have with the likeliest type. */
const char *naming_undeclared_role(const ShaderFile *file, const char *name, const Camera *camera,
                                   Type *type);

/* What the words in the name's last part say. */
Meaning naming_meaning(const char *name);

/* True if the name belongs to a light, another frame, an effect or a surface, not the camera. */
bool naming_is_foreign(const char *name);

/* True for a name such as projParams or zInfo, which may hold the terms that linearise depth. */
bool naming_has_to_do_with_depth(const char *name);

/* True for a name such as screenToView. Such a matrix most often takes NDC, but may take uv or
 * pixels. */
bool naming_takes_screen(const char *name);

/* For a texture, or a value that is read from one. */
bool naming_is_stored_depth(const char *name);
bool naming_is_linear_depth(const char *name);

typedef enum Claim { CLAIM_NOTHING, CLAIM_LINEAR, CLAIM_POSITION, CLAIM_WORLD, CLAIM_OTHER } Claim;

/* What a variable's or function's name says that it holds. */
Claim naming_claim(const char *name);

#endif
