/* Every control, in one table that the keyboard, the HUD and its help all read. */
#ifndef DEMO_KEYS_H
#define DEMO_KEYS_H

#include "demo/fields.h"

typedef struct Key {
    const char *label, *help; /* NULL where the row before covers this key too */
    int code; /* an upper-case character, or GLFW's code for a key that has none; 0 for no key */

    /* One of these. `value` is the row's own; a cycle's is negated by Shift. */
    void (*change)(Demo *demo, Settings *next, int value);
    void (*act)(Demo *demo, int value);
    int value;
    bool cycles, repeats;
    bool changes_camera;

    HudField field; /* what it changes. A click there runs the first key that names it */
    bool drags;     /* so a drag there runs it too, step by step */
} Key;

extern const Key keys[];
extern const int key_count;

/* Both give NULL if there is none. */
const Key *keys_find(int code);
const Key *keys_find_field(HudField field);

/* Leaves a notice if that can do nothing now. */
void keys_run(Demo *demo, const Key *key, bool backwards);

void keys_press(Demo *demo, int code, bool shift, bool is_repeat);

#endif
