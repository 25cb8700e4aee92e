/* What one cell of a table of offsets says: a length, a blank, or a label in the field's words. */
#ifndef SW_OFFSETS_CELL_H
#define SW_OFFSETS_CELL_H

#include "base/vector.h"
#include "offsets/length.h"

/* What the words of a label mean. */
enum {
    SW_SAYS_X = 1 << 0, /* x, distance */
    SW_SAYS_STATION = 1 << 1,
    SW_SAYS_Y = 1 << 2,       /* y, half-breadth */
    SW_SAYS_BREADTH = 1 << 3, /* which may be the half or the whole */
    SW_SAYS_FULL = 1 << 4,
    SW_SAYS_BUTTOCK = 1 << 5,
    SW_SAYS_Z = 1 << 6, /* z, draught */
    SW_SAYS_HEIGHT = 1 << 7,
    SW_SAYS_WATERLINE = 1 << 8,
    SW_SAYS_BELOW = 1 << 9,
    SW_SAYS_BASELINE = 1 << 10,
    SW_SAYS_DESIGN_WATERLINE = 1 << 11,
    SW_SAYS_KEEL = 1 << 12,
    SW_SAYS_CHINE = 1 << 13,
    SW_SAYS_DECK = 1 << 14,
    SW_SAYS_PERPENDICULAR = 1 << 15,
    SW_SAYS_PLACE = 1 << 16, /* stem, transom, midships */
    SW_SAYS_NUMBER = 1 << 17,
    SW_SAYS_SPACING = 1 << 18,
    SW_SAYS_RATIO = 1 << 19, /* the offsets are shares of the beam */
    SW_SAYS_ASIDE = 1 << 20, /* no offset that we use: an area, a total, a remark, a diagonal */
    SW_SAYS_UNKNOWN = 1 << 21,

    SW_SAYS_ALONG = SW_SAYS_X | SW_SAYS_STATION,
    SW_SAYS_ACROSS = SW_SAYS_Y | SW_SAYS_BREADTH,
    SW_SAYS_UP = SW_SAYS_Z | SW_SAYS_HEIGHT,
    SW_SAYS_LINE = SW_SAYS_KEEL | SW_SAYS_CHINE | SW_SAYS_DECK,
    SW_SAYS_LEVEL = SW_SAYS_BASELINE | SW_SAYS_DESIGN_WATERLINE,
    SW_SAYS_AXIS = SW_SAYS_ALONG | SW_SAYS_ACROSS | SW_SAYS_UP | SW_SAYS_WATERLINE | SW_SAYS_BUTTOCK
};

/* After SW_X, SW_Y and SW_Z: for what a label says without naming an axis. */
enum { SW_ANY_AXIS = 3 };

typedef enum { SW_BLANK, SW_SPREADSHEET_ERROR, SW_LENGTH, SW_LABEL } sw_content;

typedef struct {
    sw_word text;
    int line, column; /* in the file, from 1 */
    sw_content content;
    unsigned says;
    sw_length length;       /* also that in a label, such as WL 0.5 */
    const sw_unit *unit[4]; /* stated for an axis, as in "x (m)" */
    bool is_numbered[4];    /* as in "Station no." */
    bool has_hyphen;        /* WL-0.5, where it may be no minus sign; `length` is then 0.5 */
} sw_offsets_cell;

/* `inch_parts` is as for sw_take_length. */
sw_offsets_cell sw_offsets_cell_of(sw_word text, int inch_parts);

/* Whether it is a length, or a label such as "St 3" or "0.5 m WL". */
bool sw_cell_is_position(const sw_offsets_cell *cell);

/* Whether it names one station or curve, and not all of an axis as "x (m)" does. */
bool sw_cell_names_one(const sw_offsets_cell *cell);

/* Whether it holds no offset, if it stands among offsets. There a cross is a blank too. */
bool sw_cell_is_void(const sw_offsets_cell *cell);

/* A line's name in lower case, without the words that say which of its offsets these are. */
enum { SW_LONGEST_LINE_NAME = 40 };
void sw_cell_line_name(const sw_offsets_cell *cell, char name[SW_LONGEST_LINE_NAME]);

/* The arguments for "%.*s", to quote a cell in a message. */
#define SW_QUOTED(cell) (int)sw_cell_quoted_length(cell), (cell)->text.text
size_t sw_cell_quoted_length(const sw_offsets_cell *cell);

#endif
