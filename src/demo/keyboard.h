/* Commands go by the character that a key types, and movement by where a key lies. On some layouts
 * one key is both, as Z is on a French one. Then a tap is the command, and holding it moves. */
#ifndef DEMO_KEYBOARD_H
#define DEMO_KEYBOARD_H

#include "demo/demo.h"

/* Zero is ready. */
typedef struct Keyboard {
    int key; /* the latest that went down: GLFW's code, which is its place */
    bool shift, is_repeat;
    bool down[6], tapped[6]; /* of the keys that move; a frame may be longer than a key press */
    int pending[6];          /* the command that each will be, if it comes up soon */
    double pressed_at[6];
} Keyboard;

/* From GLFW's callbacks, which send the character after its key. */
void keyboard_on_key(Keyboard *keyboard, Demo *demo, int key, int action, int modifiers);
void keyboard_on_character(Keyboard *keyboard, Demo *demo, unsigned character);

bool keyboard_is_moving(const Keyboard *keyboard);
void keyboard_move(Keyboard *keyboard, Demo *demo, double seconds);

/* Such as "ZQSD AE". */
void keyboard_name_movement(char names[16]);

#endif
