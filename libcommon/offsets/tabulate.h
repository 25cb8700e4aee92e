/* The offsets of a reading, sorted by station, waterline and line. */
#ifndef SW_OFFSETS_TABULATE_H
#define SW_OFFSETS_TABULATE_H

#include "offsets/reading.h"

/* The arrays go station by station, and hold NaN for a blank. */
typedef struct {
    sw_numbers x, z; /* of the stations and the waterlines; both rise */
    double *breadth; /* at each waterline */
    size_t lines;
    double *line[3]; /* the y and z of each named line; [SW_X] is not used */
} sw_tabulation;

/* The entries must be in one unit. A list of points that lie on waterlines becomes a table of them.
 * Refuses an offset that is given twice with different values. Destroy it whether or not this
 * succeeds. */
bool sw_tabulate(sw_tabulation *table, sw_reading *reading);
void sw_tabulation_destroy(sw_tabulation *table);

size_t sw_station_of(const sw_tabulation *table, const sw_entry *entry);

#endif
