/* Points of the free surface, and reading them from a table in the user's frame and units. */
#ifndef SW_TABLE_POINTS_H
#define SW_TABLE_POINTS_H

#include <stdio.h>

#include "base/options.h"
#include "io/input.h"
#include "table/headings.h"

typedef struct {
    double at[2]; /* x and y; y is NaN if a table gave none */
    double eta;
} sw_point;

typedef struct {
    sw_point *items;
    size_t count, capacity;
} sw_points;

/* How to read a table. All zero means by its headings, in the toolkit's frame. */
typedef struct {
    const char *columns;        /* X,ETA or X,Y,ETA (X,Y for positions): names, or numbers from 1 */
    double length, length_unit; /* the ship's, in metres; and the unit it was given in */
    double ends[2];             /* the table's x at the bow and at the stern */
    sw_heading eta_unit;
    double froude;
} sw_table_frame;

sw_option_parser sw_option_table_length; /* sw_table_frame */
sw_option_parser sw_option_table_ends;   /* double[2] */
sw_option_parser sw_option_eta_unit;     /* sw_heading */

/* The rows of an option table that fill in a frame. */
// clang-format off
#define SW_POSITION_OPTIONS(frame)                                                                 \
    {"columns", 0, "LIST", sw_option_text, &(frame).columns,                                  \
     "the table's columns, by name or number"},                                                    \
    {"length", 0, "L", sw_option_table_length, &(frame),                                           \
     "the ship's length, as 5.72m, for a table with dimensions"},                                  \
    {"x-ends", 0, "BOW:STERN", sw_option_table_ends, (frame).ends,                                 \
     "the table's x at each end; -1:1 for 2x/L"}
#define SW_TABLE_OPTIONS(frame)                                                                    \
    SW_POSITION_OPTIONS(frame),                                                                    \
    {"eta-unit", 0, "UNIT", sw_option_eta_unit, &(frame).eta_unit,                                 \
     "L, m, cm, mm, ft, in, or head for 2g eta/U^2"},                                              \
    {"froude", 0, "F", sw_option_positive, &(frame).froude, "the speed, for a table in head"}
// clang-format on

bool sw_table_frame_is_set(const sw_table_frame *frame);

/* A table is read whole. This is some three million rows. */
enum { SW_MOST_TABLE_BYTES = 100000000 };

typedef enum { SW_READ_ELEVATIONS, SW_READ_POSITIONS } sw_table_use;

/* Appends the table's rows, leaving out those with a value missing. */
bool sw_points_read(sw_points *points, const sw_input *input, const sw_table_frame *frame,
                    sw_table_use use);
bool sw_points_read_path(sw_points *points, const char *path, const sw_table_frame *frame,
                         sw_table_use use);

/* As CSV, with the header x,y,eta. */
void sw_points_print(FILE *out, const sw_points *points);

#endif
