#include "offsets/reading.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"

enum { MOST_NOTES = 30, MOST_NOTICES = 60 };

static void keep(sw_notices *notices, bool is_warning, const char *format, va_list arguments)
{
    char text[sizeof(sw_error)];
    if (notices->count >= (is_warning ? MOST_NOTICES : MOST_NOTES))
        return;
    vsnprintf(text, sizeof text, format, arguments);
    for (size_t n = 0; n < notices->count; n++)
        if (strcmp(notices->items[n].text, text) == 0)
            return;
    SW_APPEND(notices, ((sw_notice){sw_format("%s", text), is_warning}));
}

void sw_reading_note(sw_reading *reading, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    keep(&reading->notices, false, format, arguments);
    va_end(arguments);
}

void sw_reading_warn(sw_reading *reading, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    keep(&reading->notices, true, format, arguments);
    va_end(arguments);
}

/* "Station spacing, 3 m", or "Stations 24 in apart; waterlines 6 in apart": a clause at a time. */
static void heed_spacings(sw_reading *reading, sw_word text)
{
    static const unsigned curves[3] = {SW_SAYS_STATION, SW_SAYS_BUTTOCK, SW_SAYS_WATERLINE};
    sw_length length = {NAN, NULL};
    unsigned says = 0;
    for (size_t from = 0, to = 0; from < text.length; from = ++to) {
        while (to < text.length && !strchr(";\t|", text.text[to]) &&
               !(text.text[to] == ',' &&
                 (reading->sheet->separator == ',' || text.text[to + 1] == ' ')))
            to++;
        const sw_offsets_cell clause =
            sw_offsets_cell_of((sw_word){text.text + from, to - from}, reading->sheet->inch_parts);
        if (clause.says & SW_SAYS_AXIS) {
            says = clause.says;
            length = (sw_length){NAN, NULL};
        } else if (clause.says) {
            says = 0;
        }
        if (isnan(length.value))
            length.value = clause.length.value;
        for (int a = 0; a < 4 && !length.unit; a++)
            length.unit = clause.length.unit ? clause.length.unit : clause.unit[a];
        for (int a = 0; a < 3; a++)
            if ((says & SW_SAYS_SPACING) && length.value > 0 &&
                (says & (curves[0] | curves[1] | curves[2])) == curves[a])
                reading->spacing[a] = length;
    }
}

void sw_reading_heed_note(sw_reading *reading, const sw_offsets_cell *note)
{
    const bool has_number = !isnan(note->length.value);
    if (note->says & SW_SAYS_SPACING) {
        heed_spacings(reading, note->text);
        return;
    }
    if ((note->says & SW_SAYS_RATIO) && !has_number)
        sw_reading_warn(reading,
                        "line %d speaks of ratios, but the offsets are taken as lengths; if they "
                        "are shares of the ship's dimensions, multiply them out",
                        note->line);
    /* "Length (m), 30" is one of the ship's particulars, and says nothing of the offsets. */
    if (has_number && !(note->says & SW_SAYS_Y))
        return;
    for (int a = 0; a < 4; a++)
        if (!reading->unit[a])
            reading->unit[a] = note->unit[a];
}

bool sw_reading_offset(sw_reading *reading, const sw_offsets_cell *cell, int axis,
                       sw_length *offset)
{
    static const char *const nouns[3] = {"position", "half-breadth", "height"};
    *offset = (sw_length){NAN, NULL};
    if (cell->content == SW_SPREADSHEET_ERROR)
        sw_reading_warn(reading, "'%.*s' on line %d, column %d, is taken as a blank; mend it",
                        SW_QUOTED(cell), cell->line, cell->column);
    if (sw_cell_is_void(cell))
        return true;
    *offset = cell->length;
    return (cell->content == SW_LENGTH && (axis != SW_Y || offset->value >= 0)) ||
           sw_cell_fail(reading->sheet, cell,
                        "'%.*s' is no %s, in column %d; give a number%s, or - for none",
                        SW_QUOTED(cell), nouns[axis], cell->column,
                        axis == SW_Y ? " from zero up" : "");
}

double sw_reading_half(sw_reading *reading, unsigned says)
{
    if ((says & SW_SAYS_ACROSS) != SW_SAYS_BREADTH)
        return 1;
    if (says & SW_SAYS_FULL)
        return 0.5;
    sw_reading_warn(reading,
                    "its breadths are taken as half-breadths; head them 'Half-breadths' or "
                    "'Full breadths'");
    return 1;
}

void sw_notices_destroy(sw_notices *notices)
{
    for (size_t n = 0; n < notices->count; n++)
        free(notices->items[n].text);
    free(notices->items);
    *notices = (sw_notices){0};
}

void sw_reading_destroy(sw_reading *reading)
{
    free(reading->entries.items);
    free(reading->lines.items);
    sw_notices_destroy(&reading->notices);
}
