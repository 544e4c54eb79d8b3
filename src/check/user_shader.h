/* Writes positions to a texture, by the user's shader or with a mistake made on purpose. The
 * built-in methods need no such pass. */
#ifndef CHECK_USER_SHADER_H
#define CHECK_USER_SHADER_H

#include "render/frame.h"

typedef struct PositionPass {
    Target target;
    GLuint user_program; /* the last that was good */
} PositionPass;

/* `text` comes from text_decode, and is changed. `name` is for messages. */
bool position_pass_compile(PositionPass *pass, const char *name, char *text, Error *error);

bool position_pass_load(PositionPass *pass, const char *path, Error *error);

void position_pass_draw_user(PositionPass *pass, const Frame *frame);
void position_pass_draw_mistake(PositionPass *pass, const Frame *frame);
void position_pass_release(PositionPass *pass);

#endif
