#include "ui/panel.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Breaks at a space if there is one, and never inside a UTF-8 character. */
static int first_row_length(const char *text, int columns)
{
    if ((int)strlen(text) <= columns)
        return (int)strlen(text);
    for (int length = columns; length > columns / 2; length--) {
        if (text[length] == ' ')
            return length;
    }
    while (columns > 1 && (text[columns] & 0xc0) == 0x80)
        columns--;
    return columns;
}

void panel_add(Panel *panel, const char *label, Color color, const char *format, ...)
{
    char whole[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(whole, sizeof whole, format, arguments);
    va_end(arguments);

    for (const char *text = whole; *text && panel->count < COUNT_OF(panel->rows); label = "") {
        const int length = first_row_length(text, panel->columns);
        PanelRow *row = &panel->rows[panel->count++];
        *row = (PanelRow){label, color};
        snprintf(row->text, sizeof row->text, "%.*s", length, text);
        text += length + (text[length] == ' ');
    }
}

static double label_width(const Panel *panel, const Overlay *overlay)
{
    double widest = 0.0;
    for (int i = 0; i < panel->count; i++)
        widest = fmax(widest, (double)strlen(panel->rows[i].label));
    return widest > 0.0 ? (widest + 1.0) * overlay->advance : 0.0;
}

Rect panel_measure(const Panel *panel, const Overlay *overlay)
{
    double widest = 0.0;
    for (int i = 0; i < panel->count; i++)
        widest = fmax(widest, (double)strlen(panel->rows[i].text));
    return (Rect){.width = fmax(label_width(panel, overlay) + (widest + 2.0) * overlay->advance,
                                panel->width),
                  .height = panel->count * overlay->line_height + overlay->advance};
}

void panel_draw(const Panel *panel, Overlay *overlay, double x, double y)
{
    if (panel->count == 0)
        return;
    const Rect size = panel_measure(panel, overlay);
    overlay_rect(overlay, (Rect){x, y, size.width, size.height}, COLOR_PANEL);
    const double left = x + overlay->advance, text_left = left + label_width(panel, overlay);
    for (int i = 0; i < panel->count; i++) {
        const double top = y + 0.5 * overlay->advance + i * overlay->line_height;
        overlay_text(overlay, left, top, 0.0, COLOR_DIM, panel->rows[i].label);
        overlay_text(overlay, text_left, top, 0.0, panel->rows[i].color, panel->rows[i].text);
    }
}
