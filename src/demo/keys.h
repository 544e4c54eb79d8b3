/* Every key, in one table that the window and its help both read. */
#ifndef DEMO_KEYS_H
#define DEMO_KEYS_H

#include "demo/demo.h"

typedef struct Key {
    const char *label, *help; /* NULL where the row before covers this key too */
    int code;                 /* GLFW's; 0 for a row that is only help */

    /* One of these. `value` is the row's own; a cycle's is negated by Shift. */
    void (*change)(Demo *demo, Settings *next, int value);
    void (*act)(Demo *demo, int value);
    int value;
    bool cycles, repeats;
    bool changes_camera;
} Key;

extern const Key keys[];
extern const int key_count;

void keys_press(Demo *demo, int code, bool shift, bool is_repeat);

#endif
