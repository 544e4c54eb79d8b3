/* A user's shader, as a program that writes positions. */
#ifndef CHECK_USER_SHADER_H
#define CHECK_USER_SHADER_H

#include "render/frame.h"

/* Zero has no program yet. */
typedef struct UserShader {
    GLuint program; /* the last that was good */
} UserShader;

/* `text` comes from text_decode, and is changed. `name` is for messages. */
bool user_shader_compile(UserShader *shader, const char *name, char *text, Error *error);

bool user_shader_load(UserShader *shader, const char *path, Error *error);
PositionProgram user_shader_program(UserShader *shader);
void user_shader_release(UserShader *shader);

#endif
