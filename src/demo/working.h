/* Works the current method through for the probe's pixel, line by line, defining each symbol. */
#ifndef DEMO_WORKING_H
#define DEMO_WORKING_H

#include "render/probe.h"
#include "ui/panel.h"

void working_write(const Frame *frame, const ProbeReading *reading, Panel *panel);

#endif
