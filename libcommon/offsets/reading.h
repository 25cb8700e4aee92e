/* What has been read from a table so far: its offsets, each in the unit that it was written in,
 * and what the user should hear of the reading. */
#ifndef SW_OFFSETS_READING_H
#define SW_OFFSETS_READING_H

#include "offsets/worksheet.h"

/* The curve that an offset lies on. From 0 up it is one of the named lines. */
enum { SW_ON_WATERLINE = -1, SW_ON_BUTTOCK = -2, SW_ON_SECTION = -3 };

typedef struct {
    sw_length at[3]; /* NaN for a blank. On a named line, only one of y and z is given */
    int curve;
    const sw_offsets_cell *cell;
} sw_entry;

/* A sheer, a chine or a keel, or any other line with heights and half-breadths. */
typedef struct {
    char name[SW_LONGEST_LINE_NAME];
    unsigned says;
    const sw_offsets_cell *heading;
    bool has[3]; /* offsets along this axis */
} sw_named_line;

typedef struct {
    char *text;
    bool is_warning;
} sw_notice;

typedef struct {
    sw_notice *items;
    size_t count, capacity;
} sw_notices;

typedef struct {
    const sw_worksheet *sheet;
    struct {
        sw_entry *items;
        size_t count, capacity;
    } entries;
    struct {
        sw_named_line *items;
        size_t count, capacity;
    } lines;
    const sw_unit *unit[4]; /* as titles and headings state them, for each axis or for all */
    sw_length spacing[3];   /* of numbered stations, buttocks and waterlines */
    bool may_be_numbered;   /* its stations or waterlines are taken as distances, but may not be */
    bool has_odd_proportions;
    bool has_heading;   /* so it is a table of offsets, whatever else is wrong with it */
    bool is_unlabelled; /* only their spans tell its stations from its waterlines */
    sw_notices notices;
} sw_reading;

/* They are given only if the table is read in the end, and each only once. */
void sw_reading_note(sw_reading *reading, const char *format, ...) SW_PRINTF(2);
void sw_reading_warn(sw_reading *reading, const char *format, ...) SW_PRINTF(2);

/* Takes up the units, or the spacing, that a title or a note states. */
void sw_reading_heed_note(sw_reading *reading, const sw_offsets_cell *note);

/* The offset in a cell along an axis: NaN for a blank. Refuses text and a negative half-breadth. */
bool sw_reading_offset(sw_reading *reading, const sw_offsets_cell *cell, int axis,
                       sw_length *offset);

/* What a breadth under these words is multiplied by, to give the half-breadth. */
double sw_reading_half(sw_reading *reading, unsigned says);

void sw_notices_destroy(sw_notices *notices);
void sw_reading_destroy(sw_reading *reading);

#endif
