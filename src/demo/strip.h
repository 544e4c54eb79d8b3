/* What the HUD has to say in words: the tour, warnings, and answers to keys. */
#ifndef DEMO_STRIP_H
#define DEMO_STRIP_H

#include "demo/demo.h"
#include "ui/panel.h"

/* All but the tour. */
void strip_write_notes(const Demo *demo, Panel *panel);

/* `is_live` in a window, where keys can be pressed. */
void strip_write(const Demo *demo, bool is_live, Panel *panel);

#endif
