#include "offsets/offsets.h"

#include <math.h>

#include "offsets/assemble.h"
#include "offsets/crosstab.h"
#include "offsets/lines.h"
#include "offsets/point_list.h"
#include "offsets/split.h"
#include "offsets/units.h"

static bool read_blocks(sw_reading *reading, bool contrary)
{
    sw_blocks blocks = sw_blocks_of(reading);
    bool ok = blocks.count > 0 || sw_fail("%s: has no table of offsets", reading->sheet->name);
    for (size_t b = 0; ok && b < blocks.count; b++) {
        if (b > 0 && blocks.items[b].count == 1) { /* the headings again, at the foot */
            const sw_offsets_cell *line = &blocks.items[b].items[0].row->whole;
            sw_reading_warn(reading, "left out line %d, '%.*s', which heads nothing", line->line,
                            SW_QUOTED(line));
            continue;
        }
        sw_matrix matrix;
        ok = sw_matrix_create(&matrix, reading, &blocks.items[b]) &&
             (sw_is_point_list(reading, &matrix) ? sw_point_list_read(reading, &matrix)
                                                 : sw_crosstab_read(reading, &matrix, contrary));
        sw_matrix_destroy(&matrix);
    }
    sw_blocks_destroy(&blocks);
    return ok;
}

static bool attempt(sw_reading *reading, const sw_worksheet *sheet, bool contrary,
                    const sw_unit **unit)
{
    *reading = (sw_reading){.sheet = sheet, .spacing = {{NAN, NULL}, {NAN, NULL}, {NAN, NULL}}};
    return read_blocks(reading, contrary) && sw_lines_check(reading) &&
           sw_units_unify(reading, unit);
}

/* Stations in metres may span less than waterlines in millimetres, and so may numbered ones. If
 * nothing labels the margins, and the longer makes no hull as the stations, the other is tried. */
static bool read_entries(sw_reading *reading, const sw_worksheet *sheet, const sw_unit **unit)
{
    const bool ok = attempt(reading, sheet, false, unit);
    if (!reading->is_unlabelled || (ok && !reading->has_odd_proportions))
        return ok;
    const sw_error error = *sw_last_error();
    const sw_unit *other_unit = NULL;
    sw_reading other;
    const bool is_better = attempt(&other, sheet, true, &other_unit) &&
                           !other.has_odd_proportions && !other.may_be_numbered &&
                           (other_unit || !isnan(other.spacing[SW_X].value));
    sw_reading_destroy(is_better ? reading : &other);
    if (is_better) {
        *reading = other;
        *unit = other_unit;
    }
    *sw_last_error() = error;
    return ok || is_better;
}

bool sw_offsets_read(sw_offsets *offsets, const char *name, sw_word text)
{
    sw_worksheet sheet;
    sw_reading reading = {0};
    *offsets = (sw_offsets){0};
    const bool ok = sw_worksheet_read(&sheet, name, text) &&
                    read_entries(&reading, &sheet, &offsets->unit) &&
                    sw_assemble_sections(&offsets->sections, &reading);
    offsets->has_heading = reading.has_heading;
    offsets->notices = reading.notices;
    reading.notices = (sw_notices){0};
    sw_reading_destroy(&reading);
    sw_worksheet_destroy(&sheet);
    return ok;
}

void sw_offsets_destroy(sw_offsets *offsets)
{
    sw_sections_destroy(&offsets->sections);
    sw_notices_destroy(&offsets->notices);
}
